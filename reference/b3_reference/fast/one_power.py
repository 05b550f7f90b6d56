"""Remunerations and unit prices: a count of days, and one power in floats."""

import dataclasses
import datetime
import math
from functools import lru_cache

from b3_reference.contracts.families import RateFutureTerms, listed
from b3_reference.days.open_days import FIRST_YEAR, Calendar
from b3_reference.exact import YEAR_DAYS
from b3_reference.fast.powers import EXACTLY, LONGEST_NUMBER, Answer, below, in_reais, nearest
from b3_reference.lending.families import LoanTerms
from b3_reference.lending.schedule import trade_settlement
from b3_reference.rules import Rules
from b3_reference.terms import terms_on

REMEMBERED = 20_000
_ORIGIN = datetime.date(FIRST_YEAR, 1, 1)
_STEPS = 16
_day = datetime.date.fromisoformat


class Remunerations:
    """A holiday is known before it falls, so a loan that has ended has today's calendar."""

    def __init__(self, rules: Rules) -> None:
        self._rules, self._full_term = rules, rules.reading("lending-days") == "full-term"
        self._start, self._end = (lru_cache(REMEMBERED)(f) for f in (self._start_of, self._end_of))

    def answer(
        self,
        contract: str,
        trade_date: str,
        end_date: str,
        ending: str,
        price: str,
        quantity: int,
        rate_pct: str,
        renewed: bool = False,
    ) -> Answer | None:
        (first, counts_end), (last, is_open) = (
            self._start(contract, trade_date, renewed),
            self._end(end_date),
        )
        cents, rate = float(price) * quantity * 100, float(rate_pct) / 100
        ordinary = quantity > 0 and 0 < cents < 1e15 and 0 < rate < 10
        if (
            not ordinary
            or first >= last
            or len(price) > LONGEST_NUMBER
            or len(rate_pct) > LONGEST_NUMBER
        ):
            return None
        days = last - first - (is_open and not counts_end and ending != "renewal")
        exponent = math.log1p(rate) * days / YEAR_DAYS
        amount = below(cents * math.expm1(exponent), _STEPS * (1 + exponent)) if days else 0
        return None if amount is None else ({"days": days, "amount": in_reais(amount)}, EXACTLY)

    def _start_of(self, contract: str, trade_date: str, renewed: bool) -> tuple[int, bool]:
        loan = terms_on(LoanTerms, contract, _day(trade_date), self._rules)
        settled = trade_settlement(loan, _day(trade_date), renewed, self._rules)
        counts_end = loan.counts_settlement_day or self._full_term
        return self._rules.business.count_after(_ORIGIN, settled), counts_end

    def _end_of(self, end_date: str) -> tuple[int, bool]:
        business = self._rules.business
        return business.count_after(_ORIGIN, _day(end_date)), business.is_open(_day(end_date))


class UnitPrices:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._today = lru_cache(REMEMBERED)(self._today_of)
        self._face = lru_cache(REMEMBERED)(self._face_of)
        self._expiry = lru_cache(REMEMBERED)(self._expiry_of)
        self._known: dict[Calendar, Rules] = {}

    def answer(self, contract: str, month: str, trade_date: str, rate_pct: str) -> Answer | None:
        cents = self.cents(contract, month, trade_date, rate_pct)
        return None if cents is None else ({"unit_price": in_reais(cents)}, EXACTLY)

    def cents(self, contract: str, month: str, trade_date: str, rate_pct: str) -> int | None:
        calendar, first = self._today(trade_date)
        expiry, last = self._expiry(contract, month, calendar)
        rate = float(rate_pct) / 100
        if trade_date > expiry or not -0.2 < rate < 10 or len(rate_pct) > LONGEST_NUMBER:
            return None
        face = self._face(
            contract, trade_date, month if self._rules.parameters.series_values else ""
        )
        exponent = math.log1p(rate) * (last - first) / YEAR_DAYS
        return nearest(face * math.exp(-exponent), _STEPS * (1 + abs(exponent)))

    def _today_of(self, trade_date: str) -> tuple[Calendar, int]:
        """The calendar as known then, and its open days before it."""
        known = self._rules.known_on(_day(trade_date))
        self._known.setdefault(known.ordinary.business, known)
        return known.ordinary.business, known.business.count(_ORIGIN, _day(trade_date))

    def _face_of(self, contract: str, trade_date: str, month: str) -> float:
        terms = terms_on(RateFutureTerms, contract, _day(trade_date), self._rules, month)
        return 100 * float(terms.face_value)

    def _expiry_of(self, contract: str, month: str, calendar: Calendar) -> tuple[str, int]:
        known = dataclasses.replace(self._known[calendar], series=month)
        terms = listed(RateFutureTerms, contract, month, known)
        expiry = terms.moved_expiry(terms.scheduled_expiry(month, known), known)
        return str(expiry), known.business.count(_ORIGIN, expiry)
