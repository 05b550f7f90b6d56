"""What `Rules` offered a library user in version 0.1.0, and still does. No rule uses it."""

import datetime
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeVar

from b3_reference import no_session, tolerances, working
from b3_reference.days.open_days import Calendar
from b3_reference.exact import Real

if TYPE_CHECKING:
    from b3_reference.rules import Rules

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Terms:
    """One subject's parameters on one day, by name. Reading one cites its clause."""

    rules: "Rules"
    subject: str
    on: datetime.date

    def __getitem__(self, name: str) -> Any:
        key = f"{self.subject}.{name}"
        dated = self.rules.parameters.on(key, self.on)
        if self.rules.working:
            self.rules.working.read(key, dated.value, dated.clause)
        return dated.value

    def __contains__(self, name: str) -> bool:
        return f"{self.subject}.{name}" in self.rules.parameters.histories

    def cite(self, clause: str) -> None:
        home = self.rules.parameters.on(f"{self.subject}.point_value", self.on).clause
        working.cite(self.rules, home.removesuffix("1.terms") + clause)


class FirstReleaseMethods:
    __slots__ = ()

    def terms(self: Any, subject: str, on: datetime.date) -> Terms:
        return Terms(self, subject, on)

    def undated_terms(self: Any, subject: str) -> Terms:
        return Terms(self, subject, self.as_of or datetime.date.max)

    def landed(
        self: Any, day: datetime.date, direction: int = 1, trading: Calendar | None = None
    ) -> datetime.date:
        return no_session.landed(self, day, direction, trading)

    def moved_off_holiday(self: Any, day: datetime.date, direction: int = 1) -> datetime.date:
        return no_session.moved_off_holiday(self, day, direction)

    def cash(self: Any, each: Real | Decimal, quantity: int = 1) -> Decimal:
        return tolerances.cash(self, each, quantity)

    def allow(
        self: Any, result_field: str, tolerance: Decimal, unless_cents: Real | Decimal | None = None
    ) -> None:
        tolerances.allow(self, result_field, tolerance, unless_cents)

    def step(self: Any, label: str, value: T) -> T:
        return working.step(self, label, value)

    def cite(self: Any, clause: str) -> None:
        working.cite(self, clause)
