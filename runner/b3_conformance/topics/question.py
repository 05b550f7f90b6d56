"""What a topic says of one method of the protocol."""

import datetime
from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from b3_conformance.model.cases import Expectation
from b3_conformance.topics.random_choices import Dice, Params
from b3_reference import Rules

WHOLE = ("*",)
"""The request is open, whether the reference answers it or refuses it."""


class Asked(NamedTuple):
    """A request with typed values, and the reference's answer to it."""

    given: dict[str, Any]
    answer: Expectation
    rules: Rules

    @property
    def contract(self) -> str:
        return str(self.given.get("contract", ""))

    @property
    def holidays(self) -> list[datetime.date]:
        return list(self.given.get("extraordinary_holidays", ()))

    def day(self, name: str) -> datetime.date:
        return datetime.date.fromisoformat(self.answer.result[name])

    def no_session(self, day: datetime.date) -> bool:
        return not self.rules.trading.is_open(day)


class Question(NamedTuple):
    phrase: str
    """The words of its When step."""
    generate: Callable[[Dice, str], Params]
    """A random request, for a contract or for "" if the method takes none."""
    open_fields: Callable[[Asked], Collection[str]] | None = None
    """What no case may bind, since the text is silent on it or fair readings differ."""
    emphasis: int = 2
    """How long its cover and its corpus are searched for, in halves of the usual time."""


def only_on_a_session(asked: Asked) -> Collection[str]:
    """Nothing makes a calculator police the day on which it is asked."""
    return WHOLE if asked.answer.refusal == "not-a-trading-day" else ()
