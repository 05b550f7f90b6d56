"""Dias Úteis and B3's trading days, built from the holidays known on a date."""

import datetime
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from dateutil.easter import easter

from b3_reference.clauses import implements
from b3_reference.days.open_days import FIRST_YEAR, LAST_YEAR, Calendar


class Holiday(NamedTuple):
    name: str
    day: str = ""
    """`MM-DD`, or empty for a holiday that follows Easter."""
    after_easter: int = 0
    first_year: int = FIRST_YEAR
    last_year: int = LAST_YEAR
    except_years: Sequence[int] = ()
    exchange_only: bool = False
    """B3 closes, but the day is still a Dia Útil."""
    known_from: datetime.date = datetime.date.min
    removed: bool = False
    """It opens the days that an entry known earlier had closed."""

    def dates(self) -> Iterator[datetime.date]:
        for year in range(self.first_year, self.last_year + 1):
            if year in self.except_years:
                continue
            if self.day:
                yield datetime.date.fromisoformat(f"{year}-{self.day}")
            else:
                yield easter(year) + datetime.timedelta(self.after_easter)


class Calendars(NamedTuple):
    business: Calendar
    trading: Calendar


class HolidayList:
    """Holidays, and the calendars that they make as each becomes known."""

    def __init__(self, entries: tuple[Holiday, ...]) -> None:
        self.entries = tuple(sorted(entries, key=lambda holiday: holiday.known_from))
        self._known_from = [holiday.known_from for holiday in self.entries]
        self._built: dict[int, Calendars] = {}

    @implements("calendar.as-of")
    def calendars(self, as_of: datetime.date | None) -> Calendars:
        known = bisect_right(self._known_from, as_of) if as_of else len(self.entries)
        if known not in self._built:
            self._built[known] = _build(self.entries[:known])
        return self._built[known]


@implements("calendar.business-day calendar.trading-day")
def _build(holidays: Sequence[Holiday]) -> Calendars:
    national, every = set[datetime.date](), set[datetime.date]()
    for holiday in holidays:
        for closed in (every,) if holiday.exchange_only else (every, national):
            (closed.difference_update if holiday.removed else closed.update)(holiday.dates())
    business = Calendar.of_weekdays("Dia Útil", national)
    # B3 holds no session on the last Dia Útil of the year.
    years = range(FIRST_YEAR, LAST_YEAR + 1)
    year_ends = {business.preceding(datetime.date(year, 12, 31)) for year in years}
    year_ends.difference_update(*(holiday.dates() for holiday in holidays if holiday.removed))
    return Calendars(business, Calendar.of_weekdays("trading", national | every | year_ends))
