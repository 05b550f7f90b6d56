"""Questions about the calendars."""

from typing import Literal, NamedTuple

from b3_reference import shortcuts
from b3_reference.days.abroad import cme_grains, new_york_banks
from b3_reference.days.open_days import Calendar
from b3_reference.inputs import Date, require_order, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.working import Skipped, cite, days_up_to, told

__all__ = ["Calendar", "Day", "cme_grains", "count", "day", "new_york_banks", "shift"]


class Day(NamedTuple):
    business_day: bool
    trading_day: bool


@rule("calendar.day")
def day(*, date: Date, rules: Rules = STANDARD) -> Day:
    cite(rules, "calendar.business-day", "calendar.trading-day")
    return Day(rules.business.is_open(date), rules.trading.is_open(date))


def count(*, start: Date, end: Date, rules: Rules = STANDARD) -> int:
    """The Dias Úteis of [start, end)."""
    quick = shortcuts.count(start, end, rules)
    return _count(start=start, end=end, rules=rules) if quick is None else quick


@rule("calendar.count")
def _count(*, start: Date, end: Date, rules: Rules) -> int:
    require_order("start", start, "end", end)
    cite(rules, "calendar.business-day")
    return days_up_to(rules, start, end)


@rule("calendar.shift")
def shift(
    *, date: Date, days: int, calendar: Literal["business", "trading"], rules: Rules = STANDARD
) -> Date:
    cite(rules, "calendar.trading-day" if calendar == "trading" else "calendar.business-day")
    day = rules.calendar(calendar).shift(date, days)
    sentence = "{days} open days from {start} lead to {value}. Holidays skipped: {skipped}"
    return told(
        rules,
        sentence,
        day,
        days=days,
        start=date,
        skipped=Skipped(rules.calendar(calendar), date, day),
    )
