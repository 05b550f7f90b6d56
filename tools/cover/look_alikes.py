"""Calendars that are easily taken for the right one, where using one would fail the case."""

from collections.abc import Callable, Iterator
from functools import cache
from unittest import mock

from b3_conformance.topics.random_choices import DAY, Date
from b3_reference import Rules
from b3_reference.days.abroad import new_york_banks
from b3_reference.days.brazil import Holiday, HolidayList
from b3_reference.days.open_days import Calendar
from b3_reference.parameters import Parameters, published
from tools.cover.answered import Answered
from tools.cover.telling_inputs import fails

_OPEN = Holiday("", removed=True, known_from=Date(2024, 1, 1))
_IN_BRAZIL = {
    "Ash Wednesday taken as closed": [Holiday("", after_easter=-46)],
    "25 January taken as closed": [Holiday("", "01-25")],
    "9 July taken as closed": [Holiday("", "07-09")],
    "29 February lost": [Holiday("", "02-29", first_year=y, last_year=y) for y in (2024, 2028)],
    "20 November taken as closed before 2024": [Holiday("", "11-20", last_year=2023)],
    "20 November taken as open after 2024": [_OPEN._replace(day="11-20", first_year=2025)],
    "Carnival taken as open": [_OPEN._replace(after_easter=days) for days in (-48, -47)],
    **{
        f"Carnival taken as open from {year}": [
            _OPEN._replace(after_easter=days, first_year=year) for days in (-48, -47)
        ]
        for year in (2030, 2040)
    },
    "a year's last day taken as open, before a weekend": [
        _OPEN._replace(day=day) for day in ("12-29", "12-30")
    ],
    "Corpus Christi taken as open": [_OPEN._replace(after_easter=60)],
}
_FIXED_IN_NEW_YORK = ((6, 19), (7, 4), (11, 11))


def _is_fixed(day: Date) -> bool:
    return (day.month, day.day) in _FIXED_IN_NEW_YORK


_IN_NEW_YORK: dict[str, Callable[[Date], bool]] = {
    "the Friday before a Saturday's holiday": lambda d: d.weekday() == 4 and _is_fixed(d + DAY),
    "the Monday after a Sunday's holiday": lambda d: d.weekday() == 0 and _is_fixed(d - DAY),
    "a day of mourning": lambda d: d == Date(2025, 1, 9),
    "the day after Thanksgiving": lambda d: d.weekday() == 4 and d.month == 11 and 22 < d.day < 30,
    "May's fourth Monday of five": lambda d: d.weekday() == 0 and d.month == 5 and 21 < d.day < 25,
    "a holiday of banks alone": lambda d: d.weekday() == 0 and d.month == 10 and 7 < d.day < 15,
}
"""The days on which another of its calendars differs from the Federal Reserve's."""


@cache
def _rules() -> dict[str, tuple[Rules, set[Date]]]:
    """Each wrong calendar, with the days on which it may differ."""
    right, found = published(), {}
    for text, changes in _IN_BRAZIL.items():
        parameters = Parameters(right.histories, HolidayList((*right.holidays.entries, *changes)))
        found[text] = Rules(parameters=parameters), {d for each in changes for d in each.dates()}
    return found


def in_brazil(seen: Answered) -> Iterator[str]:
    known = seen.every_day.values()
    if not known or seen.answer.refusal:
        return
    first, last = min(known) - DAY * 14, max(known) + DAY * 7
    for text, (rules, days) in _rules().items():
        if any(first <= day <= last for day in days) and fails(seen.case, seen.case.params, rules):
            yield text


def in_new_york(seen: Answered) -> Iterator[str]:
    if not seen.abroad:
        return
    usual, banks, asked = Calendar.is_open, new_york_banks(), set[Date]()

    def fails_with(flipped: Callable[[Date], bool]) -> bool:
        def is_open(calendar: Calendar, day: Date) -> bool:
            asked.update([day] * (calendar is banks))
            return usual(calendar, day) != (calendar is banks and flipped(day))

        with mock.patch.object(Calendar, "is_open", is_open):
            return fails(seen.case, seen.case.params)

    fails_with(lambda _: False)
    for name, flipped in _IN_NEW_YORK.items():
        if (days := sorted(filter(flipped, asked))) and fails_with(flipped):
            yield f"New York wrong on {name}, in month {days[0].month}"
