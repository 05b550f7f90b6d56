"""Everything that an answer depends on besides its own arguments."""

import datetime
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from b3_reference.clauses import implements
from b3_reference.compat_0_1 import FirstReleaseMethods
from b3_reference.compat_0_1 import Terms as Terms
from b3_reference.days.brazil import Calendars
from b3_reference.days.open_days import Calendar
from b3_reference.errors import Refusal
from b3_reference.exact import Real, round_nearest
from b3_reference.parameters import Parameters, published
from b3_reference.readings import check_choices, chosen_option
from b3_reference.working import Working


@dataclass(frozen=True, slots=True, kw_only=True)
class Rules(FirstReleaseMethods):
    readings: Mapping[str, str] = field(default_factory=dict)
    """The options that differ from the defaults."""
    extraordinary_holidays: Collection[datetime.date] = ()
    as_of: datetime.date | None = None
    """The day on which the calendar is known."""
    parameters: Parameters = field(default_factory=published)
    series: str = ""
    """The contract month asked about, where an amendment holds only from some month on."""
    working: Working | None = None
    """Changes no answer; it is where `working.py` writes down how one was reached."""

    def __post_init__(self) -> None:
        check_choices(self.readings)

    @implements("calendar.as-of")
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

    def reading(self, name: str) -> str:
        option = chosen_option(name, self.readings)
        if self.working:
            self.working.readings[name] = option
        return option

    def round(self, value: Real | Decimal, places: int) -> Decimal:
        return round_nearest(value, places, lambda: self.reading("rounding-ties") == "half-even")


STANDARD = Rules()
