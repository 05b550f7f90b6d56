"""QuantLib's Brazilian calendars: Settlement for Dias Úteis, and Exchange for sessions."""

from collections.abc import Sequence
from datetime import date as Date
from typing import Any

from b3_adapters.peers.common import decline_old_calendar, peer

try:
    import QuantLib as ql
except ImportError:
    raise ImportError('QuantLib is not installed; install the "quantlib" extra') from None


def _calendar(
    name: str, extraordinary_holidays: Sequence[Date] = (), as_of: Date | None = None
) -> Any:
    decline_old_calendar(as_of)
    market = ql.Brazil(ql.Brazil.Exchange if name == "trading" else ql.Brazil.Settlement)
    if not extraordinary_holidays:
        return market
    # A holiday added to Brazil itself would stay for the whole process.
    added = ql.BespokeCalendar("extraordinary")
    for holiday in extraordinary_holidays:
        added.addHoliday(_date(holiday))
    return ql.JointCalendar(market, added)


def _date(day: Date) -> Any:
    return ql.Date(day.day, day.month, day.year)


def _day(date: Date, **context: Any) -> dict[str, Any]:
    names = ("business", "trading")
    return {f"{name}_day": _calendar(name, **context).isBusinessDay(_date(date)) for name in names}


def _count(start: Date, end: Date, **context: Any) -> dict[str, Any]:
    # Not Business252, which caches its counts by the calendar's name.
    calendar = _calendar("business", **context)
    return {"business_days": calendar.businessDaysBetween(_date(start), _date(end), True, False)}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    return {"date": _calendar(calendar, **context).advance(_date(date), days, ql.Days).ISO()}


adapter = peer(
    "QuantLib", {"calendar.day": _day, "calendar.count": _count, "calendar.shift": _shift}
)
