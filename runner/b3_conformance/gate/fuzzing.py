"""Compares an adapter with the reference on generated requests."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from functools import partial
from itertools import chain, islice

from msgspec.structs import replace

from b3_adapters.transports.connection import Connection, Reply
from b3_conformance.gate import result_entries
from b3_conformance.gate.mishandled_inputs import in_order
from b3_conformance.gate.planning import Plan
from b3_conformance.gate.probing import ask_cases
from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.judging import Outcome, judge
from b3_conformance.model.levels import Traits
from b3_conformance.model.reference_answers import consult
from b3_conformance.model.results import OUTCOMES, CaseResult
from b3_conformance.suite import corpus
from b3_conformance.suite.fairness import needed_readings
from b3_conformance.suite.generated_cases import fresh_cases, is_fair
from b3_conformance.suite.models import Models
from b3_conformance.suite.shrinking import shrink
from b3_conformance.suite.steps import sentences
from b3_conformance.support.ahead import ahead
from b3_conformance.support.workers import cores
from b3_reference import Rules

_BATCH = 1000
_DRAWN_AHEAD = range(5000, 20_001)
"""Fewer do not repay the start of a process, and more are not to be held all at once."""


class _Tally:
    """The requests of one method and clause: how many had each outcome, and the first of each."""

    def __init__(self) -> None:
        self.counts: dict[str, int] = defaultdict(int)
        self.first: dict[str, tuple[Case, Reply]] = {}


@contextmanager
def drawn(plan: Plan, held: Held, wanted: Mapping[str, int]) -> Iterator[Iterable[Case]]:
    """Up to half are of the corpus. The rest are the same, whichever process draws them."""
    sizes = corpus.sizes({case.target for case in plan.models}, plan.without) if wanted else {}
    kept = {method: min(sizes[method], total // 2) for method, total in wanted.items()}
    rest = {method: total - kept[method] for method, total in wanted.items()}
    cases = partial(fresh_cases, plan.models, seed=plan.settings.seed, held=held)
    draw = partial(cases, rest, without=plan.without)
    worth_it = sum(rest.values()) in _DRAWN_AHEAD and cores() > 1
    with ahead(draw) if worth_it else nullcontext(draw()) as later:
        yield chain(cases(kept, prefix="corpus", without=plan.without, from_corpus=kept), later)


def fuzz(
    plan: Plan,
    connection: Connection,
    held: Held,
    cases: Iterable[Case],
    judged: Callable[[Case, Outcome], None],
) -> Iterator[CaseResult]:
    """One entry for each method and clause, so that the results do not grow with the cases."""
    tallies: dict[tuple[str, str], _Tally] = defaultdict(_Tally)
    left = iter(cases)
    while batch := list(islice(left, _BATCH)):
        replies = {case.id: reply for case, reply in ask_cases(connection, batch)}
        for case in batch:
            outcome = judge(case.method, case.expected, replies[case.id]).outcome
            judged(case, outcome)
            if outcome == "unsupported" and plan.is_optional(case):
                continue
            tally = tallies[case.clause, case.method]
            tally.counts[outcome] += 1
            tally.first.setdefault(outcome, (case, replies[case.id]))
    models = Models(plan.models)
    for (clause, method), tally in sorted(tallies.items()):
        entry = _entry(tally, models, connection, held, plan.without)
        entry.id, entry.clause = f"fuzz-{clause}-{method}", clause
        yield entry


def _entry(
    tally: _Tally, models: Models, connection: Connection, held: Held, without: Traits
) -> CaseResult:
    outcome = next(outcome for outcome in OUTCOMES if outcome in tally.first)
    case, reply = tally.first[outcome]
    rules = held.rules(case.clause)

    def fails(candidate: Case) -> bool:
        nonlocal reply
        if candidate.clause != case.clause or not is_fair(candidate, held, without):
            return False
        (answer,) = connection.ask_all([candidate.request])
        failed = judge(candidate.method, candidate.expected, answer).outcome == "failed"
        reply = answer if failed else reply
        return failed

    if outcome == "failed":
        case = shrink(case, models, rules, fails)
    entry = result_entries.of_case(case, reply, rules)
    entry.examples = sum(tally.counts.values())
    if outcome != "passed":
        entry.message += f" ({tally.counts[outcome]} of {entry.examples} generated requests)"
    if outcome == "failed":
        entry.scenario = as_gherkin(case, rules)
        tidy = replace(case, params=in_order(case.params))
        if repr(tidy.params) != repr(case.params) and not fails(tidy):
            entry.diagnosis, entry.also_fits = "order", []
    return entry


def as_gherkin(case: Case, rules: Rules) -> str:
    """A scenario to paste under the case's Rule, once its values are derived from the clause."""
    if case.expected.refusal:
        case = replace(case, expected=consult(case.method, case.params, rules)[0])
    tags = [
        f"@id.{case.id}",
        "@derived",
        *(f"@reading.{n}.{o}" for n, o in needed_readings(case, rules).items()),
    ]
    lines = [
        f"# Under @{case.clause}. These values are the reference's: check them against the clause.",
        " ".join(tags),
        f"Scenario: A difference found by fuzzing, {case.id}",
        "  Catches a mistake that no written case caught.",
        "",
        *(f"  {sentence}" for sentence in sentences(case)),
    ]
    return "\n".join(lines)
