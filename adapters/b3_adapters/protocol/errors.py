"""The protocol's errors. A Python adapter raises them; a transport turns them into replies."""

from typing import Any

PARSE_ERROR = -32700
INVALID_REQUEST = -32600
UNSUPPORTED = -32601
INVALID_PARAMS = -32602
INTERNAL_ERROR = -32603
REFUSED = 1

REFUSAL_REASONS = {
    "after-deadline": "The last day or the cut-off time for this has passed",
    "asset-not-eligible": "The contract does not cover this kind of asset",
    "before-window": "The first day for this (the grace date, for a loan) has not come",
    "consent-missing": "The counterparty or B3 has not agreed",
    "contract-expired": "The day is after the contract's expiry",
    "date-out-of-range": "The calendar is not known for this date",
    "delivery-allocated": "Daily settlement ended when the delivery notice was allocated",
    "grace-date-out-of-range": "The grace date is not between the next Dia Útil and the maturity",
    "left-to-b3": "The circular gives no rule for this, or leaves it to B3",
    "maturity-not-later": "A renewal must mature after the loan that it renews",
    "missing-market-data": "A market value is missing; `data.series` and `data.date` name it",
    "month-not-listed": "The contract has no such month",
    "no-automatic-renewal": "The contract does not renew by itself",
    "no-rule-in-force": "The date is before the first known value of a parameter",
    "not-a-business-day": "The day is not a Dia Útil",
    "not-a-trading-day": "B3 has no session on the day",
    "not-cancellable": "The contract has no cancellation clause",
    "not-expiry-date": "A European option can be exercised on its expiry only",
    "not-launched": "The product had not been launched on the trade date",
    "nothing-to-renew": "The loan has been settled in full",
    "off-tick": "The price is not a multiple of the tick",
    "premium-out-of-range": "The premium is outside the contract's scale",
    "quantity-exceeds-open": "The quantity is more than what is open",
    "recall-not-agreed": "The loan does not give the lender the right to settle early",
    "term-not-changeable": "This term of the loan cannot be changed in this way",
    "term-too-long": "The term is above the maximum",
    "term-too-short": "The term is below the minimum",
    "too-many-decimals": "The rate has more decimals than the contract allows",
}


class AdapterError(Exception):
    """The adapter cannot be started, reached or understood at all."""


class ProtocolError(Exception):
    """A JSON-RPC error: its code, message and data."""

    code = INTERNAL_ERROR

    def __init__(self, message: str, **data: Any) -> None:
        super().__init__(message)
        self.data = data

    def as_json(self) -> dict[str, Any]:
        error = {"code": self.code, "message": str(self)}
        return error | {"data": self.data} if self.data else error


class Unsupported(ProtocolError):
    """The implementation does not have this method or contract."""

    code = UNSUPPORTED


class InvalidParams(ProtocolError):
    """The parameters are malformed."""

    code = INVALID_PARAMS


class Refused(ProtocolError):
    """The rules forbid what is asked, for one of `REFUSAL_REASONS`."""

    code = REFUSED

    def __init__(self, reason: str, message: str = "", **data: Any) -> None:
        super().__init__(message or REFUSAL_REASONS.get(reason, reason), reason=reason, **data)
