"""The parts of the suite that can be certified on their own."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from b3_adapters.protocol.validation import suggestion
from b3_conformance.gate.selection import Item, at_level, contracts_of
from b3_conformance.model import registers
from b3_conformance.model.cases import Case
from b3_conformance.model.levels import Edition, Level, may_lack
from b3_conformance.model.registers import AREAS
from b3_conformance.suite.features import cases_of_edition
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.all_invariants import INVARIANTS

_AREA_OF = {circular: area for area, circular in AREAS.items()}


def area_of(item: Item) -> str:
    return _AREA_OF[registers.annex_by_clause()[item.clause].circular]


def profiles_of(item: Item) -> list[str]:
    """A vendor of one contract, or of one method, must not be asked about another."""
    if isinstance(item, Case):
        contracts, methods = contracts_of(item), [item.method]
    else:
        contracts = [] if item.also_asks or len(item.contracts) > 1 else contracts_of(item)
        methods = list(item.methods) if len(item.methods) == 1 else []
    return [area_of(item), *contracts, *methods, *(f"{c}:{m}" for c in contracts for m in methods)]


def belongs(item: Item, profile: str) -> bool:
    return profile in profiles_of(item)


@cache
def members(level: Level, edition: Edition | None = None) -> Mapping[str, list[Item]]:
    """The written cases and invariants of every profile that this level has."""
    found: dict[str, list[Item]] = defaultdict(list)
    suite: list[Item] = [*cases_of_edition(edition), *INVARIANTS]
    for item in at_level(suite, level):
        for profile in profiles_of(item):
            found[profile].append(item)
    return {name: items for name, items in found.items() if _binds(items, level)}


def _binds(items: Iterable[Item], level: Level) -> bool:
    return any(isinstance(item, Case) and not may_lack(item.method, level) for item in items)


def chosen_profiles(names: Sequence[str], level: Level = "full") -> list[str]:
    """As the suite spells them; all the areas if none is named."""
    known = {_words(profile): profile for profile in members("full")}
    chosen = []
    for name in (part.strip() for each in names for part in each.split(",")):
        if not (profile := known.get(_words(name))):
            usual = f"; give {', '.join(AREAS)}, a contract, a method, or CONTRACT:METHOD"
            hint = suggestion(name.lower(), (each.lower() for each in known.values())) or usual
            raise CannotRun(f"profile: there is no {name[:80]}{hint}")
        if profile not in members(level):
            raise CannotRun(f"profile: {profile} is all about refusals, which {level} leaves out")
        chosen.append(profile)
    return list(dict.fromkeys(chosen)) or list(AREAS)


def _words(profile: str) -> frozenset[str]:
    """A contract and its method may come in either order, parted as people would part them."""
    return frozenset(re.split(r"\s+and\s+|\s*[:/+]\s*", profile.lower()))
