"""Who settles in which currency, and at what rate: oc056.I.6, oc056.VII.6 and their twins."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.contracts.exchange_rates import rate_on, rate_source
from b3_reference.exact import quotient, truncate
from b3_reference.inputs import Date, Investor, Positive, Prices, rule
from b3_reference.rules import STANDARD, Rules


class Conversion(NamedTuple):
    amount: Decimal
    currency: str
    rate_source: str | None = None
    rate_date: Date | None = None


@rule
def convert(
    *,
    contract: str,
    investor: Investor,
    kind: Literal["day-trade", "daily-settlement", "final-settlement", "margin", "costs"],
    date: Date,
    amount: Decimal,
    reference_rates: Prices | None = None,
    ptax: Prices | None = None,
    rules: Rules = STANDARD,
) -> Conversion:
    """`date` is the day of the trade or adjustment, or of payment for a final settlement."""
    terms = rules.terms(contract, date)
    currency = "USD" if investor == "non-resident-2687" else "BRL"
    if currency == terms["currency"]:
        return Conversion(rules.cash(amount), currency)
    source = rate_source(terms, kind)
    day = _day_before(rules, date) if kind == "final-settlement" else date
    rate = rate_on(day, source, reference_rates, ptax)
    converted = amount * rate if currency == "BRL" else quotient(amount, rate)
    return Conversion(rules.cash(converted), currency, source, day)


def _day_before(rules: Rules, payment: Date) -> Date:
    day = rules.business.shift(payment, -1)
    if rules.trading.is_open(day) or rules.reading("exchange-rate-day") == "text":
        return day
    return rules.trading.preceding(day)


@rule
def pass_through(
    *,
    amount_usd: Decimal,
    reference_rate: Positive,
    contracted_rate: Positive,
    rules: Rules = STANDARD,
) -> Decimal:
    """oc056.I.6.a.i, which every annex repeats."""
    rules.cite("oc056.I.6.a.i")
    difference = amount_usd * (quotient(reference_rate, contracted_rate) - 1)
    return truncate(rules.step("amount before truncation", difference), 2)
