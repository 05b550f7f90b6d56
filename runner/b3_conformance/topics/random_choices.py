"""The source of every random choice, so that hypothesis or a plain seed can drive the same code."""

import datetime
import math
import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from typing import Any, TypeAlias, TypeVar

from b3_conformance.model.domains import Domain, domain_of, period_of, register
from b3_reference import Rules, contracts
from b3_reference.contracts.expiry_rules import ContractDates
from b3_reference.contracts.families import ListedTerms
from b3_reference.days.abroad import new_york_banks
from b3_reference.days.open_days import Calendar
from b3_reference.months import add_months, day_of, month_of, number_of
from b3_reference.rules import STANDARD
from b3_reference.terms import terms_on

T = TypeVar("T")
Date: TypeAlias = datetime.date
Params: TypeAlias = dict[str, Any]
DAY = datetime.timedelta(1)
_FROM_AN_ODD_DAY = (-3, -2, -1, -1, -1, 0, 1, 2)
"""Mostly its eve, since so much is due on the next day."""


@dataclass(frozen=True)
class Dice:
    roll: Callable[[int], int]
    """An integer from 0 to the argument. Shrinking goes towards 0, so 0 picks the plainest."""
    rules: Rules = STANDARD
    period: tuple[Date, Date] = (Date(2024, 4, 16), Date(2028, 12, 31))
    pinned: bool = False
    """Whether the period was asked for, and so holds for every method."""
    subject: tuple[str, str] = ("", "")
    """The method and the contract from whose domains values are drawn."""
    forced: Mapping[str, Decimal] = field(default_factory=dict)
    with_holidays: bool = True
    magnified: bool = False
    """Whether numbers are large and have all their digits at once, so that a lost one shows."""
    thorough: bool = False
    """Whether what is slow comes up often: a search for an edge, or years of a series."""

    @classmethod
    def seeded(cls, seed: object, rules: Rules = STANDARD) -> "Dice":
        draw = random.Random(str(seed)).random
        return cls(lambda most: int(draw() * (most + 1)), rules)

    def about(self, method: str, contract: str) -> "Dice":
        period = self.period if self.pinned else period_of(method, contract) or self.period
        kept = (self.forced, self.with_holidays, self.magnified, self.thorough)
        return Dice(self.roll, self.rules, period, self.pinned, (method, contract), *kept)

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

    def domain(self, name: str) -> Domain:
        found = domain_of(*self.subject, name)
        assert found, f"{name} of {self.subject} has no domain"
        return found

    def value(self, name: str, decimals: int = 24) -> Decimal:
        """Half are usual, a fifth are ends or special values, and the rest are of any size."""
        if name in self.forced:
            return self.forced[name]
        domain, kind = self.domain(name), self.roll(9)
        decimals = min(decimals, domain.decimals)
        if self.magnified and domain.usual and not domain.after:
            span = domain.usual if kind < 3 and decimals else (domain.usual[1], domain.most)
            units = self.between(*(int(each.scaleb(decimals)) for each in span))
            return Decimal(units).scaleb(-decimals)
        if kind > 7:
            return self.choice(domain.landmarks)
        places = self.choice((min(decimals, 2), decimals, decimals, max(decimals // 2 - 1, 0)))
        least, most = domain.usual if domain.usual and kind < 5 else (domain.least, domain.most)
        places = places if (most - least).scaleb(places) > 1 else decimals
        low, high = math.ceil(least.scaleb(places)), math.floor(most.scaleb(places))
        units = self.between(low, high) if kind < 4 or kind == 5 else self._any_size(low, high)
        return Decimal(units).scaleb(-places)

    def _any_size(self, low: int, high: int) -> int:
        """Each number of digits is as likely as another, and a third are round numbers."""
        if low < 0 and (high <= 0 or self.one_in(2)):
            return -self._any_size(max(-high, 0), -low)
        low = max(low, 0)
        size = 10 ** self.between(len(str(low)) - 1, len(str(high)) - 1)
        units = self.between(max(low, size), min(high, 10 * size - 1))
        return min(max(units - units % size * self.one_in(3), low), high)

    def whole(self, name: str) -> int:
        return int(self.value(name))

    def within(self, name: str, value: Decimal | int) -> Decimal:
        domain = self.domain(name)
        return min(max(Decimal(value), domain.least), domain.most)

    def position(self) -> Params:
        """A price and a quantity whose product is not beyond the largest value."""
        price, quantity = self.value("price"), self.whole("quantity")
        largest = register().largest_value
        if price * quantity <= largest:
            return {"price": price, "quantity": quantity}
        if "price" in self.forced or ("quantity" not in self.forced and self.one_in(2)):
            most = int(largest // price)
            return {"price": price, "quantity": self.between(most // 2, most)}
        cents = largest * 100 // quantity
        return {"price": Decimal(self.between(cents // 2, cents)).scaleb(-2), "quantity": quantity}

    def day(self) -> Date:
        """Any day of the period; two times in five, one near a holiday or another odd day."""
        first, last = self.period
        day = first + DAY * self.roll((last - first).days)
        if self.roll(4) > 2:
            near = self.choice(odd_days(day.year)) + DAY * self.choice(_FROM_AN_ODD_DAY)
            return near if first <= near <= last else day
        return day

    def later(self, name: str, start: Date) -> Date:
        """A day at one of the distances that its domain gives; now and then, an odd day."""
        domain, day = self.domain(name), start + DAY * self.whole(name)
        if name not in self.forced and self.one_in(4):
            near = min(odd_days(day.year), key=lambda odd: abs(odd - day)) + DAY * (
                self.roll(2) - 1
            )
            return near if domain.least <= (near - start).days <= domain.most else day
        return day

    def time(self, *near: str) -> str:
        """One of these, or any; often in an hour that a clock of twelve gets wrong."""
        if near and self.one_in(2):
            return self.choice(near)
        hour = self.choice((self.roll(23), self.between(8, 19), self.choice((0, 12, 12, 23)), 9))
        return f"{hour:02}:{self.choice((self.roll(59), self.between(46, 59), 0)):02}"

    def business_day(self) -> Date:
        return self._open_day(self.business)

    def session(self) -> Date:
        return self._open_day(self.trading)

    def _open_day(self, calendar: Calendar) -> Date:
        day = calendar.following(self.day())
        last = calendar.preceding(self.period[1]) if day > self.period[1] else day
        return last if last >= self.period[0] else day

    def holiday(self, near: Date, before: int = 0, after: int = 0, longest: int = 3) -> list[Date]:
        """A run of Dias Úteis that starts within so many of them before or after a day."""
        first = self.business.shift(
            self.business.following(near), self.roll(before + after) - before
        )
        return [self.business.shift(first, n) for n in range(self.between(1, longest))]

    def holidays(
        self, near: Date, before: int = 0, after: int = 0, one_in: int = 2, longest: int = 0
    ) -> list[Date]:
        """None, or a run that may be long, and may have a second one behind it."""
        if not (self.with_holidays and self.one_in(one_in)):
            return []
        days = self.holiday(near, before, after, longest or self.choice((1, 2, 3, 7)))
        if self.one_in(4):
            days += self.holiday(self.business.shift(days[-1], 2), 0, 3, 2)
        return [day for day in days if not self.is_last_of_its_year(day)]

    def is_last_of_its_year(self, day: Date) -> bool:
        """Whether a holiday on the year's last Dia Útil closes the session before it is open."""
        return self.business.shift(day, 1).year != day.year

    def series(self, name: str, days: Iterable[Date], places: int = 2) -> dict[Date, Decimal]:
        return self.series_at(name, days, self.value(name), places)

    def series_at(
        self, name: str, days: Iterable[Date], level: Decimal, places: int = 2
    ) -> dict[Date, Decimal]:
        """Values a little above `level` that differ from day to day, or now and then do not."""
        domain, salt, unit = self.domain(name), self.roll(96), Decimal(1).scaleb(-places)
        if level in domain.landmarks or level + 97 * unit > domain.most or self.one_in(6):
            return dict.fromkeys(days, level)
        return {day: level + unit * (day.toordinal() * salt % 97) for day in days}

    def days_around(self, first: Date, last: Date, margin: int = 2) -> list[Date]:
        """The Dias Úteis from a little before `first` to a little after `last`."""
        return self.business.days(
            self.business.shift(first, -margin), self.business.shift(last, margin + 1)
        )

    def terms(self, contract: str, day: Date) -> ListedTerms:
        return terms_on(ListedTerms, contract, day, self.rules)

    def listed_month(self, contract: str, day: Date, ahead: int = 0) -> str:
        """The first listed month from so many months after that of `day`."""
        month, listed = add_months(month_of(day), ahead), self.terms(contract, day).months
        while number_of(month) not in listed:
            month = add_months(month, 1)
        return month

    def live_month(self, contract: str, day: Date) -> str:
        """A listed month that still trades on `day`."""
        far = self.domain("month").after
        ahead = self.whole("month") if far else self.roll(self.choice((0, 14)))
        month = self.listed_month(contract, day, ahead)
        while ahead < 3 and self.dates(contract, month).last_trading_day < day:
            month = self.listed_month(contract, day_of(month, 1), 1)
        return month

    def dates(self, contract: str, month: str, holidays: Sequence[Date] = ()) -> ContractDates:
        """Only to aim inputs: no expected value comes from here."""
        if not holidays and self.rules.parameters is STANDARD.parameters:
            return _usual_dates(contract, month)
        rules = replace(self.rules, readings={}, extraordinary_holidays=holidays)
        return contracts.dates(contract=contract, month=month, rules=rules)


@cache
def _usual_dates(contract: str, month: str) -> ContractDates:
    return contracts.dates(contract=contract, month=month)


@cache
def odd_days(year: int) -> list[Date]:
    """Holidays here and in New York, the year's ends, February's, and São Paulo's own days."""
    days = (Date(year, 1, 1) + DAY * n for n in range(365))
    closed = [
        day
        for day in days
        if day.weekday() < 5
        and not (STANDARD.trading.is_open(day) and new_york_banks().is_open(day))
    ]
    fixed: tuple[tuple[int, int], ...] = (
        (1, 2),
        (1, 25),
        (3, 1),
        (7, 9),
        (11, 20),
        (12, 24),
        (12, 31),
    )
    # When one of these falls on a weekend, calendars differ on which weekday closes.
    fixed += ((6, 19), (7, 4), (11, 11))
    # New York's banks were open on 2025-01-09, and are on a fourth Monday that is not May's last.
    fixed += ((1, 9), (5, 23))
    # The two Dias Úteis with no session have most rules of their own, so they come up most.
    no_session = [day for day in closed if day.month == 12 and STANDARD.business.is_open(day)]
    return closed + no_session * 3 + [Date(year, *each) for each in fixed]


def as_json(params: Params) -> Params:
    """Parameters as they go on the wire, without those that are None or empty."""
    return {name: _json(value) for name, value in params.items() if value not in (None, "", [], {})}


def _json(value: Any) -> Any:
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, dict):
        return {str(key): _json(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_json, value))
    return value.isoformat() if isinstance(value, Date) else value
