"""The lender's remuneration."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.exact import growth, pct, truncate
from b3_reference.inputs import Date, Positive, Quantity, RatePct, require_order, rule
from b3_reference.lending.families import Loan, LoanTerms
from b3_reference.lending.schedule import trade_settlement
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import step, tell, tell_days, told


class Remuneration(NamedTuple):
    days: int
    amount: Decimal


@implements("oc054.I.2.iv oc054.II.2.iv oc054.III.2.iii oc054.IV.2.iii", "oc054.I.2.i oc054.II.2.i")
@rule("lending.remuneration")
def remuneration(
    *,
    contract: Loan,
    trade_date: Date,
    end_date: Date,
    ending: Literal["maturity", "early", "renewal"],
    renewed: bool = False,
    price: Positive,
    quantity: Quantity,
    rate_pct: RatePct,
    rules: Rules = STANDARD,
) -> Remuneration:
    require_order("trade_date", trade_date, "end_date", end_date)
    rules = rules.known_on(end_date)
    loan = terms_on(LoanTerms, contract, trade_date, rules)
    settled = step(
        rules, "settlement of the trade", trade_settlement(loan, trade_date, renewed, rules)
    )
    counts_end = (
        loan.counts_settlement_day
        or ending == "renewal"
        or rules.reading("lending-days") == "full-term"
    )
    days = rules.business.count_after(min(settled, end_date), end_date)
    tell(rules, "The trade settles on {day}", day=settled)
    tell_days(rules, min(settled, end_date), end_date, days)
    if days and not counts_end:
        days -= rules.business.is_open(end_date)
        tell(rules, "The day of the settlement earns nothing, so n is {days}", days=days)
    step(rules, "n", days)
    exact_amount = price * quantity * (growth(pct(rate_pct), days) - 1)
    step(rules, "P x Q x ((1 + Tx)^(n/252) - 1)", exact_amount)
    formula = "Remuneration: {price} x {quantity} x ((1 + {rate})^({days}/252) - 1) = {amount}"
    tell(
        rules,
        formula,
        price=price,
        quantity=quantity,
        rate=pct(rate_pct),
        days=days,
        amount=exact_amount,
    )
    return Remuneration(days, told(rules, "Truncated to cents: {value}", truncate(exact_amount, 2)))
