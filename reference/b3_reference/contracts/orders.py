"""Whether an order may trade. Nothing else checks ticks: most settlement rates are off them."""

from decimal import Decimal

from b3_reference.clauses import implements
from b3_reference.contracts.copom_expiry import Meeting
from b3_reference.contracts.families import (
    CommodityFutureTerms,
    CopomOptionTerms,
    ListedTerms,
    listed,
)
from b3_reference.deadline_checks import require_by
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Date, Month, Time, rule
from b3_reference.months import day_of
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on


@rule("orders.validate")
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
    series = listed(ListedTerms, contract, month, rules)
    meeting = Meeting(meeting_end, decision_date, decision_time, cancelled_on)
    written = series.written_dates(month, rules, at=meeting)
    last_day, registered = written.last_trading_day, series.registered_last_day(written, rules)
    if last_day < date <= registered and rules.reading("expiry-day-order") == "b3":
        last_day = registered
    terms = terms_on(ListedTerms, contract, date, rules)
    rules.require_trading_day(date)
    require_by("trading", date, last_day)
    if date == last_day and new_york_time:
        terms.expiry_rule.require_in_time(new_york_time)
    if ex_pit:
        _require_ex_pit_window(terms, month, date, rules)
    if isinstance(terms, CopomOptionTerms) and not 0 <= price <= terms.size_points:
        raise Refusal("premium-out-of-range", f"{price} is not from 0 to {terms.size_points}")
    tick = terms.tick_rule.of(terms, month, date, rules)
    if tick and price % tick:
        raise Refusal("off-tick", f"{price} is not a multiple of {tick}")


@implements("oc056.I.5 oc056.IV.5 oc056.VII.5 oc056.X.5 oc056.XIII.5 oc056.XVI.8")
def _require_ex_pit_window(terms: ListedTerms, month: Month, date: Date, rules: Rules) -> None:
    if not isinstance(terms, CommodityFutureTerms):
        raise InvalidInput("ex_pit", f"the annex of {terms.subject} has no ex-pit clause")
    if terms.ex_pit_until == "notice-window":
        require_by("ex-pit trading", date, rules.ordinary.business.shift(day_of(month), -1))
