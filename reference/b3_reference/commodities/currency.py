"""Who settles in which currency, and at what rate."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.adjustment_rules import Market
from b3_reference.contracts.families import CommodityTerms
from b3_reference.exact import quotient, truncate
from b3_reference.inputs import Date, Investor, Positive, Prices, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.tolerances import cash
from b3_reference.working import cite, step, tell, told


class Conversion(NamedTuple):
    amount: Decimal
    currency: str
    rate_source: str | None = None
    rate_date: Date | None = None


@implements(
    "oc056.I.6.a oc056.II.5.a oc056.III.5.a oc056.IV.6.a oc056.V.5.a oc056.VI.5.a oc056.VII.6.b.i",
    "oc056.VIII.5.b.i oc056.IX.5.b.i oc056.X.6.b.i oc056.XI.5.b.i oc056.XII.5.b.i",
    "oc056.XIII.6.b.i oc056.XIV.5.b.i oc056.XV.5.b.i oc056.XVI.9.a oc056.XVII.6.a oc056.XVIII.6.a",
    "oc056.I.6.b oc056.II.5.b oc056.III.5.b oc056.IV.6.b oc056.V.5.b oc056.VI.5.c oc056.VII.6.a",
    "oc056.VIII.5.a oc056.IX.5.a oc056.X.6.a oc056.XI.5.a oc056.XII.5.a oc056.XIII.6.a",
    "oc056.XIV.5.a oc056.XV.5.a oc056.XVI.9.b oc056.XVII.6.b oc056.XVIII.6.b",
)
@rule("fx.convert")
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
    terms = terms_on(CommodityTerms, contract, date, rules)
    currency = "USD" if investor == "non-resident-2687" else "BRL"
    if currency == terms.currency:
        return Conversion(cash(rules, amount), currency)
    source = terms.rate_source(kind, rules)
    day = _day_before(rules, date) if kind == "final-settlement" else date
    rate = Market(ptax=ptax, reference_rates=reference_rates).exchange_rate(source, day)
    converted = amount * rate if currency == "BRL" else quotient(amount, rate)
    formula = (
        "At the rate of {day}: {amount} x {rate} = {result}"
        if currency == "BRL"
        else "At the rate of {day}: {amount} / {rate} = {result}"
    )
    tell(rules, formula, day=day, amount=amount, rate=rate, result=converted)
    return Conversion(cash(rules, converted), currency, source, day)


def _day_before(rules: Rules, payment: Date) -> Date:
    day = rules.business.shift(payment, -1)
    if rules.trading.is_open(day) or rules.reading("exchange-rate-day") == "text":
        return day
    return rules.trading.preceding(day)


@implements(
    "oc056.I.6.a.i oc056.II.5.a.i oc056.III.5.a.i oc056.IV.6.a.i oc056.V.5.a.i oc056.VI.5.a.i",
    "oc056.VII.6.b.ii oc056.VIII.5.b.ii oc056.IX.5.b.ii oc056.X.6.b.ii oc056.XI.5.b.ii",
    "oc056.XII.5.b.ii oc056.XIII.6.b.ii oc056.XIV.5.b.ii oc056.XV.5.b.ii oc056.XVI.9.a.i",
    "oc056.XVII.6.a.i oc056.XVIII.6.a.i",
)
@rule("fx.pass_through")
def pass_through(
    *,
    amount_usd: Decimal,
    reference_rate: Positive,
    contracted_rate: Positive,
    rules: Rules = STANDARD,
) -> Decimal:
    cite(rules, "oc056.I.6.a.i")
    difference = amount_usd * (quotient(reference_rate, contracted_rate) - 1)
    step(rules, "amount before truncation", difference)
    formula = "The difference: {amount} x ({reference} / {contracted} - 1) = {result}"
    tell(
        rules,
        formula,
        amount=amount_usd,
        reference=reference_rate,
        contracted=contracted_rate,
        result=difference,
    )
    return told(rules, "Truncated to cents: {value}", truncate(difference, 2))
