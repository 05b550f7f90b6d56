"""A table's rows as they are written back, each with its finding."""

import re
from collections.abc import Sequence
from typing import Any

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_conformance.audit.row_checks import Finding
from b3_conformance.model.step_values import write_value
from b3_conformance.reports.language import spoken
from b3_conformance.tables.cell_values import Cell, cleaned
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.numbers import Number, read_number
from b3_conformance.tables.request_table import Record, Table

_A_CODE = re.compile(r"0[0-9]+|[0-9]{12,}")


class Annotator:
    def __init__(self, table: Table, typed: bool) -> None:
        """If `typed`, numbers and dates that came as text are made numbers and dates."""
        self._table, self._typed, self._say = table, typed, spoken()
        self._fields = list(table.layout.results or table.fillable)
        self._gives = result_fields(table.method)
        self._kinds = {c.index: c.field.kind for c in (*table.inputs, *table.outputs)}
        self.note_place = len(table.header.titles) + len(self._fields) + 1

    def row(self, record: Record, finding: Finding | None) -> list[Cell]:
        table, cells = self._table, record.cells
        added: list[Cell]
        if record.line == table.header.line:
            inputs, checking = param_fields(table.method), table.layout.results
            prefixes = (
                "expected_" if checking else "result_" * (n in inputs) for n in self._fields
            )
            added = [*map(str.__add__, prefixes, self._fields), "audit", "audit_note"]
        elif finding:
            added = [self._cell(name, finding.expected.get(name)) for name in self._fields]
            added += [self._say(f"audit-{finding.verdict}"), self._say.text(finding.message)]
            cells = self._as_values(cells)
        else:
            return list(self._as_values(cells) if record.is_total_or_note else cells)
        width = len(table.header.titles)
        padded = [*cells, *[""] * (width - len(cells))]
        return [*padded[:width], *added, *filter(None, padded[width:])]

    def _cell(self, name: str, value: Any) -> Cell:
        if value is None:
            return ""
        field = self._gives[name]
        numeric = field.kind in ("decimal", "integer") and not field.container
        return Number(str(value)) if numeric else write_value(value)

    def _as_values(self, cells: Sequence[Cell]) -> Sequence[Cell]:
        return [self._as_value(*each) for each in enumerate(cells)] if self._typed else cells

    def _as_value(self, place: int, cell: Cell) -> Cell:
        kind, text, notation = self._kinds.get(place), cleaned(cell), self._table.notation
        if isinstance(cell, Number) or place == self._table.layout.id_column:
            return cell
        if kind == "date" and ":" not in text and (day := read_date(text, notation.month_first)):
            return day.isoformat()
        if kind in ("decimal", "integer") or (kind is None and not _A_CODE.fullmatch(text)):
            number = read_number(text, notation.mark) if text else None
            if number and not number.entry:
                return number
        return cell
