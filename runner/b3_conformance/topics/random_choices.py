"""The source of every random choice, so that hypothesis or a plain seed can drive the same code."""

import datetime
import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, TypeAlias, TypeVar

import msgspec

from b3_reference import Rules, contracts
from b3_reference.contracts.expiry_rules import ContractDates
from b3_reference.contracts.families import ListedTerms
from b3_reference.days.open_days import Calendar
from b3_reference.months import add_months, month_of, number_of
from b3_reference.rules import STANDARD
from b3_reference.terms import terms_on

T = TypeVar("T")
Date: TypeAlias = datetime.date
Params: TypeAlias = dict[str, Any]

CIRCULARS_IN_FORCE = (Date(2024, 4, 16), Date(2026, 12, 31))
"""From the 2024 circulars to the last year whose sessions are not a projection."""
BEFORE_LATER_CHANGES = (Date(2024, 4, 16), Date(2024, 11, 29))
"""B3 has since changed some ticks and the Copom option's point value."""
_AWKWARD_DAYS = ((12, 23), (12, 29), (11, 19), (11, 26), (5, 27), (7, 3), (3, 1), (4, 29))


@dataclass(frozen=True)
class Dice:
    roll: Callable[[int], int]
    """An integer from 0 to the argument. Shrinking goes towards 0, so 0 picks the plainest."""
    rules: Rules = STANDARD
    period: tuple[Date, Date] = CIRCULARS_IN_FORCE
    pinned: bool = False
    """Whether the period was asked for, and so holds for every method."""

    @classmethod
    def seeded(cls, seed: object, rules: Rules = STANDARD) -> "Dice":
        source = random.Random(str(seed))
        return cls(lambda most: int(source.random() * (most + 1)), rules)

    def during(self, period: tuple[Date, Date]) -> "Dice":
        return self if self.pinned else replace(self, period=period)

    @property
    def business(self) -> Calendar:
        return self.rules.business

    @property
    def trading(self) -> Calendar:
        return self.rules.trading

    def between(self, least: int, most: int) -> int:
        return least + self.roll(max(most - least, 0))

    def choice(self, options: Sequence[T]) -> T:
        return options[self.roll(len(options) - 1)]

    def one_in(self, times: int) -> bool:
        return self.roll(times - 1) == times - 1

    def maybe(self, value: T, one_in: int = 2) -> T | None:
        return value if self.one_in(one_in) else None

    def decimal(self, least: int, most: int, places: int) -> Decimal:
        return Decimal(f"{self.between(least * 10**places, most * 10**places)}e-{places}")

    def quantity(self, digits: int = 4) -> int:
        return self.between(1, 10 ** self.between(1, digits))

    def day(self) -> Date:
        """Any day of the period; one time in three, a day near a holiday or the year's end."""
        first, last = self.period
        day = first + datetime.timedelta(self.roll((last - first).days))
        if self.one_in(3):
            near = Date(day.year, *self.choice(_AWKWARD_DAYS)) + datetime.timedelta(self.roll(2))
            return near if first <= near <= last else day
        return day

    def business_day(self) -> Date:
        return self.business.following(self.day())

    def session(self) -> Date:
        return self.trading.following(self.day())

    def holiday(self, near: Date, before: int = 0, after: int = 0, longest: int = 3) -> list[Date]:
        """A run of Dias Úteis that starts within so many of them before or after a day."""
        first = self.business.shift(
            self.business.following(near), self.roll(before + after) - before
        )
        return [self.business.shift(first, n) for n in range(self.between(1, longest))]

    def series(self, days: Iterable[Date], level: Decimal, places: int) -> dict[Date, Decimal]:
        """Values a little above `level` that differ from day to day, for one roll."""
        salt = self.roll(96)
        return {day: level + Decimal(f"{day.toordinal() * salt % 97}e-{places}") for day in days}

    def days_around(self, first: Date, last: Date, margin: int = 2) -> list[Date]:
        """The Dias Úteis from a little before `first` to a little after `last`."""
        return self.business.days(
            self.business.shift(first, -margin), self.business.shift(last, margin + 1)
        )

    def terms(self, contract: str, day: Date) -> ListedTerms:
        return terms_on(ListedTerms, contract, day, self.rules)

    def listed_month(self, contract: str, day: Date, ahead: int = 0) -> str:
        """The first listed month from that of `day`, or from up to `ahead` months later."""
        month = add_months(month_of(day), self.roll(ahead))
        while number_of(month) not in self.terms(contract, day).months:
            month = add_months(month, 1)
        return month

    def live_month(self, contract: str, day: Date, ahead: int = 0) -> str:
        """A listed month that still trades on `day`."""
        month = self.listed_month(contract, day, ahead)
        while self.dates(contract, month).last_trading_day < day:
            month = self.listed_month(contract, Date.fromisoformat(f"{add_months(month, 1)}-01"))
        return month

    def dates(self, contract: str, month: str, holidays: Sequence[Date] = ()) -> ContractDates:
        """Only to aim inputs: no expected value comes from here."""
        rules = replace(self.rules, extraordinary_holidays=holidays) if holidays else self.rules
        return contracts.dates(contract=contract, month=month, rules=rules)


def as_json(params: Params) -> Params:
    """Parameters as they go on the wire, without those that are None or empty."""
    given = {name: value for name, value in params.items() if value not in (None, "", [], {})}
    return dict(msgspec.to_builtins(given, str_keys=True))
