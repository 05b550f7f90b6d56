"""Values whose rounding no clause gives: what the reference answers, and what else is fair."""

from decimal import Decimal
from typing import TYPE_CHECKING

from b3_reference.exact import CENT, Real, fits, round_nearest, truncate
from b3_reference.working import step, tell, told

if TYPE_CHECKING:
    from b3_reference.rules import Rules


def cash(rules: "Rules", each: Real | Decimal, quantity: int = 1, field: str = "amount") -> Decimal:
    """The total, truncated. B3's own pages truncate each contract, so a cent for each is fair."""
    allow(rules, field, CENT * quantity, unless_cents=each)
    total = step(rules, f"{field} before truncation", each * quantity)
    if quantity != 1:
        tell(
            rules,
            "For all the contracts: {each} x {quantity} = {total}",
            each=each,
            quantity=quantity,
            total=total,
        )
    cents = truncate(total, 2)
    return (
        cents
        if rules.working and fits(total, 2)
        else told(rules, "Truncated to cents: {value}", cents)
    )


def points_in_cash(rules: "Rules", points: Decimal, point_value: Decimal, quantity: int) -> Decimal:
    formula = "One contract: {price} x {point} = {value}"
    return cash(
        rules, told(rules, formula, points * point_value, price=points, point=point_value), quantity
    )


def nearest_cent(rules: "Rules", value: Real, field: str) -> Decimal:
    allow(rules, field, CENT, unless_cents=value)
    return told(rules, "Rounded to 2 decimals: {value}", round_nearest(value, 2))


def allow(
    rules: "Rules", field: str, tolerance: Decimal, unless_cents: Real | Decimal | None = None
) -> None:
    if rules.working and (unless_cents is None or not fits(unless_cents, 2)):
        rules.working.tolerances[field] = tolerance
