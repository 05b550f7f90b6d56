"""The record of how an answer was reached."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple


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

    def cite(self, clause: str) -> None:
        if clause not in self.clauses:
            self.clauses.append(clause)


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(_text, value)) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
