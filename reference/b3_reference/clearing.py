"""The day on which the clearing house really moves what a clause makes due on a Dia Útil."""

from b3_reference.days.abroad import new_york_banks
from b3_reference.days.open_days import open_in_both
from b3_reference.inputs import Date
from b3_reference.rules import Rules, Terms


def cleared(rules: Rules, due: Date, reading: str = "no-session-settlement") -> Date:
    """B3 settles nothing on a Dia Útil with no session."""
    if rules.trading.is_open(due) or rules.reading(reading) == "text":
        return due
    return rules.step(f"{due} has no session, so it waits for", rules.trading.shift(due, 1))


def paid(terms: Terms, due: Date) -> Date:
    """An agricultural contract also waits out a bank holiday in New York."""
    rules = terms.rules
    day = cleared(rules, due)
    if "agricultural" not in terms or new_york_banks().is_open(day):
        return day
    if not terms["agricultural"] or rules.reading("new-york-holiday") == "text":
        return day
    later = open_in_both(day, 1, rules.business, new_york_banks())
    return paid(terms, rules.step(f"New York is closed on {day}, so it waits for", later))


def paid_after(terms: Terms, day: Date, calendar: str) -> Date:
    """For a clause that pays on the next day of the `business` or the `trading` calendar."""
    return paid(terms, terms.rules.calendar(calendar).shift(day, 1))
