"""B3's fees on securities lending (081/2022) and on government-bond loans and repos (100/2022)."""

from typing import Literal

from b3_adapters.protocol.values import (
    Date,
    Method,
    Number,
    Params,
    Result,
    Series,
)


class Lending(Params, kw_only=True):
    """Both fees of a loan that ends, by settlement or renewal, on `end_date`.

    `trading_fee` is 0 for `otc`. Item 4.3 applies to any loan with Dias Úteis under both tables,
    whether or not its own cap changed.
    """

    mode: Literal["normal", "direct", "otc", "compulsory"]
    trade_date: Date
    end_date: Date
    price: Number
    quantity: int
    rate_pct: Number


class LendingResult(Result, kw_only=True):
    trading_fee: Number
    post_trading_fee: Number
    payer: Literal["borrower", "lender"]


class GovernmentBond(Params, kw_only=True):
    """The fee of a loan or repo, at a fixed `rate_pct` or at `cdi_share_pct` of the CDI.

    `fee_rate` is the annex's i, a plain decimal (0.0005 is 5 bp). The running product of the daily
    factors is rounded to 16 decimals each day. Only Dias Úteis accrue.

    The four `new_` fields, given together, are a second price table in force from
    `new_table_from`. A contract with Dias Úteis under both tables has no single `fee_rate`; its
    two periods are added and then rounded.

    Refusals: `not-launched`, `not-a-business-day` (either date), `missing-market-data`.
    """

    operation: Literal["lending", "repo"]
    trade_date: Date
    end_date: Date
    price: Number
    quantity: int
    rate_pct: Number | None = None
    cdi_share_pct: Number | None = None
    di_rates_pct: Series | None = None
    new_table_from: Date | None = None
    new_alpha_pct: Number | None = None
    new_floor_bp: Number | None = None
    new_cap_bp: Number | None = None


class GovernmentBondResult(Result, kw_only=True):
    fee_rate: Number | None = None
    fee: Number
    payer: Literal["borrower", "lender", "buyer", "seller"]


METHODS = {
    "fees.lending": Method(Lending, LendingResult),
    "fees.government_bond": Method(GovernmentBond, GovernmentBondResult),
}
