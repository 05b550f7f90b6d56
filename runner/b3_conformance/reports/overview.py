"""What every report says of a run as a whole."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple, TypeVar

from b3_conformance.gate.notation_slips import SLIPS
from b3_conformance.model import registers
from b3_conformance.model.cases import OWN
from b3_conformance.model.results import OUTCOMES, CaseResult, Results, gravest, tally
from b3_conformance.reports import details, scope
from b3_conformance.reports.language import Language
from b3_reference.readings import READINGS

K = TypeVar("K", bound=Hashable)


class Cause(NamedTuple):
    title: str
    cases: list[CaseResult]


class ReadingFollowed(NamedTuple):
    name: str
    option: str
    how: str
    families: str
    """Which follow this option, where others follow another."""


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
    lacking = sum(case.optional and case.outcome == "unsupported" for case in results.cases)
    if counts["unsupported"] > lacking and results.allow_unsupported:
        parts.append(say("with-unsupported", count=counts["unsupported"] - lacking))
    if lacking:
        parts.append(say("without-optional", count=lacking))
    if results.own_cases:
        passed = tally(results.own_cases)["passed"]
        parts.append(say("own-headline", passed=passed, judged=len(results.own_cases)))
    return " ".join([*parts, scope.statement(results, say)])


def clause_totals(results: Results, say: Language) -> str:
    untestable = sum(bool(clause.not_testable) for clause in registers.clauses().values())
    tested = {case.clause for case in results.cases if case.outcome in ("passed", "failed")}
    testable = len(registers.clauses()) - untestable
    return say("clause-totals", tested=len(tested), testable=testable, untestable=untestable)


def readings_followed(results: Results) -> list[ReadingFollowed]:
    """Those on which a case of this run depends."""
    families: dict[tuple[str, str, str], dict[str, None]] = defaultdict(dict)
    for case in results.cases:
        family = registers.family_of(case.clause)
        for name in case.assumes:
            if followed := results.followed_by(family).get(name):
                families[name, followed.option, followed.how][family] = None
    names = Counter(name for name, _, _ in families)
    return [
        ReadingFollowed(*key, ", ".join(found) if names[key[0]] > 1 else "")
        for key, found in sorted(families.items(), key=lambda e: list(READINGS).index(e[0][0]))
    ]


def reading_notes(results: Results, say: Language) -> dict[str, str]:
    """A sentence each for the readings that follow the text, B3, or another option."""
    groups = defaultdict(list)
    for name, option, how, families in readings_followed(results):
        where = f" ({families})" if families else ""
        if "b3" in READINGS[name] and how != "default":
            groups["follows-b3" if option == "b3" else "follows-text"].append(name + where)
        elif option != READINGS[name][0]:
            groups["follows-other"].append(f"{name}={option}{where}")
    return {key: say(key, names=", ".join(names)) for key, names in sorted(groups.items())}


def causes(results: Results, say: Language) -> list[Cause]:
    """The cases that block the gate, grouped by what went wrong; wrong answers first."""

    def title(case: CaseResult) -> str:
        if case.source == OWN and case.diagnosis not in SLIPS:
            return say("own-cases")
        if case.diagnosis:
            return details.diagnosis(case.diagnosis, say)
        if case.outcome != "failed":
            cause = "" if case.outcome == "unsupported" else say.text(_without_value(case.message))
            return ": ".join(filter(None, (say(case.outcome), cause or case.method)))
        if case.kind == "invariant":
            return say("broken-invariant", title=say.of_a_case(case.title))
        return say("wrong-answer", method=case.method)

    blocking = (c for c in results.all_cases if results.blocks(c) and (results.complete or c.got))
    found = [Cause(*group) for group in grouped(blocking, title).items()]
    return sorted(found, key=lambda c: (OUTCOMES.index(c.cases[0].outcome), -len(c.cases)))


def _without_value(message: str) -> str:
    """So that one wrong type is one cause, whatever the values."""
    return message.partition("; got ")[0][:120]
