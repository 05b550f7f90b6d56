"""A table of one method's requests, and perhaps of a system's own results, read in batches."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, islice, repeat
from pathlib import Path
from typing import Any, NamedTuple

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_adapters.protocol.validation import require_method, shown
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import row_kinds, value_checks, word_matching
from b3_conformance.tables.cell_values import BadCell, Cell, cleaned, find_notation, reader
from b3_conformance.tables.column_matching import find_layout, unchecked_money
from b3_conformance.tables.columns import Column, Findings, stated_unit
from b3_conformance.tables.command_line_values import by_header, typed_pairs
from b3_conformance.tables.headers import find_header
from b3_conformance.tables.series import read_series
from b3_conformance.tables.sources import Row

MONEY = ("amount", "fee", "trading_fee", "post_trading_fee")
BATCH_ROWS = 500
_SIGNED = ("futures.daily_settlement", "fx.convert", "fx.pass_through")
_REMEMBERED_CELLS = _LONG_TABLE = 20_000


class TableOptions(NamedTuple):
    method: str | None = None
    constants: Sequence[str] = ()
    columns: Sequence[str] = ()
    sheet: str | None = None
    series: Sequence[str] = ()
    decimal: str | None = None
    dates: str | None = None
    units: Sequence[str] = ()


class Record(NamedTuple):
    line: int
    cells: Sequence[Cell]
    params: dict[str, Any] | None = None
    """None for a row that is bad, or is no data: a title, a blank, a note or a total."""
    results: dict[str, Any] = {}  # noqa: RUF012
    currencies: Mapping[str, str] = {}
    """Of the fields whose cell or header names one."""
    fault: str = ""
    is_total_or_note: bool = False
    left_out: str = ""
    """The code of its instrument, if the method is not about it."""


class Table:
    def __init__(
        self,
        path: Path,
        options: TableOptions,
        saved_columns: Mapping[str, str] = {},
        saved_units: Mapping[str, str] = {},
    ) -> None:
        """What is saved in the settings holds only for the headers that this table has."""
        saved = {word_matching.key(header): name for header, name in saved_columns.items()}
        named = by_header("column", options.columns)
        self.header = find_header(path, options.sheet, saved | named)
        titles, sample = self.header.titles, self.header.sample()
        keys = set(map(word_matching.key, titles))
        renamed = {key: name for key, name in saved.items() if key in keys} | named
        units = {word_matching.key(header): unit for header, unit in saved_units.items()}
        units |= by_header("unit", options.units)
        self.series = read_series(options.series, options.decimal, options.dates, units)
        try:
            if options.method:
                require_method(options.method)
        except ProtocolError as error:
            raise CannotRun(str(error)) from None
        constants = (pair.partition("=")[0] for pair in options.constants)
        supplied = {*self.series, *chain.from_iterable(map(word_matching.fields_named, constants))}
        self.layout = layout = find_layout(titles, sample, options.method, supplied, renamed)
        self.method = layout.method
        self._constants = typed_pairs(
            self.method, options.constants, options.decimal, options.dates
        )
        for name in self._constants.keys() & layout.params:
            raise CannotRun(f"set: {name} is also a column; give it once")
        known = keys | set(map(word_matching.key, (*layout.params, *layout.results, *self.series)))
        for key in by_header("unit", options.units).keys() - known:
            raise CannotRun(f"unit: no column or series is called like {key}")

        takes, gives = param_fields(self.method), result_fields(self.method)
        self._by_ticker = "month" in takes and bool(
            {word_matching.TICKER, "contract"} & {*layout.params}
        )
        inputs = [(takes[name], n) for name, n in layout.params.items() if name in takes]
        outputs = [(gives[name], n) for name, n in layout.results.items()]
        self.notation = find_notation(
            self._typed_cells(inputs + outputs), options.decimal, options.dates
        )
        self.inputs, self.outputs = (
            [self._column(field, index, units) for field, index in side]
            for side in (inputs, outputs)
        )
        self._series_of = lru_cache(_REMEMBERED_CELLS)(self._contract_and_month)
        self.unchecked_money = unchecked_money(layout, titles, sample, renamed)
        self.notes = [note for each in self.series.values() for note in each.notes]
        self.notes += (f'"{titles[a]}" is preferred to "{titles[b]}".' for a, b in layout.preferred)
        first_rows = [row for row in next(self._row_batches(), []) if row[0] > self.header.line]
        values = self._values(first_rows, Findings()) if first_rows else {}
        self.notes += value_checks.review(self.method, self.inputs, self.outputs, values)

    def _column(self, field: Field, index: int, units: Mapping[str, str]) -> Column:
        title, entries = self.header.titles[index], ""
        if field.name in (*MONEY, "amount_brl", "amount_usd"):
            entries = "signed" if self.method in _SIGNED else "size"
            entries = "charge" if field.name.endswith("fee") else entries
        unit = stated_unit(title, units, field.name)
        return Column(field, index, title, self.notation, unit, entries)

    @property
    def ignored_columns(self) -> list[str]:
        return self.layout.unused(self.header.titles)

    @property
    def fillable(self) -> list[str]:
        """The results to fill in. The amount in reais is one only where a rate is given."""
        converts = "reference_rates" in {*self.series, *self.layout.params, *self._constants}
        return [name for name in result_fields(self.method) if converts or name != "amount_brl"]

    @property
    def long_length(self) -> int:
        """Its number of lines if that is worth showing progress for, or else 0."""
        return lines if (lines := self.header.source.lines) > _LONG_TABLE else 0

    def id_of(self, record: Record) -> str:
        column = self.layout.id_column
        has_one = column is not None and column < len(record.cells)
        return cleaned(record.cells[column or 0]) if has_one else ""

    def place_of(self, record: Record) -> str:
        return f"line {record.line}" + (f", id {row_id}" if (row_id := self.id_of(record)) else "")

    def column_of(self, field: str) -> str:
        params = self.layout.params
        stand_ins = (word_matching.TICKER, "contract") if field in ("contract", "month") else ()
        column = next((params[name] for name in (field, *stand_ins) if name in params), None)
        return field if column is None else self.header.titles[column]

    def records(self) -> Iterator[Record]:
        """Every row of the file, in order."""
        return chain.from_iterable(self.batches())

    def batches(self, first: int = 0, step: int = 1) -> Iterator[list[Record]]:
        for rows in islice(self._row_batches(), first, None, step):
            above = [Record(*row) for row in rows[:100] if row[0] <= self.header.line]
            yield above + (self._records(rows[len(above) :]) if rows[len(above) :] else [])

    def _row_batches(self) -> Iterator[list[Row]]:
        rows = self.header.source.rows()
        return iter(lambda: list(islice(rows, BATCH_ROWS)), [])

    def _values(self, rows: Sequence[Row], found: Findings) -> dict[str, list[Any]]:
        """By field. A result is under its name with a space before it."""
        width = len(self.header.titles)
        cells = [row for _, row in rows]
        if set(map(len, cells)) != {width}:
            for place, row in enumerate(cells):
                if any(map(cleaned, row[width:])):
                    found.faults[place] = f"the row has more cells than the header's {width}"
            cells = [[*row[:width], *[""] * (width - len(row))] for row in cells]
        columns = list(zip(*cells, strict=True))
        found.entries = (
            () if self.layout.entry_column is None else columns[self.layout.entry_column]
        )
        values = {name: [value] * len(rows) for name, value in self._constants.items()}
        for column in self.inputs:
            if not (self._by_ticker and column.field.name == "contract"):
                values[column.field.name] = column.values(columns[column.index], found)
        if self._by_ticker:
            self._add_series(columns, values, found)
        return values | {
            f" {c.field.name}": c.values(columns[c.index], found) for c in self.outputs
        }

    def _records(self, rows: Sequence[Row]) -> list[Record]:
        found = Findings()
        values = self._values(rows, found)
        value_checks.check_rows(self.method, self.inputs, values, found.faults)
        for name, field in param_fields(self.method).items():
            if field.required and name not in self.series and None in values.get(name, [None]):
                for place, value in enumerate(values.get(name, [None] * len(rows))):
                    if value is None:
                        found.faults.setdefault(place, self._lacking(name))
        inputs = {name: each for name, each in values.items() if name[0] != " "}
        outputs = {name[1:]: each for name, each in values.items() if name[0] == " "}
        params = _by_row(inputs, len(rows))
        if any(None in each for each in inputs.values()):
            params = [{n: v for n, v in each.items() if v is not None} for each in params]
        in_titles = {
            c.field.name: c.unit.currency for c in (*self.inputs, *self.outputs) if c.unit.currency
        }
        lines, cells = zip(*rows, strict=True)
        records = list(
            map(Record, lines, cells, params, _by_row(outputs, len(rows)), repeat(in_titles))
        )
        for place, in_cells in found.currencies.items():
            records[place] = records[place]._replace(currencies=in_titles | in_cells)
        for place, fault in found.faults.items():
            records[place] = self._unread(*rows[place], fault)
        return records

    def _lacking(self, name: str) -> str:
        if name == "month" and name not in self.layout.params:
            return f"column {self.column_of(name)}: no month, and no other column gives one"
        return f"column {self.column_of(name)}: no value"

    def _add_series(
        self, columns: Sequence[Sequence[Cell]], values: dict[str, list[Any]], found: Findings
    ) -> None:
        places = (self.layout.params.get(name) for name in (word_matching.TICKER, "contract"))
        tickers, contracts = (repeat("") if n is None else columns[n] for n in places)
        given = (values.get(name) or repeat(None) for name in ("contract", "month"))
        triples = list(map(self._series_of, tickers, contracts, *given))
        values["contract"], values["month"], faults = map(list, zip(*triples, strict=True))
        if any(faults):
            found.faults |= {place: fault for place, fault in enumerate(faults) if fault}

    def _contract_and_month(
        self, ticker: Cell, named: Cell, contract: str | None, month: str | None
    ) -> tuple[str | None, str | None, str]:
        """And what is wrong, if anything."""
        read = reader(param_fields(self.method)["contract"], self.notation)
        for source, cell in ((word_matching.TICKER, ticker), ("contract", named)):
            if not (text := cleaned(cell)):
                continue
            product, its_month = word_matching.split_ticker(text) or (text, month)
            try:
                for name, known, value in (
                    ("contract", contract, read(product)),
                    ("month", month, its_month),
                ):
                    if known not in (None, value):
                        raise BadCell(f"{shown(text)} disagrees with the {name} {known}")
            except BadCell as error:
                return None, None, f"column {self.column_of(source)}: {error}"
            contract, month = read(product), its_month
        return contract, month, ""

    def _unread(self, line: int, row: Sequence[Cell], fault: str) -> Record:
        if row_kinds.is_blank(row, self.header.titles):
            return Record(line, row)
        if row_kinds.is_total_or_note(row, self.layout):
            return Record(line, row, is_total_or_note=True)
        for name in (word_matching.TICKER, "contract") if self._by_ticker else ():
            if (place := self.layout.params.get(name, len(row))) < len(row) and cleaned(row[place]):
                contracts = param_fields(self.method)["contract"].choices
                code = row_kinds.other_instrument(cleaned(row[place]), contracts)
                return Record(line, row, fault="" if code else fault, left_out=code)
        return Record(line, row, fault=fault)

    def _typed_cells(self, columns: list[tuple[Field, int]]) -> Iterator[tuple[str, Field, Cell]]:
        titled = [(f"column {self.header.titles[index]}", field, index) for field, index in columns]
        for line, row in self.header.source.rows():
            if line > self.header.line:
                yield from ((title, field, row[n]) for title, field, n in titled if n < len(row))


def _by_row(columns: Mapping[str, list[Any]], count: int) -> list[dict[str, Any]]:
    rows = zip(*columns.values(), strict=True) if columns else [()] * count
    return list(map(dict, map(zip, repeat(list(columns)), rows)))
