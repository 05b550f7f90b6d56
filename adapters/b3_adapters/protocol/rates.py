"""Rates contracts (055/2024): unit prices, the two indices, and the exercise of rates options."""

from typing import Literal

from b3_adapters.protocol.contracts import Meeting
from b3_adapters.protocol.values import (
    Date,
    Di1Option,
    IdiOption,
    Method,
    Month,
    Number,
    Params,
    RateFuture,
    Result,
    Series,
    Side,
)


class UnitPrice(Params, kw_only=True):
    """The PU of a rate, rounded to 2 decimals.

    The days run to the expiry as any holiday has moved it, and extraordinary holidays are not
    counted. Refusal: `contract-expired`.
    """

    contract: RateFuture
    month: Month
    trade_date: Date
    rate_pct: Number


class UnitPriceResult(Result, kw_only=True):
    unit_price: Number


class IpcaProRata(Params, kw_only=True):
    """DAP's IPCA pro rata on `date`, rounded to 2 decimals.

    `ipca_index` dates each index on the 15th of the month in which it was released, the day from
    which it is in force. `projection_pct` is the projected change to the next one.
    Refusal: `missing-market-data`.
    """

    date: Date
    ipca_index: Series
    projection_pct: Number


class IpcaProRataResult(Result, kw_only=True):
    pro_rata: Number


class Idi(Params, kw_only=True):
    """The IDI on `date`, from its value on an earlier `index_date`.

    It takes the rate of each Dia Útil from `index_date` to the day before `date`, and that of an
    extraordinary holiday if one is given. Refusal: `missing-market-data`.
    """

    index_date: Date
    index_value: Number
    date: Date
    di_rates_pct: Series


class IdiResult(Result, kw_only=True):
    index_value: Number


class IdiExercise(Params, kw_only=True):
    """What happens to IDI options at expiry.

    The index is carried from `index_date` to the scheduled expiry and no further. `amount` is what
    the holder of `quantity` options receives: 0, with no `payment_date`, if they are not
    exercised. Refusal: `missing-market-data`.
    """

    contract: IdiOption
    month: Month
    strike: Number
    quantity: int
    index_date: Date
    index_value: Number
    di_rates_pct: Series | None = None
    instruction: Literal["exercise", "block"] | None = None


class CashExerciseResult(Result, kw_only=True):
    exercised: bool
    amount: Number
    payment_date: Date | None = None


class IdiExerciseResult(CashExerciseResult, kw_only=True):
    index_value: Number


class Di1Exercise(Params, kw_only=True):
    """What happens on `date` to options on DI1: nothing, unless `instruction` is `exercise`.

    `holder_side` is in rate and `holder_pu_side` in PU. After a holiday on the expiry, the PU,
    rounded to 2 decimals, is multiplied by the factor of each rate given for a holiday from the
    scheduled expiry on, and rounded again.

    Refusals: `not-expiry-date`; `missing-market-data` (D14 to D19 with no `underlying_month`).
    """

    contract: Di1Option
    month: Month
    underlying_month: Month | None = None
    date: Date
    strike_pct: Number
    quantity: int
    di_rates_pct: Series | None = None
    instruction: Literal["exercise", "block"] | None = None


class Di1ExerciseResult(Result, kw_only=True):
    exercised: bool
    underlying_month: Month | None = None
    quantity: int | None = None
    holder_side: Side | None = None
    holder_pu_side: Side | None = None
    unit_price: Number | None = None
    payment_date: Date | None = None


class CopomExercise(Meeting, kw_only=True):
    """What happens at expiry to Copom options on a change of `change_pct` points.

    The meeting is described as for `contract.dates`. Where the Copom announces a range, its two
    ends are `target_after_pct` and `target_after_high_pct`. A cancelled meeting needs no targets.
    `amount` is 0, with no `payment_date`, if the options are not exercised.

    Refusal: `missing-market-data` (no decision; B3 then waits for it or sets a value itself).
    """

    change_pct: Number
    quantity: int
    target_before_pct: Number | None = None
    target_after_pct: Number | None = None
    target_after_high_pct: Number | None = None


class CopomExerciseResult(CashExerciseResult, kw_only=True):
    strike: Number
    fixing_value: Number


class CopomCancellation(Params, kw_only=True):
    """What becomes of an expiry whose meeting is cancelled."""

    listed: bool
    open_contracts: int


class CopomCancellationResult(Result, kw_only=True):
    treatment: Literal["never-listed", "delisted", "settled-early"]


METHODS = {
    "rates.unit_price": Method(UnitPrice, UnitPriceResult),
    "rates.ipca_pro_rata": Method(IpcaProRata, IpcaProRataResult),
    "rates.idi": Method(Idi, IdiResult),
    "options.idi_exercise": Method(IdiExercise, IdiExerciseResult),
    "options.di1_exercise": Method(Di1Exercise, Di1ExerciseResult),
    "options.copom_exercise": Method(CopomExercise, CopomExerciseResult),
    "options.copom_cancellation": Method(CopomCancellation, CopomCancellationResult),
}
