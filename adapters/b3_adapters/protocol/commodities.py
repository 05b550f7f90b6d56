"""Commodities (056/2024): CME's price, exercise, margin and currency."""

from typing import Literal

from b3_adapters.protocol.contracts import PriceResult
from b3_adapters.protocol.values import (
    CommodityFuture,
    CommodityOption,
    Currency,
    Date,
    Investor,
    Method,
    Month,
    Number,
    Params,
    Payment,
    Result,
    Series,
    Side,
)


class CmePrice(Params, kw_only=True):
    """SJC's settlement price in dollars a bag, rounded to 4 decimals, from CME's price."""

    contract: Literal["SJC"]
    cents_per_bushel: Number


class SettlementValue(Params, kw_only=True):
    """The value of an SJC position closed at expiry at `price`, and its payment date."""

    contract: Literal["SJC"]
    month: Month
    price: Number
    quantity: int


class Exercise(Params, kw_only=True):
    """What happens on `date` to options on a commodity future.

    They are exercised if `instruction` is `exercise`, whatever the price; or on the expiry, if
    `underlying_price` puts them in the money and `instruction` is not `block`. The other fields
    of the result describe the futures positions that follow. The ICF annexes name no
    `payment_date`.

    Refusals: `contract-expired`, `not-a-trading-day` (other than the expiry),
    `missing-market-data`.
    """

    contract: CommodityOption
    month: Month
    date: Date
    strike: Number
    quantity: int
    underlying_price: Number | None = None
    instruction: Literal["exercise", "block"] | None = None


class ExerciseResult(Result, kw_only=True):
    exercised: bool
    underlying_month: Month | None = None
    quantity: int | None = None
    holder_side: Side | None = None
    writer_side: Side | None = None
    price: Number | None = None
    payment_date: Date | None = None


class Listing(Params, kw_only=True):
    """The first day on which an ICF option may trade, on the ordinary calendar.

    A regular month needs `future_listing_date`. Refusal: `missing-market-data`.
    """

    contract: Literal["ICF-call", "ICF-put"]
    month: Month
    future_listing_date: Date | None = None


class ListingResult(Result, kw_only=True):
    listing_date: Date


class Margin(Params, kw_only=True):
    """Whether a position opened on `trade_date` needs margin and, for an option's writer, when.

    Both kinds of non-resident are treated alike. The ICF future has no margin clause.
    """

    contract: Literal["SJC", "SOY", "CCM", "BGI", "ETH", CommodityOption]
    trade_date: Date
    side: Side
    investor: Investor


class MarginResult(Result, kw_only=True):
    margin_required: bool
    due_date: Date | None = None


class Convert(Params, kw_only=True):
    """An `amount` in the contract's currency, as this investor pays or receives it.

    `date` is the day of the trade or adjustment; for `final-settlement`, the day of payment. Rates
    are reais to the dollar. Margin on a contract in reais converts at the reference rate of
    `date`. Costs convert at PTAX; the annexes name no day, so the suite gives that of `date`
    alone. Where nothing is converted there is no `rate_source` or `rate_date`.

    Refusals: `missing-market-data`; `left-to-b3` (margin on a contract in dollars, and costs on
    one other than an ICF option, which the suite does not ask about).
    """

    contract: Literal[CommodityFuture, CommodityOption]
    investor: Investor
    kind: Literal["day-trade", "daily-settlement", "final-settlement", "margin", "costs"]
    date: Date
    amount: Number
    reference_rates: Series | None = None
    ptax: Series | None = None


class ConvertResult(Result, kw_only=True):
    amount: Number
    currency: Currency
    rate_source: Literal["reference", "ptax"] | None = None
    rate_date: Date | None = None


class PassThrough(Params, kw_only=True):
    """The exchange difference passed to a Resolução 2.687 investor, truncated towards zero."""

    amount_usd: Number
    reference_rate: Number
    contracted_rate: Number


class AmountResult(Result, kw_only=True):
    amount: Number


METHODS = {
    "futures.cme_price": Method(CmePrice, PriceResult),
    "futures.settlement_value": Method(SettlementValue, Payment),
    "options.exercise": Method(Exercise, ExerciseResult),
    "options.listing": Method(Listing, ListingResult),
    "margin.due": Method(Margin, MarginResult),
    "fx.convert": Method(Convert, ConvertResult),
    "fx.pass_through": Method(PassThrough, AmountResult),
}
