"""A contract's dates: the schedule, and what an extraordinary holiday does to it."""

from dataclasses import replace
from typing import NamedTuple

from b3_reference.clearing import paid, paid_after
from b3_reference.contracts import schedule
from b3_reference.contracts.meetings import NO_MEETING, Meeting, copom_expiry
from b3_reference.contracts.specification import listed, underlying_month
from b3_reference.days.abroad import new_york_banks
from b3_reference.days.open_days import open_in_both
from b3_reference.inputs import Date, Month, Time, rule
from b3_reference.months import day_of
from b3_reference.rules import STANDARD, Rules, Terms

HOLIDAY_MOVES = ("next-session", "next-business-day", "previous-business-day")


class ContractDates(NamedTuple):
    expiry: Date
    last_trading_day: Date
    final_payment: Date | None = None
    fixing: Date | None = None
    fx_date: Date | None = None
    underlying_month: Month | None = None


@rule
def dates(
    *,
    contract: str,
    month: Month,
    underlying_month: Month | None = None,
    meeting_end: Date | None = None,
    decision_date: Date | None = None,
    decision_time: Time | None = None,
    cancelled_on: Date | None = None,
    rules: Rules = STANDARD,
) -> ContractDates:
    terms = listed(rules, contract, month)
    meeting = Meeting(meeting_end, decision_date, decision_time, cancelled_on)
    written = written_dates(terms, month, underlying_month, meeting)
    registered = registered_last_day(terms, written)
    if registered != written.last_trading_day and rules.reading("last-trading-day") == "b3":
        return written._replace(last_trading_day=registered)
    return written


def written_dates(
    terms: Terms, month: Month, named_underlying: Month | None = None, meeting: Meeting = NO_MEETING
) -> ContractDates:
    """With the last trading day that the annex gives."""
    rules = terms.rules
    if terms["expiry_rule"] == "treasury":
        return _treasury_dates(terms, month)
    if terms["expiry_rule"] == "copom":
        expiry = copom_expiry(rules, *meeting)
        return ContractDates(expiry, rules.trading.shift(expiry, -1), next_payment(terms, expiry))
    return _table_dates(terms, month, named_underlying)


def registered_last_day(terms: Terms, written: ContractDates) -> Date:
    """B3's register keeps options, and SOY, open on the expiry."""
    if "registered_to_expiry" not in terms or not terms["registered_to_expiry"]:
        return written.last_trading_day
    return terms.rules.trading.preceding(written.expiry)


def next_payment(terms: Terms, day: Date) -> Date | None:
    """When what an expiry or exercise on this day brings is paid, if the annex says."""
    if "final_payment_calendar" not in terms:
        return None
    return paid_after(terms, day, terms["final_payment_calendar"])


def moved_expiry(terms: Terms, scheduled: Date) -> Date:
    """Each annex's holiday clause, such as oc055.I.4.a or oc056.VII.4.a."""
    rules = terms.rules
    if not rules.is_extraordinary(scheduled):
        return scheduled
    move = replace(terms, on=scheduled)["holiday_move"]
    if move == "next-session":
        return rules.trading.shift(scheduled, 1)
    return rules.moved_off_holiday(scheduled, 1 if move == "next-business-day" else -1)


def _table_dates(terms: Terms, month: Month, named_underlying: Month | None) -> ContractDates:
    scheduled = schedule.scheduled_expiry(terms, month)
    expiry = moved_expiry(terms, scheduled)
    last_day = _last_trading_day(terms, month, scheduled, expiry)
    if expiry == scheduled or "payment_after_holiday" not in terms:
        payment = next_payment(terms, expiry)
    elif terms["payment_after_holiday"] == "on-expiry":
        payment = paid(terms, expiry)
    else:
        payment = paid_after(terms, expiry, "trading")
    underlying = underlying_month(terms, month, named_underlying)
    return ContractDates(expiry, last_day, payment, underlying_month=underlying)


def _last_trading_day(terms: Terms, month: Month, scheduled: Date, expiry: Date) -> Date:
    rules = terms.rules
    if terms["expiry_rule"] == "before-month-end":
        # oc056.XVI.6.a names the Dia Útil before a holiday on the expiry.
        planned = schedule.back_from_month_end(terms, month, terms["expiry_back_days"])
        return rules.moved_off_holiday(planned if expiry == scheduled else scheduled, -1)
    name, days = terms["trading_ends_calendar"], terms["trading_ends_days"]
    if days and expiry < scheduled and rules.reading("moved-option-last-day") == "before-expiry":
        return rules.calendar(name).shift(expiry, -days)
    ordinary = rules.ordinary.trading if name == "trading" else rules.ordinary.business
    return rules.calendar(name).preceding(min(ordinary.shift(scheduled, -days), expiry))


def _treasury_dates(terms: Terms, month: Month) -> ContractDates:
    """oc055.VIII.1.dates, oc055.VIII.3, oc055.VIII.4.a."""
    rules, sessions = terms.rules, terms.rules.ordinary.trading
    scheduled = rules.step("scheduled expiry", sessions.shift(day_of(month), -1))
    fixing = open_in_both(sessions.shift(scheduled, -1), -1, sessions, new_york_banks())
    if rules.is_extraordinary(fixing) or rules.is_extraordinary(scheduled):
        terms.cite("4.a")
    fx_date = rules.trading.following(fixing)
    expiry = max(rules.trading.following(scheduled), rules.trading.shift(fx_date, 1))
    last_day = open_in_both(fixing, -1, rules.trading, new_york_banks())
    return ContractDates(expiry, last_day, expiry, fixing, fx_date)
