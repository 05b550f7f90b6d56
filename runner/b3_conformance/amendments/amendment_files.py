"""An amendment: a small TOML file of changed parameters or holidays."""

import datetime
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from msgspec import Meta, Struct

from b3_adapters.protocol.validation import suggestion
from b3_conformance.amendments.parameter_values import amendable, checked_value, parts_of
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.toml_tables import shaped
from b3_reference.days.brazil import Holiday
from b3_reference.days.open_days import FIRST_YEAR, LAST_YEAR
from b3_reference.months import day_of
from b3_reference.parameters import Dated, published
from b3_reference.terms import slots

FORMAT = 2
EXAMPLES = Path(__file__).with_name("examples")


class _ChangedHoliday(Struct, kw_only=True):
    name: str
    date: datetime.date
    every_year: bool = False
    exchange_only: bool = False
    remove: bool = False


class _File(Struct, kw_only=True):
    format: Any = 1
    title: str = ""
    source: Annotated[str, Meta(pattern=r"\S")]
    secondary_source: bool = False
    certainty: str = ""
    checked: datetime.date | None = None
    effective: datetime.date
    not_before: datetime.date | None = None
    from_series: Annotated[str, Meta(pattern=r"^20[0-9]{2}-(0[1-9]|1[0-2])\Z")] | None = None
    parameters: dict[str, Any] = {}
    holidays: list[Any] = []


class Amendment(NamedTuple):
    name: str
    title: str
    source: str
    secondary_source: bool
    effective: datetime.date
    values: dict[str, Dated]
    holidays: list[Holiday]
    from_series: str = ""
    not_before: datetime.date | None = None
    """If all that is known is that it came between this day and `effective`."""
    certainty: str = ""
    checked: datetime.date | None = None


def read_amendment(name: str) -> Amendment:
    """From a file, or by the name of a shipped example."""
    examples = {path.stem: path for path in EXAMPLES.glob("*.toml")}
    path = Path(name) if Path(name).exists() else examples.get(name)
    if path is None:
        hint = suggestion(name, examples) or f"; the examples are {', '.join(sorted(examples))}"
        raise CannotRun(f"amend: {name} is neither a file nor an example{hint}")
    return read_file(path, name)


def read_file(path: Path, name: str) -> Amendment:
    stored = files.read_toml(path)
    files.require_format(path, stored.get("format", 1), FORMAT)
    content = shaped(stored, _File, name)
    _require_dates(content, name)
    holidays = [
        _holiday(table, content.effective, f"{name}, holiday {number}")
        for number, table in enumerate(content.holidays, 1)
    ]
    values = _values(content, name)
    if not values and not holidays:
        raise CannotRun(f"{name} changes nothing: give [parameters] or [[holidays]]")
    return Amendment(
        name=name,
        title=content.title or path.stem,
        source=content.source,
        secondary_source=content.secondary_source,
        effective=content.effective,
        values=values,
        holidays=holidays,
        from_series=content.from_series or "",
        not_before=content.not_before,
        certainty=content.certainty,
        checked=content.checked,
    )


def _require_dates(content: _File, name: str) -> None:
    _require_known_year(content.effective, f"{name}: effective")
    if content.not_before:
        _require_known_year(content.not_before, f"{name}: not_before")
        if content.not_before > content.effective:
            raise CannotRun(f"{name}: not_before is after the effective date, {content.effective}")
    if content.from_series and day_of(content.from_series) < content.effective:
        raise CannotRun(
            f"{name}: from_series must be a month that starts on or after the effective date, "
            f"{content.effective}"
        )
    if content.from_series and not content.parameters:
        raise CannotRun(f"{name}: from_series is for [parameters]; a holiday holds for all series")


def _values(content: _File, name: str) -> dict[str, Dated]:
    values = {}
    for key, value in _flattened(content.parameters):
        value = checked_value(key, value, f"{name}: {key}")
        in_force = [d for d in amendable()[key] if d.start <= content.effective]
        if key in values:
            raise CannotRun(f"{name}: {key} is given twice")
        if not in_force:
            raise CannotRun(f"{name}: {key} has no value to change on {content.effective}")
        if content.from_series and not _has_series(key):
            raise CannotRun(f"{name}: {key} is of no listed contract, so from_series cannot apply")
        values[key] = Dated(content.effective, value, in_force[-1].clause)
    return values


def _has_series(key: str) -> bool:
    return "months" in slots(parts_of(key)[0])


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _holiday(table: Any, effective: datetime.date, where: str) -> Holiday:
    changed = shaped(table, _ChangedHoliday, where)
    day = changed.date
    _require_known_year(day, f"{where}: date")
    if day < effective:
        raise CannotRun(f"{where}: {day} is before the effective date, {effective}")
    if changed.every_year and (day.month, day.day) == (2, 29):
        raise CannotRun(f"{where}: 29 February cannot recur every year; list each date")
    # One that follows Easter is removed wherever it falls.
    movable = (h for h in published().holidays.entries if not h.day and day in h.dates())
    like = next(movable, None) if changed.remove else None
    return Holiday(
        changed.name,
        "" if like else f"{day:%m-%d}",
        after_easter=like.after_easter if like else 0,
        first_year=day.year,
        last_year=LAST_YEAR if changed.every_year else day.year,
        exchange_only=changed.exchange_only,
        known_from=effective,
        removed=changed.remove,
    )


def _require_known_year(day: datetime.date, where: str) -> None:
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise CannotRun(f"{where}: {day} is outside {FIRST_YEAR} to {LAST_YEAR}")
