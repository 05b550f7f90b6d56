"""The named rules that give a contract month its dates."""

import datetime
from typing import TYPE_CHECKING, Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.copom_expiry import Meeting, copom_expiry
from b3_reference.contracts.holiday_moves import HolidayMove
from b3_reference.days.abroad import cme_grains, new_york_banks
from b3_reference.days.open_days import CalendarName, open_in_both
from b3_reference.deadline_checks import require_by_time
from b3_reference.errors import InvalidInput
from b3_reference.inputs import Date, Month, Time
from b3_reference.months import add_months, day_of, last_day_of
from b3_reference.no_session import moved_off_holiday
from b3_reference.rules import Rules
from b3_reference.terms import Record
from b3_reference.working import cite, step

if TYPE_CHECKING:
    from b3_reference.contracts.families import ListedTerms

_FRIDAY = 4


class ContractDates(NamedTuple):
    expiry: Date
    last_trading_day: Date
    final_payment: Date | None = None
    fixing: Date | None = None
    fx_date: Date | None = None
    underlying_month: Month | None = None


class ExpiryRule(Record):
    def dates(self, terms: "ListedTerms", month: Month, at: Meeting, rules: Rules) -> ContractDates:
        raise NotImplementedError

    def scheduled(self, month: Month, rules: Rules) -> Date:
        """The expiry on the ordinary calendar."""
        raise InvalidInput("contract", "its expiry does not follow from its month")

    def off_holiday(self, scheduled: Date, rules: Rules) -> Date:
        return rules.trading.following(scheduled)

    def require_in_time(self, new_york_time: Time) -> None:
        """For an order on the last trading day."""


class ByTheCalendar(ExpiryRule):
    """The expiry is a day of the ordinary calendar, until a holiday moves it."""

    holiday_move: HolidayMove
    payment_after_holiday: Literal["on-expiry", "next-session"] | None

    def off_holiday(self, scheduled: Date, rules: Rules) -> Date:
        return self.holiday_move.off(scheduled, rules)

    def last_trading_day(self, month: Month, scheduled: Date, expiry: Date, rules: Rules) -> Date:
        raise NotImplementedError

    def dates(self, terms: "ListedTerms", month: Month, at: Meeting, rules: Rules) -> ContractDates:
        scheduled = terms.scheduled_expiry(month, rules)
        expiry = terms.moved_expiry(scheduled, rules)
        last_day = self.last_trading_day(month, scheduled, expiry, rules)
        if expiry == scheduled or self.payment_after_holiday is None:
            return ContractDates(expiry, last_day, terms.final_payment(expiry, rules))
        on_expiry = self.payment_after_holiday == "on-expiry"
        due = expiry if on_expiry else rules.trading.shift(expiry, 1)
        return ContractDates(expiry, last_day, terms.paid(due, rules))


class TradingEndsBefore(ByTheCalendar):
    trading_ends_days: int
    trading_ends_calendar: CalendarName

    def last_trading_day(self, month: Month, scheduled: Date, expiry: Date, rules: Rules) -> Date:
        name, days = self.trading_ends_calendar, self.trading_ends_days
        brought_forward = days and expiry < scheduled
        if brought_forward and rules.reading("moved-option-last-day") == "before-expiry":
            return rules.calendar(name).shift(expiry, -days)
        ordinary = rules.ordinary.trading if name == "trading" else rules.ordinary.business
        return rules.calendar(name).preceding(min(ordinary.shift(scheduled, -days), expiry))


@implements(
    "oc055.I.1.dates oc055.II.1.dates oc055.III.1.dates oc055.IV.1.dates oc055.V.1.dates",
    "oc055.VI.1.dates",
    "oc056.VII.1.dates oc056.VIII.1.dates oc056.IX.1.dates",
)
class DayOfMonth(TradingEndsBefore, named="day-of-month"):
    expiry_day: int

    def scheduled(self, month: Month, rules: Rules) -> Date:
        return rules.ordinary.trading.following(day_of(month, self.expiry_day))


@implements("oc056.IV.1.dates oc056.V.1.dates oc056.VI.1.dates")
class DayOfPreviousMonth(DayOfMonth, named="day-of-previous-month"):
    def scheduled(self, month: Month, rules: Rules) -> Date:
        return super().scheduled(add_months(month, -1), rules)


@implements(
    "oc056.X.1.dates oc056.XI.1.dates oc056.XII.1.dates oc056.XIII.1.dates oc056.XIV.1.dates",
    "oc056.XV.1.dates",
)
class LastSession(TradingEndsBefore, named="last-session"):
    def scheduled(self, month: Month, rules: Rules) -> Date:
        return rules.ordinary.trading.preceding(last_day_of(month))


@implements("oc056.I.1.dates")
class BeforeMonth(TradingEndsBefore, named="before-month"):
    expiry_back_days: int

    def scheduled(self, month: Month, rules: Rules) -> Date:
        return rules.ordinary.trading.shift(day_of(month), -self.expiry_back_days)


@implements("oc056.II.1.dates oc056.III.1.dates")
class LastFriday(TradingEndsBefore, named="last-friday"):
    expiry_back_days: int

    def scheduled(self, month: Month, rules: Rules) -> Date:
        business, trading = rules.ordinary
        last_session = trading.preceding(last_day_of(add_months(month, -1)))
        latest = business.shift(last_session, -self.expiry_back_days)
        friday = latest - datetime.timedelta((latest.weekday() - _FRIDAY) % 7)
        return open_in_both(step(rules, "Friday", friday), -1, trading, cme_grains())


@implements("oc056.XVII.1.dates oc056.XVIII.1.dates")
class SecondFriday(TradingEndsBefore, named="second-friday"):
    def scheduled(self, month: Month, rules: Rules) -> Date:
        earliest = day_of(add_months(month, -1), 8)
        friday = earliest + datetime.timedelta((_FRIDAY - earliest.weekday()) % 7)
        return rules.ordinary.trading.preceding(friday)


@implements("oc056.XVI.1.dates")
class BeforeMonthEnd(ByTheCalendar, named="before-month-end"):
    expiry_back_days: int

    def scheduled(self, month: Month, rules: Rules) -> Date:
        """Under either reading the days counted are sessions."""
        month_end = back_from_month_end(month, 0, rules)
        return rules.ordinary.trading.shift(month_end, -self.expiry_back_days)

    def last_trading_day(self, month: Month, scheduled: Date, expiry: Date, rules: Rules) -> Date:
        # oc056.XVI.6.a names the Dia Útil before a holiday on the expiry.
        planned = back_from_month_end(month, self.expiry_back_days, rules)
        return moved_off_holiday(rules, planned if expiry == scheduled else scheduled, -1)


def back_from_month_end(month: Month, days: int, rules: Rules) -> Date:
    """For ICF's dates, which the text counts in Dias Úteis and B3 in sessions."""
    business, trading = rules.ordinary
    calendar = trading if rules.reading("icf-expiry") == "b3" else business
    return calendar.shift(calendar.preceding(last_day_of(month)), -days)


@implements("oc055.VIII.1.dates oc055.VIII.3 oc055.VIII.4.a")
class Treasury(ExpiryRule, named="treasury"):
    cut_off: Time

    def scheduled(self, month: Month, rules: Rules) -> Date:
        return rules.ordinary.trading.shift(day_of(month), -1)

    def dates(self, terms: "ListedTerms", month: Month, at: Meeting, rules: Rules) -> ContractDates:
        sessions = rules.ordinary.trading
        scheduled = terms.scheduled_expiry(month, rules)
        fixing = open_in_both(sessions.shift(scheduled, -1), -1, sessions, new_york_banks())
        if rules.is_extraordinary(fixing) or rules.is_extraordinary(scheduled):
            cite(rules, "oc055.VIII.4.a")
        fx_date = rules.trading.following(fixing)
        expiry = max(rules.trading.following(scheduled), rules.trading.shift(fx_date, 1))
        last_day = open_in_both(fixing, -1, rules.trading, new_york_banks())
        return ContractDates(expiry, last_day, expiry, fixing, fx_date)

    def require_in_time(self, new_york_time: Time) -> None:
        require_by_time("trading", new_york_time, self.cut_off)


class AfterTheMeeting(ExpiryRule, named="copom", only_for="copom-option"):
    def dates(self, terms: "ListedTerms", month: Month, at: Meeting, rules: Rules) -> ContractDates:
        expiry = copom_expiry(at, rules)
        last_day = rules.trading.shift(expiry, -1)
        return ContractDates(expiry, last_day, terms.final_payment(expiry, rules))
