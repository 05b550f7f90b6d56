"""A loan's dates: settlement, grace date, maturity and the deadlines that hang on it."""

import datetime
from typing import NamedTuple

from b3_reference.clearing import cleared
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Date, require_order, rule
from b3_reference.lending.conditions import Loan
from b3_reference.lending.postponement import postponed
from b3_reference.rules import STANDARD, Rules, Terms


class LoanDates(NamedTuple):
    trade_settlement: Date
    grace_date: Date
    maturity: Date
    early_settlement_deadline: Date
    amendment_deadline: Date


@rule
def dates(
    *,
    contract: Loan,
    trade_date: Date,
    agreed_maturity: Date | None = None,
    agreed_grace_date: Date | None = None,
    renewed: bool = False,
    rules: Rules = STANDARD,
) -> LoanDates:
    """oc054.I.1.maturity, oc054.I.1.grace and their twins."""
    loan = rules.terms(contract, trade_date)
    rules.require_business_day(trade_date)
    if "standard_term_days" in loan:
        if agreed_maturity or agreed_grace_date:
            field = "agreed_maturity" if agreed_maturity else "agreed_grace_date"
            raise InvalidInput(field, f"a loan of contract {contract} has standard dates")
        due = trade_date + datetime.timedelta(loan["standard_term_days"])
    else:
        due = _within_term_limits(loan, trade_date, agreed_maturity)
    maturity = postponed(loan, trade_date, _rolled(rules, due))
    return LoanDates(
        trade_settlement(loan, trade_date, renewed),
        _grace_date(loan, trade_date, agreed_grace_date, maturity),
        maturity,
        rules.business.shift(maturity, -loan["early_settlement_notice_days"]),
        rules.business.shift(maturity, -loan["amendment_notice_days"]),
    )


def trade_settlement(loan: Terms, trade_date: Date, renewed: bool) -> Date:
    """oc054.IV.1.settlement. A holiday on D+1 leaves the first Dia Útil after it (oc054.IV.9.a)."""
    lag = loan["settlement_days"]
    if renewed or not lag:
        return trade_date
    return cleared(loan.rules, loan.rules.business.shift(trade_date, lag), "d1-settlement")


def _within_term_limits(loan: Terms, trade_date: Date, agreed: Date | None) -> Date:
    if agreed is None:
        raise InvalidInput("agreed_maturity", f"required for contract {loan.subject}")
    require_order("trade_date", trade_date, "agreed_maturity", agreed)
    if loan.rules.business.count(trade_date, agreed) < loan["shortest_term_days"]:
        raise Refusal("term-too-short", f"a maturity on {agreed} is under the minimum term")
    # Compared as tuples, since 29 February has no anniversary.
    limit = (trade_date.year + loan["longest_term_years"], trade_date.month, trade_date.day)
    if (agreed.year, agreed.month, agreed.day) > limit:
        raise Refusal("term-too-long", f"a maturity on {agreed} is over the maximum term")
    return agreed


def _rolled(rules: Rules, due: Date) -> Date:
    """In annexes I and II this roll stands in the grace date's row, but is about the maturity."""
    rules.step("maturity before any roll", due)
    business, trading = rules.ordinary
    if business.is_open(due):
        return rules.landed(due, trading=trading)
    return trading.following(due)


def _grace_date(loan: Terms, trade_date: Date, agreed: Date | None, maturity: Date) -> Date:
    if agreed is None:
        return loan.rules.business.shift(trade_date, loan["grace_days"])
    # It was agreed before any extraordinary holiday was declared, and one does not void it.
    earliest = loan.rules.ordinary.business.shift(trade_date, loan["grace_days"])
    if not earliest <= agreed <= maturity:
        raise Refusal("grace-date-out-of-range", f"{agreed} is not from {earliest} to {maturity}")
    return agreed
