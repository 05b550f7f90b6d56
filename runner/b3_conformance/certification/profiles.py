"""The parts of the suite that can be certified on their own."""

from collections.abc import Sequence

from b3_adapters.protocol.validation import suggestion
from b3_conformance.gate.selection import contracts_of
from b3_conformance.model import registers
from b3_conformance.model.cases import Case
from b3_conformance.model.registers import AREAS
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.invariant import Invariant

PROFILES = (*AREAS, *(c for annex in registers.clause_register().annexes for c in annex.contracts))


def chosen_profiles(names: Sequence[str]) -> list[str]:
    """As the suite spells them; all the areas if none is named."""
    known = {profile.lower(): profile for profile in PROFILES}
    wanted = [name.strip().lower() for each in names for name in each.split(",")]
    for name in wanted:
        if name not in known:
            hint = suggestion(name, known) or f"; give {', '.join(AREAS)} or a contract"
            raise CannotRun(f"profile: there is no {name}{hint}")
    return list(dict.fromkeys(known[name] for name in wanted)) or list(AREAS)


def belongs(item: Case | Invariant, profile: str) -> bool:
    if profile in AREAS:
        return registers.annex_by_clause()[item.clause].circular == AREAS[profile]
    # A vendor of one contract must not be asked about another.
    if isinstance(item, Invariant) and (item.also_asks or len(item.contracts) > 1):
        return False
    return profile in contracts_of(item)
