"""The terms of each family of loan."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from b3_reference.terms import Terms

Loan: TypeAlias = Literal["registered", "registered-etf", "electronic-d0", "electronic-d1"]


class LoanTerms(Terms):
    assets: Sequence[str]
    opening_settlement: Literal["gross", "net"]
    closing_settlement: Literal["gross", "net"]
    settlement_days: int
    price_lag_days: int
    rate_decimals: int
    grace_days: int
    early_settlement_notice_days: int
    early_settlement_lag_days: int
    recall_needs_agreement: bool
    counts_settlement_day: bool
    cancellable: bool
    amendable: Sequence[str]
    amendment_notice_days: int
    renews_automatically: bool
    cover_replaces_margin: bool
    margin_from: Sequence[str]
    holiday_window_days: int
    holiday_limit_days: int


class RegisteredLoanTerms(LoanTerms, named="registered-loan"):
    """The parties agree the maturity."""

    shortest_term_days: int
    longest_term_years: int


class EtfLoanTerms(RegisteredLoanTerms, named="etf-loan"):
    holiday_limit_in_words_days: int


class ElectronicLoanTerms(LoanTerms, named="electronic-loan"):
    standard_term_days: int
