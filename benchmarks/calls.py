"""Single calls: counting business days, and rate to PU."""

import datetime
import random
import time
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

import bizdays
import QuantLib as ql

from b3_reference import calendars, contracts, rates

_CALLS, _ROUNDS = 20_000, 5


def _per_second(calls: dict[str, tuple[Callable[..., Any], Sequence[Any]]]) -> dict[str, float]:
    """The best of a few rounds, taken in turn so that the machine's mood is shared."""
    best = dict.fromkeys(calls, 0.0)
    for _ in range(_ROUNDS):
        for name, (call, arguments) in calls.items():
            started = time.perf_counter()
            for each in arguments:
                call(*each)
            best[name] = max(best[name], len(arguments) / (time.perf_counter() - started))
    return best


def _day(source: random.Random) -> datetime.date:
    return datetime.date(2024, 1, 2) + datetime.timedelta(source.randrange(300))


def _ql(day: datetime.date) -> Any:
    return ql.Date(day.day, day.month, day.year)


def counts() -> dict[str, float]:
    """Over periods of up to a year. Each library gets its own dates ready made."""
    source = random.Random(1)
    periods = [
        (d := _day(source), d + datetime.timedelta(source.randrange(365))) for _ in range(_CALLS)
    ]
    anbima, brazil = bizdays.Calendar.load("ANBIMA"), ql.Brazil(ql.Brazil.Settlement)
    return _per_second(
        {
            "ours": (lambda start, end: calendars.count(start=start, end=end), periods),
            "bizdays": (lambda start, end: anbima.bizdays(start, end), periods),
            "QuantLib": (
                lambda start, end: brazil.businessDaysBetween(start, end),
                [tuple(map(_ql, period)) for period in periods],
            ),
        }
    )


def unit_prices() -> dict[str, float]:
    """Ours starts from the contract month; QuantLib is given the expiry."""
    source = random.Random(2)
    trades = [
        (
            f"{source.randint(2025, 2034)}-01",
            _day(source),
            Decimal(source.randint(8000, 15000)) / 1000,
        )
        for _ in range(_CALLS)
    ]
    day_count = ql.Business252(ql.Brazil(ql.Brazil.Settlement))

    def ours(month: str, day: datetime.date, rate: Decimal) -> Decimal:
        return rates.unit_price(contract="DI1", month=month, trade_date=day, rate_pct=rate)

    def quantlib(expiry: Any, day: Any, rate: float) -> Any:
        yearly = ql.InterestRate(rate, day_count, ql.Compounded, ql.Annual)
        return round(100_000 * yearly.discountFactor(day, expiry), 2)

    in_floats = [
        (_ql(contracts.dates(contract="DI1", month=month).expiry), _ql(day), float(rate) / 100)
        for month, day, rate in trades
    ]
    return _per_second({"ours": (ours, trades), "QuantLib": (quantlib, in_floats)})
