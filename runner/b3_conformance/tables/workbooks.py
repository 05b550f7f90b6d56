"""The sheets of .xlsx, .xls and .ods workbooks, with what each cell's format says of its value."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_kinds
from b3_conformance.tables.cell_values import UNCALCULATED, Cell
from b3_conformance.tables.numbers import Number, currency_in
from b3_conformance.tables.sources import Row, Source

MAX_BYTES = 2 * 1024**3
"""Unpacked."""
_MAX_HELD_BYTES = 256 * 1024**2
_NO_STORED_VALUE = re.compile(rb"(?:</f>|<f[^<>]*/>)\s*(?:<v\s*/>|<v>\s*</v>)?\s*</c>")
_MOST_REPEATS = 1024
_Sheets = Mapping[str, tuple[int, Callable[[], Iterator[Row]]]]


def sheets(path: Path, kind: str, wanted: str | None) -> list[Source]:
    with _blaming(path, kind):
        found = READERS[kind](path)
    if wanted is not None and wanted not in found:
        raise CannotRun(f"{path} has no sheet {wanted}; it has {', '.join(found)}")

    def rows(name: str) -> Iterator[Row]:
        with _blaming(path, kind):
            yield from found[name][1]()

    chosen = found if wanted is None else [wanted]
    return [Source(partial(rows, n), found[n][0], sheet=n, is_text=False) for n in chosen]


@contextmanager
def _blaming(path: Path, kind: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # A damaged workbook can make a library raise almost anything.
        hint = "; if it has a password, save it without" * (kind == file_kinds.XLS)
        raise CannotRun(f"{path} cannot be read as {kind}: {error}{hint}") from None


def _require_small(path: Path, streamed: str) -> None:
    with zipfile.ZipFile(path) as archive:
        members = archive.infolist()
    held = sum(each.file_size for each in members if streamed not in each.filename)
    if sum(each.file_size for each in members) > MAX_BYTES or held > _MAX_HELD_BYTES:
        raise ValueError("it unpacks to more than the limit, so save it as CSV")


@lru_cache(1024)
def _shown_as(number_format: str) -> tuple[bool, str]:
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format), currency_in(
        number_format.replace("\\", "").replace('"', "")
    )


def _cell(value: Any, percent: bool = False, currency: str = "") -> Cell:
    if isinstance(value, bool) or value is None:
        return "" if value is None else str(value)
    if isinstance(value, int | float):
        # A spreadsheet holds 15 digits; the rest is noise. A percent cell holds a fraction.
        number = Decimal(f"{value * 100 if percent else value:.15g}")
        return Number(f"{number:f}", percent, currency)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value)


def _xlsx(path: Path) -> _Sheets:
    # Slow to import. With defusedxml installed, it expands no entities.
    import openpyxl  # noqa: PLC0415

    warnings.filterwarnings("ignore", module="openpyxl")
    _require_small(path, "worksheets/")
    in_doubt = _may_lack_values(path)

    def cells(name: str, data_only: bool) -> Iterator[Any]:
        with path.open("rb") as file:
            sheet: Any = openpyxl.load_workbook(file, read_only=True, data_only=data_only)[name]
            sheet.reset_dimensions()  # Some writers state them wrongly.
            yield from sheet.rows

    def rows(name: str) -> Iterator[Row]:
        formulas = cells(name, data_only=False) if in_doubt else None
        for line, row in enumerate(cells(name, data_only=True), 1):
            values = [_cell(each.value, *_shown_as(each.number_format or "")) for each in row]
            for place, written in enumerate(next(formulas) if formulas else ()):
                # A formula that gave an empty text has another type.
                if written.data_type == "f" and not values[place] and row[place].data_type == "n":
                    values[place] = UNCALCULATED
            yield line, values

    with path.open("rb") as file:
        book = openpyxl.load_workbook(file, read_only=True)
        return {s.title: (s.max_row or 0, partial(rows, s.title)) for s in book.worksheets}


def _may_lack_values(path: Path) -> bool:
    """Only such a workbook is worth reading twice, for its formulas too."""
    with zipfile.ZipFile(path) as archive:
        for name in (each for each in archive.namelist() if "worksheets/" in each):
            with archive.open(name) as sheet:
                tail = b""
                while chunk := sheet.read(1 << 20):
                    if _NO_STORED_VALUE.search(tail + chunk):
                        return True
                    tail = chunk[-200:]
    return False


def _xls(path: Path) -> _Sheets:
    # Seldom needed.
    import xlrd  # noqa: PLC0415

    if path.stat().st_size > _MAX_HELD_BYTES:
        raise ValueError("it is over the limit, so save it as CSV")
    book = xlrd.open_workbook(str(path), formatting_info=True, logfile=io.StringIO())

    def cell(each: Any) -> Cell:
        if each.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(each.value, book.datemode)
            return _cell(moment if each.value >= 1 else moment.time())
        if each.ctype == xlrd.XL_CELL_NUMBER:
            form = book.format_map.get(book.xf_list[each.xf_index].format_key)
            return _cell(each.value, *_shown_as(form.format_str or "" if form else ""))
        if each.ctype == xlrd.XL_CELL_ERROR:
            return "#ERROR"
        return _cell(bool(each.value) if each.ctype == xlrd.XL_CELL_BOOLEAN else each.value)

    def rows(sheet: Any) -> Iterator[Row]:
        return enumerate((list(map(cell, row)) for row in sheet.get_rows()), 1)

    return {sheet.name: (sheet.nrows, partial(rows, sheet)) for sheet in book.sheets()}


def _ods(path: Path) -> _Sheets:
    """Read here, since the quick libraries do not tell a percent cell from a fraction."""
    # Seldom needed.
    from defusedxml.ElementTree import iterparse  # noqa: PLC0415

    _require_small(path, "\0")
    found: dict[str, list[Row]] = {}
    rows: list[Row] = []
    line = 1
    with zipfile.ZipFile(path) as archive, archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag.endswith("}table-row"):
                cells = [each for child in element for each in _ods_cells(child)]
                while cells and not cells[-1]:
                    cells.pop()
                times = int(_attributes(element).get("number-rows-repeated", 1))
                if cells and times > _MOST_REPEATS:
                    raise ValueError(f"a row is repeated over {_MOST_REPEATS} times")
                rows += [(line + n, cells) for n in range(times if cells else 1)]
                line += times
                element.clear()
            elif element.tag.endswith("}table"):
                found[_attributes(element).get("name", "Sheet")], rows, line = rows, [], 1
    return {name: (len(its), its.__iter__) for name, its in found.items()}


def _attributes(element: Any) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


def _ods_cells(element: Any) -> list[Cell]:
    given = _attributes(element)
    text = " ".join("".join(each.itertext()) for each in element if each.tag.endswith("}p"))
    kind = given.get("value-type")
    cell: Cell = given.get("date-value") or given.get("boolean-value") or text
    if kind in ("float", "percentage", "currency"):
        currency = currency_in(given.get("currency") or text)
        cell = _cell(float(given["value"]), kind == "percentage", currency)
    elif "formula" in given and not kind and not len(element):
        cell = UNCALCULATED
    return [cell] * min(int(given.get("number-columns-repeated", 1)), _MOST_REPEATS)


READERS = {file_kinds.XLSX: _xlsx, file_kinds.XLS: _xls, file_kinds.ODS: _ods}
