"""An option's premium: oc055.III.3, oc055.V.2, oc055.VII.3, oc056.II.3.a and their twins."""

from b3_reference.clearing import paid_after
from b3_reference.contracts.specification import Payment, listed
from b3_reference.inputs import Date, Month, NotNegative, Quantity, rule
from b3_reference.rules import STANDARD, Rules, Terms


@rule
def premium(
    *,
    contract: str,
    month: Month,
    trade_date: Date,
    premium: NotNegative,
    quantity: Quantity,
    rules: Rules = STANDARD,
) -> Payment:
    listed(rules, contract, month)
    terms = rules.terms(contract, trade_date)
    calendar = premium_calendar(terms)
    rules.require_trading_day(trade_date)
    each = premium * terms["point_value"]
    if "premium_decimals" in terms:
        amount = rules.round(each * quantity, terms["premium_decimals"])
    else:
        amount = rules.cash(each, quantity)
    return Payment(amount, terms["currency"], paid_after(terms, trade_date, calendar))


def premium_calendar(terms: Terms) -> str:
    """`business` or `trading`: the premium is paid on its next day."""
    if terms["premium_calendar"] == "open":
        return terms.rules.reading("premium-day").removesuffix("-day")
    return str(terms["premium_calendar"])
