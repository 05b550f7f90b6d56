"""dib3-utils: DI1's expiry and PU."""

from collections.abc import Sequence
from datetime import date as Date
from decimal import Decimal
from typing import Any

import dib3_utils

from b3_adapters.peers.common import decline, decline_old_calendar, peer, ticker


def _ticker(
    contract: str,
    month: str,
    extraordinary_holidays: Sequence[Date] = (),
    as_of: Date | None = None,
    **_: Any,
) -> str:
    decline(contract, contract != "DI1")
    decline("way to add a holiday", extraordinary_holidays)
    decline_old_calendar(as_of)
    return ticker(contract, month)


def _dates(**series: Any) -> dict[str, Any]:
    return {"expiry": dib3_utils.vencimento(_ticker(**series)).isoformat()}


def _unit_price(trade_date: Date, rate_pct: Decimal, **series: Any) -> dict[str, Any]:
    price = dib3_utils.pu(_ticker(**series), float(rate_pct.scaleb(-2)), trade_date)
    return {"unit_price": f"{price:.2f}"}


adapter = peer("dib3-utils", {"contract.dates": _dates, "rates.unit_price": _unit_price})
