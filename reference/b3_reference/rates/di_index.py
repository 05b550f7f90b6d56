"""The IDI and the options on it (055/2024, annexes III and IV)."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.contracts.correction import accruing_rates, accumulated
from b3_reference.contracts.expiry import written_dates
from b3_reference.contracts.schedule import scheduled_expiry
from b3_reference.contracts.specification import listed
from b3_reference.exact import growth, pct, round_nearest, truncate
from b3_reference.inputs import (
    Date,
    Instruction,
    Month,
    Positive,
    Quantity,
    Rates,
    require_order,
    rule,
)
from b3_reference.rules import STANDARD, Rules


class IdiExercise(NamedTuple):
    index_value: Decimal
    exercised: bool
    amount: Decimal = Decimal("0.00")
    payment_date: Date | None = None


@rule
def idi(
    *,
    index_date: Date,
    index_value: Positive,
    date: Date,
    di_rates_pct: Rates | None,
    rules: Rules = STANDARD,
) -> Decimal:
    """oc055.III.2, oc055.IV.2; a holiday counts only with a rate (oc055.III.6.a, oc055.IV.6.c)."""
    require_order("index_date", index_date, "date", date)
    rules = rules.known_on(date)
    rules.cite("oc055.III.2")
    rates = accruing_rates(rules, index_date, date, di_rates_pct).values()
    if not rules.step("DI rates applied", len(rates)):
        return index_value
    rounding = rules.reading("idi-rounding")
    to_cents = truncate if rounding in ("b3", "truncate") else round_nearest
    if rounding in ("b3", "carried"):
        return to_cents(rules.step("index carried whole", index_value * accumulated(rates)), 2)
    for rate in rates:
        index_value = to_cents(index_value * growth(pct(rate), 1), 2)
    return index_value


@rule
def idi_exercise(
    *,
    contract: Literal["IDI-call", "IDI-put"],
    month: Month,
    strike: Positive,
    quantity: Quantity,
    index_date: Date,
    index_value: Positive,
    di_rates_pct: Rates | None = None,
    instruction: Instruction | None = None,
    rules: Rules = STANDARD,
) -> IdiExercise:
    """oc055.III.4, oc055.III.5, oc055.IV.4, oc055.IV.5. The index stops at the scheduled expiry."""
    terms = listed(rules, contract, month)
    terms.cite("4")
    frozen_on = scheduled_expiry(terms, month)
    require_order("index_date", index_date, "month", frozen_on)
    final = idi(
        index_date=index_date,
        index_value=index_value,
        date=frozen_on,
        di_rates_pct=di_rates_pct,
        rules=rules,
    )
    points = rules.step("points in the money", (final - strike) * (1 if "call" in contract else -1))
    if points <= 0 or instruction == "block":
        return IdiExercise(final, False)
    amount = rules.cash(points * rules.terms(contract, frozen_on)["point_value"], quantity)
    payment = written_dates(terms, month).final_payment
    return IdiExercise(final, True, amount, payment)
