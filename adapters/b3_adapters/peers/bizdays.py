"""bizdays: its ANBIMA calendar for Dias Úteis, and its B3 calendar for sessions."""

from collections.abc import Sequence
from datetime import date as Date
from functools import cache
from typing import Any

from bizdays import Calendar

from b3_adapters.peers.common import decline, decline_old_calendar, peer


@cache
def _built(name: str, added: tuple[Date, ...]) -> Any:
    if not added:
        return Calendar.load("B3" if name == "trading" else "ANBIMA")
    shipped = _built(name, ())
    return Calendar(
        [*shipped.holidays, *added], shipped.weekdays, shipped.startdate, shipped.enddate
    )


def _calendar(
    name: str, extraordinary_holidays: Sequence[Date] = (), as_of: Date | None = None
) -> Any:
    decline_old_calendar(as_of)
    return _built(name, tuple(extraordinary_holidays))


def _covering(calendar: Any, *days: Date) -> Any:
    decline(f"calendar after {calendar.enddate}", max(days) > calendar.enddate)
    return calendar


def _day(date: Date, **context: Any) -> dict[str, Any]:
    calendars = {f"{name}_day": _calendar(name, **context) for name in ("business", "trading")}
    return {field: each.isbizday(date) for field, each in calendars.items() if date <= each.enddate}


def _count(start: Date, end: Date, **context: Any) -> dict[str, Any]:
    calendar = _covering(_calendar("business", **context), end)
    return {"business_days": int(calendar.bizdays(start, end))}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    return {"date": _covering(_calendar(calendar, **context), date).offset(date, days).isoformat()}


adapter = peer(
    "bizdays", {"calendar.day": _day, "calendar.count": _count, "calendar.shift": _shift}
)
