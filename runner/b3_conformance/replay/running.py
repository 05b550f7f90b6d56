"""Runs a replay, and says what it checked and what it left out."""

import datetime
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from tabulate import tabulate

from b3_conformance.amendments.editions import LaterChanges, amended_rules, warning
from b3_conformance.gate import result_entries
from b3_conformance.gate.connecting import connection_to
from b3_conformance.gate.probing import ask_cases
from b3_conformance.model.cases import is_optional
from b3_conformance.model.judging import judge
from b3_conformance.model.reference_answers import consult
from b3_conformance.model.results import FORMAT, CaseResult, Results, tally
from b3_conformance.model.settings import Settings
from b3_conformance.replay.bulletins import WANTED, read_bulletin
from b3_conformance.replay.implied_rates import implied
from b3_conformance.replay.price_report import read_price_report
from b3_conformance.replay.published_cases import replay_cases
from b3_conformance.replay.quotes import Report
from b3_conformance.reports import details, overview
from b3_conformance.reports.language import Language, spoken
from b3_conformance.support import progress
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables import file_kinds, workbooks
from b3_conformance.tables.series import Series

_SHOWN = 20
_CAUSE_OF_CORRECTION_MISSES = (
    "A corrected price is B3's own, so it needs the `b3` option of di1-factor and dap-factor. "
    "Before 2020, B3 also truncated the product of two days' factors."
)


def read_files(paths: Sequence[Path], day: datetime.date | None, decimal: str | None) -> Report:
    report = Report()
    if day and len(paths) > 1:
        raise CannotRun(
            "--date is for a single file; put each file's date in its name, as 20261030"
        )
    with progress.phase("Files", len(paths)) as advance:
        for path in paths:
            kind = file_kinds.kind_of(path)
            if kind in (file_kinds.XML, file_kinds.ZIP, file_kinds.GZIP) or not path.stat().st_size:
                read_price_report(path, report)
            elif kind in (file_kinds.TEXT, file_kinds.PAGE, *workbooks.READERS):
                read_bulletin(path, day, decimal, report)
            else:
                raise CannotRun(f"{path} seems to be {kind}; replay takes {WANTED}")
            advance(1)
    return report


def replay(
    report: Report, series: Mapping[str, Series], settings: Settings, echo: Callable[[str], None]
) -> int:
    """Gives the exit status."""
    for note in (note for each in series.values() for note in each.notes):
        echo(plain(note))
    cases, left_out = replay_cases(report, series)
    rules, say = amended_rules([], settings.reference_readings(), settings.edition)[0], spoken()
    with connection_to(settings, rules) as connection:
        replies = {case.id: reply for case, reply in ask_cases(connection, cases)}
    later, altered, entries = LaterChanges(rules), Counter[str](), []
    for case in cases:
        changes = [warning(each, "{}") for each in later.altering(case.method, case.params)]
        altered.update(changes)
        # An answer that is right by the edition asked for is no miss, though B3 has moved on.
        by_the_edition = changes and consult(case.method, case.params, rules)[0]
        if by_the_edition and judge(case.method, by_the_edition, replies[case.id])[0] == "passed":
            left_out[f"{case.title}: a later change alters it"] += 1
        else:
            entries.append(result_entries.of_case(case, replies[case.id], rules))
            entries[-1].optional = is_optional(case.method, case.expected)
    results = Results(format=FORMAT, allow_unsupported=settings.allow_unsupported, cases=entries)

    misses = list(filter(results.blocks, entries))
    for miss in sorted(misses, key=lambda entry: entry.outcome == "unsupported")[:_SHOWN]:
        echo(details.as_text(miss, "", say))
    if len(misses) > _SHOWN:
        echo(f"and {len(misses) - _SHOWN} more")
    if any(miss.id.endswith("-corrected") and miss.outcome == "failed" for miss in misses):
        echo(_CAUSE_OF_CORRECTION_MISSES)
    for note, count in altered.items():
        echo(note.format(f"{count} of the answers"))
    if figures := {f"{value} for {contract}" for (_, contract), value in implied(report).items()}:
        listed = ", ".join(sorted(figures)[:_SHOWN])
        echo(f"Where no series gives a rate or a pro rata, the file's values imply it: {listed}.")
    days = sorted({str(day) for day, _ in (*report.quotes, *report.trades)})
    echo(f"Sessions: {', '.join(days) or 'none'}\n\n{_checked(results, say)}\n")
    headers, *cells = say.cells([("Left out", "Count"), *sorted(left_out.items())])
    echo(tabulate(cells, headers))
    passed = tally(entries)["passed"]
    echo(f"\n{passed} of {len(entries)} of B3's figures matched.")
    return 2 if not entries else 1 if misses or not passed else 0


def _checked(results: Results, say: Language) -> str:
    def group(entry: CaseResult) -> tuple[str, str]:
        return say.text(entry.title), entry.id[:3]

    columns = overview.columns(results)
    rows = [
        [*names, *(tally(entries)[outcome] for outcome in columns)]
        for names, entries in sorted(overview.grouped(results.cases, group).items())
    ]
    return tabulate(rows, [say.exactly("Checked"), say.exactly("Contract"), *map(say, columns)])
