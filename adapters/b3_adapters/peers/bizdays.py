"""bizdays: its ANBIMA calendar for Dias Úteis, and its B3 calendar for sessions."""

from collections.abc import Sequence
from datetime import date as Date
from datetime import timedelta
from functools import cache
from typing import Any

from bizdays import Calendar

from b3_adapters.peers.common import decline, decline_old_calendar, peer

_MARGIN = timedelta(60)


@cache
def _shipped(name: str) -> Any:
    return Calendar.load("B3" if name == "trading" else "ANBIMA")


def _calendar(
    name: str,
    first: Date,
    last: Date,
    extraordinary_holidays: Sequence[Date] = (),
    as_of: Date | None = None,
) -> Any:
    """With holidays added, it spans only those days and a margin: building each day is slow."""
    decline_old_calendar(as_of)
    shipped = _shipped(name)
    if not extraordinary_holidays:
        return shipped
    start, end = max(first - _MARGIN, shipped.startdate), min(last + _MARGIN, shipped.enddate)
    return Calendar([*shipped.holidays, *extraordinary_holidays], shipped.weekdays, start, end)


def _require_covered(name: str, day: Date) -> None:
    decline(f"calendar after {_shipped(name).enddate}", day > _shipped(name).enddate)


def _day(date: Date, **context: Any) -> dict[str, Any]:
    names = (name for name in ("business", "trading") if date <= _shipped(name).enddate)
    return {f"{name}_day": _calendar(name, date, date, **context).isbizday(date) for name in names}


def _count(start: Date, end: Date, **context: Any) -> dict[str, Any]:
    _require_covered("business", end)
    return {"business_days": int(_calendar("business", start, end, **context).bizdays(start, end))}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    reach = date + timedelta(2 * days)
    _require_covered(calendar, max(date, reach))
    found = _calendar(calendar, min(date, reach), max(date, reach), **context).offset(date, days)
    return {"date": found.isoformat()}


adapter = peer(
    "bizdays", {"calendar.day": _day, "calendar.count": _count, "calendar.shift": _shift}
)
