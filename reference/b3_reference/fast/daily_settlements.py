"""`futures.daily_settlement` for many positions.

Before its last day an adjustment is linear in the prices. So the plain path is asked once for each
contract and day, about one point, and its working gives the factors that carry a price.
"""

import dataclasses
import datetime
from collections.abc import Mapping
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache, reduce
from typing import Any, NamedTuple

from b3_reference.contracts.adjustment_rules import ConvertedAdjustment, InRate
from b3_reference.contracts.families import FutureTerms, listed
from b3_reference.contracts.futures import daily_settlement
from b3_reference.days.open_days import Calendar
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.exact import CENT, ONE
from b3_reference.fast.one_power import REMEMBERED, UnitPrices
from b3_reference.fast.powers import EXACTLY, LONGEST_NUMBER, Answer, in_reais
from b3_reference.rules import Rules
from b3_reference.terms import terms_on
from b3_reference.working import Working

_WIDE = Context(prec=400)
"""More digits than any product here has, so that only `quantize` rounds."""
_AROUND = [datetime.timedelta(n) for n in range(-45, 10)]
_SERIES = ("di_rates_pct", "ipca_pro_rata", "ptax", "reference_rates")
_day = datetime.date.fromisoformat


class _Session(NamedTuple):
    point: Decimal
    """What the buyer gains as the price rises by one."""
    factor: Decimal | None
    """Carries the previous price, where that is corrected."""
    rest: dict[str, str]
    in_rate: bool


class DailySettlements:
    def __init__(self, rules: Rules, market: Mapping[str, Mapping[datetime.date, Decimal]]) -> None:
        self._rules, self._prices = rules, UnitPrices(rules)
        self._market = {name: market[name] for name in _SERIES if name in market}
        to_even = rules.reading("rounding-ties") == "half-even"
        self._rounding = ROUND_HALF_EVEN if to_even else ROUND_HALF_UP
        self._known: dict[Calendar, Rules] = {}
        self._sessions: dict[tuple[str, str, str, bool], _Session | None] = {}
        self._calendar = lru_cache(REMEMBERED)(self._calendar_of)
        self._last_days = lru_cache(REMEMBERED)(self._last_days_of)

    def answer(
        self,
        contract: str,
        month: str,
        date: str,
        side: str,
        quantity: int,
        settlement_price: str,
        previous_price: str | None = None,
        trade_price: str | None = None,
        trade_rate_pct: str | None = None,
    ) -> Answer | None:
        given = previous_price or trade_price or trade_rate_pct
        only_one = (previous_price, trade_price, trade_rate_pct).count(None) == 2
        if not (given and only_one and 0 < quantity < 10**12):
            return None
        if len(given) > LONGEST_NUMBER or len(settlement_price) > LONGEST_NUMBER:
            return None
        if date >= self._last_days(contract, month, self._calendar(date)):
            return None
        series = month if self._rules.parameters.series_values else ""
        key = (contract, series, date, previous_price is not None)
        if key not in self._sessions:
            if len(self._sessions) > REMEMBERED:
                self._sessions.clear()
            self._sessions[key] = self._session(contract, month, _day(date), key[3])
        if not (session := self._sessions[key]):
            return None
        point, factor, rest, in_rate = session
        if trade_rate_pct:
            if not in_rate or not (cents := self._prices.cents(contract, month, date, given)):
                return None
            given = in_reais(cents)
        opening, closing = Decimal(given), Decimal(settlement_price)
        if opening <= 0 or closing <= 0:
            return None
        if factor:
            opening = _WIDE.multiply(opening, factor).quantize(CENT, self._rounding, _WIDE)
            rest = {**rest, "corrected_previous_price": str(opening)}
        each = _WIDE.multiply(_WIDE.subtract(closing, opening), point)
        total = _WIDE.multiply(each, quantity if side == "buy" else -quantity)
        amount = total.quantize(CENT, ROUND_DOWN, _WIDE)
        in_cents = not _WIDE.remainder(each, CENT)
        result = {"amount": str(amount) if amount else "0.00", **rest}
        return result, EXACTLY if in_cents else {"amount": in_reais(quantity)}

    def _calendar_of(self, date: str) -> Calendar:
        known = self._rules.known_on(_day(date))
        self._known.setdefault(known.ordinary.business, known)
        return known.ordinary.business

    def _last_days_of(self, contract: str, month: str, calendar: Calendar) -> str:
        """The first day on which the series has a rule of its own."""
        known = dataclasses.replace(self._known[calendar], series=month)
        terms = listed(FutureTerms, contract, month, known)
        expiry = terms.written_dates(month, known).expiry
        return str(min(expiry, terms.scheduled_expiry(month, known)))

    def _session(
        self, contract: str, month: str, day: datetime.date, carried: bool
    ) -> _Session | None:
        near = [day + each for each in _AROUND]
        asked: dict[str, Any] = {
            name: {each: values[each] for each in near if each in values}
            for name, values in self._market.items()
        }
        asked |= {"contract": contract, "month": month, "date": day, "side": "buy", "quantity": 1}
        in_rate = isinstance(
            terms_on(FutureTerms, contract, day, self._rules, month).adjustment, InRate
        )
        steps: dict[str, Any] = {}
        try:
            for opening in ("previous_price",) * (carried and in_rate) + ("trade_price",):
                working = Working()
                rules = dataclasses.replace(self._rules, working=working)
                prices: dict[str, Any] = {opening: ONE, "settlement_price": Decimal(2)}
                found = daily_settlement(**asked | prices, rules=rules)
                steps |= {step.label: step.value for step in working.steps}
        except (InvalidInput, Refusal):
            return None
        factors = steps.get("daily factors")
        if isinstance(found, ConvertedAdjustment) or (carried and in_rate and factors is None):
            return None
        factor = None if factors is None else reduce(_WIDE.multiply, factors, ONE)
        rest = {"currency": found.currency, "payment_date": str(found.payment_date)}
        return _Session(steps["amount before truncation"], factor, rest, in_rate)
