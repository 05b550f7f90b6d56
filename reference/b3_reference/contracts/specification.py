"""Size, quotation, tick, months and underlying: the `1.terms` clause of every annex."""

from decimal import Decimal
from typing import NamedTuple

from b3_reference.contracts.schedule import scheduled_expiry
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Date, Month, rule
from b3_reference.months import add_months, day_of, month_of, months_between, number_of
from b3_reference.rules import STANDARD, Rules, Terms


class ContractTerms(NamedTuple):
    currency: str
    point_value: Decimal
    tick: Decimal | None
    quote_decimals: int
    months: tuple[int, ...]
    style: str | None


class Payment(NamedTuple):
    amount: Decimal
    currency: str
    payment_date: Date


@rule
def terms(
    *, contract: str, date: Date, month: Month | None = None, rules: Rules = STANDARD
) -> ContractTerms:
    if month:
        listed(rules, contract, month)
    found = rules.terms(contract, date)
    return ContractTerms(
        found["currency"],
        found["point_value"],
        tick(found, month),
        found["quote_decimals"],
        found["months"],
        found["style"] if "style" in found else None,  # noqa: SIM401
    )


def listed(rules: Rules, contract: str, month: Month) -> Terms:
    """The terms that fix the dates of a contract month, if there is such a month."""
    found = rules.terms(contract, day_of(month))
    if number_of(month) not in found["months"]:
        raise Refusal("month-not-listed", f"{contract} has no month {month}")
    return found


def tick(found: Terms, month: Month | None) -> Decimal | None:
    """DI1's depends on the term (oc055.I.1.terms), so it needs a month."""
    name = "tick"
    if name not in found:
        if month is None:
            return None
        name = f"tick_{_band(found, month)}"
    return Decimal(found[name])


def _band(found: Terms, month: Month) -> str:
    """The annex does not say how the months to the expiry are counted."""
    months = months_between(month_of(found.on), month)
    ends = {band: found[f"{band}_term_months"] for band in ("short", "medium")}
    if any(end <= months <= end + 1 for end in ends.values()):
        counting = found.rules.reading("di1-tick-term")
        days_over = scheduled_expiry(found, month).day - found.on.day
        months -= counting == "whole-months" and days_over < 0
        months += counting == "months-begun" and days_over > 0
    found.rules.step("term in months", months)
    return next((band for band, end in ends.items() if months <= end), "long")


def underlying_month(found: Terms, month: Month, named_by_b3: Month | None = None) -> Month | None:
    """The month of the future that an option is on, if it is on one and that is known."""
    product, _, right = found.subject.partition("-")
    if "underlying_after_months" in found:
        return add_months(month, found["underlying_after_months"])
    if product.startswith("D1"):
        if named_by_b3 and named_by_b3 <= month:
            raise InvalidInput("underlying_month", f"{named_by_b3} is not after month ({month})")
        return named_by_b3
    future = found.rules.terms(product, found.on)
    if not right or "months" not in future:
        return None
    while number_of(month) not in future["months"]:
        month = add_months(month, 1)
    return month
