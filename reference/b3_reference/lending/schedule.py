"""A loan's dates: settlement, grace date, maturity and the deadlines that hang on it."""

import datetime
from typing import NamedTuple, cast

from b3_reference.clauses import implements
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Date, require_order, rule
from b3_reference.lending.families import ElectronicLoanTerms, Loan, LoanTerms, RegisteredLoanTerms
from b3_reference.lending.postponement import postponed
from b3_reference.no_session import cleared, landed
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import step


class LoanDates(NamedTuple):
    trade_settlement: Date
    grace_date: Date
    maturity: Date
    early_settlement_deadline: Date
    amendment_deadline: Date


@implements("oc054.I.1.maturity oc054.II.1.maturity oc054.III.1.maturity oc054.IV.1.maturity")
@rule("lending.dates")
def dates(
    *,
    contract: Loan,
    trade_date: Date,
    agreed_maturity: Date | None = None,
    agreed_grace_date: Date | None = None,
    renewed: bool = False,
    rules: Rules = STANDARD,
) -> LoanDates:
    loan = terms_on(LoanTerms, contract, trade_date, rules)
    rules.require_business_day(trade_date)
    if isinstance(loan, ElectronicLoanTerms):
        if agreed_maturity or agreed_grace_date:
            field = "agreed_maturity" if agreed_maturity else "agreed_grace_date"
            raise InvalidInput(field, f"a loan of contract {contract} has standard dates")
        due = trade_date + datetime.timedelta(loan.standard_term_days)
    else:
        due = _within_term_limits(
            cast(RegisteredLoanTerms, loan), trade_date, agreed_maturity, rules
        )
    maturity = postponed(loan, trade_date, _rolled(rules, due), rules)
    return LoanDates(
        trade_settlement(loan, trade_date, renewed, rules),
        _grace_date(loan, trade_date, agreed_grace_date, maturity, rules),
        maturity,
        rules.business.shift(maturity, -loan.early_settlement_notice_days),
        rules.business.shift(maturity, -loan.amendment_notice_days),
    )


@implements(
    "oc054.I.1.settlement oc054.II.1.settlement oc054.III.1.settlement oc054.IV.1.settlement"
)
def trade_settlement(loan: LoanTerms, trade_date: Date, renewed: bool, rules: Rules) -> Date:
    """A holiday on D+1 leaves the first Dia Útil after it (oc054.IV.9.a)."""
    lag = loan.settlement_days
    if renewed or not lag:
        return trade_date
    return cleared(rules, rules.business.shift(trade_date, lag), "d1-settlement")


@implements("oc054.I.1.maturity oc054.II.1.maturity")
def _within_term_limits(
    loan: RegisteredLoanTerms, trade_date: Date, agreed: Date | None, rules: Rules
) -> Date:
    if agreed is None:
        raise InvalidInput("agreed_maturity", f"required for contract {loan.subject}")
    require_order("trade_date", trade_date, "agreed_maturity", agreed)
    if rules.business.count(trade_date, agreed) < loan.shortest_term_days:
        raise Refusal("term-too-short", f"a maturity on {agreed} is under the minimum term")
    # Compared as tuples, since 29 February has no anniversary.
    limit = (trade_date.year + loan.longest_term_years, trade_date.month, trade_date.day)
    if (agreed.year, agreed.month, agreed.day) > limit:
        raise Refusal("term-too-long", f"a maturity on {agreed} is over the maximum term")
    return agreed


def _rolled(rules: Rules, due: Date) -> Date:
    """In annexes I and II this roll stands in the grace date's row, but is about the maturity."""
    step(rules, "maturity before any roll", due)
    business, trading = rules.ordinary
    if business.is_open(due):
        return landed(rules, due, trading=trading)
    return trading.following(due)


@implements("oc054.I.1.grace oc054.II.1.grace oc054.III.1.grace oc054.IV.1.grace")
def _grace_date(
    loan: LoanTerms, trade_date: Date, agreed: Date | None, maturity: Date, rules: Rules
) -> Date:
    if agreed is None:
        return rules.business.shift(trade_date, loan.grace_days)
    # It was agreed before any extraordinary holiday was declared, and one does not void it.
    earliest = rules.ordinary.business.shift(trade_date, loan.grace_days)
    if not earliest <= agreed <= maturity:
        raise Refusal("grace-date-out-of-range", f"{agreed} is not from {earliest} to {maturity}")
    return agreed
