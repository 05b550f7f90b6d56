"""From settings to what will be asked."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from b3_adapters.specs import connect
from b3_adapters.transports.connection import Connection
from b3_conformance.changes.amended_suite import amended_cases, still_true
from b3_conformance.changes.amendments import amended_rules
from b3_conformance.errors import CannotRun
from b3_conformance.gate.selection import parse_shard, selector
from b3_conformance.gate.waivers import Waiver, read_waivers
from b3_conformance.invariants.catalogue import INVARIANTS
from b3_conformance.invariants.model import Invariant
from b3_conformance.settings import Settings
from b3_conformance.suite.cases import Case
from b3_conformance.suite.features import all_cases
from b3_reference import Rules


@dataclass
class Plan:
    settings: Settings
    rules: Rules
    """With the pinned readings and any amendments."""
    probes: Sequence[Case]
    cases: Sequence[Case]
    invariants: Sequence[Invariant]
    models: Sequence[Case]
    """The written cases that say what may be fuzzed."""
    suite: dict[str, str]
    """The clause of every case and invariant there is, selected or not."""
    waivers: Sequence[Waiver] = ()
    warnings: list[str] = field(default_factory=list)

    def connection(self) -> Connection:
        settings = self.settings
        return connect(settings.adapter, settings.timeout, settings.header_values(), self.rules)


def make_plan(settings: Settings) -> Plan:
    rules, amendments = amended_rules(settings.amend, settings.pins())
    waivers = read_waivers(Path(settings.waivers)) if settings.waivers else []
    cases = amended_cases(amendments, rules) if amendments else all_cases()
    everything: list[Case | Invariant] = [*cases, *INVARIANTS]
    selected = list(filter(selector(settings.select, everything), everything))
    models = [item for item in selected if isinstance(item, Case)]
    if settings.only:
        selected = [i for i in selected if isinstance(i, Case) == (settings.only == "scenarios")]
    if settings.shard:
        shard, shards = parse_shard(settings.shard)
        selected = selected[shard - 1 :: shards]
    if not selected:
        raise CannotRun("the selection leaves no case to run")
    if settings.fuzz and not models:
        raise CannotRun("fuzz: the selection has no scenario whose method could be fuzzed")
    invariants = [item for item in selected if isinstance(item, Invariant)]
    kept = still_true(invariants, rules, settings) if amendments else invariants
    warnings = [
        f"{i.id} is left out: the amendments make it false" for i in invariants if i not in kept
    ]
    return Plan(
        settings,
        rules,
        [case for case in cases if case.probes],
        [item for item in selected if isinstance(item, Case)],
        kept,
        models,
        # With scenarios alone, a clause's waiver is judged on those, so it can still go stale.
        {i.id: "" if settings.only == "scenarios" else i.clause for i in INVARIANTS}
        | {case.id: case.clause for case in cases},
        waivers,
        warnings,
    )
