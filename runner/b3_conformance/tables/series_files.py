"""The dates and values of a table, or of a download from Banco Central or B3."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from b3_adapters.protocol.fields import Field, param_fields
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_kinds, file_rows
from b3_conformance.tables.cell_values import BadCell, Cell, cleaned, find_notation, reader
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.numbers import Number
from b3_conformance.tables.sources import Row, Source
from b3_conformance.tables.word_matching import key

MAX_ROWS = 100_000
_MAX_JSON_BYTES = 32 * 1024**2
_DATE = param_fields("calendar.day")["date"]
_EXCHANGE_RATES = ("ptax", "reference_rates")
_CLOSINGS = ("fechamento", "fechamentoptax")
_BARE_PTAX = ["data", "código", "tipo", "moeda", "cotacaoCompra", "cotacaoVenda", "", ""]
"""The columns of the PTAX file that has no header."""
_WANTED = "a table of dates and values is wanted, or a PTAX, SGS or DI download"


class Dated(NamedTuple):
    values: dict[str, str]
    title: str
    """Of the column of values, if it has one."""
    notes: list[str]


class _Sheet(NamedTuple):
    titles: list[str]
    rows: list[Row]
    date_column: int

    def column(self, *keys: str) -> int | None:
        return next((n for n, title in enumerate(self.titles) if key(title) in keys), None)


def read_dated(
    path: Path, column: str, field: Field, decimal: str | None, dates: str | None
) -> Dated:
    sheet = _sheet(path, field.name)
    notes: list[str] = []
    if column:
        chosen = _named_column(path, sheet, column)
    elif (selling := sheet.column("cotacaovenda", "taxavenda", "venda")) is not None:
        chosen = selling
        notes.append(f"{path} is read as the PTAX: the selling rate of the closing bulletin.")
    else:
        chosen = _only_column(path, sheet, field.name)
    if notes and field.name not in _EXCHANGE_RATES:
        raise CannotRun(f"{path} seems to be exchange rates, and {field.name} is wanted")
    pairs = [
        (line, _at(cells, sheet.date_column), _at(cells, chosen))
        for line, cells in _closing_dollar_rates(path, sheet)
    ]
    cells = [
        (f"{path}", f, cell)
        for _, *both in pairs
        for f, cell in zip((_DATE, field), both, strict=True)
    ]
    notation = find_notation(cells, decimal, dates)
    read_day, read_value = reader(_DATE, notation), reader(field, notation)
    values: dict[str, str] = {}
    for line, day_cell, value_cell in pairs:
        try:
            day, value = read_day(day_cell), read_value(value_cell)
            if value and Decimal(values.setdefault(day, value)) != Decimal(value):
                raise BadCell(f"{day} already has the value {values[day]}")
        except BadCell as error:
            raise CannotRun(f"{path}, line {line}: {error}") from None
    if not values:
        raise CannotRun(f"{path} has no value for any date")
    return Dated(values, cleaned(_at(sheet.titles, chosen)), notes)


def _at(cells: Sequence[Cell], place: int) -> Cell:
    return cells[place] if place < len(cells) else ""


def _sheet(path: Path, name: str) -> _Sheet:
    kind = file_kinds.kind_of(path) if path.is_file() else file_kinds.TEXT
    if kind == file_kinds.JSON:
        every = [_json_rows(path, name)]
    elif kind in (file_kinds.XML, file_kinds.ZIP, file_kinds.GZIP):
        raise CannotRun(f"{path} seems to be {kind}; {_WANTED}")
    else:
        every = list(map(_rows, file_rows.candidates(path)))
    rows = max(every, key=lambda its: sum(_dates_in(its).values()))
    if not (dated := _dates_in(rows)):
        what = "a table with no column of dates" if rows else "empty"
        raise CannotRun(
            f"{path}: expected two columns, dates and then values; it seems to be {what}"
        )
    if len(rows) > MAX_ROWS:
        raise CannotRun(f"{path} is over the limit of {MAX_ROWS} rows")
    place = min(dated, key=lambda n: (-dated[n], n))
    # Titles, headers and totals do not start with a digit where the dates are.
    body = [row for row in rows if cleaned(_at(row[1], place))[:1].isdigit()]
    body = body[next(n for n, (_, cells) in enumerate(body) if _is_date(_at(cells, place))) :]
    above = [cells for line, cells in rows if line < body[0][0] and sum(map(bool, cells)) > 1]
    return _Sheet(list(map(cleaned, above[-1])) if above else [], body, place)


def _rows(source: Source) -> list[Row]:
    try:
        rows = [row for row in islice(source.rows(), MAX_ROWS + 100) if any(map(cleaned, row[1]))]
    except CannotRun:
        if source.delimiter != "," or source.sheet:
            return []
        raise
    if rows and all(len(c) == 8 and re.fullmatch("[0-9]{7,8}", cleaned(c[0])) for _, c in rows):
        days = (cleaned(cells[0]).zfill(8) for _, cells in rows)
        dated = (
            (n, [f"{d[:2]}/{d[2:4]}/{d[4:]}", *c[1:]]) for (n, c), d in zip(rows, days, strict=True)
        )
        return [(0, _BARE_PTAX), *dated]
    return rows


def _json_rows(path: Path, name: str) -> list[Row]:
    def number(text: str) -> Number:
        return Number(f"{Decimal(text):f}" if len(text) < 40 and "e" not in text.lower() else "?")

    try:
        text = files.read_text(path, _MAX_JSON_BYTES)
        content: Any = json.loads(text, parse_float=number, parse_int=number)
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"{path} is truncated or is not JSON: {error}") from None
    if isinstance(content, dict) and {"taxa", "dataTaxa"} <= content.keys():
        if name != "di_rates_pct":
            raise CannotRun(f"{path} seems to be B3's DI rate of one day, and {name} is wanted")
        content = [{each: content[each] for each in ("dataTaxa", "taxa")}]
    entries = content.get("value") if isinstance(content, dict) else content
    if not isinstance(entries, list) or not all(isinstance(each, dict) for each in entries):
        raise CannotRun(f"{path} seems to be JSON, but with no list of dated values; {_WANTED}")
    titles = list(dict.fromkeys(title for each in entries for title in each))
    cells = ([each.get(title) or "" for title in titles] for each in entries)
    rows = (
        [c if isinstance(c, Number) and c.text != "?" else str(c) for c in row] for row in cells
    )
    return [(0, titles), *enumerate(rows, 1)] if entries else []


def _dates_in(rows: Sequence[Row]) -> Counter[int]:
    """By column. A number that could be a date counts only where nothing is written as one."""
    found = [
        (n, cleaned(c)) for _, cells in rows[:200] for n, c in enumerate(cells[:50]) if _is_date(c)
    ]
    written = Counter(n for n, text in found if not re.fullmatch("[0-9]{5}([.,][0-9]+)?", text))
    return written or Counter(n for n, _ in found)


def _is_date(cell: Cell) -> bool:
    return bool(read_date(cleaned(cell)) or read_date(cleaned(cell), month_first=True))


def _named_column(path: Path, sheet: _Sheet, column: str) -> int:
    wanted = column.strip().casefold()
    titles = [title.casefold() for title in sheet.titles]
    if wanted.isdecimal() and len(wanted) < 5 and 0 < int(wanted) <= len(sheet.rows[0][1]):
        return int(wanted) - 1
    for fits in (wanted.__eq__, lambda title: wanted in title, lambda t: key(t) == key(wanted)):
        if len(places := [n for n, title in enumerate(titles) if fits(title)]) == 1:
            return places[0]
    raise CannotRun(
        f"{path} has no single column called {column}; it has {', '.join(sheet.titles)}"
    )


def _only_column(path: Path, sheet: _Sheet, name: str) -> int:
    """A remark has no digit, and so cannot be the value meant."""
    places: dict[int, int] = {}
    for line, cells in sheet.rows:
        for place, cell in enumerate(cells):
            if place != sheet.date_column and any(map(str.isdigit, cleaned(cell))):
                places.setdefault(place, line)
    if len(places) > 1:
        names = [cleaned(_at(sheet.titles, place)) or str(place + 1) for place in sorted(places)]
        raise CannotRun(
            f"{path}, line {max(places.values())}: expected two columns, a date and a value. "
            f'Choose among {", ".join(names)}, as in --series "{name}={path}#{names[0]}"'
        )
    return next(iter(places), sheet.date_column + 1)


def _closing_dollar_rates(path: Path, sheet: _Sheet) -> list[Row]:
    """All the rows, unless the file has bulletins or currencies."""
    rows = sheet.rows
    wanted = {
        "tipoboletim": (_CLOSINGS, "closing bulletin, which alone is the PTAX"),
        "moeda": (("usd",), "rate of the US dollar"),
        "paridadevenda": (("1",), "rate of the US dollar"),
    }
    is_ptax = sheet.column("cotacaovenda") is not None
    for title, (keys, what) in wanted.items() if is_ptax else ():
        if (place := sheet.column(title)) is not None:
            texts = ((row, re.sub("[.,]0*$", "", cleaned(_at(row[1], place)))) for row in rows)
            if not (rows := [row for row, text in texts if key(text) in keys]):
                raise CannotRun(f"{path} has no {what}")
    return rows
