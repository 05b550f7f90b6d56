"""What every report says of a run as a whole."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple, TypeVar

from b3_conformance.reports.language import Language
from b3_conformance.results import OUTCOMES, CaseResult, Results, gravest, tally
from b3_conformance.suite import registers
from b3_reference.readings import READINGS

K = TypeVar("K", bound=Hashable)


class Cause(NamedTuple):
    title: str
    cases: list[CaseResult]


def grouped(
    cases: Iterable[CaseResult], key: Callable[[CaseResult], K]
) -> dict[K, list[CaseResult]]:
    groups = defaultdict(list)
    for case in cases:
        groups[key(case)].append(case)
    return dict(groups)


def clause_verdicts(results: Results) -> dict[str, str]:
    """The gravest outcome of each clause that has cases, in the register's order."""
    by_clause = grouped(results.cases, lambda case: case.clause)
    return {
        clause: gravest(by_clause[clause]) for clause in registers.clauses() if clause in by_clause
    }


def annex_counts(results: Results) -> list[tuple[registers.Annex, Counter[str]]]:
    by_annex = grouped(results.cases, lambda case: registers.annex_by_clause()[case.clause].id)
    annexes = registers.clause_register().annexes
    return [(annex, tally(by_annex[annex.id])) for annex in annexes if annex.id in by_annex]


def columns(results: Results) -> list[str]:
    """The outcomes worth a column: passed, failed, and any other that occurred."""
    seen = tally(results.cases)
    return ["passed", "failed", *(o for o in OUTCOMES if seen[o] and o not in ("passed", "failed"))]


def table(results: Results, say: Language) -> tuple[list[str], list[list[str]]]:
    """The headers and rows of the table by circular and annex, with a total."""
    shown = columns(results)
    rows = [
        [say.circular(annex.circular), say.annex(annex), say.of(annex, "title")[:48]]
        + [say.number(counts[outcome]) for outcome in shown]
        for annex, counts in annex_counts(results)
    ]
    totals = tally(results.cases)
    rows.append([say("total"), "", "", *(say.number(totals[outcome]) for outcome in shown)])
    return [say(key) for key in ("circular", "annex", "subject", *shown)], rows


def verdict(results: Results, say: Language) -> str:
    if not results.complete:
        return say("incomplete")
    return say("conforms" if results.conforms else "does-not-conform")


def headline(results: Results, say: Language) -> str:
    """The count, and everything that limits what a pass means."""
    counts = tally(results.cases)
    parts = [
        say("headline", passed=counts["passed"], judged=counts.total() - counts["other-reading"])
    ]
    if fuzzed := sum(case.examples for case in results.cases if case.id.startswith("fuzz-")):
        parts.append(say("with-fuzzed", count=fuzzed))
    if counts["waived"]:
        parts.append(say("with-waived", count=counts["waived"]))
    if counts["unsupported"] and results.allow_unsupported:
        parts.append(say("with-unsupported", count=counts["unsupported"]))
    if scope := ", ".join(
        map(say.profile, filter(None, [*results.selection, results.only, results.shard]))
    ):
        parts.append(say("partial", scope=scope))
    return " ".join(parts)


def clause_totals(results: Results, say: Language) -> str:
    untestable = sum(bool(clause.not_testable) for clause in registers.clauses().values())
    tested = {case.clause for case in results.cases if case.outcome in ("passed", "failed")}
    testable = len(registers.clauses()) - untestable
    return say("clause-totals", tested=len(tested), testable=testable, untestable=untestable)


def relevant_readings(results: Results) -> list[str]:
    """Those on which a case of this run depends."""
    assumed = {name for case in results.cases for name in case.assumes}
    return [name for name in results.readings if name in assumed]


def reading_notes(results: Results, say: Language) -> dict[str, str]:
    """A sentence each for the readings that follow the text, B3, or another option."""
    groups = defaultdict(list)
    for name in relevant_readings(results):
        followed = results.readings[name]
        if "b3" in READINGS[name] and followed.how != "default":
            groups["follows-b3" if followed.option == "b3" else "follows-text"].append(name)
        elif followed.option != READINGS[name][0]:
            groups["follows-other"].append(f"{name}={followed.option}")
    return {key: say(key, names=", ".join(names)) for key, names in sorted(groups.items())}


def causes(results: Results, say: Language) -> list[Cause]:
    """The cases that block the gate, grouped by what went wrong; wrong answers first."""

    def title(case: CaseResult) -> str:
        if case.diagnosis:
            return say.diagnosis(case.diagnosis)
        if case.outcome != "failed":
            cause = "" if case.outcome == "unsupported" else _without_value(case.message)
            return ": ".join(filter(None, (say(case.outcome), cause or case.method)))
        if case.kind == "invariant":
            return say("broken-invariant", title=case.title)
        return say("wrong-answer", method=case.method)

    blocking = (c for c in results.cases if results.blocks(c) and (results.complete or c.got))
    found = [Cause(*group) for group in grouped(blocking, title).items()]
    return sorted(found, key=lambda c: (OUTCOMES.index(c.cases[0].outcome), -len(c.cases)))


def _without_value(message: str) -> str:
    """So that one wrong type is one cause, whatever the values."""
    return message.partition("; got ")[0][:120]
