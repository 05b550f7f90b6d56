"""From settings to what will be asked."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from msgspec.structs import replace

from b3_adapters.transports.connection import Connection
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.gate import probing
from b3_conformance.gate.amended_suite import amended_cases, still_true
from b3_conformance.gate.connecting import connection_to
from b3_conformance.gate.invariant_runs import Draw
from b3_conformance.gate.own_cases import disagreements
from b3_conformance.gate.profiles import belongs
from b3_conformance.gate.selection import (
    Item,
    at_level,
    named_words,
    parse_shard,
    retirement_notes,
    select,
)
from b3_conformance.gate.waivers import Waiver, read_waivers, waivers_of_retired
from b3_conformance.model.cases import CHANGE, FRESH, OWN, Case, is_optional
from b3_conformance.model.levels import LEFT_OUT, TRAITS, Level, Traits, may_lack
from b3_conformance.model.settings import Settings
from b3_conformance.suite import corpus
from b3_conformance.suite.features import cases_of_edition
from b3_conformance.suite.generated_cases import fresh_cases, shares, weights
from b3_conformance.suite.own_features import own_cases
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.invariant import Invariant
from b3_reference import Rules

FRESH_CASES, FRESH_FOR_EACH_METHOD = 19_000, 1_000
FRESH_PER_METHOD = 225
"""Drawn for a profile, which has its part of the corpus too."""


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
    waivers: Sequence[Waiver]
    warnings: list[str]
    fresh: Mapping[str, int]
    """How many fresh cases each method gets in this shard, besides any of a profile."""
    without: Traits
    """What nothing that is asked may have."""
    profiles: Mapping[str, Sequence[str]]
    """The ids of each, if the run is of profiles."""
    own: Sequence[Case]
    answers: Connection | None = None
    """A questionnaire, which stands for the system."""

    @property
    def level(self) -> Level:
        return self.settings.level or "full"

    @property
    def draw(self) -> Draw:
        return Draw(self.settings.seed, self.settings.examples, self.without)

    def is_optional(self, case: Case, level: Level | None = None) -> bool:
        return is_optional(case.method, case.expected) or may_lack(case.method, level or self.level)

    def connection(self) -> Connection:
        return self.answers or connection_to(self.settings, self.rules)


def make_plan(settings: Settings, profiles: Sequence[str] = ()) -> Plan:
    """Profiles narrow the suite before any selection does, and bring fresh cases of their own."""
    rules, amendments = amended_rules(
        settings.amend, settings.reference_readings(), settings.edition
    )
    waivers = read_waivers(Path(settings.waivers)) if settings.waivers else []
    cases, warnings = list(cases_of_edition(settings.edition)), list[str]()
    if amendments:
        change = Change.of(rules, amendments, edition=settings.edition)
        cases, warnings = amended_cases(change, settings)
    everything: list[Item] = [*cases, *INVARIANTS]
    by_profile = _profile_items(everything, profiles, settings, rules)
    if profiles:
        everything = _in_order(everything, by_profile)
    selected, own = _selected(everything, own_cases(settings.features), settings)
    without = _traits_left_out(selected, settings)
    cases_there = [case for case in cases if not case.traits & without]
    models = [i for i in selected if isinstance(i, Case) and not i.id.startswith(FRESH)]
    notes = list(retirement_notes(settings.select))
    if settings.only:
        selected = [i for i in selected if isinstance(i, Case) == (settings.only == "scenarios")]
        own = own if settings.only == "scenarios" else []
    if profiles or settings.fuzz is None:
        usual = 0 if profiles or settings.only else _usual_fuzz(models, cases_there)
        settings = replace(settings, fuzz=usual)
    fresh = {m: number for m, number in shares(models, settings.fuzz or 0).items() if number}
    # Before sharding, so that every shard finds the same readings.
    generated = [i for i in selected if isinstance(i, Case) and i.id.startswith((FRESH, CHANGE))]
    needs = _needs([*selected, *own], cases_there, models if settings.fuzz else generated)
    if settings.shard:
        shard, shards = parse_shard(settings.shard)
        selected, own = selected[shard - 1 :: shards], own[shard - 1 :: shards]
        fresh = dict(list(fresh.items())[shard - 1 :: shards])
    if not selected and not own and not notes:
        raise CannotRun(
            f"the selection leaves no case to run{' at level core' * (settings.level == 'core')}"
        )
    if settings.fuzz and not models and not notes:
        raise CannotRun("fuzz: the selection has no scenario whose method could be fuzzed")
    invariants = [item for item in selected if isinstance(item, Invariant)]
    kept = still_true(invariants, rules, settings) if amendments else invariants
    warnings += [
        f"{i.id} is left out: the amendments make it false" for i in invariants if i not in kept
    ]
    return Plan(
        settings=settings,
        rules=rules,
        probes=probing.probes_for(needs, cases_there),
        cases=[item for item in selected if isinstance(item, Case)],
        invariants=kept,
        models=models,
        # With scenarios alone, a clause's waiver is judged on those, so it can still go stale.
        suite={i.id: "" if settings.only == "scenarios" else i.clause for i in INVARIANTS}
        | {case.id: case.clause for case in cases}
        # A clause's fresh cases may fail in another shard.
        | {
            f"fuzz-{c.clause}-{c.method}": c.clause
            for c in models
            if settings.fuzz and c.method not in fresh
        },
        waivers=waivers,
        warnings=[*notes, *waivers_of_retired(waivers), *warnings, *disagreements(own, rules)],
        fresh=fresh,
        without=without,
        profiles={name: [item.id for item in items] for name, items in by_profile.items()},
        own=own,
    )


def _selected(
    suite: list[Item], own: list[Case], settings: Settings
) -> tuple[list[Item], list[Case]]:
    """A firm's own cases are in every run, unless the selection speaks of them."""
    if any(word.partition("-")[0] == OWN for word in named_words(settings.select)):
        chosen = select(settings.select, [*suite, *own])
        own = [item for item in chosen if isinstance(item, Case) and item.source == OWN]
        return at_level(chosen[: len(chosen) - len(own)], settings.level), own
    return at_level(select(settings.select, suite), settings.level), own


def _traits_left_out(selected: Sequence[Item], settings: Settings) -> Traits:
    """Those of the level, and those that the selection has taken out by name."""
    named = named_words(settings.select) & set(TRAITS)
    taken_out = named.difference(*(item.traits for item in selected)) if named else named
    return LEFT_OUT[settings.level or "full"] | taken_out


def _profile_items(
    suite: Sequence[Item], profiles: Sequence[str], settings: Settings, rules: Rules
) -> dict[str, list[Item]]:
    """Fresh cases are drawn before any probe is answered, so that a file can hold them."""
    found: dict[str, list[Item]] = {}
    items = at_level(suite, settings.level) if profiles else []
    cases = [item for item in items if isinstance(item, Case)]
    for profile in profiles:
        found[profile] = [item for item in items if belongs(item, profile)]
        written = [item for item in found[profile] if isinstance(item, Case)]
        if settings.fuzz == 0 or settings.only:
            continue
        held = probing.presumed(probing.probes_for(_needs([], cases, written), cases), rules)
        without = LEFT_OUT[settings.level or "full"]
        wanted, kept = fresh_of_a_profile(written, without)
        found[profile] += fresh_cases(
            written, wanted, settings.seed, held, FRESH + profile, without, kept
        )
    return found


def fresh_of_a_profile(
    written: Sequence[Case], without: Traits
) -> tuple[dict[str, int], dict[str, int]]:
    """How many each method has, and how many of those are of the corpus."""
    kept = corpus.sizes({case.target for case in written}, without)
    drawn = shares(written, FRESH_PER_METHOD * len(kept))
    return {method: kept[method] + drawn[method] for method in kept}, kept


def _in_order(suite: Sequence[Item], by_profile: Mapping[str, Sequence[Item]]) -> list[Item]:
    chosen = {item.id: item for items in by_profile.values() for item in items}
    return [chosen.pop(item.id) for item in suite if item.id in chosen] + list(chosen.values())


def _usual_fuzz(selected: Sequence[Case], suite: Sequence[Case]) -> int:
    """None for a selection of a few cases or clauses, since fresh cases would go beyond them."""
    chosen, there = (Counter(case.target for case in each) for each in (selected, suite))
    whole = {target[0] for target, count in chosen.items() if count == there[target]}
    if not whole or len(selected) == 1:
        return 0
    with_all_the_corpus = 2 * sum(weights(selected).values())
    return min(FRESH_CASES, max(FRESH_FOR_EACH_METHOD * len(whole), with_all_the_corpus))


def _needs(
    selected: Sequence[Case | Invariant], suite: Sequence[Case], models: Sequence[Case]
) -> set[probing.Need]:
    generated = {case.target for case in models}
    asked = [i for i in selected if isinstance(i, Case) and not i.id.startswith(FRESH)]
    return probing.needs_of([*asked, *(case for case in suite if case.target in generated)]) | {
        need
        for item in selected
        if isinstance(item, Invariant)
        for need in product(item.readings, item.methods, item.contracts)
    }
