"""What every listed contract has (055/2024, 056/2024): terms, dates, orders and cash flows."""

from b3_reference.contracts.futures import daily_settlement, final_price
from b3_reference.contracts.orders import validate_order
from b3_reference.contracts.premiums import premium
from b3_reference.contracts.specification import dates, terms

__all__ = ["daily_settlement", "dates", "final_price", "premium", "terms", "validate_order"]
