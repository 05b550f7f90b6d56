"""The expiry of a Copom option, which follows its meeting."""

from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.errors import InvalidInput
from b3_reference.inputs import Date, Time, require_order
from b3_reference.rules import Rules
from b3_reference.terms import Terms, terms_on
from b3_reference.working import cite


class Meeting(NamedTuple):
    end: Date | None = None
    decision_date: Date | None = None
    decision_time: Time | None = None
    cancelled_on: Date | None = None


NO_MEETING = Meeting()


class MeetingTerms(Terms):
    cut_off: Time


@implements("oc055.VII.2 oc055.VII.6.1 oc055.VII.6.4 oc055.VII.6.5 oc055.VII.6.6 oc055.VII.7.a")
def copom_expiry(meeting: Meeting, rules: Rules) -> Date:
    end, decision_date, decision_time, cancelled_on = meeting
    if end is None:
        raise InvalidInput("meeting_end", "required for CPM")
    cite(rules, "oc055.VII.2")
    if cancelled_on:
        if decision_date:
            raise InvalidInput("decision_date", "a cancelled meeting has no decision")
        require_order("cancelled_on", cancelled_on, "meeting_end", end)
        cite(rules, "oc055.VII.6.5")
        return rules.trading.shift(cancelled_on, 1)
    decided = decision_date or end
    if decided < end:
        cite(rules, "oc055.VII.6.4")
    if decided <= end:
        return rules.trading.shift(decided, 1)
    # oc055.VII.6.1: the first session by whose cut-off the decision is out.
    scheduled = rules.trading.shift(end, 1)
    cut_off = terms_on(MeetingTerms, "CPM", end, rules).cut_off
    after_decision = rules.trading.shift(decided, 1)
    in_time = (decision_time or cut_off) <= cut_off
    published = rules.trading.following(decided) if in_time else after_decision
    if published == scheduled and not rules.is_extraordinary(end):
        return scheduled
    waits_a_session = rules.reading("copom-postponed-expiry") == "next-session"
    return after_decision if waits_a_session else published
