"""What only SJC has: a price taken from CME, and a settlement value."""

from decimal import Decimal
from typing import Literal

from b3_reference.clauses import implements
from b3_reference.contracts.families import FutureTerms, listed
from b3_reference.contracts.final_price_rules import CmePrice
from b3_reference.contracts.premiums import Payment
from b3_reference.errors import InvalidInput
from b3_reference.inputs import Month, Positive, Quantity, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import latest_terms, terms_on
from b3_reference.tolerances import points_in_cash


@implements("oc056.I.1.price")
@rule("futures.cme_price")
def cme_price(
    *, contract: Literal["SJC"] = "SJC", cents_per_bushel: Positive, rules: Rules = STANDARD
) -> Decimal:
    conversion = latest_terms(FutureTerms, contract, rules).final_price
    if not isinstance(conversion, CmePrice):
        raise InvalidInput("contract", f"this rule does not apply to {contract}")
    return conversion.dollars_a_bag(cents_per_bushel, rules)


@implements("oc056.I.3")
@rule("futures.settlement_value")
def settlement_value(
    *,
    contract: Literal["SJC"] = "SJC",
    month: Month,
    price: Positive,
    quantity: Quantity,
    rules: Rules = STANDARD,
) -> Payment:
    schedule = listed(FutureTerms, contract, month, rules).written_dates(month, rules)
    assert schedule.final_payment
    terms = terms_on(FutureTerms, contract, schedule.expiry, rules)
    amount = points_in_cash(rules, price, terms.point_value, quantity)
    return Payment(amount, terms.currency, schedule.final_payment)
