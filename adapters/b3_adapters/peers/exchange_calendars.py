"""exchange_calendars: its BVMF calendar, for sessions. It has no calendar of Dias Úteis."""

from collections.abc import Sequence
from datetime import date as Date
from functools import cache
from typing import Any

import exchange_calendars

from b3_adapters.peers.common import decline, decline_old_calendar, peer


@cache
def _bvmf() -> Any:
    # With no bounds, it would cover only the years around today.
    return exchange_calendars.get_calendar("BVMF", start="2000-12-01", end="2100-01-31")


def _calendar(extraordinary_holidays: Sequence[Date] = (), as_of: Date | None = None) -> Any:
    decline("way to add a holiday to a calendar", extraordinary_holidays)
    decline_old_calendar(as_of)
    return _bvmf()


def _day(date: Date, **context: Any) -> dict[str, Any]:
    return {"trading_day": bool(_calendar(**context).is_session(date.isoformat()))}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    decline("calendar of Dias Úteis", calendar != "trading")
    sessions = _calendar(**context)
    start = sessions.date_to_session(date.isoformat(), "previous" if days > 0 else "next")
    return {"date": sessions.session_offset(start, days).date().isoformat()}


adapter = peer("exchange_calendars", {"calendar.day": _day, "calendar.shift": _shift})
