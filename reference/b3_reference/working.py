"""The record of how an answer was reached."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple, TypeVar

if TYPE_CHECKING:
    from b3_reference.rules import Rules
    from b3_reference.terms import Terms

T = TypeVar("T")


class Step(NamedTuple):
    label: str
    value: object
    clause: str = ""

    def __str__(self) -> str:
        return f"{self.label}: {_text(self.value)}" + (f"  [{self.clause}]" if self.clause else "")


@dataclass
class Working:
    """Pass one as `Rules(working=...)`, and the rules fill it in as they answer."""

    steps: list[Step] = field(default_factory=list)
    clauses: list[str] = field(default_factory=list)
    readings: dict[str, str] = field(default_factory=dict)
    parameters: set[str] = field(default_factory=set)
    tolerances: dict[str, Decimal] = field(default_factory=dict)
    """For each result field whose rounding no clause gives, how far a fair answer may differ."""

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
