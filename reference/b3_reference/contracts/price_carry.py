"""Carrying a PU from the last session."""

import math
from collections.abc import Iterable
from decimal import Decimal
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from b3_reference.clauses import implements
from b3_reference.errors import InvalidInput
from b3_reference.exact import ONE, YEAR_DAYS, ZERO, Real, growth, pct, quotient, truncate
from b3_reference.inputs import Date, Prices, Rates, value_on
from b3_reference.rules import Rules
from b3_reference.working import cite_own, step, tell, told

if TYPE_CHECKING:
    from b3_reference.contracts.adjustment_rules import Position

_B3_FACTOR_PLACES = 7
_HOLIDAYS = ("oc055.I.4.a", "oc055.II.4.a")


class Carry(NamedTuple):
    days: list[Date]
    """From the last session to the day of the adjustment, with the Dias Úteis between."""
    rates: dict[Date, Decimal]
    ipca_pro_rata: Prices | None
    scheduled_expiry: Date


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


@implements(*_HOLIDAYS)
def carry(position: "Position", scheduled_expiry: Date, rules: Rules) -> Carry:
    last_session, market = rules.trading.shift(position.day, -1), position.market
    stop = min(position.day, scheduled_expiry)
    rates = accruing_rates(rules, last_session, stop, market.di_rates_pct)
    step(rules, "days with a DI term", list(rates))
    tell(
        rules,
        "The DI rates of {days}, in % a year: {rates}",
        days=list(rates),
        rates=list(rates.values()),
    )
    days = rules.ordinary.business.days(last_session, position.day)
    if any(map(rules.is_extraordinary, days)):
        cite_own(rules, position.terms, _HOLIDAYS)
    return Carry([*days, position.day], rates, market.ipca_pro_rata, scheduled_expiry)


@implements("oc055.I.2.b")
def by_di(price: Decimal, carry: Carry, rules: Rules) -> Real | Decimal:
    if rules.reading("di1-factor") == "text":
        return _by_the_text(price, carry, rules)
    tell(rules, "Each day's factor is (1 + DI)^(1/252), truncated to 7 decimals")
    return _as_b3_does(price, list(map(_b3_factor, carry.rates.values())), rules)


@implements("oc055.II.2.b")
def by_di_over_ipca(price: Decimal, carry: Carry, rules: Rules) -> Real | Decimal:
    pro_rata = partial(value_on, carry.ipca_pro_rata, "ipca_pro_rata")
    steps = {
        day: next_day
        for day, next_day in pairwise(carry.days)
        if day in carry.rates or _has_pro_rata_step(rules, day, carry.scheduled_expiry)
    }
    if rules.reading("dap-factor") == "b3":
        factors = [
            _b3_dap_factor(carry.rates.get(day, ZERO), pro_rata(next_day), pro_rata(day))
            for day, next_day in steps.items()
        ]
        for day, next_day in steps.items():
            sentence = (
                "The factor of {day} is (1 + DI)^(1/252) over {later} / {earlier}; "
                "both, and the result, are truncated to 7 decimals"
            )
            tell(rules, sentence, day=day, later=pro_rata(next_day), earlier=pro_rata(day))
        return _as_b3_does(price, factors, rules)
    # The text takes one ratio, so a day between two steps needs no pro rata.
    corrected = _by_the_text(price, carry, rules)
    for start in sorted(steps.keys() - steps.values()):
        corrected *= pro_rata(start)
        tell(
            rules,
            "Times the pro rata of {day}, {index}: {price}",
            day=start,
            index=pro_rata(start),
            price=corrected,
        )
    for end in sorted(steps.values() - steps.keys()):
        corrected /= pro_rata(end)
        tell(
            rules,
            "Over the pro rata of {day}, {index}: {price}",
            day=end,
            index=pro_rata(end),
            price=corrected,
        )
    return corrected


def _as_b3_does(price: Decimal, factors: list[Decimal], rules: Rules) -> Decimal:
    carried = math.prod(step(rules, "daily factors", factors), start=price)
    sentence = (
        "The previous price, {price}, times the factors ({factors}) "
        "is {carried}, which rounds to {value}"
    )
    return told(
        rules, sentence, rules.round(carried, 2), price=price, factors=factors, carried=carried
    )


def _by_the_text(price: Decimal, carry: Carry, rules: Rules) -> Real:
    factor = accumulated(carry.rates.values())
    sentence = "The previous price, times each (1 + DI)^(1/252): {price} x {factor} = {value}"
    return told(rules, sentence, price * factor, price=price, factor=factor)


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
