"""Securities lending (054/2024)."""

from b3_reference.lending.accrual import remuneration
from b3_reference.lending.conditions import coverage, reference_price, terms, validate
from b3_reference.lending.loan_changes import amend, cancel, settle_early
from b3_reference.lending.renewals import renew
from b3_reference.lending.schedule import dates

__all__ = [
    "amend",
    "cancel",
    "coverage",
    "dates",
    "reference_price",
    "remuneration",
    "renew",
    "settle_early",
    "terms",
    "validate",
]
