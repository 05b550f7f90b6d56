"""The dates of a delivery, and what an extraordinary holiday does to them (oc056.XVI.6.a)."""

from typing import NamedTuple

from b3_reference.clearing import paid
from b3_reference.contracts.schedule import back_from_month_end
from b3_reference.contracts.specification import listed
from b3_reference.inputs import Date, Month, Time, rule
from b3_reference.months import day_of
from b3_reference.rules import STANDARD, Rules
from b3_reference.windows import require_by_time, require_within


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


@rule
def window(*, month: Month, rules: Rules = STANDARD) -> Window:
    """oc056.XVI.5.a, oc056.XVI.4."""
    terms, ordinary = listed(rules, "ICF", month), rules.ordinary.business
    scheduled_end = back_from_month_end(terms, month, terms["notice_back_days"])
    return Window(
        ordinary.following(day_of(month)),
        rules.moved_off_holiday(rules.step("scheduled end of notices", scheduled_end)),
        ordinary.shift(scheduled_end, -terms["samples_before_days"]),
    )


@rule
def certificate(*, month: Month, date: Date, rules: Rules = STANDARD) -> Certificate:
    """oc056.XVI.4, for samples received on `date`."""
    if date > window(month=month, rules=rules).sample_deadline:
        return Certificate(False)
    due = rules.ordinary.business.shift(date, rules.terms("ICF", date)["certificate_days"])
    return Certificate(True, rules.moved_off_holiday(due))


@rule
def notice(*, month: Month, date: Date, time: Time, rules: Rules = STANDARD) -> Delivery:
    """oc056.XVI.5.a, oc056.XVI.5.b, oc056.XVI.5.c, oc056.XVI.5.e, oc056.XVI.7."""
    terms, notices = rules.terms("ICF", date), window(month=month, rules=rules)
    rules.require_business_day(date)
    require_within("the notice window", date, notices.notice_start, notices.notice_end)
    if date == notices.notice_end:
        require_by_time("the notice window", time, terms["cut_off"])
    allocation = rules.business.shift(date, terms["allocation_days"])

    def after(days: str) -> Date:
        return rules.business.shift(allocation, terms[days])

    return Delivery(
        allocation,
        rules.trading.shift(allocation, -1),
        f"{after('billing_days')}T{terms['billing_time']}",
        f"{after('inspection_days')}T{terms['inspection_time']}",
        f"{after('replacement_days')}T{terms['inspection_time']}",
        paid(terms, after("buyer_payment_days")),
        paid(terms, after("seller_payment_days")),
    )
