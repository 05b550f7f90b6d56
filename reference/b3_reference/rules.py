"""Everything that an answer depends on besides its own arguments."""

import datetime
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, TypeVar

from b3_reference import exact
from b3_reference.days.brazil import Calendars
from b3_reference.days.open_days import Calendar
from b3_reference.errors import Refusal
from b3_reference.exact import CENT, Real
from b3_reference.parameters import Parameters, published
from b3_reference.readings import check_choices, chosen_option
from b3_reference.working import Step, Working

T = TypeVar("T")


@dataclass(frozen=True, slots=True, kw_only=True)
class Rules:
    readings: Mapping[str, str] = field(default_factory=dict)
    """The options that differ from the defaults."""
    extraordinary_holidays: Collection[datetime.date] = ()
    as_of: datetime.date | None = None
    """The day on which the calendar is known."""
    parameters: Parameters = field(default_factory=published)
    working: Working | None = None

    def __post_init__(self) -> None:
        check_choices(self.readings)

    def known_on(self, day: datetime.date) -> "Rules":
        """These rules with `as_of` set, unless the caller has set it."""
        return self if self.as_of else replace(self, as_of=day)

    @property
    def ordinary(self) -> Calendars:
        """The calendars before any extraordinary holiday."""
        return self.parameters.holidays.calendars(self.as_of)

    @property
    def business(self) -> Calendar:
        return self.ordinary.business.without(self.extraordinary_holidays)

    @property
    def trading(self) -> Calendar:
        return self.ordinary.trading.without(self.extraordinary_holidays)

    def calendar(self, name: str) -> Calendar:
        return self.trading if name == "trading" else self.business

    def is_extraordinary(self, day: datetime.date) -> bool:
        return day in self.extraordinary_holidays

    def require_business_day(self, day: datetime.date) -> None:
        if not self.business.is_open(day):
            raise Refusal("not-a-business-day", f"{day} is not a Dia Útil")

    def require_trading_day(self, day: datetime.date) -> None:
        if not self.trading.is_open(day):
            raise Refusal("not-a-trading-day", f"B3 has no session on {day}")

    def landed(
        self, day: datetime.date, direction: int = 1, trading: Calendar | None = None
    ) -> datetime.date:
        """Where a date ends up that a clause has put on a Dia Útil, which may have no session."""
        trading = trading or self.trading
        if trading.is_open(day) or self.reading("maturity-without-trading") == "stays":
            return day
        return trading.shift(day, direction)

    def moved_off_holiday(self, day: datetime.date, direction: int = 1) -> datetime.date:
        """The day itself or, if it is an extraordinary holiday, the Dia Útil after or before."""
        if not self.is_extraordinary(day):
            return day
        return self.landed(self.business.shift(day, direction), direction)

    def terms(self, subject: str, on: datetime.date) -> "Terms":
        return Terms(self, subject, on)

    def undated_terms(self, subject: str) -> "Terms":
        """For a question with no date of its own: the terms on `as_of`, or else the latest."""
        return Terms(self, subject, self.as_of or datetime.date.max)

    def reading(self, name: str) -> str:
        option = chosen_option(name, self.readings)
        if self.working:
            self.working.readings[name] = option
        return option

    def round(self, value: Real | Decimal, places: int) -> Decimal:
        return exact.round_nearest(
            value, places, lambda: self.reading("rounding-ties") == "half-even"
        )

    def cash(
        self, each: Real | Decimal, quantity: int = 1, result_field: str = "amount"
    ) -> Decimal:
        """An amount whose rounding no clause gives: the total, truncated to cents.

        B3's own pages truncate each contract, so a cent for each is a fair difference.
        """
        self.allow(result_field, CENT * quantity, unless_cents=each)
        return exact.truncate(self.step(f"{result_field} before truncation", each * quantity), 2)

    def allow(
        self, result_field: str, tolerance: Decimal, unless_cents: Real | Decimal | None = None
    ) -> None:
        if self.working and (unless_cents is None or not exact.fits(unless_cents, 2)):
            self.working.tolerances[result_field] = tolerance

    def step(self, label: str, value: T) -> T:
        if self.working:
            self.working.add(Step(label, value))
        return value

    def cite(self, clause: str) -> None:
        if self.working:
            self.working.cite(clause)


@dataclass(frozen=True, slots=True)
class Terms:
    """One subject's parameters on one day. Reading one cites its clause."""

    rules: Rules
    subject: str
    on: datetime.date

    def __getitem__(self, name: str) -> Any:
        key = f"{self.subject}.{name}"
        dated = self.rules.parameters.on(key, self.on)
        if working := self.rules.working:
            working.add(Step(key, dated.value, dated.clause))
            working.cite(dated.clause)
            working.parameters.add(key)
        return dated.value

    def __contains__(self, name: str) -> bool:
        return f"{self.subject}.{name}" in self.rules.parameters.histories

    def cite(self, clause: str) -> None:
        """Cites a clause, by its number, of a listed contract's own annex."""
        home = self.rules.parameters.on(f"{self.subject}.point_value", self.on).clause
        self.rules.cite(f"{home.removesuffix('.1.terms')}.{clause}")


STANDARD = Rules()
