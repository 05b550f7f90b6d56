"""The dates of a delivery, and what an extraordinary holiday does to them."""

from functools import partial
from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.expiry_rules import back_from_month_end
from b3_reference.contracts.families import CoffeeTerms, listed
from b3_reference.deadline_checks import require_by_time, require_within
from b3_reference.inputs import Date, Month, Time, rule
from b3_reference.months import day_of
from b3_reference.no_session import moved_off_holiday
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import step


class Window(NamedTuple):
    notice_start: Date
    notice_end: Date
    sample_deadline: Date


class Certificate(NamedTuple):
    guaranteed: bool
    due_date: Date | None = None


class Delivery(NamedTuple):
    allocation_date: Date
    last_adjustment_date: Date
    billing_deadline: str
    inspection_deadline: str
    replacement_deadline: str
    buyer_payment_date: Date
    seller_payment_date: Date


@implements("oc056.XVI.4 oc056.XVI.5.a oc056.XVI.6.a")
@rule("coffee.window")
def window(*, month: Month, rules: Rules = STANDARD) -> Window:
    terms, ordinary = listed(CoffeeTerms, "ICF", month, rules), rules.ordinary.business
    scheduled_end = back_from_month_end(month, terms.notice_back_days, rules)
    return Window(
        ordinary.following(day_of(month)),
        moved_off_holiday(rules, step(rules, "scheduled end of notices", scheduled_end)),
        ordinary.shift(scheduled_end, -terms.samples_before_days),
    )


@implements("oc056.XVI.4 oc056.XVI.6.a")
@rule("coffee.certificate")
def certificate(*, month: Month, date: Date, rules: Rules = STANDARD) -> Certificate:
    """For samples received on `date`."""
    if date > window(month=month, rules=rules).sample_deadline:
        return Certificate(False)
    due = rules.ordinary.business.shift(
        date, terms_on(CoffeeTerms, "ICF", date, rules).certificate_days
    )
    return Certificate(True, moved_off_holiday(rules, due))


@implements("oc056.XVI.5.a oc056.XVI.5.b oc056.XVI.5.c oc056.XVI.5.e oc056.XVI.7")
@rule("coffee.notice")
def notice(*, month: Month, date: Date, time: Time, rules: Rules = STANDARD) -> Delivery:
    terms, notices = terms_on(CoffeeTerms, "ICF", date, rules), window(month=month, rules=rules)
    rules.require_business_day(date)
    require_within("the notice window", date, notices.notice_start, notices.notice_end)
    if date == notices.notice_end:
        require_by_time("the notice window", time, terms.cut_off)
    allocation = rules.business.shift(date, terms.allocation_days)

    after = partial(rules.business.shift, allocation)
    return Delivery(
        allocation,
        rules.trading.shift(allocation, -1),
        f"{after(terms.billing_days)}T{terms.billing_time}",
        f"{after(terms.inspection_days)}T{terms.inspection_time}",
        f"{after(terms.replacement_days)}T{terms.inspection_time}",
        terms.paid(after(terms.buyer_payment_days), rules),
        terms.paid(after(terms.seller_payment_days), rules),
    )
