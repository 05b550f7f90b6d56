"""The two commonest questions, under the standard rules and with ordinary arguments."""

import datetime
import math
from decimal import Decimal
from functools import cache

from b3_reference.contracts.families import RateFutureTerms, listed
from b3_reference.days.open_days import Calendar
from b3_reference.exact import CENT, EXACT, YEAR_DAYS
from b3_reference.fast.powers import nearest
from b3_reference.rules import STANDARD, Rules

_DATE = datetime.date
_MONTHS = frozenset(f"{year}-{month:02}" for year in range(2002, 2099) for month in range(1, 13))
_series: dict[tuple[Calendar, str, str], tuple[datetime.date, float]] = {}
"""The expiry, and the face value in cents."""


@cache
def _business() -> Calendar:
    return STANDARD.business


def count(start: datetime.date, end: datetime.date, rules: Rules) -> int | None:
    if rules is STANDARD and type(start) is _DATE is type(end) and start <= end:
        return _business().count(start, end)
    return None


def unit_price(
    contract: str, month: str, trade_date: datetime.date, rate_pct: Decimal, rules: Rules
) -> Decimal | None:
    ordinary = type(trade_date) is _DATE and type(rate_pct) is Decimal and type(month) is str
    if (
        rules is not STANDARD
        or not ordinary
        or contract not in ("DI1", "DAP")
        or month not in _MONTHS
    ):
        return None
    # Short and all digits: so not negative, not NaN, and within the limit on decimals.
    text = str(rate_pct)
    if len(text) > 20 or not text.replace(".", "").isdigit() or (rate := float(text)) > 1000:
        return None
    calendar = STANDARD.parameters.holidays.calendars(trade_date).business
    if (calendar, contract, month) not in _series:
        known = STANDARD.known_on(trade_date)
        terms = listed(RateFutureTerms, contract, month, known)
        expiry = terms.scheduled_expiry(month, known)
        _series[calendar, contract, month] = expiry, 100 * float(terms.face_value)
    expiry, face_cents = _series[calendar, contract, month]
    if trade_date > expiry:
        return None
    exponent = math.log1p(rate / 100) * calendar.count(trade_date, expiry) / YEAR_DAYS
    cents = nearest(face_cents * math.exp(-exponent), 8 * (1 + exponent))
    return None if cents is None else EXACT.multiply(cents, CENT)
