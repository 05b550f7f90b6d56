"""Writes tables. No cell that it writes can run as a formula."""

import csv
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import msgspec

from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables.cell_values import Cell
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.numbers import Mark, Number
from b3_conformance.tables.request_table import Table

WriteRow: TypeAlias = Callable[[Sequence[Cell]], None]
WriteRows: TypeAlias = Callable[[Sequence[Sequence[Any]]], None]
_FORMATS = {"BRL": '"R$" #,##0.00####', "USD": '"US$" #,##0.00####', "": "General"}
SHEET_ROWS = 1_048_576
_OTHER_WORKBOOKS = (".xls", ".xlsm", ".xlsb", ".ods")
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", *_OTHER_WORKBOOKS)
_FORMULA_START = re.compile(r"[\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20]")
_JUST_A_NUMBER = re.compile(r"-|[+-] ?(R\$ ?)?[0-9][0-9.,]*%?")
_ISO_DATE = re.compile(r"20[0-9]{2}-[0-9]{2}-[0-9]{2}")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Written(NamedTuple):
    """How cells are written. Getting them ready is apart, since several processes may do it."""

    is_workbook: bool
    mark: Mark = "point"
    on_screen: bool = False

    @classmethod
    def of(cls, path: Path | None, table: Table) -> "Written":
        return cls(bool(path and path.suffix.lower() == ".xlsx"), table.notation.mark, not path)

    def ready(self, row: Sequence[Cell]) -> list[Any]:
        return list(row) if self.is_workbook else list(map(self._text, row))

    def _text(self, cell: Cell) -> str:
        if isinstance(cell, Number):
            digits = cell.text.replace(".", ",") if self.mark == "comma" else cell.text
            return digits + "%" * cell.percent
        cell = plain(cell) if self.on_screen and not cell.isalnum() else cell
        runs = _FORMULA_START.match(cell) and not _JUST_A_NUMBER.fullmatch(cell)
        return f"'{cell}" if runs else cell


@contextmanager
def table_writer(path: Path | None, table: Table) -> Iterator[WriteRows]:
    """To a workbook, a CSV file in the table's own notation, or standard output."""
    source = table.header.source
    if path is None:
        yield csv.writer(sys.stdout, delimiter=source.delimiter, lineterminator="\n").writerows
        return
    if path.suffix.lower() == ".xlsx" and source.lines > SHEET_ROWS:
        raise CannotRun(f"a sheet holds {SHEET_ROWS} rows at most; write to a .csv file")
    # The mark tells Excel that it is UTF-8.
    encoding = "utf-8" if (source.encoding, source.delimiter) == ("utf-8", ",") else "utf-8-sig"
    with _rows_writer(path, "audit", source.delimiter, encoding) as write:
        yield write


@contextmanager
def file_writer(path: Path, sheet: str, delimiter: str) -> Iterator[WriteRow]:
    form = Written(path.suffix.lower() == ".xlsx")
    with _rows_writer(path, sheet, delimiter, "utf-8") as write:
        yield lambda row: write([form.ready(row)])


@contextmanager
def _rows_writer(path: Path, sheet: str, delimiter: str, encoding: str) -> Iterator[WriteRows]:
    if path.suffix.lower() in _OTHER_WORKBOOKS:
        raise CannotRun(f"out: cannot write a {path.suffix} file; name a .xlsx or .csv one")
    with files.replacing(path) as scratch:
        if path.suffix.lower() == ".xlsx":
            with _workbook_writer(scratch, sheet) as write:
                yield write
        else:
            with scratch.open("w", encoding=encoding, newline="") as file:
                yield csv.writer(file, delimiter=delimiter).writerows


def protocol_text(value: object) -> str:
    """A JSON value in one cell."""
    return value or "" if isinstance(value, str | None) else msgspec.json.encode(value).decode()


@contextmanager
def _workbook_writer(path: Path, title: str) -> Iterator[WriteRows]:
    # Slow to import.
    import openpyxl  # noqa: PLC0415

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(title)

    def typed(cell: Cell) -> object:
        if isinstance(cell, Number):
            written = openpyxl.cell.WriteOnlyCell(sheet)
            written.value = Decimal(f"{cell.text}e-{2 * cell.percent}")
            written.number_format = "0.00###%" if cell.percent else _FORMATS[cell.currency]
        elif _ISO_DATE.fullmatch(cell) and (day := read_date(cell)):
            return day
        else:
            written = openpyxl.cell.WriteOnlyCell(
                sheet, _NOT_IN_XML.sub(lambda found: plain(found[0]), cell)
            )
            written.data_type = "s"  # Or openpyxl would store "=..." as a formula.
        return written if cell else None

    def write(rows: Sequence[Sequence[Cell]]) -> None:
        for row in rows:
            sheet.append(list(map(typed, row)))

    yield write
    book.save(path)
