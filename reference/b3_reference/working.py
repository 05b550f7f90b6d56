"""The record of how an answer was reached."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from b3_reference.days.open_days import LAST_YEAR, Calendar
from b3_reference.exact import Real, fits, truncate

if TYPE_CHECKING:
    from b3_reference.rules import Rules
    from b3_reference.terms import Terms

T = TypeVar("T")
_LISTED = 70


class Step(NamedTuple):
    label: str
    value: object
    clause: str = ""

    def __str__(self) -> str:
        return f"{self.label}: {_text(self.value)}" + (f"  [{self.clause}]" if self.clause else "")


class Line(NamedTuple):
    """A sentence of the account. It is only put into words if someone reads it."""

    text: str
    values: Mapping[str, object]

    def __str__(self) -> str:
        return self.text.format(**{name: _in_a_sentence(v) for name, v in self.values.items()})


class Skipped(NamedTuple):
    """The weekdays from one day to another, both included, on which a calendar is closed."""

    calendar: Calendar
    first: datetime.date
    last: datetime.date

    def days(self) -> list[datetime.date]:
        first, last = sorted((self.first, self.last))
        every = (first + datetime.timedelta(n) for n in range((last - first).days + 1))
        known = (day for day in every if day.year <= LAST_YEAR)
        return [day for day in known if day.weekday() < 5 and not self.calendar.is_open(day)]


@dataclass
class Working:
    """Pass one as `Rules(working=...)`, and the rules fill it in as they answer."""

    steps: list[Step] = field(default_factory=list)
    clauses: list[str] = field(default_factory=list)
    readings: dict[str, str] = field(default_factory=dict)
    parameters: set[str] = field(default_factory=set)
    tolerances: dict[str, Decimal] = field(default_factory=dict)
    """For each result field whose rounding no clause gives, how far a fair answer may differ."""
    account: list[Line] = field(default_factory=list)
    """The calculation for a reader: each formula with its numbers, the days and the roundings."""

    def add(self, step: Step) -> None:
        if step not in self.steps:
            self.steps.append(step)

    def read(self, parameter: str, value: object, clause: str) -> None:
        if parameter not in self.parameters or Step(parameter, value, clause) not in self.steps:
            self.steps.append(Step(parameter, value, clause))
            self.parameters.add(parameter)
            self.cite(clause)

    def cite(self, clause: str) -> None:
        if clause not in self.clauses:
            self.clauses.append(clause)


def step(rules: "Rules", label: str, value: T) -> T:
    """Notes a value on the way to the answer, and hands it back."""
    if rules.working:
        rules.working.add(Step(label, value))
    return value


def tell(rules: "Rules", text: str, /, **values: object) -> None:
    """Adds a sentence to the account."""
    if rules.working:
        rules.working.account.append(Line(text, values))


def told(rules: "Rules", text: str, value: T, /, **values: object) -> T:
    """Adds a sentence about a value to the account, and hands the value back."""
    if rules.working:
        rules.working.account.append(Line(text, values | {"value": value}))
    return value


def tell_days(rules: "Rules", after: datetime.date, until: datetime.date, days: int) -> None:
    tell(
        rules,
        "Dias Úteis after {after} and up to {until}, n: {days}. Holidays skipped: {skipped}",
        after=after,
        until=until,
        days=days,
        skipped=Skipped(rules.business, min(after + datetime.timedelta(1), until), until),
    )


def days_up_to(rules: "Rules", start: datetime.date, end: datetime.date) -> int:
    """The Dias Úteis of [start, end), with a sentence on them."""
    sentence = (
        "Dias Úteis from {start}, which counts, to {end}, which does "
        "not, n: {value}. Holidays skipped: {skipped}"
    )
    skipped = Skipped(rules.business, start, max(start, end - datetime.timedelta(1)))
    return told(
        rules, sentence, rules.business.count(start, end), start=start, end=end, skipped=skipped
    )


def cite(rules: "Rules", *clauses: str) -> None:
    if rules.working:
        for clause in clauses:
            rules.working.cite(clause)


def cite_own(rules: "Rules", terms: "Terms", twins: tuple[str, ...]) -> None:
    """Of a clause that many annexes repeat, the one in this contract's annex."""
    if rules.working:
        cite(rules, *(c for c in " ".join(twins).split() if c.startswith(f"{terms.annex}.")))


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(_text, value)) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:f}" if isinstance(value, Decimal) else str(value)


def _in_a_sentence(value: object) -> str:
    if isinstance(value, Skipped):
        value = value.days()
    if isinstance(value, list) and len(value) > _LISTED:
        return f"{_text(value[:_LISTED])} and {len(value) - _LISTED} more"
    if isinstance(value, Decimal) and not fits(value, 16):
        value = Real(scale=value)
    if isinstance(value, Decimal) and int(value.as_tuple().exponent) < -2 and fits(value, 2):
        value = truncate(value, 2)
    return _text(value)
