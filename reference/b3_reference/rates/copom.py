"""The exercise of Copom options (055/2024, annex VII)."""

from decimal import Decimal
from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.copom_expiry import Meeting, copom_expiry
from b3_reference.contracts.families import CopomOptionTerms
from b3_reference.errors import missing
from b3_reference.exact import ZERO
from b3_reference.inputs import Count, Date, Quantity, RatePct, Time, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.tolerances import points_in_cash
from b3_reference.working import cite, tell

_UNCHANGED = Decimal("100.000")


class CopomExercise(NamedTuple):
    strike: Decimal
    fixing_value: Decimal
    exercised: bool
    amount: Decimal = Decimal("0.00")
    payment_date: Date | None = None


@implements("oc055.VII.4 oc055.VII.5 oc055.VII.6.2 oc055.VII.6.3 oc055.VII.6.5")
@rule("options.copom_exercise")
def copom_exercise(
    *,
    meeting_end: Date | None = None,
    decision_date: Date | None = None,
    decision_time: Time | None = None,
    cancelled_on: Date | None = None,
    change_pct: RatePct,
    quantity: Quantity,
    target_before_pct: RatePct | None = None,
    target_after_pct: RatePct | None = None,
    target_after_high_pct: RatePct | None = None,
    rules: Rules = STANDARD,
) -> CopomExercise:
    expiry = copom_expiry(Meeting(meeting_end, decision_date, decision_time, cancelled_on), rules)
    cite(rules, "oc055.VII.4")
    if cancelled_on:
        change = ZERO
    elif target_before_pct is None or target_after_pct is None:
        series = "target_before_pct" if target_before_pct is None else "target_after_pct"
        raise missing(series, str(meeting_end))
    elif target_after_high_pct is None:
        change = target_after_pct - target_before_pct
    else:
        cite(rules, "oc055.VII.6.2")
        change = min(target_after_pct, target_after_high_pct) - target_before_pct

    strike, fixing = _UNCHANGED + change_pct, _UNCHANGED + change
    tell(
        rules,
        "The strike is 100 + {option} = {strike}, and the fixing is 100 + {decided} = {fixing}",
        option=change_pct,
        strike=strike,
        decided=change,
        fixing=fixing,
    )
    if strike != fixing:
        return CopomExercise(strike, fixing, False)
    terms = terms_on(CopomOptionTerms, "CPM", expiry, rules)
    amount = points_in_cash(rules, terms.size_points, terms.point_value, quantity)
    return CopomExercise(strike, fixing, True, amount, terms.final_payment(expiry, rules))


@implements("oc055.VII.6.5")
@rule("options.copom_cancellation")
def copom_cancellation(*, listed: bool, open_contracts: Count, rules: Rules = STANDARD) -> str:
    cite(rules, "oc055.VII.6.5")
    if not listed:
        return "never-listed"
    return "settled-early" if open_contracts else "delisted"
