"""A CSV file or a workbook, as rows of cells that can be read more than once."""

import codecs
import csv
import datetime
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.cell_values import Cell
from b3_conformance.tables.numbers import Number

HEAD_ROWS = 50
"""The header is among this many first rows."""
MAX_LINE_CHARS = 1024 * 1024
MAX_WORKBOOK_BYTES = 2 * 1024**3
"""Unpacked."""
_MAX_HELD_BYTES = 256 * 1024**2
_DELIMITERS = ";,\t|"
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"

Row: TypeAlias = tuple[int, Sequence[Cell]]


class Source(NamedTuple):
    rows: Callable[[], Iterator[Row]]
    """Each with its line number."""
    lines: int
    """About how many, for showing progress."""
    delimiter: str = ","
    encoding: str = "utf-8"
    sheet: str = ""


def candidates(path: Path, sheet: str | None = None) -> list[Source]:
    """Each way of reading the file: one for each sheet, or each delimiter."""
    if path.exists() and not path.is_file():
        raise CannotRun(f"{path} is not a regular file; a table is read more than once")
    with files.naming(path), path.open("rb") as file:
        head = file.read(8)
    if head.startswith(_OLD_WORKBOOK):
        raise CannotRun(f"{path} is an .xls or encrypted workbook; save it as .xlsx or CSV")
    if head.startswith(b"PK\x03\x04"):
        return _sheets(path, sheet)
    encoding, lines = _encoding(path, head)
    return [Source(_text_rows(path, encoding, each), lines, each, encoding) for each in _DELIMITERS]


def _encoding(path: Path, head: bytes) -> tuple[str, int]:
    """Windows-1252 if more of its accents are bad UTF-8 than good; and its number of lines."""
    marked = files.marked_encoding(head)
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    lines = good = bad = first_bad_line = 0
    with files.naming(path), path.open("rb") as file:
        while chunk := file.read(1 << 20):
            text = "" if marked else decoder.decode(chunk)
            if not bad and (stray := _STRAY_BYTE.search(text)):
                first_bad_line = lines + text.count("\n", 0, stray.start()) + 1
            strays = len(_STRAY_BYTE.findall(text))
            good += len(text) - len(text.encode("ascii", "ignore")) - strays
            bad += strays
            lines += chunk.count(b"\n")
    if 0 < bad <= good:
        raise CannotRun(
            f"{path} is UTF-8, but line {first_bad_line} is not; save it again in one encoding"
        )
    return marked or ("cp1252" if bad else "utf-8"), lines


def _text_rows(path: Path, encoding: str, delimiter: str) -> Callable[[], Iterator[Row]]:
    def lines(file: io.TextIOWrapper) -> Iterator[str]:
        while line := file.readline(MAX_LINE_CHARS):
            if len(line) == MAX_LINE_CHARS:
                raise CannotRun(f"{path} has a line over the limit of {MAX_LINE_CHARS} characters")
            yield line

    def rows() -> Iterator[Row]:
        with files.naming(path), path.open(encoding=encoding, errors="replace", newline="") as file:
            reader = csv.reader(lines(file), delimiter=delimiter, skipinitialspace=True)
            line = 1
            try:
                for cells in reader:
                    # An unclosed quote would otherwise swallow the rows after it in silence.
                    if reader.line_num > line and _swallows_rows(cells, delimiter):
                        raise csv.Error("a quote is not closed")
                    yield line, cells
                    line = reader.line_num + 1
            except csv.Error as error:
                raise CannotRun(f"{path}, line {line}: {error}") from None

    return rows


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    later_lines = (line for cell in cells for line in cell.splitlines()[1:])
    return any(line.count(delimiter) >= max(len(cells) - 1, 2) for line in later_lines)


def _sheets(path: Path, wanted: str | None) -> list[Source]:
    with _workbook(path) as book:
        sizes = {sheet.title: sheet.max_row or 0 for sheet in book.worksheets}
    if wanted is not None and wanted not in sizes:
        raise CannotRun(f"{path} has no sheet {wanted}; it has {', '.join(sizes)}")
    chosen = sizes if wanted is None else [wanted]
    return [Source(_sheet_rows(path, name), sizes[name], sheet=name) for name in chosen]


@contextmanager
def _workbook(path: Path) -> Iterator[Any]:
    # Slow to import. With defusedxml installed, it expands no entities.
    import openpyxl  # noqa: PLC0415

    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        with path.open("rb") as file:
            members = zipfile.ZipFile(file).infolist()
            # Sheets are streamed; every other part is held in memory.
            held = sum(m.file_size for m in members if "worksheets/" not in m.filename)
            if sum(m.file_size for m in members) > MAX_WORKBOOK_BYTES or held > _MAX_HELD_BYTES:
                raise ValueError("it unpacks to more than the limit, so save it as CSV")
            yield openpyxl.load_workbook(file, read_only=True, data_only=True)
    except Exception as error:  # A damaged workbook can make openpyxl raise almost anything.
        raise CannotRun(f"{path} cannot be read as an .xlsx workbook: {error}") from None


def _sheet_rows(path: Path, name: str) -> Callable[[], Iterator[Row]]:
    def rows() -> Iterator[Row]:
        with _workbook(path) as book:
            book[name].reset_dimensions()  # Some writers state them wrongly.
            yield from zip(itertools.count(1), (list(map(_cell, row)) for row in book[name].rows))

    return rows


def _cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, bool) or value is None:
        return "" if value is None else str(value)
    if isinstance(value, int | float):
        # A spreadsheet holds 15 digits; the rest is noise. A percent cell holds a fraction.
        percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        number = Decimal(f"{value * 100 if percent else value:.15g}")
        return Number(f"{number:f}", percent)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value)
