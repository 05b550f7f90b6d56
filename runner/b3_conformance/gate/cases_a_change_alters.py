"""The cases that a change affects: written ones, and ones generated around its dates."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Literal, NamedTuple

import msgspec

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import param_fields
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.generated_cases import Models
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.random_choices import Dice, Params
from b3_reference import InvalidInput, Refusal, Rules

_PER_SIDE = 2
_SIDES = ("before", "across", "after")
_ATTEMPTS = {"parameter": 120, "holiday": 10}
_WINDOWS = ((-45, -1), (-8, 2), (0, 45))
"""In days from the date of the change."""


class Affected(NamedTuple):
    case: Case
    """With the answer after the change as its expectation."""
    old: Expectation
    new: Expectation
    side: Literal["", "before", "across", "after"] = ""
    """For a generated case, where its dates lie."""

    @property
    def changes(self) -> bool:
        return _differ(self.old, self.new)


def affected_written(change: Change, cases: Sequence[Case]) -> Iterator[Affected]:
    for case in cases:
        under = change.under(Rules(readings={**change.after.readings, **case.assumes}))
        params = change.request_after(case.params)
        try:
            old, new = (
                consult(case.method, case.params, under.before)[0],
                consult(case.method, params, under.after)[0],
            )
        except ProtocolError:
            continue
        if old.result and new.result:
            old, new = (
                _only(answer, case.expected.result or answer.result) for answer in (old, new)
            )
        if _differ(old, new):
            amended = msgspec.structs.replace(case, params=params, expected=new, source="generated")
            yield Affected(amended, old, new)


def affected_generated(change: Change, cases: Sequence[Case]) -> Iterator[Affected]:
    """Written cases dated before a change show nothing, so these straddle it."""
    models = Models(cases)
    users: dict[str, set[tuple[str, str]]] = {}
    for case in cases:
        for key in consult(case.method, case.params, change.before)[1].parameters:
            users.setdefault(key, set()).add(case.target)
    searches = [
        ("parameter", amendment.effective, target)
        for amendment in change.amendments
        for target in sorted({target for key in amendment.values for target in users.get(key, ())})
    ]
    closed = change.closed_days
    starts = [day for day in closed if day - datetime.timedelta(1) not in closed]
    searches += [("holiday", day, target) for day in starts for target in models.targets]
    return numbered(
        found
        for kind, day, target in searches
        for found in _around(change, models, day, target, kind)
    )


def numbered(generated: Iterable[Affected]) -> Iterator[Affected]:
    for number, found in enumerate(generated, 1):
        yield found._replace(case=msgspec.structs.replace(found.case, id=f"change-{number:03}"))


def _around(
    change: Change, models: Models, day: datetime.date, target: tuple[str, str], kind: str
) -> list[Affected]:
    """A few that change on each side, and beside them a few from before that must not."""
    kept: dict[tuple[str, bool, str], list[Affected]] = {}
    aim = change.after if kind == "parameter" else change.before
    for attempt in range(_ATTEMPTS[kind] * len(_WINDOWS)):
        first, last = (day + datetime.timedelta(n) for n in _WINDOWS[attempt % len(_WINDOWS)])
        dice = replace(Dice.seeded((day, target, attempt), aim), period=(first, last), pinned=True)
        with suppress(Refusal, InvalidInput, ProtocolError):
            params = generate(dice, *target)
            params.pop("as_of", None)
            found = (
                None
                if "extraordinary_holidays" in params
                else _compared(change, models, target[0], params, day)
            )
            # A request dated on the holiday is refused, which shows nothing.
            if found and (kind == "parameter" or not (found.old.refusal or found.new.refusal)):
                same = kept.setdefault((found.side, found.changes, params.get("mode", "")), [])
                same += [found] * (len(same) < _PER_SIDE and found not in same)
    changed = [found for (_, changes, _), group in kept.items() if changes for found in group]
    before = [
        found for key, group in kept.items() if key[:2] == ("before", False) for found in group
    ]
    return (
        [*before[:_PER_SIDE], *sorted(changed, key=lambda found: _SIDES.index(found.side))]
        if changed
        else []
    )


def _compared(
    change: Change, models: Models, method: str, params: Params, day: datetime.date
) -> Affected | None:
    asked = change.request_after(params)
    old, new = consult(method, params, change.before)[0], consult(method, asked, change.after)[0]
    case = models.case("", method, asked, change.after)
    fields = param_fields(method)
    dates = [
        v
        for name, v in params.items()
        if fields[name].kind == "date" and not fields[name].container
    ]
    dates = dates or [
        value for value in new.result.values() if isinstance(value, str) and value[4:5] == "-"
    ]
    earlier = [value < str(day) for value in dates]
    side: Literal["before", "across", "after"] = (
        "after" if not any(earlier) else "before" if all(earlier) else "across"
    )
    return Affected(case, old, new, side) if case else None


def _only(answer: Expectation, fields: dict[str, object]) -> Expectation:
    result = {name: value for name, value in answer.result.items() if name in fields}
    return Expectation(result, {n: v for n, v in answer.tolerance.items() if n in result})


def _differ(old: Expectation, new: Expectation) -> bool:
    return (old.result, old.refusal) != (new.result, new.refusal)
