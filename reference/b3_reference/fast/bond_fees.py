"""`fees.government_bond` for many contracts that lie under one price table."""

import datetime
import math
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from itertools import accumulate

from b3_reference.days.open_days import FIRST_YEAR
from b3_reference.exact import EXACT, YEAR_DAYS, basis_points, growth, pct
from b3_reference.fast.one_power import REMEMBERED
from b3_reference.fast.powers import EXACTLY, LONGEST_NUMBER, Answer, divide, in_reais, nearest
from b3_reference.fees.bonds import BondTerms
from b3_reference.rules import Rules
from b3_reference.terms import terms_on

_UNIT = 10**8
"""Rates are whole numbers of the eighth decimal, to which the annex rounds them."""
_ORIGIN = datetime.date(FIRST_YEAR, 1, 1)
_STEPS = 16


class BondFees:
    def __init__(self, rules: Rules, di_rates_pct: Mapping[datetime.date, Decimal]) -> None:
        self._rules, self._to_even = rules, rules.reading("rounding-ties") == "half-even"
        self._shift = int(rules.reading("cdi-days") == "literal")
        self._day = lru_cache(REMEMBERED)(self._day_of)
        self._daily = lru_cache(REMEMBERED)(self._daily_of)
        self._tables: dict[tuple[str, int], tuple[int, int, int, str]] = {}
        business = rules.business
        known = (day for day in di_rates_pct if FIRST_YEAR <= day.year < 2100)
        by_place = {
            business.count(_ORIGIN, d): di_rates_pct[d] for d in known if business.is_open(d)
        }
        self._rates = [self._daily(by_place.get(n)) for n in range(max(by_place, default=-1) + 1)]
        self._gaps = list(accumulate(map(math.isnan, self._rates), initial=0))

    def answer(
        self,
        operation: str,
        trade_date: str,
        end_date: str,
        price: str,
        quantity: int,
        rate_pct: str | None = None,
        cdi_share_pct: str | None = None,
    ) -> Answer | None:
        start, end = self._day(operation, trade_date), self._day(operation, end_date)
        given, cents = rate_pct or cdi_share_pct, float(price) * quantity * 100
        if not (start and end and given) or (rate_pct and cdi_share_pct) or start[1] is not end[1]:
            return None
        first, (alpha, floor, cap, payer), days = start[0], start[1], end[0] - start[0]
        numerator, denominator = Decimal(given).as_integer_ratio()
        ordinary = quantity > 0 and 0 < cents < 1e15 and 0 <= numerator <= 1000 * denominator
        if not ordinary or days <= 0 or len(price) > LONGEST_NUMBER or len(given) > LONGEST_NUMBER:
            return None
        agreed = divide(numerator * 10**6, denominator, self._to_even)
        if operation == "lending" and rate_pct:
            share: int | None = divide(agreed * alpha, _UNIT, self._to_even)
        else:
            share = self._share_of_cost(operation, bool(rate_pct), agreed, first, days, alpha)
        if share is None:
            return None
        rate = min(max(share, floor), cap)
        exponent = math.log1p(rate / _UNIT) * days / YEAR_DAYS
        if (fee := nearest(cents * math.expm1(exponent), _STEPS * (1 + exponent))) is None:
            return None
        fee_rate = f"{rate // _UNIT}.{rate % _UNIT:08}"
        return {"fee_rate": fee_rate, "fee": in_reais(fee), "payer": payer}, EXACTLY

    def _share_of_cost(
        self, operation: str, fixed: bool, agreed: int, first: int, days: int, alpha: int
    ) -> int | None:
        """Alpha times the yearly cost; 0 if that is not positive, since the floor then holds."""
        first += self._shift
        if first + days >= len(self._gaps) or self._gaps[first + days] != self._gaps[first]:
            return None
        rates, share = self._rates[first : first + days], agreed / _UNIT
        whole = math.prod([1 + each for each in rates]) if operation == "repo" else 1
        part = 1 if fixed else math.prod([1 + each * share for each in rates])
        accumulated = part if operation == "lending" else 1 + whole - part
        if not 0.5 < accumulated < 10 or max(whole, part) > 10:
            return None
        # The annex rounds each day's product at 16 decimals, which is less than a float loses.
        units = nearest(accumulated * _UNIT, 4 * (days + 2) * max(whole, part) / accumulated)
        if units is None:
            return None
        exponent = math.log1p((units - _UNIT) / _UNIT) * YEAR_DAYS / days
        yearly = math.expm1(exponent) if exponent < 5 else math.inf
        # Counted from a whole number below, so that the bound on the error covers the subtraction.
        offset = (math.ceil(abs(yearly) + share) + 1) * alpha if yearly < math.inf else 0
        found = offset and nearest(
            (yearly - share * fixed) * alpha + offset, _STEPS * (2 + abs(exponent))
        )
        return max(found - offset, 0) if found else None

    def _daily_of(self, yearly_pct: Decimal | None) -> float:
        if yearly_pct is None or not 0 <= yearly_pct <= 1000:
            return math.nan
        yearly = self._rules.round(pct(yearly_pct), 8)
        return float(self._rules.round(growth(yearly, 1) - 1, 8))

    def _day_of(self, operation: str, text: str) -> tuple[int, tuple[int, int, int, str]] | None:
        """Its place among the Dias Úteis, and its table, of which there is one object."""
        day, product = datetime.date.fromisoformat(text), f"bond-{operation}"
        terms = terms_on(BondTerms, product, day, self._rules)
        if day < terms.launch or not self._rules.business.is_open(day):
            return None
        histories = self._rules.parameters.histories
        keys = (f"{product}.{name}" for name in self._rules.parameters.subjects[product])
        changes = sum(dated.start <= day for key in keys for dated in histories[key])
        if (product, changes) not in self._tables:
            figures = (
                pct(terms.alpha_pct),
                basis_points(terms.floor_bp),
                basis_points(terms.cap_bp),
            )
            alpha, floor, cap = (int(EXACT.scaleb(self._rules.round(f, 8), 8)) for f in figures)
            self._tables[product, changes] = alpha, floor, cap, terms.payer
        return self._rules.business.count(_ORIGIN, day), self._tables[product, changes]
