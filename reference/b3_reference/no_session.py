"""What becomes of a date that a clause puts on a Dia Útil, when B3 does not work on it."""

from typing import TYPE_CHECKING

from b3_reference.days.open_days import Calendar
from b3_reference.inputs import Date
from b3_reference.working import step

if TYPE_CHECKING:
    from b3_reference.rules import Rules


def cleared(rules: "Rules", due: Date, reading: str = "no-session-settlement") -> Date:
    """B3 settles nothing on a Dia Útil with no session."""
    if rules.trading.is_open(due) or rules.reading(reading) == "text":
        return due
    return step(rules, f"{due} has no session, so it waits for", rules.trading.shift(due, 1))


def landed(rules: "Rules", day: Date, direction: int = 1, trading: Calendar | None = None) -> Date:
    """Where a maturity or an expiry ends up."""
    trading = trading or rules.trading
    if trading.is_open(day) or rules.reading("maturity-without-trading") == "stays":
        return day
    return trading.shift(day, direction)


def moved_off_holiday(rules: "Rules", day: Date, direction: int = 1) -> Date:
    """The day itself or, if it is an extraordinary holiday, the Dia Útil after or before."""
    if not rules.is_extraordinary(day):
        return day
    return landed(rules, rules.business.shift(day, direction), direction)
