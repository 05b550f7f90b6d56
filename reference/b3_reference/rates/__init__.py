"""Rates contracts (055/2024): unit prices, the two indices, and the exercise of rates options."""

from b3_reference.rates.copom import copom_cancellation, copom_exercise
from b3_reference.rates.di_index import idi, idi_exercise
from b3_reference.rates.prices import di1_exercise, unit_price
from b3_reference.rates.pro_rata import ipca_pro_rata

__all__ = [
    "copom_cancellation",
    "copom_exercise",
    "di1_exercise",
    "idi",
    "idi_exercise",
    "ipca_pro_rata",
    "unit_price",
]
