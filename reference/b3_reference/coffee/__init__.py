"""Delivery of coffee against the ICF future (056/2024, annex XVI)."""

from b3_reference.coffee.charges import delivery_value, fine, inspection, invoice
from b3_reference.coffee.deadlines import certificate, notice, window
from b3_reference.coffee.lots import is_deliverable
from b3_reference.coffee.parties import allocate, third_party

__all__ = [
    "allocate",
    "certificate",
    "delivery_value",
    "fine",
    "inspection",
    "invoice",
    "is_deliverable",
    "notice",
    "third_party",
    "window",
]
