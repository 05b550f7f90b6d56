"""A change's impact as titled tables, and those as text, Markdown and HTML."""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
from tabulate import tabulate

from b3_conformance.impact.assessment import CaseChange, Impact, Readiness
from b3_conformance.impact.book_effect import BookEffect, Effect
from b3_conformance.model import registers
from b3_conformance.model.cases import Expectation
from b3_conformance.model.step_values import write_value
from b3_conformance.reports import details
from b3_conformance.reports.language import Language
from b3_conformance.reports.rendering import asset, render
from b3_conformance.support import files
from b3_conformance.support.escaping import plain

_TERMINAL_ROWS, _FILE_ROWS, _BARS = 8, 2000, 15
_CELL_WIDTH = 60
_ENGLISH = Language()


class Section(NamedTuple):
    title: str
    lead: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    numbers: int = 0
    """How many of the last columns are numbers."""
    always_whole: bool = False


def title(impact: Impact) -> str:
    holidays = ", ".join(map(str, impact.extraordinary_holidays))
    parts = [a.title for a in impact.amendments] + [f"Extraordinary holiday on {holidays}"] * bool(
        holidays
    )
    return "; ".join(parts)


def leads(impact: Impact) -> list[str]:
    lines = [
        f"From {a.effective}. Source: {a.source}."
        + (" This is from secondary sources, not from a circular." if a.secondary_source else "")
        for a in impact.amendments
    ]
    changed = [case for case in impact.cases if case.changes]
    generated, clauses = sum(c.generated for c in changed), len({c.clause for c in changed})
    lines.append(
        f"Answers that change: {len(changed) - generated} written cases and {generated} generated, "
        f"in {clauses} clauses."
    )
    for total in impact.book.totals if impact.book else ():
        lines.append(f"Effect on the book: {total.difference:+,f} {total.currency}.")
    if ready := impact.readiness:
        lines.append(
            f"{ready.implementation.name} {ready.implementation.version} is "
            f"{'ready' if ready.ready else 'NOT READY'}: "
            f"it passed {ready.passed} of {ready.asked} cases."
        )
    return lines


def sections(impact: Impact) -> list[Section]:
    return [section for section in _sections(impact) if section.rows]


def _sections(impact: Impact) -> Iterator[Section]:
    parameters = [
        (p.parameter, p.clause, _value(p.old), _value(p.new), str(p.effective))
        for p in impact.parameters
    ]
    yield Section(
        "Parameters",
        "",
        ("Parameter", "Clause", "Old", "New", "From"),
        parameters,
        always_whole=True,
    )
    if impact.book:
        yield from _book(impact.book)
    if impact.readiness:
        yield _misses(impact.readiness)
    alike = defaultdict(list)
    for contract, *move in map(msgspec.structs.astuple, impact.moves):
        alike[tuple(move)].append(contract)
    moved = [(", ".join(contracts), *move) for move, contracts in alike.items()]
    headers: tuple[str, ...] = ("Contract", "Month", "Date", "Old", "New", "Moves")
    yield Section("Dates that move", "", headers, moved, always_whole=True)

    counts = Counter(case.clause for case in impact.cases if case.changes)
    clauses = [
        (c.id, c.title, str(counts[c.id])) for c in registers.clauses().values() if counts[c.id]
    ]
    yield Section("Clauses affected", "", ("Clause", "Title", "Cases"), clauses, numbers=1)
    headers = ("Case", "Clause", "Inputs", "Old", "New")
    written = [_case_row(case) for case in impact.cases if not case.generated]
    yield Section("Written cases affected", "", headers, written)
    yield Section(
        "Generated cases",
        "Made for this report around the date of the change; their answers are the reference's.",
        ("Dated", *headers),
        [(case.side, *_case_row(case)) for case in impact.cases if case.generated],
    )


def _book(book: BookEffect) -> Iterator[Section]:
    def amounts(effect: Effect) -> tuple[str, ...]:
        return effect.currency, f"{effect.old:,f}", f"{effect.new:,f}", f"{effect.difference:+,f}"

    headers = ("Currency", "Old", "New", "Difference")
    changed = sum(bool(row.difference) for row in book.rows)
    lead = (
        f"{' plus '.join(book.fields)} of {book.method}; {changed} of {len(book.rows)} rows change."
    )
    lead += f" Columns not used: {', '.join(book.ignored_columns)}." if book.ignored_columns else ""
    yield Section("The book in total", lead, headers, list(map(amounts, book.totals)), numbers=3)
    yield Section("Bad rows", "These are in no total.", ("Row",), [[row] for row in book.bad_rows])
    rows = [(str(row.line), row.id, *amounts(row)) for row in _largest_first(book)]
    yield Section(
        "The book by row", "Largest effect first.", ("Line", "Id", *headers), rows, numbers=3
    )


def _largest_first(book: BookEffect) -> list[Effect]:
    return sorted(book.rows, key=lambda row: row.difference.copy_abs(), reverse=True)


def _misses(readiness: Readiness) -> Section:
    rows = [
        (miss.id, miss.clause, miss.outcome, miss.message, _ENGLISH.diagnosis(miss.diagnosis))
        for miss in sorted(readiness.misses, key=lambda miss: miss.outcome == "unsupported")
    ]
    return Section(
        "Where it is not ready", "", ("Case", "Clause", "Outcome", "Cause", "Diagnosis"), rows
    )


def _case_row(case: CaseChange) -> tuple[str, ...]:
    def told(answer: Expectation, other: Expectation) -> str:
        differing = {n: v for n, v in answer.result.items() if other.result.get(n) != v}
        return details.expectation(
            Expectation(differing or answer.result, {}, answer.refusal), _ENGLISH
        )

    plain_inputs = {name: v for name, v in case.params.items() if not isinstance(v, dict)}
    inputs = f"{case.method} {details.assignments(plain_inputs)}"
    new = told(case.new, case.old) if case.changes else "unchanged"
    return case.id, case.clause, inputs, told(case.old, case.new), new


def _value(value: Any) -> str:
    return write_value(list(value) if isinstance(value, tuple) else value)


def as_text(impact: Impact) -> str:
    parts = ["\n".join(map(plain, [title(impact), *leads(impact)]))]
    for section in sections(impact):
        rows = section.rows if section.always_whole else section.rows[:_TERMINAL_ROWS]
        align = ["left"] * (len(section.headers) - section.numbers) + ["right"] * section.numbers
        # Wrapped here, because tabulate's own wrapping fails on a number such as 1,234.56.
        cells = [[textwrap.fill(plain(cell), _CELL_WIDTH) for cell in row] for row in rows]
        table = tabulate(cells, section.headers, colalign=align, disable_numparse=True)
        more = f"and {len(section.rows) - len(rows)} more; --out writes them" * (
            len(rows) < len(section.rows)
        )
        parts.append(
            "\n".join(filter(None, (f"== {section.title}", plain(section.lead), table, more)))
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
        "leads": leads(impact),
        "sections": sections(impact),
        "most": _FILE_ROWS,
    }


def write_impact(folder: Path, impact: Impact) -> None:
    files.write_file(
        folder / "diff.json", msgspec.json.format(msgspec.json.encode(impact), indent=1) + b"\n"
    )
    files.write_file(folder / "diff.md", as_markdown(impact))
    files.write_file(folder / "diff.html", as_html(impact))
