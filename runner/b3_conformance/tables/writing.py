"""Writes tables. No cell that it writes can run as a formula."""

import csv
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import TextIO, TypeAlias

import msgspec

from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables.cell_values import Cell
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.numbers import Mark, Number
from b3_conformance.tables.request_table import Table

WriteRow: TypeAlias = Callable[[Sequence[Cell]], None]
SHEET_ROWS = 1_048_576
_OTHER_WORKBOOKS = (".xls", ".xlsm", ".xlsb", ".ods")
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", *_OTHER_WORKBOOKS)
_FORMULA_START = re.compile(r"[\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20]")
_JUST_A_NUMBER = re.compile(r"-|[+-] ?(R\$ ?)?[0-9][0-9.,]*%?")
_ISO_DATE = re.compile(r"20[0-9]{2}-[0-9]{2}-[0-9]{2}")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@contextmanager
def table_writer(path: Path | None, table: Table) -> Iterator[WriteRow]:
    """To a workbook, a CSV file in the table's own notation, or standard output."""
    source = table.header.source
    if path is None:
        write = _csv_writer(sys.stdout, source.delimiter, table.notation.mark)
        yield lambda row: write([plain(cell) if isinstance(cell, str) else cell for cell in row])
        return
    if path.suffix.lower() == ".xlsx" and source.lines > SHEET_ROWS:
        raise CannotRun(f"a sheet holds {SHEET_ROWS} rows at most; write to a .csv file")
    # The mark tells Excel that it is UTF-8.
    encoding = "utf-8" if (source.encoding, source.delimiter) == ("utf-8", ",") else "utf-8-sig"
    with file_writer(path, "audit", source.delimiter, table.notation.mark, encoding) as write:
        yield write


@contextmanager
def file_writer(
    path: Path, sheet: str, delimiter: str, mark: Mark = "point", encoding: str = "utf-8"
) -> Iterator[WriteRow]:
    if path.suffix.lower() in _OTHER_WORKBOOKS:
        raise CannotRun(f"out: cannot write a {path.suffix} file; name a .xlsx or .csv one")
    with files.replacing(path) as scratch:
        if path.suffix.lower() == ".xlsx":
            with _workbook_writer(scratch, sheet) as write:
                yield write
        else:
            with scratch.open("w", encoding=encoding, newline="") as file:
                yield _csv_writer(file, delimiter, mark)


def protocol_text(value: object) -> str:
    """A JSON value in one cell."""
    return value or "" if isinstance(value, str | None) else msgspec.json.encode(value).decode()


def _csv_writer(file: TextIO, delimiter: str, mark: Mark) -> WriteRow:
    writer = csv.writer(
        file, delimiter=delimiter, lineterminator="\r\n" if file is not sys.stdout else "\n"
    )

    def text(cell: Cell) -> str:
        if isinstance(cell, Number):
            return (
                cell.text.replace(".", ",") if mark == "comma" else cell.text
            ) + "%" * cell.percent
        runs = _FORMULA_START.match(cell) and not _JUST_A_NUMBER.fullmatch(cell)
        return f"'{cell}" if runs else cell

    def write(row: Sequence[Cell]) -> None:
        writer.writerow(map(text, row))

    return write


@contextmanager
def _workbook_writer(path: Path, title: str) -> Iterator[WriteRow]:
    # Slow to import.
    import openpyxl  # noqa: PLC0415

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(title)

    def typed(cell: Cell) -> object:
        if isinstance(cell, Number):
            written = openpyxl.cell.WriteOnlyCell(sheet)
            written.value = Decimal(f"{cell.text}e-{2 * cell.percent}")
            written.number_format = "0.00###%" if cell.percent else "General"
        elif _ISO_DATE.fullmatch(cell) and (day := read_date(cell)):
            return day
        else:
            written = openpyxl.cell.WriteOnlyCell(
                sheet, _NOT_IN_XML.sub(lambda found: plain(found[0]), cell)
            )
            written.data_type = "s"  # Or openpyxl would store "=..." as a formula.
        return written if cell else None

    yield lambda row: sheet.append(list(map(typed, row)))
    book.save(path)
