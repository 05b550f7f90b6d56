"""What a value in this market can be, so that one in another unit is noticed."""

from functools import cache
from typing import NamedTuple

from b3_conformance.model.domains import domain_of

IN_RATE = ("DI1", "DAP")
_RATES = {"di_rates_pct": (1.5, 60.0), "strike_pct": (1.0, 60.0), "DI1": (1.0, 120.0)}
_OTHERS = {"ptax": (1.0, 10.0), "reference_rates": (1.0, 10.0), "ipca_pro_rata": (1000.0, 20_000.0)}
_ROOM = 3
"""How many times beyond its domain a price is still believed."""
ANYTHING = (-float("inf"), float("inf"))


class Range(NamedTuple):
    least: float
    most: float

    def __str__(self) -> str:
        return f"from {self.least:.10g} to {self.most:.10g}"


@cache
def believable(method: str, contract: str, field: str) -> Range:
    """Counts and amounts of money may be anything."""
    if field in ("rate_pct", "trade_rate_pct") and contract == "DI1":
        return Range(*_RATES[contract])
    if known := _RATES.get(field) or _OTHERS.get(field):
        return Range(*known)
    domain = domain_of(method, contract, field)
    if not domain or not domain.usual or method in ("orders.validate", "coffee.lot"):
        return Range(*ANYTHING)
    least, most = float(domain.least), float(domain.most)
    if field.endswith("_pct"):
        return Range(least if least < 0 else -100, max(most, 1000 * (contract not in IN_RATE)))
    is_quoted = field.endswith(("price", "prices", "strike", "index", "_rate", "per_bushel"))
    if is_quoted and least >= 1:
        return Range(least // _ROOM or least / 2, most * _ROOM)
    return Range(*ANYTHING)


def guess(field: str, contract: str, value: float) -> str:
    """What a value that is out of range may really be."""
    if field.endswith("_pct"):
        if 1 <= value < 1.01:
            return "it looks like a daily factor"
        if 0 < value < 1:
            return "it looks like a fraction, or like % a day or a month"
        return "it looks like basis points" if value > 100 else ""
    return "it looks like a rate and not a PU" if contract in IN_RATE and value < 121 else ""
