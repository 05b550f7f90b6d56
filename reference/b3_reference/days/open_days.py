"""A calendar: which days are open, and counting and stepping over them."""

import datetime
from bisect import bisect_left
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import Literal, TypeAlias

from b3_reference.clauses import implements
from b3_reference.errors import Refusal

FIRST_YEAR, LAST_YEAR = 2001, 2099
CalendarName: TypeAlias = Literal["business", "trading"]


@dataclass(frozen=True, slots=True, eq=False)
class Calendar:
    name: str
    _origin: int
    _open_before: list[int]
    """For each day from the origin, how many open days precede it."""
    _also_closed: frozenset[datetime.date] = frozenset()

    @classmethod
    def of_weekdays(
        cls, name: str, holidays: Iterable[datetime.date], first_year: int = FIRST_YEAR
    ) -> "Calendar":
        first = datetime.date(first_year, 1, 1)
        length = (datetime.date(LAST_YEAR + 1, 1, 1) - first).days
        week = bytearray((first.weekday() + n) % 7 < 5 for n in range(7))
        flags = (week * (length // 7 + 1))[:length]
        for day in holidays:
            if first_year <= day.year <= LAST_YEAR:
                flags[(day - first).days] = 0
        return cls(name, first.toordinal(), list(accumulate(flags, initial=0)))

    @implements("calendar.extraordinary-holiday")
    def without(self, days: Collection[datetime.date]) -> "Calendar":
        return _without(self, frozenset(days)) if days else self

    def is_open(self, day: datetime.date) -> bool:
        index = day.toordinal() - self._origin
        if not 0 <= index < len(self._open_before) - 1:
            raise self._unknown(day)
        before = self._open_before
        return before[index + 1] > before[index] and day not in self._also_closed

    def count(self, start: datetime.date, end: datetime.date) -> int:
        """The open days of [start, end), or 0 if that is empty."""
        first, last = start.toordinal() - self._origin, end.toordinal() - self._origin
        before = self._open_before
        if not 0 <= first <= last < len(before):
            if last < first:
                return 0
            raise self._unknown(end if 0 <= first < len(before) - 1 else start)
        if self._also_closed:
            return before[last] - before[first] - sum(start <= d < end for d in self._also_closed)
        return before[last] - before[first]

    def count_after(self, start: datetime.date, end: datetime.date) -> int:
        """The open days of (start, end]."""
        return self.count(start, end) - self.is_open(start) + self.is_open(end)

    def days(self, start: datetime.date, end: datetime.date) -> list[datetime.date]:
        """The open days of [start, end)."""
        every = map(datetime.date.fromordinal, range(start.toordinal(), end.toordinal()))
        return list(filter(self.is_open, every))

    def shift(self, day: datetime.date, days: int) -> datetime.date:
        """The `days`-th open day after `day`, or before it. `day` need not be open."""
        is_open, before = self.is_open(day), self._open_before
        rank = before[day.toordinal() - self._origin] + days + (is_open if days > 0 else 1)
        if days and not self._also_closed and 0 < rank <= before[-1]:
            return datetime.date.fromordinal(self._origin + bisect_left(before, rank) - 1)
        step = datetime.timedelta(1 if days > 0 else -1)
        left = abs(days)
        while left:
            day += step
            left -= self.is_open(day)
        return day

    def following(self, day: datetime.date) -> datetime.date:
        return day if self.is_open(day) else self.shift(day, 1)

    def preceding(self, day: datetime.date) -> datetime.date:
        return day if self.is_open(day) else self.shift(day, -1)

    def _unknown(self, day: datetime.date) -> Refusal:
        first_year = datetime.date.fromordinal(self._origin).year
        return Refusal(
            "date-out-of-range",
            f"{day} is outside the {self.name} calendar ({first_year} to {LAST_YEAR})",
        )


@lru_cache(maxsize=64)
def _without(calendar: Calendar, days: frozenset[datetime.date]) -> Calendar:
    """A rule asks for its calendar at every step."""
    closed = calendar._also_closed.union(filter(calendar.is_open, days))
    return Calendar(calendar.name, calendar._origin, calendar._open_before, closed)


def open_in_both(
    day: datetime.date, direction: int, one: Calendar, other: Calendar
) -> datetime.date:
    """The day itself, or the nearest in that direction on which both calendars are open."""
    while not (one.is_open(day) and other.is_open(day)):
        day = one.shift(day, direction)
    return day
