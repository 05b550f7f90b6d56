"""From settings to what will be asked."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path

from msgspec.structs import replace

from b3_adapters.transports.connection import Connection
from b3_conformance.amendments.amendment_files import amended_rules
from b3_conformance.gate import probing
from b3_conformance.gate.amended_suite import amended_cases, still_true
from b3_conformance.gate.connecting import connection_to
from b3_conformance.gate.selection import parse_shard, retirement_notes, select
from b3_conformance.gate.waivers import Waiver, read_waivers, waivers_of_retired
from b3_conformance.model.cases import Case
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.generated_cases import shares
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.invariant import Invariant
from b3_reference import Rules

FRESH_CASES, FRESH_FOR_EACH_METHOD = 10_000, 1_000


@dataclass
class Plan:
    settings: Settings
    rules: Rules
    """With any amendments, and the readings that the reference follows if it is the adapter."""
    probes: Sequence[Case]
    cases: Sequence[Case]
    invariants: Sequence[Invariant]
    models: Sequence[Case]
    """The written cases that say what may be fuzzed."""
    suite: dict[str, str]
    """The clause of every case and invariant there is, selected or not."""
    waivers: Sequence[Waiver] = ()
    warnings: list[str] = field(default_factory=list)
    fresh: Mapping[str, int] = field(default_factory=dict)
    """How many fresh cases each method gets in this shard."""

    def connection(self) -> Connection:
        return connection_to(self.settings, self.rules)


def make_plan(settings: Settings, scope: Callable[[Case | Invariant], bool] | None = None) -> Plan:
    """A `scope` takes the place of the selection, and will have generated cases."""
    rules, amendments = amended_rules(settings.amend, settings.reference_readings())
    waivers = read_waivers(Path(settings.waivers)) if settings.waivers else []
    cases = amended_cases(amendments, rules) if amendments else all_cases()
    everything: list[Case | Invariant] = [*cases, *INVARIANTS]
    selected = list(filter(scope, select(settings.select, everything)))
    models = [item for item in selected if isinstance(item, Case)]
    notes = list(retirement_notes(settings.select))
    if settings.only:
        selected = [i for i in selected if isinstance(i, Case) == (settings.only == "scenarios")]
    if settings.fuzz is None:
        settings = replace(
            settings, fuzz=0 if scope or settings.only else _usual_fuzz(models, cases)
        )
    fresh = {m: number for m, number in shares(models, settings.fuzz or 0).items() if number}
    # Before sharding, so that every shard finds the same readings.
    needs = _needs(selected, cases, models if scope or settings.fuzz else [])
    if settings.shard:
        shard, shards = parse_shard(settings.shard)
        selected = selected[shard - 1 :: shards]
        fresh = dict(list(fresh.items())[shard - 1 :: shards])
    if not selected and not notes:
        raise CannotRun("the selection leaves no case to run")
    if settings.fuzz and not models and not notes:
        raise CannotRun("fuzz: the selection has no scenario whose method could be fuzzed")
    invariants = [item for item in selected if isinstance(item, Invariant)]
    kept = still_true(invariants, rules, settings) if amendments else invariants
    warnings = [
        f"{i.id} is left out: the amendments make it false" for i in invariants if i not in kept
    ]
    return Plan(
        settings,
        rules,
        probing.probes_for(needs, cases),
        [item for item in selected if isinstance(item, Case)],
        kept,
        models,
        # With scenarios alone, a clause's waiver is judged on those, so it can still go stale.
        {i.id: "" if settings.only == "scenarios" else i.clause for i in INVARIANTS}
        | {case.id: case.clause for case in cases}
        # A clause's fresh cases may fail in another shard.
        | {
            f"fuzz-{c.clause}-{c.method}": c.clause
            for c in models
            if settings.fuzz and c.method not in fresh
        },
        waivers,
        [*notes, *waivers_of_retired(waivers), *warnings],
        fresh,
    )


def _usual_fuzz(selected: Sequence[Case], suite: Sequence[Case]) -> int:
    """None for a selection of a few cases or clauses, since fresh cases would go beyond them."""
    chosen, there = (Counter(case.target for case in each) for each in (selected, suite))
    whole = {target[0] for target, count in chosen.items() if count == there[target]}
    return min(FRESH_CASES, FRESH_FOR_EACH_METHOD * len(whole)) if len(selected) > 1 else 0


def _needs(
    selected: Sequence[Case | Invariant], suite: Sequence[Case], models: Sequence[Case]
) -> set[probing.Need]:
    generated = {case.target for case in models}
    asked = [item for item in selected if isinstance(item, Case)]
    return probing.needs_of([*asked, *(case for case in suite if case.target in generated)]) | {
        need
        for item in selected
        if isinstance(item, Invariant)
        for need in product(item.readings, item.methods, item.contracts)
    }
