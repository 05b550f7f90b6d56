"""What every listed contract has (055/2024, 056/2024): terms, dates, orders and cash flows."""

from b3_reference.contracts.adjustment import daily_settlement
from b3_reference.contracts.expiry import dates
from b3_reference.contracts.final_prices import final_price
from b3_reference.contracts.orders import validate_order
from b3_reference.contracts.premiums import premium
from b3_reference.contracts.specification import terms

__all__ = ["daily_settlement", "dates", "final_price", "premium", "terms", "validate_order"]
