"""What changed between two runs, by permanent id. They may be of different suite versions."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from b3_conformance.model import registers
from b3_conformance.model.results import CaseResult, Results
from b3_conformance.reports.language import spoken
from b3_conformance.support.escaping import plain

KINDS = (
    "newly failing",
    "no longer supported",
    "no longer run",
    "expectation changed",
    "fixed",
    "newly supported",
    "added",
    "removed",
    "retired",
)
_FAILING = ("failed", "error")


class Difference(NamedTuple):
    kind: str
    old: CaseResult | None
    new: CaseResult | None
    regression: bool = False

    @property
    def case(self) -> CaseResult:
        case = self.new or self.old
        assert case
        return case


def differences(old: Results, new: Results) -> Iterator[Difference]:
    earlier = {case.id: case for case in old.all_cases}
    for now in new.all_cases:
        then = earlier.pop(now.id, None)
        if then is None:
            yield Difference("added", None, now)
        else:
            yield from _changes(then, now)
    for then in earlier.values():
        yield Difference("retired" if then.id in registers.retired() else "removed", then, None)


def _changes(then: CaseResult, now: CaseResult) -> Iterator[Difference]:
    was, has = _state(then), _state(now)
    if then.kind != "invariant" and not then.id.startswith(("fuzz-", "fresh-")):
        # A file that holds only ids and outcomes has no expectation to compare.
        asked = [(case.params, case.expected) for case in (then, now) if case.expected]
        if len(asked) == 2 and asked[0] != asked[1]:
            yield Difference("expectation changed", then, now)
    if has == "failing" and was != "failing":
        # A case that was never answered before is no step back.
        yield Difference("newly failing", then, now, was in ("passed", "other-reading"))
    elif was == "passed" and has in ("unsupported", "not-run"):
        kind = "no longer supported" if has == "unsupported" else "no longer run"
        yield Difference(kind, then, now, regression=True)
    elif has == "passed" and was in ("failing", "unsupported"):
        yield Difference("fixed" if was == "failing" else "newly supported", then, now)


def _state(case: CaseResult) -> str:
    return "failing" if case.outcome in (*_FAILING, "waived") else case.outcome


def comparison_text(old: Results, new: Results, found: list[Difference]) -> str:
    say = spoken()
    lines = [f"Old: {_named(old)}", f"New: {_named(new)}"]
    lines += dict.fromkeys(
        f"Reading {name}{f' ({family})' if family else ''}: {then.option}, now {now.option}"
        for family in new.families or [""]
        for name, now in new.followed_by(family).items()
        if (then := old.followed_by(family).get(name)) and then.option != now.option
    )
    for kind in KINDS:
        by_clause = defaultdict(list)
        for difference in (d for d in found if d.kind == kind):
            by_clause[difference.case.clause].append(difference)
        lines += [
            "",
            f"== {say.exactly(kind).capitalize()}: {sum(map(len, by_clause.values()))}",
        ] * bool(by_clause)
        for clause, group in by_clause.items():
            lines += [
                say.clause(clause) if clause in registers.clauses() else clause,
                *(f"  {_told(difference)}" for difference in group),
            ]
    regressions = sum(difference.regression for difference in found)
    verdict = f"Regressions: {regressions}." if regressions else "No regression."
    return "\n".join(map(plain, [*lines, "", verdict if found else "No difference."]))


def _told(difference: Difference) -> str:
    say = spoken()
    outcomes = " -> ".join(
        say(case.outcome).lower() if say.portuguese else case.outcome
        for case in (difference.old, difference.new)
        if case
    )
    cause = (
        difference.new.message
        if difference.new
        else registers.retired().get(difference.case.id, "")
    )
    return f"{difference.case.id}  {outcomes}  {say.text(cause)}".rstrip()


def _named(results: Results) -> str:
    named, suite = results.implementation, results.suite
    cut_short = "" if results.complete else ", interrupted"
    return f"{named.name} {named.version}, suite {suite.version} ({suite.digest[:12]}){cut_short}"
