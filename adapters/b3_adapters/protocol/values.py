"""The kinds of value that messages carry, and the base of every message."""

import datetime
from typing import Annotated, Literal, NamedTuple, TypeAlias

from msgspec import Meta, Struct

DECIMAL_PATTERN = r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?$"
_MONTH = r"[0-9]{4}-(0[1-9]|1[0-2])"
_TIME = r"([01][0-9]|2[0-3]):[0-5][0-9]"

Date: TypeAlias = datetime.date
Number: TypeAlias = Annotated[str, Meta(title="decimal", pattern=DECIMAL_PATTERN, max_length=400)]
Month: TypeAlias = Annotated[str, Meta(title="month", pattern=f"^{_MONTH}$")]
Time: TypeAlias = Annotated[str, Meta(title="time", pattern=f"^{_TIME}$")]
Moment: TypeAlias = Annotated[str, Meta(title="moment", pattern=f"^{_MONTH}-[0-9]{{2}}T{_TIME}$")]
Series: TypeAlias = dict[Date, Number]

Side: TypeAlias = Literal["buy", "sell"]
Currency: TypeAlias = Literal["BRL", "USD"]
Investor: TypeAlias = Literal["resident", "non-resident", "non-resident-2687"]

Loan: TypeAlias = Literal["registered", "registered-etf", "electronic-d0", "electronic-d1"]
RateFuture: TypeAlias = Literal["DI1", "DAP"]
CommodityFuture: TypeAlias = Literal["SJC", "SOY", "CCM", "BGI", "ETH", "ICF"]
IdiOption: TypeAlias = Literal["IDI-call", "IDI-put"]
# fmt: off
Di1Option: TypeAlias = Literal[
    "D11-call", "D12-call", "D13-call", "D14-call", "D15-call", "D16-call", "D17-call",
    "D18-call", "D19-call", "D11-put", "D12-put", "D13-put", "D14-put", "D15-put", "D16-put",
    "D17-put", "D18-put", "D19-put",
]
CommodityOption: TypeAlias = Literal[
    "SJC-call", "SJC-put", "SOY-call", "SOY-put", "CCM-call", "CCM-put",
    "BGI-call", "BGI-put", "ETH-call", "ETH-put", "ICF-call", "ICF-put",
]
# fmt: on
Future: TypeAlias = Literal[RateFuture, "T10", CommodityFuture]
Option: TypeAlias = Literal[IdiOption, Di1Option, "CPM", CommodityOption]
Listed: TypeAlias = Literal[Future, Option]


class Params(Struct, kw_only=True, forbid_unknown_fields=True):
    """What any request may carry."""

    extraordinary_holidays: list[Date] | None = None
    as_of: Date | None = None


class Result(Struct, kw_only=True):
    """A reply. The suite ignores fields that it did not ask about."""


class Accepted(Result, kw_only=True):
    """The reply to a request that the rules allow; one that they do not allow is refused."""

    accepted: bool


class Payment(Result, kw_only=True):
    amount: Number
    currency: Currency
    payment_date: Date


class Method(NamedTuple):
    params: type[Params]
    result: type[Result]
    optional: bool = False
    """Whether an adapter may lack it, and still conform."""
