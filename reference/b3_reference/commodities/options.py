"""Options on commodity futures: their exercise, and the listing of ICF's."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.families import CommodityOptionTerms, listed
from b3_reference.errors import InvalidInput, Refusal, missing
from b3_reference.inputs import Date, Instruction, Month, Positive, Quantity, rule
from b3_reference.months import add_months, day_of
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import cite_own

_EXERCISE = (
    "oc056.II.2 oc056.III.2 oc056.V.2 oc056.VI.2 oc056.VIII.2 oc056.IX.2 oc056.XI.2 oc056.XII.2",
    "oc056.XIV.2 oc056.XV.2 oc056.XVII.2 oc056.XVIII.2",
)
_POSITION = (
    "oc056.II.3.b oc056.III.3.b oc056.V.3.b oc056.VI.3.b oc056.VIII.3.b oc056.IX.3.b oc056.XI.3.b",
    "oc056.XII.3.b oc056.XIV.3.b oc056.XV.3.b oc056.XVII.3.b oc056.XVIII.3.b",
)
_LISTING = ("oc056.XVII.1.listing", "oc056.XVIII.1.listing")


class Exercise(NamedTuple):
    exercised: bool
    underlying_month: Month | None = None
    quantity: int | None = None
    holder_side: str | None = None
    writer_side: str | None = None
    price: Decimal | None = None
    payment_date: Date | None = None


@implements(*_EXERCISE, *_POSITION)
@rule("options.exercise")
def exercise(
    *,
    contract: str,
    month: Month,
    date: Date,
    strike: Positive,
    quantity: Quantity,
    underlying_price: Positive | None = None,
    instruction: Instruction | None = None,
    rules: Rules = STANDARD,
) -> Exercise:
    """Where a put's clause says call, it means put."""
    terms = terms_on(CommodityOptionTerms, contract, date, rules)
    if terms.style != "american":
        raise InvalidInput("contract", f"{contract} is not an option on a commodity future")
    cite_own(rules, terms, _EXERCISE)
    option = listed(CommodityOptionTerms, contract, month, rules).written_dates(month, rules)
    if date > option.expiry:
        raise Refusal("contract-expired", f"the option expired on {option.expiry}")
    if date < option.expiry:
        rules.require_trading_day(date)
    is_call = terms.right == "call"
    exercised = instruction == "exercise"
    if instruction is None and date == option.expiry:
        if underlying_price is None:
            raise missing("underlying_price", date)
        exercised = underlying_price > strike if is_call else underlying_price < strike
    if not exercised:
        return Exercise(False)
    cite_own(rules, terms, _POSITION)
    paid = terms.final_payment(date, rules)
    return Exercise(True, option.underlying_month, quantity, *terms.sides, strike, paid)


@implements(*_LISTING)
@rule("options.listing")
def listing_date(
    *,
    contract: Literal["ICF-call", "ICF-put"],
    month: Month,
    future_listing_date: Date | None = None,
    rules: Rules = STANDARD,
) -> Date:
    terms, sessions = listed(CommodityOptionTerms, contract, month, rules), rules.ordinary.trading
    cite_own(rules, terms, _LISTING)
    if terms.underlying_month(month, None, rules) == month:
        if future_listing_date is None:
            raise missing("future_listing_date", month)
        return sessions.shift(future_listing_date, 1)
    if rules.reading("icf-serial-listing") == "expiry-month":
        month = add_months(month, -1)
    return sessions.following(day_of(add_months(month, -(terms.serial_listing_months or 0))))
