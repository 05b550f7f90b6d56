"""The closed days just before a case's dates. Each kind has its own rule, and they can meet."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.topics.random_choices import DAY, Date
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.days.abroad import new_york_banks
from b3_reference.rules import STANDARD

_NO_SESSION, _NEW_YORK = "a day with no session", "a New York holiday"
_ORDINARY, _EXTRAORDINARY = "an ordinary holiday", "an extraordinary holiday"


def crossed(case: Case, answer: Expectation) -> Iterator[str]:
    given = dates_among(param_fields(case.method), case.params)
    found = dates_among(result_fields(case.method), answer.result)
    for name, day in given.items():
        yield from [f"{name} on {_NO_SESSION}"] * (_kind(case, day) == _NO_SESSION)
        before = _kinds(case, _closed_before(case, day))
        yield from [f"{name} just after {_NO_SESSION}"] * (_NO_SESSION in before)
    for day in (each for each in found.values() if each not in given.values()):
        passed = [each for each in _closed_before(case, day) if each not in given.values()]
        for first, second in pairwise(_kinds(case, passed)):
            if _ORDINARY not in (first, second) or _NEW_YORK in (first, second):
                yield f"a date past {first} and then {second}"
        if given and all(each > max(given.values()) for each in passed):
            yield from (_in_new_york(each) for each in passed if _kind(case, each) == _NEW_YORK)


def _in_new_york(holiday: Date) -> str:
    """In a month with five of its weekday, the fourth and the last are different days."""
    has_five = holiday.day > 28 or (holiday.day > 21 and (holiday + DAY * 7).month == holiday.month)
    text = f"a date past New York's holiday of month {holiday.month}"
    return f"{text} with five such weekdays" if has_five else text


def _closed_before(case: Case, day: Date) -> list[Date]:
    """The closed weekdays that end on the eve of `day`, in order."""
    closed: list[Date] = []
    while (day := day - DAY).weekday() > 4 or _kind(case, day):
        closed += [day] * (day.weekday() < 5)
    return closed[::-1]


def _kinds(case: Case, closed: list[Date]) -> list[str]:
    return [kind for kind, _ in groupby(_kind(case, day) for day in closed)]


def _kind(case: Case, day: Date) -> str:
    if not 2001 < day.year < 2080:
        return ""
    if not STANDARD.business.is_open(day):
        return _ORDINARY
    if not STANDARD.trading.is_open(day):
        return _NO_SESSION
    if str(day) in case.params.get(HOLIDAYS, ()):
        return _EXTRAORDINARY
    return (
        _NEW_YORK if case.clause.startswith("oc056") and not new_york_banks().is_open(day) else ""
    )
