"""A table of one method's requests, and perhaps of a system's own results, read row by row."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_adapters.protocol.validation import require_method, shown
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import word_matching
from b3_conformance.tables.cell_values import BadCell, Cell, cleaned, find_notation, reader
from b3_conformance.tables.column_matching import find_header, find_layout
from b3_conformance.tables.command_line_values import typed_pairs
from b3_conformance.tables.series import read_series, with_series

_TOTALS = ("total", "totais", "subtotal", "soma", "sum", "grandtotal")
_REMEMBERED_CELLS = _LONG_TABLE = 20_000


class TableOptions(NamedTuple):
    method: str | None = None
    constants: Sequence[str] = ()
    columns: Sequence[str] = ()
    sheet: str | None = None
    series: Sequence[str] = ()
    decimal: str | None = None
    dates: str | None = None


class Record(NamedTuple):
    line: int
    cells: Sequence[Cell]
    params: dict[str, Any] | None = None
    """None for a row that is bad, or is no data: a title, a blank, a note or a total."""
    results: dict[str, Any] = {}  # noqa: RUF012
    fault: str = ""


class Table:
    def __init__(self, path: Path, options: TableOptions) -> None:
        renamed = _renamed(options.columns)
        self.header = find_header(path, options.sheet, renamed)
        self._series = read_series(options.series, options.decimal, options.dates)
        try:
            if options.method:
                require_method(options.method)
        except ProtocolError as error:
            raise CannotRun(str(error)) from None
        set_names = (
            n
            for pair in options.constants
            for n in word_matching.fields_named(pair.partition("=")[0])
        )
        supplied = {*self._series, *set_names}
        self.layout = find_layout(self.header.titles, options.method, supplied, renamed)
        self.method = self.layout.method
        self._constants = typed_pairs(
            self.method, options.constants, options.decimal, options.dates
        )
        for name in self._constants.keys() & self.layout.params:
            raise CannotRun(f"set: {name} is also a column; give it once")

        takes, gives = param_fields(self.method), result_fields(self.method)
        self._inputs = [(takes[n], c) for n, c in self.layout.params.items() if n in takes]
        self._outputs = [(gives[name], column) for name, column in self.layout.results.items()]
        self.notation = find_notation(self._typed_cells(), options.decimal, options.dates)
        self.skipped: list[int] = []
        """The first few lines that hold a total or a note."""

    @property
    def ignored_columns(self) -> list[str]:
        return self.layout.unused(self.header.titles)

    @property
    def fillable(self) -> list[str]:
        """The results to fill in. The amount in reais is one only where a rate is given."""
        converts = "reference_rates" in {*self._series, *self.layout.params, *self._constants}
        return [name for name in result_fields(self.method) if converts or name != "amount_brl"]

    @property
    def long_length(self) -> int:
        """Its number of lines if that is worth showing progress for, or else 0."""
        return lines if (lines := self.header.source.lines) > _LONG_TABLE else 0

    def id_of(self, record: Record) -> str:
        column = self.layout.id_column
        return (
            cleaned(record.cells[column])
            if column is not None and column < len(record.cells)
            else ""
        )

    def place_of(self, record: Record) -> str:
        return f"line {record.line}" + (f", id {row_id}" if (row_id := self.id_of(record)) else "")

    def column_of(self, field: str) -> str:
        column = self.layout.params.get(field, self.layout.params.get(word_matching.TICKER))
        named = field in self.layout.params or field in ("contract", "month")
        return self.header.titles[column] if named and column is not None else field

    def records(self) -> Iterator[Record]:
        """Every row of the file, in order."""
        width = len(self.header.titles)
        by_ticker = word_matching.TICKER in self.layout.params or "contract" in self.layout.params
        by_ticker &= "month" in param_fields(self.method)
        inputs = [
            self._reading(f, c) for f, c in self._inputs if not by_ticker or f.name != "contract"
        ]
        outputs = [self._reading(field, column) for field, column in self._outputs]
        required = {name for name, field in param_fields(self.method).items() if field.required}
        for line, row in self.header.source.rows():
            if line <= self.header.line:
                yield Record(line, row)
                continue
            cells = row if len(row) >= width else [*row, *[""] * (width - len(row))]
            params, results, column = dict(self._constants), {}, -1
            try:
                for name, column, read in inputs:
                    if (value := read(cells[column])) is not None:
                        params[name] = value
                for name, column, read in outputs:
                    results[name] = read(cells[column])
                column = -1
                if by_ticker:
                    self._add_contract(cells, params)
                if self._series:
                    params = with_series(self.method, params, self._series)
                if not required <= params.keys():
                    raise BadCell(
                        f"column {self.column_of(min(required - params.keys()))}: no value"
                    )
                if len(cells) > width and any(map(cleaned, cells[width:])):
                    raise BadCell(f"the row has more cells than the header's {width}")
            except BadCell as error:
                where = f"column {self.header.titles[column]}: " if column >= 0 else ""
                yield Record(line, row, fault=f"{where}{error}" if self._is_data(line, row) else "")
            else:
                yield Record(line, row, params, results)

    def _reading(self, field: Field, column: int) -> tuple[str, int, Callable[[Cell], Any]]:
        read = reader(field, self.notation)
        # Dates and words repeat from row to row; amounts do not.
        repeats = field.kind not in ("decimal", "integer") and not field.container
        return field.name, column, lru_cache(_REMEMBERED_CELLS)(read) if repeats else read

    def _add_contract(self, cells: Sequence[Cell], params: dict[str, Any]) -> None:
        contract = reader(param_fields(self.method)["contract"], self.notation)
        for source in (word_matching.TICKER, "contract"):
            column = self.layout.params.get(source)
            if column is None or not (text := cleaned(cells[column])):
                continue
            product, month = word_matching.split_ticker(text) or (text, params.get("month"))
            try:
                for name, value in (("contract", contract(product)), ("month", month)):
                    if value and params.setdefault(name, value) != value:
                        raise BadCell(f"{shown(text)} disagrees with the {name} {params[name]}")
            except BadCell as error:
                raise BadCell(f"column {self.header.titles[column]}: {error}") from None

    def _is_data(self, line: int, row: Sequence[Cell]) -> bool:
        """Asked only of a row that could not be read, so no readable row is ever skipped."""
        texts = [text for cell in row if (text := cleaned(cell).strip("\x1a"))]
        if not texts or texts == list(filter(None, self.header.titles)):
            return False
        dated = any(
            field.kind in ("date", "month")
            and column < len(row)
            and cleaned(row[column])[:1].isdigit()
            for field, column in self._inputs
        )
        is_total = any(word_matching.key(text[:40]).startswith(_TOTALS) for text in texts)
        is_note = len(texts) == 1 and " " in texts[0] and not texts[0][0].isdigit()
        if dated or not (is_total or is_note):
            return True
        self.skipped += [line] * (len(self.skipped) < 20)
        return False

    def _typed_cells(self) -> Iterator[tuple[str, Field, Cell]]:
        columns = [
            (f"column {self.header.titles[c]}", f, c) for f, c in self._inputs + self._outputs
        ]
        for line, row in self.header.source.rows():
            if line > self.header.line:
                yield from ((title, field, row[c]) for title, field, c in columns if c < len(row))


def _renamed(flags: Sequence[str]) -> dict[str, str]:
    pairs = [flag.rpartition("=") for flag in flags]
    if not all(equals for _, equals, _ in pairs):
        raise CannotRun("column: expected HEADER=FIELD")
    return {word_matching.key(header): field.strip() for header, _, field in pairs}
