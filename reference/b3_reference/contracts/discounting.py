"""From a rate to a PU: oc055.I.2.a, oc055.II.2.a, oc055.V.4, oc055.VI.4."""

from decimal import Decimal

from b3_reference.exact import growth, pct
from b3_reference.rules import Terms


def discounted(future: Terms, rate_pct: Decimal, days: int) -> Decimal:
    """The text does not round it; B3's published prices have 2 decimals."""
    rules = future.rules
    price = future["face_value"] * growth(pct(rate_pct), -rules.step("n", days))
    return rules.round(rules.step("PU before rounding", price), 2)
