"""A case with what the reference makes of it, which every part of the cover looks at."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from msgspec.structs import replace

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.open_points import bound_part
from b3_conformance.topics.random_choices import Date, Dice
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.straying.spot import contract_days
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Working
from b3_reference.rules import STANDARD
from tools.cover import days
from tools.cover.telling_inputs import fails

ANSWER, SLIGHT, ZERO = "an answer", "a slight answer", "an amount of zero"
NOTHING = "nothing to settle"
_MATERIAL = Decimal(100)
_MOST_RUNS_TRIED = 5


@dataclass
class Answered:
    case: Case
    answer: Expectation
    working: Working

    @classmethod
    def of(cls, case: Case) -> "Answered":
        return cls(case, *consult(case.method, case.params, STANDARD))

    @cached_property
    def state(self) -> str:
        result = self.answer.result
        if self.answer.refusal:
            return f"a refusal as {self.answer.refusal}"
        money = [abs(Decimal(v)) for name, v in result.items() if name.endswith(("amount", "fee"))]
        largest = max(money, default=_MATERIAL)
        faults = (step.value for step in self.working.steps if step.label == "fails on")
        if any(isinstance(each, list) and len(each) > 1 for each in faults):
            return SLIGHT  # A system that overlooks one fault still finds the other.
        if False in map(result.get, ("exercised", "deliverable")):
            return NOTHING
        # In a few cents, most mistakes are lost in the rounding.
        return ANSWER if largest >= _MATERIAL else SLIGHT if largest else ZERO

    @cached_property
    def is_mostly_expected(self) -> bool:
        """A case that looks at little of the answer shows little about its inputs."""
        bound = bound_part(self.case.method, self.case.params, self.answer, STANDARD).result
        return 2 * len(self.case.expected.result) >= len(bound)

    @property
    def of_rates(self) -> Case:
        """Expecting only its rate, if it has one: in a large fee any lost digit shows."""
        rates = {n: value for n, value in self.case.expected.result.items() if n.endswith("_rate")}
        return replace(self.case, expected=Expectation(rates)) if rates else self.case

    def pays_otherwise_without(self, name: str) -> bool:
        reply = outcome(Reference(), self.case.method, self.case.params | {name: None})
        amount = self.answer.result.get("amount")
        return bool(reply.get("result", {}).get("amount", amount) != amount)

    @cached_property
    def given(self) -> dict[str, Date]:
        return dates_among(param_fields(self.case.method), self.case.params)

    @cached_property
    def days(self) -> dict[str, Date]:
        """Those given, and those that the case expects."""
        return dates_among(result_fields(self.case.method), self.case.expected.result) | self.given

    @cached_property
    def on_the_way(self) -> dict[str, Date]:
        steps = (step for step in self.working.steps if not step.clause and "20" not in step.label)
        noted: dict[str, Date] = {}
        for step in steps:
            if isinstance(step.value, Date):  # An option notes its own expiry, then its future's.
                noted[f"second {step.label}" if step.label in noted else step.label] = step.value
        return {label: day for label, day in noted.items() if day not in self.days.values()}

    @cached_property
    def every_day(self) -> dict[str, Date]:
        """With the ends of its contract month, as scheduled and as holidays have moved them."""
        dice, params = Dice.seeded(0), self.case.params
        usual = contract_days(dice, params, self.given.values())
        moved = contract_days(dice, params, self.given.values(), self.holidays)
        ends = {f"usual {name}": day for name, day in usual.items()}
        ends |= {f"moved {name}": day for name, day in moved.items() if day != usual.get(name)}
        return self.days | self.on_the_way | ends

    @property
    def clauses(self) -> list[str]:
        """Without their annex, so that siblings have the same."""
        return [f"clause *.{clause.split('.', 2)[-1]}" for clause in self.working.clauses]

    @property
    def abroad(self) -> bool:
        """Whether New York's holidays bear on it."""
        return self.case.clause.startswith(("oc056", "oc055.VIII"))

    @cached_property
    def holidays(self) -> list[Date]:
        return list(map(Date.fromisoformat, self.case.params.get(HOLIDAYS, ())))

    @cached_property
    def telling_runs(self) -> list[list[Date]]:
        """The closures that a system could not overlook and pass; of many, those at either end."""
        runs = days.runs(self.holidays)
        tried = runs if len(runs) <= _MOST_RUNS_TRIED else [*runs[:2], *runs[-2:]]
        return [run for run in tried if self.fails_without(run)]

    def moves(self, holidays: list[Date], field: str) -> bool:
        kept = [str(day) for day in self.holidays if day not in holidays]
        without = consult(self.case.method, self.case.params | {HOLIDAYS: kept}, STANDARD)[0]
        return bool(without.result.get(field) != self.answer.result[field])

    def fails_without(self, holidays: list[Date]) -> bool:
        kept = [str(day) for day in self.holidays if day not in holidays]
        return fails(self.case, self.case.params | {HOLIDAYS: kept})
