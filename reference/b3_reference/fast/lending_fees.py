"""`fees.lending` for many loans: rates in whole millionths, and the power in floats."""

import datetime
import math
from bisect import bisect_right
from decimal import Decimal
from functools import cache

from b3_reference.errors import Refusal
from b3_reference.exact import YEAR_DAYS, basis_points, pct
from b3_reference.fast.powers import EXACTLY, Answer, divide, in_reais, nearest
from b3_reference.fees import securities, tables
from b3_reference.rules import Rules
from b3_reference.terms import terms_on

_MILLION, _HUNDRED_MILLION = 10**6, 10**8
_STEPS = 16


class LendingFees:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._to_even = rules.reading("rounding-ties") == "half-even"
        self._summed = rules.reading("transition-daily-fee") == "sum"
        self._days_through = cache(self._count_through)
        self._tables = cache(self._tables_of)

    def answer(
        self, mode: str, trade_date: str, end_date: str, price: str, quantity: int, rate_pct: str
    ) -> Answer | None:
        if not (fees := self.cents(mode, trade_date, end_date, price, quantity, rate_pct)):
            return None
        trading = in_reais(fees[0]) if len(fees) == 2 else "0.00"
        result = {
            "trading_fee": trading,
            "post_trading_fee": in_reais(fees[-1]),
            "payer": "borrower",
        }
        return result, EXACTLY

    def cents(
        self, mode: str, trade_date: str, end_date: str, price: str, quantity: int, rate_pct: str
    ) -> list[int] | None:
        """The fees that the mode pays, in the order of `securities.charged`. Dates are ISO."""
        try:
            first, last = self._days_through(trade_date), self._days_through(end_date)
        except Refusal:
            return None
        starts, rows = self._tables(mode)
        table, value = bisect_right(starts, first) - 1, float(price) * quantity
        numerator, denominator = Decimal(rate_pct).as_integer_ratio()
        ordinary = quantity > 0 and 0 < value < 1e13 and 0 <= numerator <= 1000 * denominator
        if not ordinary or first >= last or table < 0 or len(price) > 24 or len(rate_pct) > 24:
            return None
        rate = divide(numerator * 10_000, denominator, self._to_even)
        if table + 1 == len(starts) or last <= starts[table + 1]:
            fees = [self._fee(value * 100, rate, row[table], last - first, False) for row in rows]
        else:
            edges = [first, *(start for start in starts[table + 1 :] if start < last), last]
            fees = [self._across(value, rate, row[table:], edges) for row in rows]
        return None if None in fees else fees  # type: ignore[return-value]

    def _fee(
        self, units: float, rate: int, terms: tuple[int, ...], days: int, summed: bool
    ) -> int | None:
        alpha, floor, cap = terms
        share = divide(rate * alpha, _HUNDRED_MILLION, self._to_even)
        # Calls to min and max would take a tenth of a row's time.
        fee_rate = cap if share > cap or floor > cap else floor if share < floor else share
        exponent = math.log1p(fee_rate / _MILLION) / YEAR_DAYS
        factor = math.expm1(exponent) * days if summed else math.expm1(exponent * days)
        return nearest(units * factor, _STEPS * (1 + exponent * days))

    def _across(
        self, value: float, rate: int, row: list[tuple[int, ...]], edges: list[int]
    ) -> int | None:
        millionths = 0
        for terms, start, end in zip(row, edges, edges[1:], strict=False):
            part = self._fee(value * _MILLION, rate, terms, end - start, self._summed)
            if part is None:
                return None
            millionths += part
        return divide(millionths, 10_000, self._to_even)

    def _count_through(self, day: str) -> int:
        origin = datetime.date(2001, 1, 1)
        return self._rules.business.count_after(origin, datetime.date.fromisoformat(day))

    def _tables_of(self, mode: str) -> tuple[list[int], list[list[tuple[int, ...]]]]:
        """How many Dias Úteis precede each table, and each fee's alpha, floor and cap in it."""
        charged = securities.charged(mode)
        dates = sorted(tables.change_dates(self._rules, charged))
        starts = [self._count_through(str(day - datetime.timedelta(1))) for day in dates]
        return starts, [[self._row(subject, day) for day in dates] for subject in charged]

    def _row(self, subject: str, day: datetime.date) -> tuple[int, ...]:
        terms, rounded = terms_on(tables.FeeTable, subject, day, self._rules), self._rules.round
        figures = (
            (pct(terms.alpha_pct), 8),
            (basis_points(terms.floor_bp), 6),
            (basis_points(terms.cap_bp), 6),
        )
        ratios = (
            (rounded(figure, places).as_integer_ratio(), places) for figure, places in figures
        )
        return tuple(above * 10**places // below for (above, below), places in ratios)
