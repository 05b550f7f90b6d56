"""PYield: Dias Úteis, and the expiries of DI1 and DAP. Nothing that downloads is called."""

from collections.abc import Sequence
from datetime import date as Date
from typing import Any

import pyield

from b3_adapters.peers.common import decline, needs_old_calendar, peer, ticker


def _holiday_list(extraordinary_holidays: Sequence[Date] = (), as_of: Date | None = None) -> str:
    """Always named, since the default chooses by the first date and not by `as_of`."""
    decline("way to add a holiday", extraordinary_holidays)
    return "anterior" if needs_old_calendar(as_of) else "atual"


def _day(date: Date, **context: Any) -> dict[str, Any]:
    return {"business_day": pyield.du.eh_dia_util(date, _holiday_list(**context))}


def _count(start: Date, end: Date, **context: Any) -> dict[str, Any]:
    return {"business_days": pyield.du.contar(start, end, _holiday_list(**context))}


def _shift(date: Date, days: int, calendar: str, **context: Any) -> dict[str, Any]:
    decline("calendar of sessions", calendar != "business")
    # It rolls a closed day before it counts, so the roll goes against the shift.
    roll = "anterior" if days > 0 else "seguinte"
    return {"date": pyield.du.deslocar(date, days, roll, _holiday_list(**context)).isoformat()}


def _dates(contract: str, month: str, **context: Any) -> dict[str, Any]:
    decline(f"expiry of {contract}", contract not in ("DI1", "DAP"))
    _holiday_list(**context)
    return {"expiry": pyield.futuro.vencimento(ticker(contract, month), contract).isoformat()}


adapter = peer(
    "pyield",
    {
        "calendar.day": _day,
        "calendar.count": _count,
        "calendar.shift": _shift,
        "contract.dates": _dates,
    },
)
