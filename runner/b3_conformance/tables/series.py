"""Market series from side files: a column of dates and a column of values."""

import datetime
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from b3_adapters.protocol.fields import Field, param_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.protocol.validation import suggestion
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_rows, word_matching
from b3_conformance.tables.cell_values import BadCell, Cell, cleaned, find_notation, reader
from b3_conformance.tables.dates import read_date

MAX_ROWS = 100_000
_DATE = param_fields("calendar.day")["date"]
_MARGIN = datetime.timedelta(70)


class Series:
    def __init__(self, values: Mapping[str, str]) -> None:
        self.values = dict(sorted(values.items()))
        self._days = list(self.values)

    def around(self, days: Sequence[str]) -> dict[str, str]:
        """The stretch that a request with these dates can need, and the last value before it."""
        first = datetime.date.fromisoformat(max(min(days), "1900-01-01")) - _MARGIN
        last = datetime.date.fromisoformat(min(max(days), "2200-01-01")) + _MARGIN
        start = max(bisect_left(self._days, str(first)) - 1, 0)
        return {
            day: self.values[day] for day in self._days[start : bisect_right(self._days, str(last))]
        }


def read_series(flags: Iterable[str], decimal: str | None, dates: str | None) -> dict[str, Series]:
    """From each `--series NAME=FILE`."""
    known = {
        f.name: f for m in METHODS for f in param_fields(m).values() if f.container == "series"
    }
    found = {}
    for flag in flags:
        name, equals, path = flag.partition("=")
        field = next(
            (known[each] for each in word_matching.fields_named(name) if each in known), None
        )
        if not equals or field is None:
            hint = suggestion(name, known) or f"; the names are {', '.join(known)}"
            raise CannotRun(f"series: expected NAME=FILE; got {flag}{hint}")
        found[field.name] = _read(Path(path), field._replace(container=""), decimal, dates)
    return found


def with_series(
    method: str, params: dict[str, Any], series: Mapping[str, Series]
) -> dict[str, Any]:
    fields = param_fields(method)
    days = [
        v
        for name, v in params.items()
        if fields[name].kind == "date" and not fields[name].container
    ]
    if "month" in params and (not days or method == "options.idi_exercise"):
        days.append(f"{params['month']}-01")
    wanted = (name for name in series if name in fields and name not in params and days)
    return params | {name: series[name].around(days) for name in wanted}


def _read(path: Path, field: Field, decimal: str | None, dates: str | None) -> Series:
    rows = max((_dated_rows(source) for source in file_rows.candidates(path)), key=_tidiness)
    if not any(_is_date(cells[0]) for _, cells in rows):
        raise CannotRun(f"{path}: expected two columns, dates and then values")
    if len(rows) > MAX_ROWS:
        raise CannotRun(f"{path} is over the limit of {MAX_ROWS} rows")
    pairs = [
        (f"{path}", f, c) for _, cells in rows for f, c in zip((_DATE, field), cells, strict=False)
    ]
    notation = find_notation(pairs, decimal, dates)
    read_day, read_value = reader(_DATE, notation), reader(field, notation)
    values: dict[str, str] = {}
    for line, cells in rows:
        try:
            if len(cells) > 2:
                raise BadCell("expected two columns, a date and a value")
            day, value = read_day(cells[0]), read_value(cells[1]) if len(cells) == 2 else None
            if value and Decimal(values.setdefault(day, value)) != Decimal(value):
                raise BadCell(f"{day} already has the value {values[day]}")
        except BadCell as error:
            raise CannotRun(f"{path}, line {line}: {error}") from None
    return Series(values)


def _dated_rows(source: file_rows.Source) -> list[tuple[int, list[Cell]]]:
    """The rows that start like a date, or have one second; titles, headers and totals do not."""
    try:
        rows = [(n, list(filter(cleaned, row))) for n, row in islice(source.rows(), MAX_ROWS + 100)]
    except CannotRun:
        if source.delimiter != "," or source.sheet:
            return []
        raise
    rows = [(line, _date_and_value(cells)) for line, cells in rows if cells]
    return [(line, cells) for line, cells in rows if cleaned(cells[0])[:1].isdigit()]


def _date_and_value(cells: list[Cell]) -> list[Cell]:
    """Without a remark after them, which has no digit and so cannot be the value meant."""
    kept = cells[:2] + [cell for cell in cells[2:] if any(map(str.isdigit, cleaned(cell)))]
    has_value_first = cleaned(kept[0])[:1] in "-0123456789" and not _is_date(kept[0])
    return kept[::-1] if has_value_first and len(kept) == 2 and _is_date(kept[1]) else kept


def _tidiness(rows: list[tuple[int, list[Cell]]]) -> int:
    return sum(_is_date(cells[0]) for _, cells in rows[:200])


def _is_date(cell: Cell) -> bool:
    return bool(read_date(cleaned(cell)) or read_date(cleaned(cell), month_first=True))
