"""An amendment: a small TOML file of changed parameters or added holidays, laid over the rules."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from msgspec import Meta, Struct

from b3_adapters.protocol.validation import suggestion
from b3_conformance.amendments.parameter_values import checked_value, require_consistent
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.toml_tables import shaped
from b3_reference import Rules
from b3_reference.days.brazil import Holiday, HolidayList
from b3_reference.days.open_days import FIRST_YEAR, LAST_YEAR
from b3_reference.parameters import Dated, Parameters, published

FORMAT = 1
EXAMPLES = Path(__file__).with_name("examples")


class _AddedHoliday(Struct, kw_only=True):
    name: str
    date: datetime.date
    every_year: bool = False
    exchange_only: bool = False


class _File(Struct, kw_only=True):
    format: Any = FORMAT
    title: str = ""
    source: Annotated[str, Meta(pattern=r"\S")]
    secondary_source: bool = False
    effective: datetime.date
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


def amended_rules(
    names: Sequence[str], readings: Mapping[str, str]
) -> tuple[Rules, list[Amendment]]:
    """The rules with these amendments, each a file or the name of a shipped example."""
    amendments = [read_amendment(name) for name in names]
    parameters = published()
    for position, amendment in enumerate(amendments):
        _require_no_conflict(amendment, amendments[:position])
        new_holidays = [h for h in amendment.holidays if not _among(h, parameters.holidays.entries)]
        parameters = parameters.changed(amendment.values.items(), new_holidays)
    for amendment in amendments:
        require_consistent(parameters, amendment.values, amendment.name)
    return Rules(readings=readings, parameters=parameters), amendments


def parameters_before(amendments: Sequence[Amendment]) -> Parameters:
    """The published parameters, less whatever these amendments describe that is already in them."""
    changes = {entry for amendment in amendments for entry in amendment.values.items()}
    histories = {
        key: tuple(dated for dated in history if (key, dated) not in changes) or history
        for key, history in published().histories.items()
    }
    added = [holiday for amendment in amendments for holiday in amendment.holidays]
    kept = tuple(holiday for holiday in published().holidays.entries if not _among(holiday, added))
    return Parameters(histories, HolidayList(kept))


def read_amendment(name: str) -> Amendment:
    examples = {path.stem: path for path in EXAMPLES.glob("*.toml")}
    path = Path(name) if Path(name).exists() else examples.get(name)
    if path is None:
        hint = suggestion(name, examples) or f"; the examples are {', '.join(sorted(examples))}"
        raise CannotRun(f"amend: {name} is neither a file nor an example{hint}")
    content = shaped(files.read_toml(path), _File, name)
    files.require_format(path, content.format, FORMAT)
    _require_known_year(content.effective, f"{name}: effective")
    values = {}
    for key, value in _flattened(content.parameters):
        value = checked_value(key, value, f"{name}: {key}")
        in_force = [d for d in published().histories[key] if d.start <= content.effective]
        if key in values or not in_force:
            cause = (
                "is given twice" if in_force else f"has no value to change on {content.effective}"
            )
            raise CannotRun(f"{name}: {key} {cause}")
        values[key] = Dated(content.effective, value, in_force[-1].clause)
    holidays = [
        _holiday(table, content.effective, f"{name}, holiday {number}")
        for number, table in enumerate(content.holidays, 1)
    ]
    if not values and not holidays:
        raise CannotRun(f"{name} changes nothing: give [parameters] or [[holidays]]")
    title = content.title or path.stem
    return Amendment(
        name, title, content.source, content.secondary_source, content.effective, values, holidays
    )


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _holiday(table: Any, effective: datetime.date, where: str) -> Holiday:
    added = shaped(table, _AddedHoliday, where)
    _require_known_year(added.date, f"{where}: date")
    if added.date < effective:
        raise CannotRun(f"{where}: {added.date} is before the effective date, {effective}")
    if added.every_year and (added.date.month, added.date.day) == (2, 29):
        raise CannotRun(f"{where}: 29 February cannot recur every year; list each date")
    return Holiday(
        added.name,
        f"{added.date:%m-%d}",
        first_year=added.date.year,
        last_year=LAST_YEAR if added.every_year else added.date.year,
        exchange_only=added.exchange_only,
        known_from=effective,
    )


def _require_known_year(day: datetime.date, where: str) -> None:
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise CannotRun(f"{where}: {day} is outside {FIRST_YEAR} to {LAST_YEAR}")


def _among(holiday: Holiday, others: Sequence[Holiday]) -> bool:
    return any(other._replace(name=holiday.name) == holiday for other in others)


def _require_no_conflict(amendment: Amendment, earlier: Sequence[Amendment]) -> None:
    for key, dated in amendment.values.items():
        rivals = [(other.clause, other) for other in published().histories[key]]
        rivals += [(other.name, other.values[key]) for other in earlier if key in other.values]
        for source, rival in rivals:
            if rival.start == dated.start and rival.value != dated.value:
                raise CannotRun(
                    f"{amendment.name}: {key} conflicts with {source}, which sets it to "
                    f"{rival.value} from the same day; keep one, or change an effective date"
                )
