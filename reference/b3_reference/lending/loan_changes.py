"""What the parties may ask during a loan: early settlement, cancellation and amendment."""

import datetime
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.deadline_checks import require_within
from b3_reference.errors import Refusal
from b3_reference.inputs import Date, Quantity, require_order, rule
from b3_reference.lending.conditions import left_after
from b3_reference.lending.families import Loan, LoanTerms
from b3_reference.lending.schedule import dates
from b3_reference.no_session import cleared
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on


class EarlySettlement(NamedTuple):
    remaining_quantity: int
    settlement_date: Date | None


@implements(
    "oc054.I.2.ii oc054.I.2.iii oc054.II.2.ii oc054.II.2.iii oc054.III.2.i oc054.III.2.ii",
    "oc054.IV.2.i oc054.IV.2.ii",
)
@rule("lending.early_settlement")
def settle_early(
    *,
    contract: Loan,
    trade_date: Date,
    agreed_maturity: Date | None = None,
    agreed_grace_date: Date | None = None,
    renewed: bool = False,
    quantity: Quantity,
    requested_by: Literal["borrower", "lender"],
    request_date: Date,
    requested_quantity: Quantity,
    lender_may_recall: bool = False,
    rules: Rules = STANDARD,
) -> EarlySettlement:
    loan = terms_on(LoanTerms, contract, trade_date, rules)
    schedule = dates(
        contract=contract,
        trade_date=trade_date,
        agreed_maturity=agreed_maturity,
        agreed_grace_date=agreed_grace_date,
        renewed=renewed,
        rules=rules,
    )
    rules.require_business_day(request_date)
    if requested_by == "borrower":
        last_day = schedule.early_settlement_deadline
        due = rules.business.shift(request_date, loan.early_settlement_lag_days)
        settlement = cleared(rules, due)
    elif loan.recall_needs_agreement and not lender_may_recall:
        raise Refusal("recall-not-agreed", "the loan does not let the lender settle early")
    else:
        # The lender's deadlines are in the clearing house's manual.
        last_day, settlement = schedule.maturity - datetime.timedelta(1), None
    require_within("early settlement", request_date, schedule.grace_date, last_day)
    return EarlySettlement(left_after(quantity, requested_quantity), settlement)


@implements("oc054.I.3 oc054.II.3")
@rule("lending.cancellation")
def cancel(
    *,
    contract: Loan,
    trade_date: Date,
    request_date: Date,
    counterparty_agrees: bool,
    b3_authorises: bool,
    rules: Rules = STANDARD,
) -> None:
    require_order("trade_date", trade_date, "request_date", request_date)
    if not terms_on(LoanTerms, contract, trade_date, rules).cancellable:
        raise Refusal("not-cancellable", f"a loan of contract {contract} cannot be cancelled")
    require_within("cancellation", request_date, trade_date, trade_date)
    if not (counterparty_agrees and b3_authorises):
        raise Refusal("consent-missing", "cancellation needs both the counterparty and B3")


@implements("oc054.I.4 oc054.II.4 oc054.III.3 oc054.IV.3")
@rule("lending.amendment")
def amend(
    *,
    contract: Loan,
    trade_date: Date,
    agreed_maturity: Date | None = None,
    agreed_grace_date: Date | None = None,
    renewed: bool = False,
    request_date: Date,
    term: Literal["grace-date", "lender-recall", "custody-account", "rate", "quantity", "maturity"],
    rules: Rules = STANDARD,
) -> None:
    schedule = dates(
        contract=contract,
        trade_date=trade_date,
        agreed_maturity=agreed_maturity,
        agreed_grace_date=agreed_grace_date,
        renewed=renewed,
        rules=rules,
    )
    rules.require_business_day(request_date)
    if term not in terms_on(LoanTerms, contract, trade_date, rules).amendable:
        raise Refusal("term-not-changeable", f"the {term} of this loan cannot be amended")
    first_day = rules.business.shift(trade_date, 1)
    require_within("amendment", request_date, first_day, schedule.amendment_deadline)
