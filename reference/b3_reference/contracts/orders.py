"""Whether an order may trade. Nothing else checks ticks: most settlement rates are off them."""

from decimal import Decimal

from b3_reference.contracts.expiry import registered_last_day, written_dates
from b3_reference.contracts.meetings import Meeting
from b3_reference.contracts.specification import listed, tick
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Date, Month, Time, rule
from b3_reference.months import day_of
from b3_reference.rules import STANDARD, Rules, Terms
from b3_reference.windows import require_by, require_by_time


@rule
def validate_order(
    *,
    contract: str,
    month: Month,
    date: Date,
    price: Decimal,
    new_york_time: Time | None = None,
    ex_pit: bool = False,
    meeting_end: Date | None = None,
    decision_date: Date | None = None,
    decision_time: Time | None = None,
    cancelled_on: Date | None = None,
    rules: Rules = STANDARD,
) -> None:
    series = listed(rules, contract, month)
    meeting = Meeting(meeting_end, decision_date, decision_time, cancelled_on)
    written = written_dates(series, month, meeting=meeting)
    last_day, registered = written.last_trading_day, registered_last_day(series, written)
    if last_day < date <= registered and rules.reading("expiry-day-order") == "b3":
        last_day = registered
    terms = rules.terms(contract, date)
    rules.require_trading_day(date)
    require_by("trading", date, last_day)
    if contract == "T10" and date == last_day and new_york_time:
        require_by_time("trading", new_york_time, terms["cut_off"])
    if ex_pit:
        _require_ex_pit_window(terms, month, date)
    if "size_points" in terms and not 0 <= price <= terms["size_points"]:
        raise Refusal("premium-out-of-range", f"{price} is not from 0 to {terms['size_points']}")
    step = tick(terms, month)
    if step and price % step:
        raise Refusal("off-tick", f"{price} is not a multiple of {step}")


def _require_ex_pit_window(terms: Terms, month: Month, date: Date) -> None:
    """oc056.I.5 and its twins; oc056.XVI.8."""
    if "ex_pit_until" not in terms:
        raise InvalidInput("ex_pit", f"the annex of {terms.subject} has no ex-pit clause")
    if terms["ex_pit_until"] == "notice-window":
        require_by("ex-pit trading", date, terms.rules.ordinary.business.shift(day_of(month), -1))
