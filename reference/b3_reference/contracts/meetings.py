"""The expiry of a Copom option: oc055.VII.2, its special cases (6) and holidays (7.a)."""

from typing import NamedTuple

from b3_reference.errors import InvalidInput
from b3_reference.inputs import Date, Time, require_order
from b3_reference.rules import Rules


class Meeting(NamedTuple):
    end: Date | None = None
    decision_date: Date | None = None
    decision_time: Time | None = None
    cancelled_on: Date | None = None


NO_MEETING = Meeting()


def copom_expiry(
    rules: Rules,
    meeting_end: Date | None,
    decision_date: Date | None,
    decision_time: Time | None,
    cancelled_on: Date | None,
) -> Date:
    if meeting_end is None:
        raise InvalidInput("meeting_end", "required for CPM")
    rules.cite("oc055.VII.2")
    if cancelled_on:
        if decision_date:
            raise InvalidInput("decision_date", "a cancelled meeting has no decision")
        require_order("cancelled_on", cancelled_on, "meeting_end", meeting_end)
        rules.cite("oc055.VII.6.5")
        return rules.trading.shift(cancelled_on, 1)
    decided = decision_date or meeting_end
    if decided < meeting_end:
        rules.cite("oc055.VII.6.4")
    if decided <= meeting_end:
        return rules.trading.shift(decided, 1)

    # oc055.VII.6.1: the first session by whose cut-off the decision is out.
    scheduled = rules.trading.shift(meeting_end, 1)
    cut_off = rules.terms("CPM", meeting_end)["cut_off"]
    after_decision = rules.trading.shift(decided, 1)
    in_time = (decision_time or cut_off) <= cut_off
    published = rules.trading.following(decided) if in_time else after_decision
    if published == scheduled and not rules.is_extraordinary(meeting_end):
        return scheduled
    waits_a_session = rules.reading("copom-postponed-expiry") == "next-session"
    return after_decision if waits_a_session else published
