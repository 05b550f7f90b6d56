"""holidays: its BVMF market, for sessions. No category of its Brazil is the banks' calendar."""

from collections.abc import Sequence
from datetime import date as Date
from typing import Any

import holidays

from b3_adapters.peers.common import decline, decline_old_calendar, peer


def _calendar(extraordinary_holidays: Sequence[Date] = (), as_of: Date | None = None) -> Any:
    decline_old_calendar(as_of)
    market = holidays.financial_holidays("BVMF")
    market.update(list(extraordinary_holidays))
    return market


def _day(date: Date, **context: Any) -> dict[str, Any]:
    return {"trading_day": _calendar(**context).is_working_day(date)}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    decline("calendar of Dias Úteis", calendar != "trading")
    return {"date": _calendar(**context).get_nth_working_day(date, days).isoformat()}


adapter = peer("holidays", {"calendar.day": _day, "calendar.shift": _shift})
