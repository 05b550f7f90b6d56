"""Finds which option of each reading an implementation follows, family by family."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from b3_adapters.protocol.errors import Unsupported
from b3_adapters.transports.connection import Connection, Reply
from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.judging import judge
from b3_conformance.model.reference_answers import consult, every_combination
from b3_conformance.model.registers import family_of
from b3_conformance.model.results import Followed
from b3_reference import Rules
from b3_reference.readings import READINGS

Need = tuple[str, str, str]
"""A reading, with the method and the contract for which its option must be known."""
_Assumptions = tuple[tuple[str, str], ...]


def ask_cases(connection: Connection, cases: Sequence[Case]) -> Iterator[tuple[Case, Reply]]:
    """Each case with its reply. A method that the adapter does not list is not asked."""
    asked = []
    for case in cases:
        if case.method in connection.description.methods:
            asked.append(case)
        else:
            yield case, unlisted(case.method)
    for position, reply in connection.ask([case.request for case in asked]):
        yield asked[position], reply


def unlisted(method: str) -> Reply:
    return Reply(error=Unsupported(f"describe does not list {method}").as_json())


def needs_of(cases: Iterable[Case]) -> set[Need]:
    return {(name, *case.target) for case in cases for name in case.assumes}


def probes_for(needs: Collection[Need], suite: Sequence[Case]) -> list[Case]:
    """Of the same method and contract: those tagged as probes, or else all that would tell."""
    tagged = {(case.probes, *case.target) for case in suite if case.probes}
    return [
        case
        for case in suite
        if any(
            need in needs and (case.probes == need[0] or need not in tagged)
            for need in needs_of([case])
        )
    ]


def detect(answered: Iterable[tuple[Case, Reply]], base: Rules, pins: Mapping[str, str]) -> Held:
    seen: dict[str, Counter[tuple[_Assumptions, bool]]] = defaultdict(Counter)
    for case, reply in answered:
        outcome = judge(case.method, case.expected, reply).outcome
        if outcome != "unsupported":
            seen[family_of(case.clause)][tuple(case.assumes.items()), outcome == "passed"] += 1
        if outcome == "failed" and reply.result is None:
            for assumed in _options_that_refuse(case, base):
                seen[family_of(case.clause)][assumed, True] += 1
    return Held(base, pins, {family: _best_fit(each, pins) for family, each in seen.items()})


def _options_that_refuse(case: Case, base: Rules) -> set[_Assumptions]:
    """A refusal speaks for these, though a run without refusals has no probe of theirs."""
    return {
        tuple((name, choices[name]) for name in case.assumes if name in choices)
        for choices in every_combination(case.method, case.params, replace(base, readings={}))
        if consult(case.method, case.params, replace(base, readings=choices))[0].refusal
    }


def _best_fit(
    seen: Mapping[tuple[_Assumptions, bool], int], pins: Mapping[str, str]
) -> dict[str, Followed]:
    """Options are chosen together, since one answer can rest on several readings.

    Best is the first choice under which no probe fails. Failing that, it is the one that leaves
    the fewest readings with no probe passed, and then the one with the fewest failures.
    """
    probed = {name for assumed, _ in seen for name, _ in assumed}
    names = [name for name in READINGS if name in probed]
    outcomes = [(frozenset(assumed), passed, count) for (assumed, passed), count in seen.items()]
    best = None
    for options in product(*([pins[name]] if name in pins else READINGS[name] for name in names)):
        chosen = set(zip(names, options, strict=True))
        met = [outcome for outcome in outcomes if outcome[0] <= chosen]
        failures = sum(count for _, passed, count in met if not passed)
        shown = {pair for assumed, passed, _ in met if passed for pair in assumed}
        misfit = (len(chosen - shown), failures)
        if best is None or not failures or misfit < best[0]:
            best = misfit, dict(shown)
        if not failures:
            break
    assert best
    found = {name: Followed(option, "detected") for name, option in best[1].items()}
    found |= {name: Followed(option, "pinned") for name, option in pins.items()}
    return {name: found.get(name, Followed(READINGS[name][0], "default")) for name in names}


def presumed(probes: Iterable[Case], base: Rules) -> Held:
    """As if the system had answered every probe under the default readings."""
    families: dict[str, dict[str, Followed]] = defaultdict(dict)
    for case in probes:
        for name in case.assumes:
            families[family_of(case.clause)][name] = Followed(READINGS[name][0], "default")
    return Held(base, {}, dict(families))
