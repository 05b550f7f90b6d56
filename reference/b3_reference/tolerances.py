"""Values whose rounding no clause gives: what the reference answers, and what else is fair."""

from decimal import Decimal
from typing import TYPE_CHECKING

from b3_reference.exact import CENT, Real, fits, round_nearest, truncate
from b3_reference.working import step

if TYPE_CHECKING:
    from b3_reference.rules import Rules


def cash(rules: "Rules", each: Real | Decimal, quantity: int = 1, field: str = "amount") -> Decimal:
    """The total, truncated. B3's own pages truncate each contract, so a cent for each is fair."""
    allow(rules, field, CENT * quantity, unless_cents=each)
    return truncate(step(rules, f"{field} before truncation", each * quantity), 2)


def nearest_cent(rules: "Rules", value: Real, field: str) -> Decimal:
    allow(rules, field, CENT, unless_cents=value)
    return round_nearest(value, 2)


def allow(
    rules: "Rules", field: str, tolerance: Decimal, unless_cents: Real | Decimal | None = None
) -> None:
    if rules.working and (unless_cents is None or not fits(unless_cents, 2)):
        rules.working.tolerances[field] = tolerance
