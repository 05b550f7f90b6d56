"""The summary that ends a run in the terminal: failures first, the verdict last."""

from collections.abc import Iterator

from tabulate import tabulate

from b3_conformance.gate.notation_slips import SLIPS
from b3_conformance.model.results import Results
from b3_conformance.reports import details, overview, scope
from b3_conformance.reports.language import Language
from b3_conformance.support.escaping import plain

_CAUSES, _IN_FULL, _IN_BRIEF, _PROBLEMS = 12, 2, 10, 10


def summary(results: Results, say: Language) -> str:
    headers, rows = overview.table(results, say)
    align = ["left"] * 3 + ["right"] * (len(headers) - 3)
    named = results.implementation
    lines = [
        *failures(results, say),
        tabulate(rows, headers, colalign=align, disable_numparse=True),
        "",
        *([say("other-reading-lead")] if "other-reading" in overview.columns(results) else []),
        overview.clause_totals(results, say),
        *overview.reading_notes(results, say).values(),
        *(f"{say('warning')}: {plain(say.text(warning))}" for warning in results.warnings),
        *map(plain, scope.lacking_fields(results, say)),
        *_problems(results.problems, say),
        *map(plain, scope.notes(results, say)),
        f"{say('implementation')}: {plain(named.name)} {plain(named.version)}",
        *([f"{say('self-test')}. {say('own-reference')}"] if results.self_test else []),
        f"{overview.verdict(results, say)}. {plain(overview.headline(results, say))}",
    ]
    return "\n".join(lines)


def _problems(problems: list[str], say: Language) -> Iterator[str]:
    yield from (f"{say('problem')}: {plain(say.text(problem))}" for problem in problems[:_PROBLEMS])
    if len(problems) > _PROBLEMS:
        yield say("more-problems", count=len(problems) - _PROBLEMS)


def failures(results: Results, say: Language) -> Iterator[str]:
    causes = overview.causes(results, say)
    for cause in causes[:_CAUSES]:
        yield f"== {plain(cause.title)} ({say('case-count', count=len(cause.cases))})"
        shown = 0
        if cause.cases[0].outcome in ("failed", "error") and cause.cases[0].diagnosis not in SLIPS:
            shown = _IN_FULL + _IN_BRIEF
            for case in cause.cases[:_IN_FULL]:
                yield details.as_text(case, details.rerun_command(results, case), say)
            for case in cause.cases[_IN_FULL:shown]:
                inputs = details.assignments(case.params or {}, say)[:160]
                yield plain(f"{case.id}  {case.clause}  {inputs}  {say.text(case.message)}")
        else:
            shown = 1
            yield plain(
                f"{cause.cases[0].id}  {cause.cases[0].clause}  {say.text(cause.cases[0].message)}"
            )
        if len(cause.cases) > shown:
            yield say("more-cases", count=len(cause.cases) - shown)
        yield ""
    if len(causes) > _CAUSES:
        yield say("more-causes", count=len(causes) - _CAUSES) + "\n"
