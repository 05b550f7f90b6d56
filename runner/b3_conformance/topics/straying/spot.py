"""Where a straying request stands, and whether it may take a step from there."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_conformance.model.cases import Expectation
from b3_conformance.model.reference_answers import consult
from b3_conformance.topics.random_choices import Date, Dice, Params, as_json
from b3_conformance.topics.realism import is_realistic
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Refusal, Working

NO_DATA, MALFORMED = "missing-market-data", "malformed"
OFF_THE_MAP = (
    NO_DATA,
    "date-out-of-range",
    "month-not-listed",
    "not-a-business-day",
    "not-a-trading-day",
)
"""A change that leads to one of these refusals has spoilt the question."""
_NEAR_THE_EXPIRY = 20


@dataclass
class Spot:
    dice: Dice
    params: Params
    another: Callable[[], Params]

    @property
    def method(self) -> str:
        return self.dice.subject[0]

    @property
    def fields(self) -> Mapping[str, Field]:
        return param_fields(self.method)

    @cached_property
    def consulted(self) -> tuple[Expectation, Working]:
        """Asked only when a step needs it, since it is most of what a step costs."""
        try:
            return consult(self.method, self.params, self.dice.rules)
        except ProtocolError:
            return Expectation(refusal=MALFORMED), Working()

    @property
    def answer(self) -> Expectation:
        return self.consulted[0]

    @property
    def working(self) -> Working:
        return self.consulted[1]

    @cached_property
    def given(self) -> dict[str, Date]:
        return dates_among(param_fields(self.method), self.params)

    @cached_property
    def days(self) -> list[Date]:
        """Those of the request, of its answer, and of the way from one to the other."""
        answered = dates_among(result_fields(self.method), self.answer.result)
        found = {*self.given.values(), *answered.values(), *dates_on_the_way(self.working)}
        found.update(contract_days(self.dice, self.params, self.given.values()).values())
        return sorted(day for day in found if 2001 < day.year < 2079)

    @property
    def holidays(self) -> list[Date]:
        return list(map(Date.fromisoformat, self.params.get(HOLIDAYS, ())))

    def named(self, *kinds: str, container: str = "") -> list[str]:
        """The inputs of these kinds that a step may change."""
        fields = param_fields(self.method)
        fitting = (n for n in self.params if fields[n].kind in kinds)
        free = (n for n in fitting if n != "as_of" and n not in self.dice.forced)
        return [name for name in free if fields[name].container == container]

    def at(self, changes: Params) -> "Spot":
        """With no check."""
        changed = self.params | changes
        kept = {name: value for name, value in changed.items() if name not in changes}
        written = kept | as_json(changes)
        return Spot(self.dice, {n: written[n] for n in changed if n in written}, self.another)

    def after(self, step: "Step") -> "Spot | None":
        """None if nothing changes, or the request is no longer one that a system would get."""
        with suppress(Refusal):  # A day outside the calendar.
            changes = step(self)
            if changes and repr((moved := self.at(changes)).params) != repr(self.params):
                return moved if is_realistic(self.dice, self.params, moved.params) else None
        return None

    def is_as_good_as(self, start: "Spot") -> bool:
        """Whether the steps from there have changed the question, and not spoilt it."""
        reason = self.answer.refusal
        if reason in (None, MALFORMED):
            return not reason
        # An input that may have no business here is no fair ground for a refusal.
        brought = self.params.keys() - start.params.keys() - {HOLIDAYS}
        return (reason not in OFF_THE_MAP and not brought) or reason == start.answer.refusal


Step: TypeAlias = Callable[[Spot], Params]
"""Proposes changes, or none if it does not apply. A value of None drops the input."""


def contract_days(
    dice: Dice, params: Params, given: Collection[Date], holidays: Sequence[Date] = ()
) -> dict[str, Date]:
    """The ends of the question's contract month, if they are near enough to matter."""
    if "month" not in params or params.get("contract", "CPM") == "CPM":
        return {}
    with suppress(Refusal):
        ends = dice.dates(params["contract"], params["month"], holidays)
        if not given or min(abs(ends.expiry - day) for day in given).days < _NEAR_THE_EXPIRY:
            return {"expiry": ends.expiry, "last day": ends.last_trading_day}
    return {}


def dates_on_the_way(working: Working) -> Iterator[Date]:
    noted = [each.value for each in working.steps if not each.clause]
    noted += (value for line in working.account for value in line.values.values())
    return (each for each in noted if isinstance(each, Date))
