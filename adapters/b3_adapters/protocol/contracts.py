"""What every listed contract has (055/2024 and 056/2024): terms, dates, orders and cash flows.

`month` is the month in the ticker, which for SJC, SOY, T10 and the SJC and ICF options is later
than the month of the expiry. A method that takes one refuses with `month-not-listed` where the
contract has no such month.
"""

from typing import Literal

from b3_adapters.protocol.values import (
    Accepted,
    Currency,
    Date,
    Future,
    Listed,
    Method,
    Month,
    Number,
    Option,
    Params,
    Payment,
    Result,
    Series,
    Side,
    Time,
)


class Terms(Params, kw_only=True):
    """A contract's terms on `date`.

    `point_value` is what a move of 1 in the price (the PU, for DI1 and DAP) is worth on one
    contract, in `currency`: 450 for CCM, 1000 for T10, 0.00025 for DAP before the pro rata, 1 for
    an option on DI1. `tick` and `quote_decimals` are those of an order's price. DI1's tick needs
    `month`, since it depends on the term. Options have a `style`.
    """

    contract: Listed
    date: Date
    month: Month | None = None


class TermsResult(Result, kw_only=True):
    currency: Currency
    point_value: Number
    tick: Number | None = None
    quote_decimals: int
    months: list[int]
    style: Literal["american", "european"] | None = None


class Meeting(Params, kw_only=True):
    """The Copom meeting that a CPM option is on."""

    meeting_end: Date | None = None
    decision_date: Date | None = None
    decision_time: Time | None = None
    cancelled_on: Date | None = None


class Dates(Meeting, kw_only=True):
    """A contract's dates.

    The expiry and the last trading day are fixed on the ordinary calendar; then an extraordinary
    holiday on the expiry moves it as the annex says. A last trading day that is itself a holiday
    becomes the session before (the Dia Útil before, where the annex words it so; for T10, one
    on which New York is open too). A holiday on any other day shifts neither. `final_payment` is
    counted on the days that remain open; ICF and its options have none. For SJC after a holiday
    it is the new expiry.

    T10 has a `fixing`, and an `fx_date` whose PTAX converts the final settlement. An option on a
    future has an `underlying_month`; for D14 to D19 B3 names it, so it is an input.

    CPM needs `meeting_end`, the scheduled last day of an ordinary or extraordinary meeting.
    `decision_date` (with `decision_time`, Brasília; by default before the 19:00 limit) says that
    the decision came out on another day, and `cancelled_on` that the meeting was called off on
    that day. An early decision or a cancellation takes the place of the meeting's end.
    """

    contract: Listed
    month: Month
    underlying_month: Month | None = None


class DatesResult(Result, kw_only=True):
    expiry: Date
    last_trading_day: Date
    final_payment: Date | None = None
    fixing: Date | None = None
    fx_date: Date | None = None
    underlying_month: Month | None = None


class ValidateOrder(Meeting, kw_only=True):
    """Whether an order may trade on `date`, at a `price` that is a rate, price or premium.

    This is the only method that checks ticks. `new_york_time` matters for T10 on its last trading
    day, where 10:45 is still in time. `ex_pit` is for commodity futures.

    Refusals: `not-a-trading-day`, `after-deadline` (the last trading day, the cut-off time or the
    ex-pit window), `premium-out-of-range` (CPM: 0 to 100), `off-tick`.
    """

    contract: Listed
    month: Month
    date: Date
    price: Number
    new_york_time: Time | None = None
    ex_pit: bool = False


class DailySettlement(Params, kw_only=True):
    """One day's adjustment of a position. A positive `amount` is received.

    `side` is as traded: for DI1 and DAP, the buyer of the rate is the seller of the PU. Give
    exactly one of `previous_price` (the last session's, uncorrected), `trade_price` and
    `trade_rate_pct` (DI1 and DAP; its PU is rounded to 2 decimals). On the expiry of DI1 and DAP
    the settlement price is 100000.

    A carried DI1 or DAP position is corrected for each day that was a Dia Útil on the ordinary
    calendar, from the last session to the day before `date`. An extraordinary holiday has a DI
    term only if `di_rates_pct` has a rate for it, and no day has one from the scheduled expiry on.
    DAP gets `ipca_pro_rata` for each of those days and for `date`. T10 needs `ptax`; the
    reference also takes one decimal there, as the rate of `date`. For ICF, `allocation_date` is
    the day on which the position's delivery notice is allocated.

    SJC, SOY and ICF give `amount` in dollars. With `reference_rates` (for SOY, also `ptax`) they
    give `amount_brl` too, at the rate of `date`. That input and that result are optional.

    Refusals: `not-a-trading-day`, `contract-expired`, `delivery-allocated`,
    `missing-market-data`.
    """

    contract: Future
    month: Month
    date: Date
    side: Side
    quantity: int
    settlement_price: Number
    previous_price: Number | None = None
    trade_price: Number | None = None
    trade_rate_pct: Number | None = None
    di_rates_pct: Series | None = None
    ipca_pro_rata: Series | None = None
    ptax: Series | None = None
    reference_rates: Series | None = None
    allocation_date: Date | None = None


class DailySettlementResult(Payment, kw_only=True):
    corrected_previous_price: Number | None = None
    amount_brl: Number | None = None


class FinalPrice(Params, kw_only=True):
    """The price at which open positions close.

    For DI1 and DAP it is 100000, and needs no `index`. For CCM, BGI and ETH it is the mean of the
    indicator over the last days up to the expiry, extraordinary holidays left out. For SOY it is
    the mean of every value dated in the window, holiday or not. For SJC, `index` holds CME's
    prices in cents a bushel: that of the scheduled expiry is used, or, where that day is an
    extraordinary holiday with no price, that of the new expiry.

    Refusal: `missing-market-data`.
    """

    contract: Literal["DI1", "DAP", "SJC", "SOY", "CCM", "BGI", "ETH"]
    month: Month
    index: Series | None = None


class PriceResult(Result, kw_only=True):
    price: Number


class Premium(Params, kw_only=True):
    """What the buyer of options pays, and when. Refusal: `not-a-trading-day`."""

    contract: Option
    month: Month
    trade_date: Date
    premium: Number
    quantity: int


METHODS = {
    "contract.terms": Method(Terms, TermsResult),
    "contract.dates": Method(Dates, DatesResult),
    "orders.validate": Method(ValidateOrder, Accepted),
    "futures.daily_settlement": Method(DailySettlement, DailySettlementResult),
    "futures.final_price": Method(FinalPrice, PriceResult),
    "options.premium": Method(Premium, Payment),
}
