"""A change's impact as titled tables, and those as text, Markdown and HTML."""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import msgspec
from tabulate import tabulate

from b3_conformance.gate.diagnosis import DIAGNOSES
from b3_conformance.impact.assessment import CaseChange, Impact
from b3_conformance.impact.book_effect import BookEffect, Effect
from b3_conformance.impact.readiness import Readiness
from b3_conformance.impact.summary import shown_value, summary, system_name
from b3_conformance.model import registers
from b3_conformance.model.cases import Expectation
from b3_conformance.reports import details
from b3_conformance.reports.language import spoken
from b3_conformance.reports.rendering import asset, render
from b3_conformance.support import files
from b3_conformance.support.escaping import plain

_TERMINAL_ROWS, _FILE_ROWS, _BARS = 8, 2000, 15
_CELL_WIDTH = 60
_SIDES = {"before": "before it", "across": "across it", "after": "after it"}
_STANDINGS = {"ready": "passes", "not ready": "NOT READY", "cannot tell": "cannot tell"}


class Section(NamedTuple):
    title: str
    lead: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    numbers: int = 0
    """How many of the last columns are numbers."""
    always_whole: bool = False
    charted: bool = False


def title(impact: Impact) -> str:
    holidays = ", ".join(map(str, impact.extraordinary_holidays))
    parts = [a.title for a in impact.amendments] + [f"Extraordinary holiday on {holidays}"] * bool(
        holidays
    )
    return "; ".join(map(spoken().text, parts))


def sections(impact: Impact) -> list[Section]:
    return [_spoken(section) for section in _sections(impact) if section.rows]


def _spoken(section: Section) -> Section:
    say = spoken()
    if not say.portuguese:
        return section
    headers, *rows = say.cells([section.headers, *section.rows[:_FILE_ROWS]])
    if "Id" in section.headers:  # A user's own ids are no numbers.
        rows = [[*own[:2], *row[2:]] for own, row in zip(section.rows, rows, strict=False)]
    rows += map(list, section.rows[_FILE_ROWS:])
    return section._replace(
        title=say.text(section.title), lead=say.text(section.lead), headers=headers, rows=rows
    )


def _summary(impact: Impact) -> list[tuple[str, list[str]]]:
    say = spoken()
    return [(say.text(label), list(map(say.text, lines))) for label, lines in summary(impact)]


def _sections(impact: Impact) -> Iterator[Section]:
    yield _systems(impact)
    parameters = [
        (p.parameter, p.meaning, p.clause, shown_value(p.old), shown_value(p.new), str(p.effective))
        for p in impact.parameters
    ]
    yield Section(
        "Parameters",
        "",
        ("Parameter", "Meaning", "Clause", "Old", "New", "From"),
        parameters,
        always_whole=True,
    )
    if impact.book:
        yield from _book(impact.book)
    filed = {case.id: case.clause for case in impact.cases}
    yield from (_misses(system, filed) for system in impact.systems)
    yield Section(
        "What no request was found to show",
        "A system with one of these near misses passes too.",
        ("Near miss",),
        [[each] for each in impact.untold],
    )
    alike = defaultdict(list)
    for contract, *move in map(msgspec.structs.astuple, impact.moves):
        alike[tuple(move)].append(contract)
    moved = [(", ".join(contracts), *move) for move, contracts in alike.items()]
    headers: tuple[str, ...] = ("Contract", "Month", "Date", "Old", "New", "Moves")
    yield Section("Dates that move", "", headers, moved, always_whole=True)

    counts = Counter(case.clause for case in impact.cases if case.changes)
    clauses = [
        (spoken().clause(c.id), spoken().rule(c.id), str(counts[c.id]))
        for c in registers.clauses().values()
        if counts[c.id]
    ]
    yield Section("Clauses affected", "", ("Clause", "Rule", "Cases"), clauses, numbers=1)
    headers = ("Case", "Clause", "Inputs", "Old", "New")
    written = [_case_row(case) for case in impact.cases if not case.generated]
    yield Section("Written cases affected", "", headers, written)
    yield Section(
        "Generated cases",
        "Made for this report around the date of the change; their answers are the reference's.",
        ("Dated", *headers),
        [(_SIDES[case.side], *_case_row(case)) for case in impact.cases if case.generated],
    )


def _systems(impact: Impact) -> Section:
    changes = {name: None for system in impact.systems for name in system.by_change}
    rows = [
        [
            name,
            *(_STANDINGS[system.by_change.get(name, "cannot tell")] for system in impact.systems),
        ]
        for name in changes
    ]
    if impact.systems and len(rows) != 1:
        rows.append(["The whole change", *(_STANDINGS[each.standing] for each in impact.systems)])
    headers = ("Change", *map(system_name, impact.systems))
    return Section("Systems against changes", "", headers, rows, always_whole=True)


def _book(book: BookEffect) -> Iterator[Section]:
    def amounts(effect: Effect) -> tuple[str, ...]:
        return effect.currency, f"{effect.old:,f}", f"{effect.new:,f}", f"{effect.difference:+,f}"

    headers = ("Currency", "Old", "New", "Difference")
    changed = sum(bool(row.difference) for row in book.rows)
    lead = f"{', '.join(book.fields)} of {book.method}; {changed} of {len(book.rows)} rows change."
    lead += f" Columns not used: {', '.join(book.ignored_columns)}." if book.ignored_columns else ""
    lead = " ".join([lead, *book.notes])
    yield Section("The book in total", lead, headers, list(map(amounts, book.totals)), numbers=3)
    yield Section("Bad rows", "These are in no total.", ("Row",), [[row] for row in book.bad_rows])
    rows = [(str(row.line), row.id, *amounts(row)) for row in _largest_first(book)]
    yield Section(
        "The book by row",
        "Largest effect first.",
        ("Line", "Id", *headers),
        rows,
        numbers=3,
        charted=True,
    )


def _largest_first(book: BookEffect) -> list[Effect]:
    return sorted(book.rows, key=lambda row: row.difference.copy_abs(), reverse=True)


def _misses(readiness: Readiness, clauses: Mapping[str, str]) -> Section:
    rows = [
        (
            miss.id,
            clauses.get(miss.id, miss.clause),
            miss.outcome,
            miss.message,
            DIAGNOSES.get(miss.diagnosis, ""),
        )
        for miss in sorted(readiness.misses, key=lambda miss: miss.outcome == "unsupported")
    ]
    headers = ("Case", "Clause", "Outcome", "Cause", "Diagnosis")
    lead = " ".join(readiness.looks_like)
    return Section(f"Where {system_name(readiness)} is not ready", lead, headers, rows)


def _case_row(case: CaseChange) -> tuple[str, ...]:
    def told(answer: Expectation, other: Expectation) -> str:
        differing = {n: v for n, v in answer.result.items() if other.result.get(n) != v}
        return details.expectation(
            Expectation(differing or answer.result, {}, answer.refusal), spoken()
        )

    plain_inputs = {name: v for name, v in case.params.items() if not isinstance(v, dict)}
    inputs = f"{case.method} {details.assignments(plain_inputs, spoken())}"
    new = told(case.new, case.old) if case.changes else "unchanged"
    return case.id, case.clause, inputs, told(case.old, case.new), new


def as_text(impact: Impact) -> str:
    labelled = _summary(impact)
    width = 2 + max(len(label) for label, _ in labelled)
    points = (
        f"{label + ':' if not n else '':{width}}{line}"
        for label, lines in labelled
        for n, line in enumerate(lines)
    )
    parts = ["\n".join(map(plain, [title(impact), "", *points]))]
    for section in sections(impact):
        rows = section.rows if section.always_whole else section.rows[:_TERMINAL_ROWS]
        align = ["left"] * (len(section.headers) - section.numbers) + ["right"] * section.numbers
        # Wrapped here, because tabulate's own wrapping fails on a number such as 1,234.56.
        cells = [[textwrap.fill(plain(cell), _CELL_WIDTH) for cell in row] for row in rows]
        table = tabulate(cells, section.headers, colalign=align, disable_numparse=True)
        more = f"and {len(section.rows) - len(rows)} more, in the files of --out" * (
            len(rows) < len(section.rows)
        )
        parts.append(
            "\n".join(
                filter(
                    None, (f"== {section.title}", plain(section.lead), table, spoken().text(more))
                )
            )
        )
    return "\n\n".join(parts)


def as_markdown(impact: Impact) -> str:
    return render("diff.md", **_page(impact))


def as_html(impact: Impact) -> str:
    bars = (
        [row for row in _largest_first(impact.book)[:_BARS] if row.difference]
        if impact.book
        else []
    )
    longest = max((row.difference.copy_abs() for row in bars), default=1)
    chart = [(row, float(row.difference) / float(longest)) for row in bars]
    return render("diff.html", style=asset("page.css"), chart=chart, impact=impact, **_page(impact))


def _page(impact: Impact) -> dict[str, object]:
    return {
        "title": title(impact),
        "say": spoken(),
        "summary": _summary(impact),
        "sections": sections(impact),
        "most": _FILE_ROWS,
    }


def write_impact(folder: Path, impact: Impact) -> None:
    files.write_file(
        folder / "diff.json", msgspec.json.format(msgspec.json.encode(impact), indent=1) + b"\n"
    )
    files.write_file(folder / "diff.md", as_markdown(impact))
    files.write_file(folder / "diff.html", as_html(impact))
