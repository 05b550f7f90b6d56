"""What a case reaches among the odd days and the extraordinary holidays."""

from collections.abc import Iterator

from b3_conformance.topics.random_choices import DAY, Date
from b3_reference.rules import STANDARD
from tools.cover import days
from tools.cover.answered import Answered

_A_SHORT_LIST = 16


_MOSTLY_ABOUT_DAYS = (
    *("calendar.count", "calendar.shift", "fees.", "lending.dates", "lending.remuneration"),
    *("lending.reference_price", "lending.early_settlement", "futures.daily_settlement"),
)


_BUSINESS, _TRADING = STANDARD.business, STANDARD.trading


def closures(seen: Answered) -> Iterator[str]:
    runs, listed = seen.telling_runs, seen.holidays
    yield from (shape for run in runs for shape in days.shapes(run))
    for name, after in days.distances(runs[-1], seen.days) if len(runs) > 2 else ():
        if name not in seen.given and after > 0 and all(seen.moves(run, name) for run in runs):
            yield f"{name} moved by three closures" + " to the day after the last" * (after == 1)
    if len(set(listed)) > _A_SHORT_LIST and runs:
        ordered = sorted(set(listed))
        for text, lost in (
            ("the last of many holidays tells", ordered[_A_SHORT_LIST:]),
            ("the first of many holidays tells", ordered[:-_A_SHORT_LIST]),
        ):
            yield from [text] * seen.fails_without(lost)
    apart = (a for n, a in enumerate(listed) if a in listed[n + 2 :] and a != listed[n + 1])
    if any(day in run for day in apart for run in runs):
        yield "a holiday that tells, named again further on"


def kinds_of_day(seen: Answered) -> Iterator[str]:
    given = seen.given
    yield from (f"{n} on a closed day" for n, day in given.items() if not _BUSINESS.is_open(day))
    dates = (given or seen.days).values()
    if any(_is_holiday(day + DAY * step) for day in dates for step in (-3, -2, -1, 1, 2, 3)):
        yield "an ordinary holiday near"


def _is_holiday(day: Date) -> bool:
    return 2000 < day.year < 2100 and day.weekday() < 5 and not _TRADING.is_open(day)


def holidays(seen: Answered) -> Iterator[str]:
    if seen.telling_runs or (seen.holidays and seen.fails_without(seen.holidays)):
        yield "a holiday that tells"
        yield from ["several holidays"] * (len(set(seen.holidays)) > 2)


def odd_days(seen: Answered) -> Iterator[str]:
    """Each date by each odd day, in a method that is mostly about days; any date, in another."""
    yield from days.spans(list(seen.days.values()))
    each_date = seen.case.method.startswith(_MOSTLY_ABOUT_DAYS)
    for name, place in days.odd_places(seen.days, seen.abroad):
        closes = place.startswith("on ") or not place.endswith(("Paulo", "February"))
        if (each_date and closes) or place.endswith("Carnival"):
            yield f"{name} {place}" if each_date else place
