"""The PU of a traded rate, and of the position that an option on DI1 becomes."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.contracts.correction import accumulated
from b3_reference.contracts.discounting import discounted
from b3_reference.contracts.expiry import moved_expiry, written_dates
from b3_reference.contracts.schedule import scheduled_expiry
from b3_reference.contracts.specification import listed
from b3_reference.errors import InvalidInput, Refusal, missing
from b3_reference.exact import CENT
from b3_reference.fast import shortcuts
from b3_reference.inputs import Date, Instruction, Month, Quantity, RatePct, Rates, rule
from b3_reference.rules import STANDARD, Rules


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
    """oc055.I.2.a, oc055.II.2.a."""
    return shortcuts.unit_price(contract, month, trade_date, rate_pct, rules) or _unit_price(
        contract=contract, month=month, trade_date=trade_date, rate_pct=rate_pct, rules=rules
    )


@rule
def _unit_price(
    *,
    contract: Literal["DI1", "DAP"],
    month: Month,
    trade_date: Date,
    rate_pct: RatePct,
    rules: Rules,
) -> Decimal:
    rules = rules.known_on(trade_date)
    future = rules.terms(contract, trade_date)
    future.cite("2.a")
    return discounted(future, rate_pct, days_to_expiry(rules, contract, month, trade_date))


def days_to_expiry(rules: Rules, contract: str, month: Month, day: Date) -> int:
    terms = listed(rules, contract, month)
    expiry = moved_expiry(terms, scheduled_expiry(terms, month))
    if day > expiry:
        raise Refusal("contract-expired", f"{contract} {month} expired on {expiry}")
    return rules.business.count(day, expiry)


@rule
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
    """oc055.V.3, oc055.V.4, oc055.V.5.a, oc055.VI.3, oc055.VI.4, oc055.VI.5.a."""
    if not contract.startswith("D1"):
        raise InvalidInput("contract", f"{contract} is not an option on DI1")
    rules = rules.known_on(date)
    terms = listed(rules, contract, month)
    terms.cite("3")
    option = written_dates(terms, month, underlying_month)
    if instruction != "exercise":
        return Di1Exercise(False)
    if date != option.expiry:
        raise Refusal("not-expiry-date", f"the option can be exercised on {option.expiry} only")
    if option.underlying_month is None:
        raise missing("underlying_month", date)

    days = days_to_expiry(rules, "DI1", option.underlying_month, date)
    # The factor covers the holidays that would have been sessions.
    sessions = rules.ordinary.trading.days(scheduled_expiry(terms, month), date)
    published = di_rates_pct or {}
    lost = [published[day] for day in sessions if day in published]
    if lost and rules.reading("di1-option-holiday-days") == "original":
        days += len(lost)
    price = discounted(rules.terms("DI1", date), strike_pct, days)
    if lost:
        price = rules.round(rules.step("adjusted PU", price * accumulated(lost)), 2)
        rules.allow("unit_price", CENT * (1 + len(lost)))
    sides = ("buy", "sell") if contract.endswith("-call") else ("sell", "buy")
    return Di1Exercise(True, option.underlying_month, quantity, *sides, price, option.final_payment)
