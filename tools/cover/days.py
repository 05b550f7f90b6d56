"""The kinds of day on which a case's dates fall, and where its extraordinary holidays lie."""

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import combinations, pairwise

from dateutil.easter import easter

from b3_conformance.topics.calendars.questions import ODD_EASTERS
from b3_conformance.topics.random_choices import DAY, Date
from b3_conformance.topics.realism import LONGEST_HOLIDAY
from b3_reference.days.abroad import new_york_banks
from b3_reference.rules import STANDARD

LONGEST_CLOSURE = "a closure of the longest"
_BUSINESS, _TRADING = STANDARD.business, STANDARD.trading
_LAST_SUMMER_TIME = 2018
"""Until that year's change of dates, Brazil's clocks were forward from October to February."""
_FROM_EASTER = {-48: "Carnival", -47: "Carnival", -2: "Good Friday", 60: "Corpus Christi"}
_OWN_DAYS = {
    (1, 1): "New Year's Day",
    (11, 20): "20 November",
    (1, 25): "a holiday of São Paulo",
    (7, 9): "a holiday of São Paulo",
    (2, 29): "29 February",
}


def _is_known(day: Date) -> bool:
    return 2001 < day.year < 2079


@cache
def _name(day: Date, abroad: bool) -> str:
    """Of a weekday that some calendar treats in a way of its own."""
    own = _FROM_EASTER.get((day - easter(day.year)).days) or _OWN_DAYS.get((day.month, day.day))
    if own or _TRADING.is_open(day):
        return own or "a New York holiday" * (abroad and not new_york_banks().is_open(day))
    return "a day with no session" if _BUSINESS.is_open(day) else "an ordinary holiday"


def _weekday(day: Date, way: int) -> Date:
    while (day := day + DAY * way).weekday() > 4:
        pass
    return day


@cache
def _odd_places(day: Date, abroad: bool) -> list[str]:
    before, after = _weekday(day, -1), _weekday(day, 1)
    found = [f"on {_name(day, abroad)}"] * (day.weekday() < 5 and bool(_name(day, abroad)))
    found += [f"just after {_name(before, abroad)}"] * bool(_name(before, abroad))
    return found + [f"just before {_name(after, abroad)}"] * bool(_name(after, abroad))


def odd_places(days: Mapping[str, Date], abroad: bool) -> Iterator[tuple[str, str]]:
    """Each date's name, with where it lies."""
    for name, day in days.items():
        yield from ((name, place) for place in (_odd_places(day, abroad) if _is_known(day) else ()))


def plain_places(days: Mapping[str, Date], abroad: bool) -> Iterator[tuple[str, object]]:
    for name, day in ((name, day) for name, day in days.items() if _is_known(day)):
        before, after = _weekday(day, -1), _weekday(day, 1)
        yield from ((name, each) for each in (day.year, f"{day:%b}", f"{day:%a}"))
        yield name, (before.month != day.month, after.month != day.month, day.day == 31)
        yield from (
            (name, (w, _name(_weekday(d, w), abroad))) for w, d in ((-1, before), (1, after))
        )


def spans(days: list[Date]) -> Iterator[str]:
    """What the whole question lies across."""
    if not days:
        return
    first, last = min(days), max(days)
    if last.year in ODD_EASTERS and (last - easter(last.year)).days in (-45, 1, 62):
        yield f"just after a holiday that follows the Easter of {last.year}"
    yield from ["across a year's end"] * (first.year != last.year and (last - first).days < 45)
    if last.year < _LAST_SUMMER_TIME:
        seasons = [day.month in (11, 12, 1) for day in (first, last) if day.month not in (2, 10)]
        yield from ["into summer time"] * (seasons == [False, True])
        yield from ["out of summer time"] * (seasons == [True, False])
    if first - DAY * 3 <= Date(2028, 2, 29) <= last + DAY * 3:
        yield "beside or across 29 February"
    later = (Date(year, 11, 20) for year in range(max(first.year, 2025), last.year + 1))
    if any(first - DAY * 2 <= day <= last + DAY * 2 and day.weekday() < 5 for day in later):
        yield "beside 20 November after 2024"


def leap_years(days: list[Date]) -> Iterator[str]:
    """Ways of counting by years lose a day at the leap day, or at the end of its year."""
    for month, day, text in ((2, 29, "a leap day"), (12, 31, "the end of a leap year")):
        crossed = any(days and min(days) < Date(y, month, day) < max(days) for y in (2024, 2028))
        yield from [f"{text} within"] * crossed


def runs(holidays: list[Date]) -> list[list[Date]]:
    """The Dias Úteis lost, in closures with no Dia Útil inside."""
    found: list[list[Date]] = []
    for day in sorted({day for day in holidays if _is_known(day) and _BUSINESS.is_open(day)}):
        if found and _BUSINESS.shift(found[-1][-1], 1) == day:
            found[-1].append(day)
        else:
            found.append([day])
    return found


def shapes(run: list[Date]) -> Iterator[str]:
    """Of a closure that changes the answer."""
    eve, morrow = _BUSINESS.shift(run[0], -1), _BUSINESS.shift(run[-1], 1)
    yield from [LONGEST_CLOSURE] * (len(run) == LONGEST_HOLIDAY)
    yield from ["a closure of nearly a fortnight"] * ((morrow - eve).days > 13)
    yield from ["a closure across a month's end"] * (run[0].month != run[-1].month)
    yield from ["a closure by a year's end"] * ((run[-1] + DAY * 7).year != (run[0] - DAY * 5).year)
    for day, way, where in ((run[0], -1, "after"), (run[-1], 1, "before")):
        if not _TRADING.is_open(_weekday(day, way)):
            yield f"a closure just {where} a closed weekday"
    if any(_weekday(a, 1) != b for a, b in pairwise(run)):
        yield "a closure around an ordinary holiday"


def gaps(days: Mapping[str, Date]) -> Iterator[str]:
    """How many Dias Úteis part each two dates, if few."""
    for (a, first), (b, second) in combinations(days.items(), 2):
        if abs((second - first).days) < 9 and _is_known(first):
            apart = _BUSINESS.count(first, second) - _BUSINESS.count(second, first)
            yield from [f"{b} {apart} from {a}"] * (abs(apart) < 3)


def distances(run: list[Date], days: Mapping[str, Date]) -> Iterator[tuple[str, int]]:
    """How many Dias Úteis each date is from a closure, if few: 0 inside it, negative before."""
    for name, day in ((name, day) for name, day in days.items() if _is_known(day)):
        apart = _BUSINESS.count(run[-1], day) - _BUSINESS.count(day, run[0])
        yield from [(name, apart)] * (abs(apart) < 5)
