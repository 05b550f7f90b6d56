"""Commodities (056/2024): CME's price, options, margin and currency."""

from b3_reference.commodities.currency import convert, pass_through
from b3_reference.commodities.margins import margin
from b3_reference.commodities.options import exercise, listing_date
from b3_reference.commodities.soybeans import cme_price, settlement_value

__all__ = [
    "cme_price",
    "convert",
    "exercise",
    "listing_date",
    "margin",
    "pass_through",
    "settlement_value",
]
