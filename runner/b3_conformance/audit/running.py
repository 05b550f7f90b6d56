"""Runs an audit: prints the rows that differ, writes the table back, and sums up."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from tabulate import tabulate

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_conformance.amendments.editions import warning
from b3_conformance.audit.row_checks import Audit, Finding
from b3_conformance.gate.diagnosis import DIAGNOSES
from b3_conformance.model.step_values import write_value
from b3_conformance.support import progress
from b3_conformance.support.escaping import plain
from b3_conformance.tables.cell_values import Cell
from b3_conformance.tables.numbers import Number
from b3_conformance.tables.recomputing import MONEY
from b3_conformance.tables.request_table import Record, Table
from b3_conformance.tables.writing import table_writer
from b3_reference import Rules
from b3_reference.exact import EXACT

_PROGRESS_STEP = 1024


def audit_table(table: Table, rules: Rules, out: Path | None, say: Callable[[str], None]) -> int:
    """Gives the exit status. A table with no results is filled in, by default to stdout."""
    audit = Audit(table, rules)
    for line in _how_it_was_read(table):
        say(plain(line))
    writer = table_writer(out, table) if out or not table.layout.results else nullcontext()
    with writer as write, progress.phase("Rows", table.long_length) as advance:
        for record in table.records():
            finding = audit.examine(record)
            if finding and finding.message:
                say(plain(_row_report(table, record, finding)))
            if write:
                write(_annotated(table, record, finding))
            if not record.line % _PROGRESS_STEP:
                advance(_PROGRESS_STEP)
    for line in _summary(table, audit):
        say(line)
    if audit.counts["differs"]:
        return 1
    return 2 if audit.counts["bad"] or not audit.counts else 0


def _how_it_was_read(table: Table) -> Iterator[str]:
    numbers = "1.234,56" if table.notation.mark == "comma" else "1,234.56"
    dates = "month" if table.notation.month_first else "day"
    checked = ", ".join(table.layout.results) or "nothing, as the table has no result column"
    yield f"Method: {table.method}. Checking {checked}."
    yield f"Numbers as {numbers}; dates with the {dates} first, or ISO."
    if table.ignored_columns:
        yield f"Columns not used: {', '.join(table.ignored_columns)}"


def _row_report(table: Table, record: Record, finding: Finding) -> str:
    where = table.place_of(record)
    if finding.verdict == "bad":
        return f"{where}: BAD ROW, {finding.message}"
    diagnosis = f" [{DIAGNOSES[finding.diagnosis][0]}]" if finding.diagnosis else ""
    return f"{where}: {finding.message}{diagnosis}"


def _annotated(table: Table, record: Record, finding: Finding | None) -> Sequence[Cell]:
    checking = bool(table.layout.results)
    fields = list(table.layout.results or table.fillable)
    added: list[Cell]
    if record.line == table.header.line:
        inputs = param_fields(table.method)
        prefixes = ("expected_" if checking else "result_" * (name in inputs) for name in fields)
        added = [*map(str.__add__, prefixes, fields), "audit", "audit_note"]
    elif finding:
        diagnosis = DIAGNOSES[finding.diagnosis][0] if finding.diagnosis else ""
        added = [_cell(table, name, finding.expected.get(name)) for name in fields]
        added += [finding.verdict, "; ".join(filter(None, (finding.message, diagnosis)))]
    else:
        return record.cells
    width = len(table.header.titles)
    padded = [*record.cells, *[""] * (width - len(record.cells))]
    return [*padded[:width], *added, *filter(None, padded[width:])]


def _cell(table: Table, name: str, value: Any) -> Cell:
    if value is None:
        return ""
    field = result_fields(table.method)[name]
    numeric = field.kind in ("decimal", "integer") and not field.container
    return Number(str(value)) if numeric else write_value(value)


def _summary(table: Table, audit: Audit) -> Iterator[str]:
    checking = bool(table.layout.results)
    totals = [
        (
            name,
            currency,
            *(
                (f"{got:f}", f"{right:f}", f"{EXACT.subtract(got, right):+f}")
                if checking
                else (f"{right:f}",)
            ),
        )
        for (name, currency), (got, right) in audit.totals.items()
    ]
    if totals:
        amounts = ["Table", "Reference", "Difference"] if checking else ["Reference"]
        align = ["left", "left", *["right"] * len(amounts)]
        headers = ["Total", "", *amounts]
        yield f"\n{tabulate(totals, headers, colalign=align, disable_numparse=True)}\n"
    for key, count in audit.diagnoses.most_common():
        yield f"{DIAGNOSES[key][0] if key else 'No known mistake fits'}: {count}"
    for change, count in audit.altered.values():
        yield warning(change, f"{count} of the rows")
    if table.skipped:
        yield f"Taken as totals or notes: line {', '.join(map(str, table.skipped))}"
    unchecked = [
        n for n in result_fields(table.method) if n in MONEY and n not in table.layout.results
    ]
    if checking and unchecked and table.ignored_columns:
        yield (
            f"NOT CHECKED: {', '.join(unchecked)}. If an unused column holds it, "
            f'say so with --column "HEADER={unchecked[0]}".'
        )
    counts = audit.counts
    done = (
        f"{counts['agrees']} agree, {counts['differs']} differ"
        if checking
        else f"{counts['filled']} filled in"
    )
    yield (
        f"{counts.total()} rows: {done}, {counts['bad']} bad."
        if counts
        else "The table has no rows."
    )
