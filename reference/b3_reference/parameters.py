"""The circulars' figures as dated data, each with its clause. The figures are in `data/`."""

import datetime
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from b3_reference.days.brazil import Holiday, HolidayList
from b3_reference.errors import InvalidInput, Refusal

DATA = Path(__file__).with_name("data")
_WHOLE_UNITS = ("_day", "_days", "_months", "_years", "_decimals", "_count")


class Dated(NamedTuple):
    start: datetime.date
    value: Any
    clause: str


@dataclass(frozen=True, eq=False)
class Parameters:
    histories: Mapping[str, tuple[Dated, ...]]
    """By `subject.name`, such as `DI1.tick_short`, oldest value first."""
    holidays: HolidayList
    series_values: tuple[tuple[str, str, Dated], ...] = ()
    """Values that hold only from a contract month on: that month, the key and the value."""
    at_the_earliest: "Parameters | None" = None
    """The same, if every change whose day is in doubt came as early as it may have."""

    @cached_property
    def subjects(self) -> Mapping[str, list[str]]:
        """Each with the names of its parameters."""
        names = defaultdict(list)
        for subject, _, name in (key.rpartition(".") for key in self.histories):
            names[subject].append(name)
        return dict(names)

    @cached_property
    def change_dates(self) -> list[datetime.date]:
        return sorted({dated.start for history in self.histories.values() for dated in history})

    @cached_property
    def records(self) -> dict[tuple[str, int], Any]:
        """The typed terms built so far, by subject and by how many changes have passed."""
        return {}

    @cached_property
    def _by_series(self) -> dict[int, "Parameters"]:
        return {}

    def of_series(self, month: str) -> "Parameters":
        values = [(key, dated) for first, key, dated in self.series_values if first <= month]
        if values and len(values) not in self._by_series:
            self._by_series[len(values)] = self.changed(values)
        return self._by_series.get(len(values), self)

    def on(self, key: str, day: datetime.date) -> Dated:
        if key not in self.histories:
            raise InvalidInput("contract", f"this rule does not apply to {key.rpartition('.')[0]}")
        history = self.histories[key]
        for dated in history[::-1]:
            if dated.start <= day:
                return dated
        first = history[0].start
        raise Refusal("no-rule-in-force", f"{key} is known from {first}, not on {day}")

    def changed(
        self, values: Iterable[tuple[str, Dated]] = (), holidays: Iterable[Holiday] = ()
    ) -> "Parameters":
        """With more dated values and holidays. A value replaces one of the same date."""
        histories = dict(self.histories)
        for key, dated in values:
            kept = [old for old in histories.get(key, ()) if old.start != dated.start]
            histories[key] = tuple(sorted([*kept, dated], key=lambda entry: entry.start))
        added = tuple(holidays)
        listed = HolidayList(self.holidays.entries + added) if added else self.holidays
        return Parameters(histories, listed, self.series_values)


def as_parameter(name: str, value: Any) -> Any:
    """A number is a decimal unless the parameter's unit is a whole one."""
    if type(value) is int and not name.endswith(_WHOLE_UNITS):
        return Decimal(value)
    return tuple(value) if isinstance(value, list) else value


def provisions() -> Iterator[list[tuple[str, Dated]]]:
    """Each figure as written in `data/`, with every subject that shares it."""
    for path in sorted(DATA.glob("oc*.toml")):
        for provision in _read(path)["provision"]:
            start = provision.pop("from", datetime.date.min)
            subjects = [(s, c) for c, names in provision.pop("for").items() for s in names.split()]
            for name, value in provision.items():
                value = as_parameter(name, value)
                yield [(f"{s}.{name}", Dated(start, value, clause)) for s, clause in subjects]


@cache
def published() -> Parameters:
    """The parameters as the five circulars give them."""
    holidays = tuple(Holiday(**entry) for entry in _read(DATA / "holidays.toml")["holiday"])
    values = [entry for shared in provisions() for entry in shared]
    return Parameters({}, HolidayList(holidays)).changed(values)


@cache
def conventions() -> Mapping[str, dict[str, Any]]:
    """By subject, its family and the conventions that stand with no clause."""
    chosen: dict[str, dict[str, Any]] = defaultdict(dict)
    for entry in _read(DATA / "conventions.toml")["subjects"]:
        for subject in entry.pop("for").split():
            chosen[subject] |= entry
    return dict(chosen)


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"), parse_float=Decimal)
