"""Where each annex takes an expiry that falls on an extraordinary holiday."""

from b3_reference.clauses import implements
from b3_reference.inputs import Date
from b3_reference.no_session import moved_off_holiday
from b3_reference.rules import Rules
from b3_reference.terms import Record


class HolidayMove(Record):
    def off(self, holiday: Date, rules: Rules) -> Date:
        raise NotImplementedError


@implements("oc055.I.4.a oc055.II.4.a oc055.III.6.a oc055.IV.6.c oc055.V.5.a oc055.VI.5.a")
class NextSession(HolidayMove, named="next-session"):
    def off(self, holiday: Date, rules: Rules) -> Date:
        return rules.trading.shift(holiday, 1)


@implements(
    "oc056.I.4.a oc056.II.4.a oc056.III.4.a oc056.IV.4.a oc056.V.4.a oc056.VI.4.a", "oc056.XVI.6.a"
)
class NextBusinessDay(HolidayMove, named="next-business-day"):
    def off(self, holiday: Date, rules: Rules) -> Date:
        return moved_off_holiday(rules, holiday, 1)


@implements(
    "oc056.VII.4.a oc056.VIII.4.a oc056.IX.4.a oc056.X.4.a oc056.XI.4.a oc056.XII.4.a",
    "oc056.XIII.4.a oc056.XIV.4.a oc056.XV.4.a oc056.XVII.4.a oc056.XVIII.4.a",
)
class PreviousBusinessDay(HolidayMove, named="previous-business-day"):
    def off(self, holiday: Date, rules: Rules) -> Date:
        return moved_off_holiday(rules, holiday, -1)
