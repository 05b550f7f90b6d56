"""What only SJC has: a price taken from CME, and a settlement value."""

from decimal import Decimal
from typing import Literal

from b3_reference.contracts.expiry import written_dates
from b3_reference.contracts.final_prices import dollars_a_bag
from b3_reference.contracts.specification import Payment, listed
from b3_reference.inputs import Month, Positive, Quantity, rule
from b3_reference.rules import STANDARD, Rules


@rule
def cme_price(
    *, contract: Literal["SJC"] = "SJC", cents_per_bushel: Positive, rules: Rules = STANDARD
) -> Decimal:
    """oc056.I.1.price."""
    return dollars_a_bag(rules.undated_terms(contract), cents_per_bushel)


@rule
def settlement_value(
    *,
    contract: Literal["SJC"] = "SJC",
    month: Month,
    price: Positive,
    quantity: Quantity,
    rules: Rules = STANDARD,
) -> Payment:
    """oc056.I.3."""
    schedule = written_dates(listed(rules, contract, month), month)
    assert schedule.final_payment
    terms = rules.terms(contract, schedule.expiry)
    amount = rules.cash(price * terms["point_value"], quantity)
    return Payment(amount, terms["currency"], schedule.final_payment)
