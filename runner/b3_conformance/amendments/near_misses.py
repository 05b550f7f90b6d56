"""The ways in which a system may have taken a change almost right."""

import datetime
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from b3_conformance.amendments.amendment_files import Amendment
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.overlay import dated_from, laid_over, require_whole
from b3_conformance.amendments.parameter_values import amendable, parts_of, unit_of
from b3_conformance.support.errors import CannotRun
from b3_reference import Refusal
from b3_reference.days.brazil import Holiday
from b3_reference.days.open_days import FIRST_YEAR
from b3_reference.months import add_months, day_of, number_of
from b3_reference.parameters import Parameters, published
from b3_reference.terms import slots

NOT_APPLIED = "is not applied"
_LONG_AGO = datetime.date(FIRST_YEAR, 1, 1)
_DATED = re.compile(r"[0-9]{4}-[0-9]{2}(-[0-9]{2})?")
Reach = Callable[[Mapping[str, Any]], bool]


class NearMiss(NamedTuple):
    of: Amendment
    """The part of the change that is mistaken: one parameter, one holiday, or one convention."""
    how: str
    parameters: Parameters
    keys: Sequence[str]
    """Those whose readers may show it. A holiday has none."""
    reaches: Reach = lambda _: True
    """The requests that it answers by its own parameters."""
    beside_the_change: bool = False
    """Whether it shows only on a contract that the change leaves alone."""
    worth_saying: bool = True
    """If no request shows it. Some are the change itself under another name."""

    @property
    def causes(self) -> list[str]:
        return [*self.of.values, *map(holiday_key, self.of.holidays)]

    def __str__(self) -> str:
        return f"{self.causes[0]} {self.how}"


class _Variant(NamedTuple):
    how: str
    instead: Sequence[Amendment]
    also_reads: Sequence[str] = ()
    marks: Mapping[str, Any] = {}


def holiday_key(holiday: Holiday) -> str:
    return f"holiday: {holiday.name}"


def dates_in(params: Mapping[str, Any]) -> list[str]:
    """With a month as its first day."""
    found = (v for v in params.values() if isinstance(v, str) and _DATED.fullmatch(v))
    return [f"{each}-01"[:10] for each in found]


def value_before(change: Change, key: str, day: datetime.date) -> Any:
    history = change.before.parameters.histories.get(key) or amendable()[key]
    return next((d.value for d in reversed(history) if d.start <= day), history[0].value)


def near_misses(change: Change) -> Iterator[NearMiss]:
    parts = [part for amendment in change.amendments for part in _parts(amendment)]
    for part in parts:
        rest = [each for each in parts if each is not part]
        variants = _of_holiday(change, part) if part.holidays else _of_values(change, part, rest)
        for how, instead, also_reads, marks in variants:
            parameters = laid_over(change.before.parameters, [*rest, *instead])
            with suppress(CannotRun, Refusal):  # No system could be built so.
                for each in instead:
                    require_whole(parameters, each)
                keys = [*also_reads, *([] if marks.get("beside_the_change") else part.values)]
                yield NearMiss(part, how, parameters, keys, **marks)


def _parts(amendment: Amendment) -> Iterator[Amendment]:
    """A convention stays with its own parameters, since it cannot stand without them."""
    groups: dict[str, list[str]] = {}
    for key in amendment.values:
        subject, name = parts_of(key)
        while f"{subject}.{slots(subject)[name].chooser}" in amendment.values:
            name = slots(subject)[name].chooser
        groups.setdefault(f"{subject}.{name}", []).append(key)
    for keys in groups.values():
        keys.sort(key=lambda key: key not in groups)
        yield amendment._replace(values={key: amendment.values[key] for key in keys}, holidays=[])
    yield from (amendment._replace(values={}, holidays=[each]) for each in amendment.holidays)


def _of_values(change: Change, part: Amendment, rest: Sequence[Amendment]) -> Iterator[_Variant]:
    olds = {key: value_before(change, key, part.effective) for key in part.values}
    if all(olds[key] == dated.value for key, dated in part.values.items()):
        yield _Variant(NOT_APPLIED, [], marks={"worth_saying": False})
        return
    yield _Variant(NOT_APPLIED, [])
    business, first = change.before.business, part.not_before or part.effective
    early, late = business.shift(first, -1), business.shift(business.following(part.effective), 1)
    yield _Variant(f"is applied early, from {early}", [dated_from(part, early)])
    yield _Variant(f"is applied late, from {late}", [dated_from(part, late)])
    afterwards = {"reaches": lambda asked: min(dates_in(asked), default="") > str(late)}
    yield _Variant("is applied for a day only", [], (), afterwards | {"worth_saying": False})
    yield from _against_the_transition(change, part)
    yield from _on_siblings(change, part, rest)
    if len(part.values) == 1:
        yield from _swapped(change, part, rest)


def from_the_start(part: Amendment) -> list[Amendment]:
    """Its values, in place of every earlier one."""
    starts = {max(dated.start, _LONG_AGO) for dated in amendable()[next(iter(part.values))]}
    return [
        dated_from(part, day) for day in sorted({*starts, part.effective}) if day <= part.effective
    ]


def _against_the_transition(change: Change, part: Amendment) -> Iterator[_Variant]:
    key, day = next(iter(part.values)), str(part.effective)
    always = from_the_start(part)
    before = {"reaches": lambda asked: max(dates_in(asked), default=day) < day}
    yield _Variant("is applied to earlier days too", always, (), before | {"worth_saying": False})

    def is_open(params: Mapping[str, Any]) -> bool:
        days = dates_in(params)
        return bool(days) and min(days) < day <= max(days)

    is_a_fee = "cap_bp" in slots(parts_of(key)[0])
    marks = {"reaches": is_open, "worth_saying": is_a_fee}
    yield _Variant("is applied to the whole of a contract that is already open", always, (), marks)
    yield _Variant("is not applied to a contract that is already open", [], (), marks)
    if part.from_series:
        months = value_before(change, f"{parts_of(key)[0]}.months", part.effective)
        around = [add_months(part.from_series, n) for n in range(-12, 13)]
        listed = [month for month in around if number_of(month) in months]
        earlier = [month for month in listed if month < part.from_series][-1]
        later = [month for month in listed if month >= part.from_series][1]
        for month in (earlier, later):
            moved = dated_from(part, min(part.effective, day_of(month)))._replace(from_series=month)
            yield _Variant(f"is applied from the series {month}", [moved])
        yield _Variant("is applied to every series", [part._replace(from_series="")])


def _on_siblings(change: Change, part: Amendment, rest: Sequence[Amendment]) -> Iterator[_Variant]:
    """Any other subject of the same circular that has such a parameter."""
    key, dated = next(iter(part.values.items()))
    changed = {name for each in (part, *rest) for name in each.values}
    for subject in published().subjects:
        values = {f"{subject}.{parts_of(k)[1]}": d for k, d in part.values.items()}
        if changed & values.keys() or not values.keys() <= amendable().keys():
            continue
        own = amendable()[f"{subject}.{parts_of(key)[1]}"][-1]
        differs = any(value_before(change, k, part.effective) != d.value for k, d in values.items())
        if differs and own.value is not None and own.clause[:5] == dated.clause[:5]:
            instead = [part, part._replace(values=values)]
            marks = {"beside_the_change": True}
            yield _Variant(f"is applied to {subject} too", instead, list(values), marks)


def _swapped(change: Change, part: Amendment, rest: Sequence[Amendment]) -> Iterator[_Variant]:
    """With another changed parameter of the same name, or its subject's own of the same unit."""
    ((key, dated),) = part.values.items()
    subject, name = parts_of(key)
    changed = {k: d.value for each in rest for k, d in each.values.items()}
    own = [f"{subject}.{each}" for each in published().subjects[subject] if each != name]
    neighbours = [k for k in own if unit_of(name) and unit_of(parts_of(k)[1]) == unit_of(name)]
    for other in [*neighbours, *(k for k in changed if parts_of(k)[1] == name and k != key)]:
        value = changed.get(other, value_before(change, other, part.effective))
        # A day of the month cannot take the place of a day of age.
        if value != dated.value and not name.endswith("_day"):
            values = {key: dated._replace(value=value), other: dated}
            yield _Variant(f"is swapped with {other}", [part._replace(values=values)], [other])


def _of_holiday(change: Change, part: Amendment) -> Iterator[_Variant]:
    (holiday,) = part.holidays

    def variant(how: str, **changes: Any) -> _Variant:
        return _Variant(how, [part._replace(holidays=[holiday._replace(**changes)])])

    yield _Variant(NOT_APPLIED, [])
    business, first = change.before.business, next(holiday.dates())
    for day in () if holiday.removed else (business.shift(first, n) for n in (-1, 1)):
        yield variant(
            f"is put on {day}", day=f"{day:%m-%d}", first_year=day.year, last_year=day.year
        )
    kind = "a national one" if holiday.exchange_only else "the exchange's alone"
    if not (holiday.removed and business.is_open(first)):
        yield variant(f"is taken for {kind}", exchange_only=not holiday.exchange_only)
    if holiday.last_year > holiday.first_year:
        yield variant("is applied in one year only", last_year=holiday.first_year)
    else:
        yield variant("is applied every year", last_year=holiday.first_year + 7)
    yield variant("is applied to earlier years too", first_year=holiday.first_year - 7)
