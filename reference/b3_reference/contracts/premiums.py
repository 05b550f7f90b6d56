"""An option's premium."""

from decimal import Decimal
from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.families import OptionTerms, listed
from b3_reference.inputs import Date, Month, NotNegative, Quantity, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.tolerances import cash
from b3_reference.working import told


class Payment(NamedTuple):
    amount: Decimal
    currency: str
    payment_date: Date


@implements(
    "oc055.III.3 oc055.IV.3 oc055.V.2 oc055.VI.2 oc055.VII.3",
    "oc056.II.3.a oc056.III.3.a oc056.V.3.a oc056.VI.3.a oc056.VIII.3.a oc056.IX.3.a oc056.XI.3.a",
    "oc056.XII.3.a oc056.XIV.3.a oc056.XV.3.a oc056.XVII.3.a oc056.XVIII.3.a",
)
@rule("options.premium")
def premium(
    *,
    contract: str,
    month: Month,
    trade_date: Date,
    premium: NotNegative,
    quantity: Quantity,
    rules: Rules = STANDARD,
) -> Payment:
    listed(OptionTerms, contract, month, rules)
    terms = terms_on(OptionTerms, contract, trade_date, rules)
    calendar = terms.premium_day(rules)
    rules.require_trading_day(trade_date)
    formula = "One contract: {price} x {point} = {value}"
    each = told(rules, formula, premium * terms.point_value, price=premium, point=terms.point_value)
    if terms.premium_decimals is None:
        amount = cash(rules, each, quantity)
    else:
        formula = (
            "For all the contracts: {each} x {quantity}, rounded to {places} decimals, is {value}"
        )
        places = terms.premium_decimals
        amount = told(
            rules,
            formula,
            rules.round(each * quantity, places),
            each=each,
            quantity=quantity,
            places=places,
        )
    return Payment(amount, terms.currency, terms.paid_after(trade_date, calendar, rules))
