"""Who settles in which currency, and at what rate: oc056.I.6, oc056.VII.6 and their twins."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.errors import Refusal
from b3_reference.exact import quotient, truncate
from b3_reference.inputs import Date, Investor, Positive, Prices, rule, value_on
from b3_reference.rules import STANDARD, Rules, Terms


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
    source = _rate_source(terms, kind)
    day = rules.business.shift(date, -1) if kind == "final-settlement" else date
    if source == "ptax":
        rate = value_on(ptax, "ptax", day)
    else:
        rate = value_on(reference_rates, "reference_rates", day)
    converted = amount * rate if currency == "BRL" else quotient(amount, rate)
    return Conversion(rules.cash(converted), currency, source, day)


def _rate_source(terms: Terms, kind: str) -> str:
    name = "costs_rate" if kind == "costs" else "exchange_rate"
    if name not in terms or (kind == "margin" and terms["currency"] == "USD"):
        raise Refusal("left-to-b3", f"the annex of {terms.subject} names no rate for {kind}")
    if terms[name] != "open":
        return str(terms[name])
    if terms.subject != "SOY":
        return terms.rules.reading("soy-option-exchange-rate")
    return "ptax" if terms.rules.reading("soy-exchange-rate") == "b3" else "reference"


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
