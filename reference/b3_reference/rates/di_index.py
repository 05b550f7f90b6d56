"""The IDI and the options on it (055/2024, annexes III and IV)."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.families import IndexOptionTerms, listed
from b3_reference.contracts.price_carry import accruing_rates, accumulated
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
from b3_reference.terms import terms_on
from b3_reference.tolerances import points_in_cash
from b3_reference.working import cite, cite_own, step, tell, told

_EXERCISE = ("oc055.III.4", "oc055.IV.4")


class IdiExercise(NamedTuple):
    index_value: Decimal
    exercised: bool
    amount: Decimal = Decimal("0.00")
    payment_date: Date | None = None


@implements("oc055.III.2 oc055.IV.2 oc055.III.6.a oc055.IV.6.c")
@rule("rates.idi")
def idi(
    *,
    index_date: Date,
    index_value: Positive,
    date: Date,
    di_rates_pct: Rates | None,
    rules: Rules = STANDARD,
) -> Decimal:
    """An extraordinary holiday counts only if it has a rate."""
    require_order("index_date", index_date, "date", date)
    rules = rules.known_on(date)
    cite(rules, "oc055.III.2")
    rates = accruing_rates(rules, index_date, date, di_rates_pct).values()
    if not step(rules, "DI rates applied", len(rates)):
        return index_value
    tell(
        rules,
        "The DI rates from {start} to the eve of {end}, in % a year: {rates}",
        start=index_date,
        end=date,
        rates=list(rates),
    )
    rounding = rules.reading("idi-rounding")
    to_cents = truncate if rounding in ("b3", "truncate") else round_nearest
    if rounding in ("b3", "carried"):
        whole = step(rules, "index carried whole", index_value * accumulated(rates))
        formula = "The index, times each (1 + DI)^(1/252): {index} x {factor} = {carried}"
        tell(rules, formula, index=index_value, factor=accumulated(rates), carried=whole)
        kept = (
            "Truncated to cents: {value}" if rounding == "b3" else "Rounded to 2 decimals: {value}"
        )
        return told(rules, kept, to_cents(whole, 2))
    for rate in rates:
        formula = "A day: {index} x (1 + {rate})^(1/252), to 2 decimals, is {value}"
        later = to_cents(index_value * growth(pct(rate), 1), 2)
        index_value = told(rules, formula, later, index=index_value, rate=pct(rate))
    return index_value


@implements(*_EXERCISE, "oc055.III.5 oc055.IV.5")
@rule("options.idi_exercise")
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
    """The index stops at the scheduled expiry."""
    terms = listed(IndexOptionTerms, contract, month, rules)
    cite_own(rules, terms, _EXERCISE)
    frozen_on = terms.scheduled_expiry(month, rules)
    require_order("index_date", index_date, "month", frozen_on)
    final = idi(
        index_date=index_date,
        index_value=index_value,
        date=frozen_on,
        di_rates_pct=di_rates_pct,
        rules=rules,
    )
    points = step(
        rules, "points in the money", (final - strike) * (1 if terms.right == "call" else -1)
    )
    tell(
        rules,
        "The index ends at {index} and the strike is {strike}: {points} points in the money",
        index=final,
        strike=strike,
        points=points,
    )
    if points <= 0 or instruction == "block":
        return IdiExercise(final, False)
    point = terms_on(IndexOptionTerms, contract, frozen_on, rules).point_value
    amount = points_in_cash(rules, points, point, quantity)
    payment = terms.written_dates(month, rules).final_payment
    return IdiExercise(final, True, amount, payment)
