"""Slips at one place where a rule steps or counts on a calendar, and nowhere else in the rule."""

import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partialmethod
from types import FrameType
from typing import Any, NamedTuple, TypeAlias

from b3_conformance.model.cases import Case
from b3_conformance.topics.random_choices import Date
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Refusal
from b3_reference.days.open_days import Calendar
from b3_reference.rules import STANDARD
from tools.cover.telling_inputs import fails

_NAMES = ("is_open", "count", "count_after", "days", "shift", "following", "preceding")
_USUAL = {name: getattr(Calendar, name) for name in _NAMES}
_OTHER = {STANDARD.business.name: STANDARD.trading, STANDARD.trading.name: STANDARD.business}
_PLUMBING = ("open_days.py", "rules.py", "inputs.py", "clauses.py")


Place: TypeAlias = tuple[tuple[str, int], ...]
"""The call and its caller's, so that a shared helper counts once for each use."""


class Use(NamedTuple):
    place: Place
    calendar: Calendar
    name: str
    arguments: tuple[Any, ...]
    holidays: set[Date]

    def on(self, calendar: Calendar) -> Any:
        return _USUAL[self.name](calendar, *self.arguments)


Slip: TypeAlias = Callable[[Use], Any]


def _right(use: Use) -> Any:
    return use.on(use.calendar)


def _forgetting(use: Use) -> Any:
    return use.on(replace(use.calendar, _also_closed=frozenset()))


def _on_the_other(use: Use) -> Any:
    other = _OTHER.get(use.calendar.name)
    return use.on(other.without(use.calendar._also_closed) if other else use.calendar)


def _twice(use: Use) -> Any:
    """A day that is closed anyway is taken off once more."""
    right, ordinary = _right(use), replace(use.calendar, _also_closed=frozenset())
    idle = [day for day in use.holidays if day.weekday() < 5 and not ordinary.is_open(day)]
    start = use.arguments[0]
    if use.name in ("count", "count_after"):
        return right - sum(start < day < use.arguments[1] for day in idle)
    crossed = use.name == "shift" and any(min(start, right) < d < max(start, right) for d in idle)
    return use.calendar.shift(right, 1 if right > start else -1) if crossed else right


_TEXTS: dict[Slip, str] = {
    _on_the_other: "the other calendar at one step",
    _forgetting: "a holiday lost at one step",
    _twice: "a closed day taken off twice",
}


def slips(case: Case) -> Iterator[tuple[str, Place]]:
    """Each counts only if a system that made it would fail the case."""
    ways: list[Slip] = [_on_the_other, *[_forgetting, _twice] * (HOLIDAYS in case.params)]
    suspects: set[tuple[Slip, Place]] = set()

    def watching(use: Use) -> Any:
        right = _right(use)
        for way in ways:
            with suppress(Refusal):
                suspects.update([(way, use.place)] * (way(use) != right))
        return right

    _fails_with(watching, case)
    for way, place in suspects:

        def slipping(use: Use, way: Slip = way, place: Place = place) -> Any:
            return (way if use.place == place else _right)(use)

        if _fails_with(slipping, case):
            yield _TEXTS[way], place


def _fails_with(slip: Slip, case: Case) -> bool:
    holidays = {*map(Date.fromisoformat, case.params.get(HOLIDAYS, ()))}
    inside = False

    def use(calendar: Calendar, name: str, *arguments: Any) -> Any:
        nonlocal inside
        if inside:
            return _USUAL[name](calendar, *arguments)
        inside = True
        try:
            return slip(Use(_place(sys._getframe(1)), calendar, name, arguments, holidays))
        finally:
            inside = False

    try:
        for name in _NAMES:  # mock.patch takes longer than the rule itself.
            setattr(Calendar, name, partialmethod(use, name))
        return fails(case, case.params)
    finally:
        for name, usual in _USUAL.items():
            setattr(Calendar, name, usual)


def _place(frame: FrameType | None) -> Place:
    callers: list[FrameType] = []
    while frame and len(callers) < 2:
        code = frame.f_code
        if not code.co_filename.endswith(_PLUMBING) and not code.co_name.startswith("<"):
            callers.append(frame)
        frame = frame.f_back
    return tuple((each.f_code.co_name, each.f_lineno) for each in callers)
