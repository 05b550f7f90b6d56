"""The named rules that fix an expiry on the ordinary calendar: each annex's `1.dates` clause."""

import datetime
from collections.abc import Callable

from b3_reference.days.abroad import cme_grains
from b3_reference.days.open_days import open_in_both
from b3_reference.inputs import Date, Month
from b3_reference.months import add_months, day_of, last_day_of
from b3_reference.rules import Terms

_FRIDAY = 4


def _day_of_month(terms: Terms, month: Month) -> Date:
    return terms.rules.ordinary.trading.following(day_of(month, terms["expiry_day"]))


def _day_of_previous_month(terms: Terms, month: Month) -> Date:
    return _day_of_month(terms, add_months(month, -1))


def _last_session(terms: Terms, month: Month) -> Date:
    return terms.rules.ordinary.trading.preceding(last_day_of(month))


def _before_month(terms: Terms, month: Month) -> Date:
    return terms.rules.ordinary.trading.shift(day_of(month), -terms["expiry_back_days"])


def _last_friday(terms: Terms, month: Month) -> Date:
    """oc056.II.1.dates, oc056.III.1.dates."""
    business, trading = terms.rules.ordinary
    last_session = _last_session(terms, add_months(month, -1))
    latest = business.shift(last_session, -terms["expiry_back_days"])
    friday = latest - datetime.timedelta((latest.weekday() - _FRIDAY) % 7)
    return open_in_both(terms.rules.step("Friday", friday), -1, trading, cme_grains())


def _second_friday(terms: Terms, month: Month) -> Date:
    """oc056.XVII.1.dates, oc056.XVIII.1.dates."""
    earliest = day_of(add_months(month, -1), 8)
    friday = earliest + datetime.timedelta((_FRIDAY - earliest.weekday()) % 7)
    return terms.rules.ordinary.trading.preceding(friday)


def _before_month_end(terms: Terms, month: Month) -> Date:
    """oc056.XVI.1.dates. Under either reading the days counted are sessions."""
    business, trading = terms.rules.ordinary
    anchor = trading if terms.rules.reading("icf-expiry") == "b3" else business
    return trading.shift(anchor.preceding(last_day_of(month)), -terms["expiry_back_days"])


def back_from_month_end(terms: Terms, month: Month, days: int) -> Date:
    """ICF's other dates, which the text counts in Dias Úteis and B3 in sessions."""
    business, trading = terms.rules.ordinary
    calendar = trading if terms.rules.reading("icf-expiry") == "b3" else business
    return calendar.shift(calendar.preceding(last_day_of(month)), -days)


EXPIRY_RULES: dict[str, Callable[[Terms, Month], Date]] = {
    "day-of-month": _day_of_month,
    "day-of-previous-month": _day_of_previous_month,
    "last-session": _last_session,
    "before-month": _before_month,
    "before-month-end": _before_month_end,
    "last-friday": _last_friday,
    "second-friday": _second_friday,
}


def scheduled_expiry(terms: Terms, month: Month) -> Date:
    return terms.rules.step("scheduled expiry", EXPIRY_RULES[terms["expiry_rule"]](terms, month))
