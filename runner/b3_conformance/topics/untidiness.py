"""Lists and series as real systems send them: in any order, and with more than is needed."""

from collections.abc import Iterable
from decimal import Decimal
from typing import TypeVar

from b3_adapters.protocol.fields import param_fields
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params

T = TypeVar("T")
HOLIDAYS = "extraordinary_holidays"
MOST_HOLIDAYS, _MOST_ROWS = 20, 2000


def shuffled(dice: Dice, params: Params) -> Params:
    """Not the kinds of big bag, since other inputs describe the first of those."""
    reordered: Params = {}
    for name, value in params.items():
        if isinstance(value, dict):
            reordered[name] = dict(_reordered(dice, value.items()))
        elif isinstance(value, list) and name != "bag_capacities_kg":
            reordered[name] = _reordered(dice, value)
    return params | reordered


def _reordered(dice: Dice, items: Iterable[T]) -> list[T]:
    """Newest first, or dealt out in strides; one roll, however many items there are."""
    backwards, stride = list(items)[::-1], dice.between(1, 3)
    return [item for start in range(stride) for item in backwards[start::stride]]


def with_surplus(dice: Dice, params: Params) -> Params:
    """The same question, with rows and holidays that cannot bear on it."""
    fields, more = param_fields(dice.subject[0]), dict(params)
    for name, series in params.items():
        if series and fields[name].container == "series":
            more[name] = dict(sorted((_spare_rows(dice, name, series, params) | series).items()))
    if 0 < len(holidays := params.get(HOLIDAYS) or []) < MOST_HOLIDAYS - 1:
        # A DI rate for a day named as a holiday would mean that one was published.
        closed = [] if params.get("di_rates_pct") else [_closed_anyway(dice, holidays[0])]
        again = dice.choice(holidays)
        spare = dice.choice(([again], closed or [again], [far_holiday(dice)]))
        more[HOLIDAYS] = sorted(holidays + spare)
        if dice.one_in(3):  # As when two lists are joined.
            more[HOLIDAYS].append(again)
    return more


def _closed_anyway(dice: Dice, near: Date) -> Date:
    """The next Sunday; or the next ordinary holiday on a weekday, or failing that the Saturday."""
    sunday = near + DAY * (6 - near.weekday())
    if not dice.roll(1):
        return sunday
    days = (near + DAY * n for n in range(60))
    return next((d for d in days if d.weekday() < 5 and not dice.business.is_open(d)), sunday - DAY)


def far_holiday(dice: Dice) -> Date:
    """Before or after every date that a question can have."""
    return dice.choice((Date(2001, 2, 14), Date(2079, 6, 14)))


def _spare_rows(
    dice: Dice, name: str, series: dict[Date, Decimal], params: Params
) -> dict[Date, Decimal]:
    first, last = min(series), max(series)
    days = [
        day.replace(day.year + years, day=min(day.day, 28))
        for day, years in ((first, -3), (last, 3))
    ]
    if len(series) < 45 and (last - first).days < 90 and dice.one_in(2):
        # The same days of other years, for a system that looks at month and day alone.
        again = (day.replace(day.year + n, day=min(day.day, 28)) for day in series for n in (-2, 2))
        days += (day for day in again if name == "ipca_index" or dice.business.is_open(day))
    if dice.domain(name).closed_days:
        # A whole history, for a system that keeps only so many rows.
        if dice.one_in(15 if dice.thorough else 90):
            step = dice.choice((-DAY, DAY))
            room = _MOST_ROWS - (last - first).days - len(series) * 3 - 5
            history = (days[step == DAY] + step * n for n in range(room * 7 // 5))
            days += (day for day in history if day.weekday() < 5)
        every = (first + DAY * n for n in range((last - first).days))
        days += (day for day in every if not dice.business.is_open(day))
    days = [day for day in days if day not in (params.get(HOLIDAYS) or ())]
    return dict.fromkeys(days, dice.within(name, series[first] + 1))
