"""The new loan that a renewal creates."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.deadline_checks import require_within
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Count, Date, Quantity, RatePct, rule
from b3_reference.lending.conditions import left_after, require_rate
from b3_reference.lending.families import Loan, LoanTerms
from b3_reference.lending.schedule import dates
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on


class RenewedLoan(NamedTuple):
    quantity: int
    rate_pct: Decimal
    grace_date: Date
    maturity: Date
    lender_may_recall: bool | None


@implements("oc054.I.5 oc054.II.5 oc054.III.4 oc054.IV.4")
@rule("lending.renewal")
def renew(
    *,
    contract: Loan,
    trade_date: Date,
    agreed_maturity: Date | None = None,
    agreed_grace_date: Date | None = None,
    renewed: bool = False,
    quantity: Quantity,
    settled_quantity: Count = 0,
    rate_pct: RatePct,
    renewal: Literal["manual", "automatic"],
    renewal_date: Date,
    new_quantity: Quantity | None = None,
    new_rate_pct: RatePct | None = None,
    new_maturity: Date | None = None,
    new_grace_date: Date | None = None,
    new_lender_may_recall: bool | None = None,
    rules: Rules = STANDARD,
) -> RenewedLoan:
    old = dates(
        contract=contract,
        trade_date=trade_date,
        agreed_maturity=agreed_maturity,
        agreed_grace_date=agreed_grace_date,
        renewed=renewed,
        rules=rules,
    )
    rules.require_business_day(renewal_date)
    standard = terms_on(LoanTerms, contract, trade_date, rules).renews_automatically
    if renewal == "automatic" and not standard:
        raise Refusal("no-automatic-renewal", f"a loan of contract {contract} renews by hand only")
    if renewal == "automatic" and (new_quantity or new_rate_pct is not None):
        raise Refusal("term-not-changeable", "an automatic renewal keeps the quantity and rate")
    if standard and (new_maturity or new_grace_date or new_lender_may_recall is not None):
        raise Refusal("term-not-changeable", "an electronic loan renews on standard conditions")
    if not standard and new_maturity is None:
        raise InvalidInput("new_maturity", f"required for contract {contract}")
    # The deadline itself is in the clearing house's manual.
    require_within("renewal", renewal_date, old.grace_date, old.maturity)

    open_quantity = left_after(quantity, settled_quantity)
    if not open_quantity:
        raise Refusal("nothing-to-renew", "the loan has been settled in full")
    left_after(open_quantity, new_quantity or 0)
    if new_maturity and new_maturity <= old.maturity:
        raise Refusal("maturity-not-later", f"{new_maturity} is not after {old.maturity}")
    new = dates(
        contract=contract,
        trade_date=renewal_date,
        agreed_maturity=new_maturity,
        agreed_grace_date=new_grace_date,
        renewed=True,
        rules=rules,
    )
    rate = rate_pct if new_rate_pct is None else new_rate_pct
    require_rate(terms_on(LoanTerms, contract, renewal_date, rules), rate)
    return RenewedLoan(
        new_quantity or open_quantity, rate, new.grace_date, new.maturity, new_lender_may_recall
    )
