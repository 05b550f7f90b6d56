"""What a loan is made of: clause 1 of each annex, coverage and margin."""

from decimal import Decimal
from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.errors import Refusal, missing
from b3_reference.exact import fits
from b3_reference.inputs import Count, Date, Prices, Quantity, RatePct, rule
from b3_reference.lending.families import Loan, LoanTerms
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import latest_terms, terms_on
from b3_reference.working import step


class FixedTerms(NamedTuple):
    opening_settlement: str
    closing_settlement: str
    borrower_posts_margin: bool
    lender_posts_margin: bool


class ReferencePrice(NamedTuple):
    price: Decimal
    price_date: Date


class Coverage(NamedTuple):
    coverage_required: bool
    uncovered_quantity: int


@implements(
    "oc054.I.1.settlement oc054.II.1.settlement oc054.III.1.settlement oc054.IV.1.settlement",
    "oc054.I.7 oc054.II.7 oc054.III.6 oc054.IV.6",
)
@rule("lending.terms")
def terms(*, contract: Loan, rules: Rules = STANDARD) -> FixedTerms:
    loan = latest_terms(LoanTerms, contract, rules)
    posters = loan.margin_from
    return FixedTerms(
        loan.opening_settlement,
        loan.closing_settlement,
        "borrower" in posters,
        "lender" in posters,
    )


@implements(
    "oc054.I.1.object oc054.II.1.object oc054.III.1.object oc054.IV.1.object",
    "oc054.I.1.rate oc054.II.1.rate oc054.III.1.rate oc054.IV.1.rate",
)
@rule("lending.validate")
def validate(*, contract: Loan, asset: str, rate_pct: RatePct, rules: Rules = STANDARD) -> None:
    loan = latest_terms(LoanTerms, contract, rules)
    if asset not in loan.assets:
        raise Refusal("asset-not-eligible", f"a {contract} loan cannot be of a {asset}")
    require_rate(loan, rate_pct)


def require_rate(loan: LoanTerms, rate_pct: Decimal) -> None:
    if not fits(rate_pct, loan.rate_decimals):
        raise Refusal("too-many-decimals", f"{rate_pct} has over {loan.rate_decimals} decimals")


@implements("oc054.I.1.price oc054.II.1.price oc054.III.1.price oc054.IV.1.price")
@rule("lending.reference_price")
def reference_price(
    *, contract: Loan, trade_date: Date, average_prices: Prices, rules: Rules = STANDARD
) -> ReferencePrice:
    lag = terms_on(LoanTerms, contract, trade_date, rules).price_lag_days
    session = step(rules, "session before", rules.trading.shift(trade_date, -lag))
    latest = max((day for day in average_prices if day <= session), default=None)
    if latest is None:
        raise missing("average_prices", session)
    return ReferencePrice(average_prices[latest], latest)


@implements("oc054.I.6 oc054.II.6 oc054.III.5 oc054.IV.5")
@rule("lending.coverage")
def coverage(
    *,
    contract: Loan,
    quantity: Quantity,
    covered_quantity: Count,
    margin_sufficient: bool,
    rules: Rules = STANDARD,
) -> Coverage:
    required = (
        latest_terms(LoanTerms, contract, rules).cover_replaces_margin and not margin_sufficient
    )
    return Coverage(required, left_after(quantity, covered_quantity))


def left_after(open_quantity: int, taken: int) -> int:
    if taken > open_quantity:
        raise Refusal("quantity-exceeds-open", f"{taken} is more than the {open_quantity} open")
    return open_quantity - taken
