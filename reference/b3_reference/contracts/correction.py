"""Carrying a PU from the last session: oc055.I.2.b, oc055.II.2.b, oc055.I.4.a, oc055.II.4.a."""

import math
from collections.abc import Iterable
from decimal import Decimal
from functools import partial
from itertools import pairwise

from b3_reference.errors import InvalidInput
from b3_reference.exact import ONE, YEAR_DAYS, ZERO, Real, growth, pct, quotient, truncate
from b3_reference.inputs import Date, Prices, Rates, value_on
from b3_reference.rules import Rules, Terms

_B3_FACTOR_PLACES = 7


def accruing_rates(
    rules: Rules, start: Date, end: Date, di_rates_pct: Rates | None
) -> dict[Date, Decimal]:
    """The DI rate of each Dia Útil of [start, end), and of a holiday if one was published."""
    return {
        day: value_on(di_rates_pct, "di_rates_pct", day)
        for day in rules.ordinary.business.days(start, end)
        if not rules.is_extraordinary(day) or day in (di_rates_pct or {})
    }


def accumulated(rates_pct: Iterable[Decimal]) -> Real:
    """The product of the daily factors, with nothing rounded."""
    return Real(base=math.prod((1 + pct(rate) for rate in rates_pct), start=ONE), root=YEAR_DAYS)


def corrected_price(
    terms: Terms,
    price: Decimal,
    date: Date,
    scheduled_expiry: Date,
    di_rates_pct: Rates | None,
    ipca_pro_rata: Prices | None,
) -> Real | Decimal:
    rules = terms.rules
    last_session = rules.trading.shift(date, -1)
    rates = accruing_rates(rules, last_session, min(date, scheduled_expiry), di_rates_pct)
    rules.step("days with a DI term", list(rates))
    days = rules.ordinary.business.days(last_session, date)
    if any(map(rules.is_extraordinary, days)):
        terms.cite("4.a")
    if terms.subject == "DI1":
        if rules.reading("di1-factor") == "text":
            return price * accumulated(rates.values())
        factors = [_b3_factor(rate) for rate in rates.values()]
    else:
        pro_rata = partial(value_on, ipca_pro_rata, "ipca_pro_rata")
        steps = {
            day: next_day
            for day, next_day in pairwise([*days, date])
            if day in rates or _has_pro_rata_step(rules, day, scheduled_expiry)
        }
        if rules.reading("dap-factor") == "text":
            # The text takes one ratio, so a day between two steps needs no pro rata.
            corrected = price * accumulated(rates.values())
            for start in sorted(steps.keys() - steps.values()):
                corrected *= pro_rata(start)
            for end in sorted(steps.values() - steps.keys()):
                corrected /= pro_rata(end)
            return corrected
        factors = [
            _b3_dap_factor(rates.get(day, ZERO), pro_rata(next_day), pro_rata(day))
            for day, next_day in steps.items()
        ]
    return rules.round(math.prod(rules.step("daily factors", factors), start=price), 2)


def _has_pro_rata_step(rules: Rules, day: Date, scheduled_expiry: Date) -> bool:
    """Whether a day with no DI term is still corrected for inflation."""
    reading = "dap-holiday-correction" if day < scheduled_expiry else "dap-postponed-correction"
    return rules.reading(reading) == "no-di-term"


def _b3_factor(rate_pct: Decimal) -> Decimal:
    return truncate(growth(pct(rate_pct), 1), _B3_FACTOR_PLACES)


def _b3_dap_factor(rate_pct: Decimal, later: Decimal, earlier: Decimal) -> Decimal:
    inflation = truncate(quotient(later, earlier), _B3_FACTOR_PLACES)
    if not inflation:
        raise InvalidInput("ipca_pro_rata", f"{earlier} cannot fall to {later} in a day")
    return truncate(quotient(_b3_factor(rate_pct), inflation), _B3_FACTOR_PLACES)
