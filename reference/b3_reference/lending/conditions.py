"""What a loan is made of: clause 1 of each annex, coverage and margin."""

from decimal import Decimal
from typing import Literal, NamedTuple, TypeAlias

from b3_reference.errors import Refusal, missing
from b3_reference.exact import fits
from b3_reference.inputs import Count, Date, Prices, Quantity, RatePct, rule
from b3_reference.rules import STANDARD, Rules, Terms

Loan: TypeAlias = Literal["registered", "registered-etf", "electronic-d0", "electronic-d1"]


class LoanTerms(NamedTuple):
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


@rule
def terms(*, contract: Loan, rules: Rules = STANDARD) -> LoanTerms:
    """oc054.I.1.settlement, oc054.I.7 and their twins."""
    loan = rules.undated_terms(contract)
    posters = loan["margin_from"]
    return LoanTerms(
        loan["opening_settlement"],
        loan["closing_settlement"],
        "borrower" in posters,
        "lender" in posters,
    )


@rule
def validate(*, contract: Loan, asset: str, rate_pct: RatePct, rules: Rules = STANDARD) -> None:
    """oc054.I.1.object, oc054.I.1.rate and their twins."""
    loan = rules.undated_terms(contract)
    if asset not in loan["assets"]:
        raise Refusal("asset-not-eligible", f"a {contract} loan cannot be of a {asset}")
    require_rate(loan, rate_pct)


def require_rate(loan: Terms, rate_pct: Decimal) -> None:
    if not fits(rate_pct, loan["rate_decimals"]):
        raise Refusal("too-many-decimals", f"{rate_pct} has over {loan['rate_decimals']} decimals")


@rule
def reference_price(
    *, contract: Loan, trade_date: Date, average_prices: Prices, rules: Rules = STANDARD
) -> ReferencePrice:
    """oc054.I.1.price and its twins."""
    lag = rules.terms(contract, trade_date)["price_lag_days"]
    session = rules.step("session before", rules.trading.shift(trade_date, -lag))
    latest = max((day for day in average_prices if day <= session), default=None)
    if latest is None:
        raise missing("average_prices", session)
    return ReferencePrice(average_prices[latest], latest)


@rule
def coverage(
    *,
    contract: Loan,
    quantity: Quantity,
    covered_quantity: Count,
    margin_sufficient: bool,
    rules: Rules = STANDARD,
) -> Coverage:
    """oc054.I.6, oc054.II.6, oc054.III.5, oc054.IV.5."""
    required = rules.undated_terms(contract)["cover_replaces_margin"] and not margin_sufficient
    return Coverage(required, left_after(quantity, covered_quantity))


def left_after(open_quantity: int, taken: int) -> int:
    if taken > open_quantity:
        raise Refusal("quantity-exceeds-open", f"{taken} is more than the {open_quantity} open")
    return open_quantity - taken
