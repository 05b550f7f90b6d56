"""holidays: its BVMF market, the one calendar that it has for B3, for both kinds of day."""

from collections.abc import Sequence
from datetime import date as Date
from datetime import timedelta
from typing import Any

import holidays

from b3_adapters.peers.common import decline_old_calendar, peer


def _calendar(extraordinary_holidays: Sequence[Date] = (), as_of: Date | None = None) -> Any:
    decline_old_calendar(as_of)
    market = holidays.financial_holidays("BVMF")
    market.update(list(extraordinary_holidays))
    return market


def _day(date: Date, **context: Any) -> dict[str, Any]:
    return dict.fromkeys(("business_day", "trading_day"), _calendar(**context).is_working_day(date))


def _count(start: Date, end: Date, **context: Any) -> dict[str, Any]:
    # The library counts both ends.
    calendar, last = _calendar(**context), end - timedelta(1)
    return {"business_days": calendar.get_working_days_count(start, last) if start < end else 0}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    return {"date": _calendar(**context).get_nth_working_day(date, days).isoformat()}


adapter = peer(
    "holidays", {"calendar.day": _day, "calendar.count": _count, "calendar.shift": _shift}
)
