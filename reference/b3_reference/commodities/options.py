"""Options on commodity futures: their exercise, and the listing of ICF's."""

from decimal import Decimal
from typing import Literal, NamedTuple

from b3_reference.contracts.expiry import next_payment, written_dates
from b3_reference.contracts.specification import listed, underlying_month
from b3_reference.errors import InvalidInput, Refusal, missing
from b3_reference.inputs import Date, Instruction, Month, Positive, Quantity, rule
from b3_reference.months import add_months, day_of
from b3_reference.rules import STANDARD, Rules


class Exercise(NamedTuple):
    exercised: bool
    underlying_month: Month | None = None
    quantity: int | None = None
    holder_side: str | None = None
    writer_side: str | None = None
    price: Decimal | None = None
    payment_date: Date | None = None


@rule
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
    """oc056.II.2, oc056.II.3.b and their twins. Where a put's clause says call, it means put."""
    terms = rules.terms(contract, date)
    if terms["style"] != "american":
        raise InvalidInput("contract", f"{contract} is not an option on a commodity future")
    terms.cite("2")
    option = written_dates(listed(rules, contract, month), month)
    if date > option.expiry:
        raise Refusal("contract-expired", f"the option expired on {option.expiry}")
    if date < option.expiry:
        rules.require_trading_day(date)
    is_call = contract.endswith("-call")
    exercised = instruction == "exercise"
    if instruction is None and date == option.expiry:
        if underlying_price is None:
            raise missing("underlying_price", date)
        exercised = underlying_price > strike if is_call else underlying_price < strike
    if not exercised:
        return Exercise(False)
    terms.cite("3.b")
    sides = ("buy", "sell") if is_call else ("sell", "buy")
    return Exercise(
        True, option.underlying_month, quantity, *sides, strike, next_payment(terms, date)
    )


@rule
def listing_date(
    *,
    contract: Literal["ICF-call", "ICF-put"],
    month: Month,
    future_listing_date: Date | None = None,
    rules: Rules = STANDARD,
) -> Date:
    """oc056.XVII.1.listing, oc056.XVIII.1.listing."""
    terms, sessions = listed(rules, contract, month), rules.ordinary.trading
    terms.cite("1.listing")
    if underlying_month(terms, month) == month:
        if future_listing_date is None:
            raise missing("future_listing_date", month)
        return sessions.shift(future_listing_date, 1)
    if rules.reading("icf-serial-listing") == "expiry-month":
        month = add_months(month, -1)
    return sessions.following(day_of(add_months(month, -terms["serial_listing_months"])))
