"""A CSV file, a workbook or a page's table, as rows of cells that can be read more than once."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_kinds, page_tables, workbooks
from b3_conformance.tables.sources import Row, Source

HEAD_ROWS = 50
"""The header is among this many first rows."""
MAX_LINE_CHARS = 1024 * 1024
_DELIMITERS = ";,\t|"
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def candidates(path: Path, sheet: str | None = None) -> list[Source]:
    """Each way of reading the file: one for each sheet, or each delimiter."""
    if path.exists() and not path.is_file():
        raise CannotRun(f"{path} is not a regular file; a table is read more than once")
    kind = file_kinds.kind_of(path)
    if kind in workbooks.READERS:
        return workbooks.sheets(path, kind, sheet)
    if kind == file_kinds.PAGE:
        return [page_tables.source(path)]
    if kind != file_kinds.TEXT:
        raise CannotRun(
            f"{path} seems to be {kind}; a table is wanted, as CSV, .xlsx, .xls, .ods or HTML"
        )
    with files.naming(path), path.open("rb") as file:
        encoding, lines = _encoding(path, file.read(8))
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
