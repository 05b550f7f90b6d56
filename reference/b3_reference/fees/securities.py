"""The fees on a securities loan (081/2022)."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.exact import pct
from b3_reference.fees import tables
from b3_reference.inputs import Date, Positive, Quantity, RatePct, require_order, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import cite, step, tell

RATE_PLACES = 6
_PERIOD_PLACES = 6


class LendingFees(NamedTuple):
    trading_fee: Decimal
    post_trading_fee: Decimal
    payer: str


def charged(mode: str) -> list[str]:
    """The rows of the price table that a mode pays. A loan made over the counter is not traded."""
    return (
        [f"{mode}-post-trading"] if mode == "otc" else [f"{mode}-trading", f"{mode}-post-trading"]
    )


@implements("oc081.1 oc081.2 oc081.3 oc081.4.1 oc081.4.2 oc081.4.3")
@rule("fees.lending")
def lending(
    *,
    mode: Literal["normal", "direct", "otc", "compulsory"],
    trade_date: Date,
    end_date: Date,
    price: Positive,
    quantity: Quantity,
    rate_pct: RatePct,
    rules: Rules = STANDARD,
) -> LendingFees:
    require_order("trade_date", trade_date, "end_date", end_date)
    rules = rules.known_on(end_date)
    cite(rules, "oc081.2", "oc081.3")
    contract_rate = step(rules, "contract rate", rules.round(pct(rate_pct), RATE_PLACES))
    tell(
        rules,
        "Value of the contract: {quantity} x {price} = {size}",
        quantity=quantity,
        price=price,
        size=price * quantity,
    )
    tell(
        rules,
        "The contract's rate as a fraction, rounded to 6 decimals: {rate}",
        rate=contract_rate,
    )
    periods = tables.periods(rules, charged(mode), trade_date, end_date)
    if len(periods) > 1:
        cite(rules, "oc081.4.3")

    fees = {}
    for row in charged(mode):
        rates = []
        for period in periods:
            table = terms_on(tables.FeeTable, row, period.table_date, rules)
            rates.append((period, tables.fee_rate(table, contract_rate, RATE_PLACES, rules)))
        fees[row] = tables.fee(rules, price * quantity, rates, _PERIOD_PLACES)
    trading = fees.get(f"{mode}-trading", Decimal("0.00"))
    return LendingFees(trading, fees[f"{mode}-post-trading"], "borrower")
