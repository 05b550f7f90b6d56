"""The PU of a traded rate, and of the position that an option on DI1 becomes."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference import shortcuts
from b3_reference.clauses import implements
from b3_reference.contracts.families import Di1OptionTerms, RateFutureTerms, listed
from b3_reference.contracts.price_carry import accumulated
from b3_reference.errors import Refusal, missing
from b3_reference.exact import CENT
from b3_reference.inputs import Date, Instruction, Month, Quantity, RatePct, Rates, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.tolerances import allow
from b3_reference.working import cite_own, days_up_to, step, tell, told

_TRADED = ("oc055.I.2.a", "oc055.II.2.a")
_EXERCISE = ("oc055.V.3", "oc055.VI.3")


class Di1Exercise(NamedTuple):
    exercised: bool
    underlying_month: Month | None = None
    quantity: int | None = None
    holder_side: str | None = None
    holder_pu_side: str | None = None
    unit_price: Decimal | None = None
    payment_date: Date | None = None


def unit_price(
    *,
    contract: Literal["DI1", "DAP"],
    month: Month,
    trade_date: Date,
    rate_pct: RatePct,
    rules: Rules = STANDARD,
) -> Decimal:
    return shortcuts.unit_price(contract, month, trade_date, rate_pct, rules) or _unit_price(
        contract=contract, month=month, trade_date=trade_date, rate_pct=rate_pct, rules=rules
    )


@implements(*_TRADED)
@rule("rates.unit_price")
def _unit_price(
    *,
    contract: Literal["DI1", "DAP"],
    month: Month,
    trade_date: Date,
    rate_pct: RatePct,
    rules: Rules,
) -> Decimal:
    rules = rules.known_on(trade_date)
    future = terms_on(RateFutureTerms, contract, trade_date, rules)
    cite_own(rules, future, _TRADED)
    return future.discounted(rate_pct, days_to_expiry(rules, contract, month, trade_date), rules)


def days_to_expiry(rules: Rules, contract: str, month: Month, day: Date) -> int:
    terms = listed(RateFutureTerms, contract, month, rules)
    expiry = terms.moved_expiry(terms.scheduled_expiry(month, rules), rules)
    if day > expiry:
        raise Refusal("contract-expired", f"{contract} {month} expired on {expiry}")
    tell(rules, "{contract} {month} expires on {day}", contract=contract, month=month, day=expiry)
    return days_up_to(rules, day, expiry)


@implements(*_EXERCISE, "oc055.V.4 oc055.VI.4 oc055.V.5.a oc055.VI.5.a")
@rule("options.di1_exercise")
def di1_exercise(
    *,
    contract: str,
    month: Month,
    underlying_month: Month | None = None,
    date: Date,
    strike_pct: RatePct,
    quantity: Quantity,
    di_rates_pct: Rates | None = None,
    instruction: Instruction | None = None,
    rules: Rules = STANDARD,
) -> Di1Exercise:
    rules = rules.known_on(date)
    terms = listed(Di1OptionTerms, contract, month, rules)
    cite_own(rules, terms, _EXERCISE)
    option = terms.written_dates(month, rules, underlying_month)
    if instruction != "exercise":
        return Di1Exercise(False)
    if date != option.expiry:
        raise Refusal("not-expiry-date", f"the option can be exercised on {option.expiry} only")
    if option.underlying_month is None:
        raise missing("underlying_month", date)

    days = days_to_expiry(rules, "DI1", option.underlying_month, date)
    # The factor covers the holidays that would have been sessions.
    sessions = rules.ordinary.trading.days(terms.scheduled_expiry(month, rules), date)
    published = di_rates_pct or {}
    lost = [published[day] for day in sessions if day in published]
    if lost and rules.reading("di1-option-holiday-days") == "original":
        days += len(lost)
    price = terms_on(RateFutureTerms, "DI1", date, rules).discounted(strike_pct, days, rules)
    if lost:
        adjusted = step(rules, "adjusted PU", price * accumulated(lost))
        tell(
            rules,
            "Carried by the DI of the holidays: {price} x {factor} = {carried}",
            price=price,
            factor=accumulated(lost),
            carried=adjusted,
        )
        price = told(rules, "Rounded to 2 decimals: {value}", rules.round(adjusted, 2))
        allow(rules, "unit_price", CENT * (1 + len(lost)))
    month, paid = option.underlying_month, option.final_payment
    return Di1Exercise(True, month, quantity, *terms.sides, price, paid)
