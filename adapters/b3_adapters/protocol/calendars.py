"""Calendars: Dias Úteis and B3's trading days."""

from typing import Literal

from b3_adapters.protocol.values import Date, Method, Params, Result


class Day(Params, kw_only=True):
    """Whether a date is a Dia Útil, and whether B3 has a session on it."""

    date: Date


class DayResult(Result, kw_only=True):
    business_day: bool
    trading_day: bool


class Count(Params, kw_only=True):
    """The number of Dias Úteis from `start`, counted, to `end`, not counted."""

    start: Date
    end: Date


class CountResult(Result, kw_only=True):
    business_days: int


class Shift(Params, kw_only=True):
    """The `days`-th open day after `date`, or before it if `days` is negative.

    `date` itself is never counted and need not be open. A shift of 0 gives `date`.
    """

    date: Date
    days: int
    calendar: Literal["business", "trading"]


class ShiftResult(Result, kw_only=True):
    date: Date


METHODS = {
    "calendar.day": Method(Day, DayResult),
    "calendar.count": Method(Count, CountResult),
    "calendar.shift": Method(Shift, ShiftResult),
}
