"""Runs a replay, and says what it checked and what it left out."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from tabulate import tabulate

from b3_conformance.amendments.editions import LaterChanges, amended_rules, warning
from b3_conformance.gate import result_entries
from b3_conformance.gate.connecting import connection_to
from b3_conformance.gate.probing import ask_cases
from b3_conformance.model.results import FORMAT, CaseResult, Results, tally
from b3_conformance.model.settings import Settings
from b3_conformance.replay.price_report import Report, read_price_report
from b3_conformance.replay.published_cases import replay_cases
from b3_conformance.reports import details, overview
from b3_conformance.reports.language import Language
from b3_conformance.support import progress
from b3_conformance.tables.series import Series

_SHOWN = 20
_CAUSE_OF_CORRECTION_MISSES = (
    "A corrected price is B3's own, so it needs the `b3` option of di1-factor and dap-factor. "
    "Before 2020, B3 also truncated the product of two days' factors."
)


def replay_files(
    paths: Sequence[Path],
    series: Mapping[str, Series],
    settings: Settings,
    echo: Callable[[str], None],
) -> int:
    """Gives the exit status."""
    report = Report()
    with progress.phase("Files", len(paths)) as advance:
        for path in paths:
            read_price_report(path, report)
            advance(1)
    cases, left_out = replay_cases(report, series)
    rules, say = amended_rules([], settings.reference_readings(), settings.edition)[0], Language()
    with connection_to(settings, rules) as connection:
        replies = {case.id: reply for case, reply in ask_cases(connection, cases)}
    entries = [result_entries.of_case(case, replies[case.id], rules) for case in cases]
    results = Results(format=FORMAT, allow_unsupported=settings.allow_unsupported, cases=entries)

    misses = list(filter(results.blocks, entries))
    for miss in sorted(misses, key=lambda entry: entry.outcome == "unsupported")[:_SHOWN]:
        echo(details.as_text(miss, "", say))
    if len(misses) > _SHOWN:
        echo(f"and {len(misses) - _SHOWN} more")
    if any(miss.id.endswith("-corrected") and miss.outcome == "failed" for miss in misses):
        echo(_CAUSE_OF_CORRECTION_MISSES)
    later = LaterChanges(rules)
    altering = [change for case in cases for change in later.altering(case.method, case.params)]
    for change in {each.name: each for each in altering}.values():
        echo(warning(change, f"{altering.count(change)} of the answers"))
    days = sorted({str(day) for day, _ in report.quotes})
    echo(f"Sessions: {', '.join(days) or 'none'}\n\n{_checked(results, say)}\n")
    echo(tabulate(sorted(left_out.items()), ["Left out", "Count"]))
    passed = tally(entries)["passed"]
    echo(f"\n{passed} of {len(entries)} of B3's figures matched.")
    return 2 if not entries else 1 if misses or not passed else 0


def _checked(results: Results, say: Language) -> str:
    def group(entry: CaseResult) -> tuple[str, str]:
        return entry.title, entry.id[:3]

    columns = overview.columns(results)
    rows = [
        [*names, *(tally(entries)[outcome] for outcome in columns)]
        for names, entries in sorted(overview.grouped(results.cases, group).items())
    ]
    return tabulate(rows, ["Checked", "Contract", *map(say, columns)])
