"""The cases that a change affects: written ones, and ones generated around its dates."""

import dataclasses
import datetime
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Literal, NamedTuple

from msgspec.structs import replace

from b3_adapters.protocol.errors import ProtocolError
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.near_misses import NearMiss, dates_in, holiday_key
from b3_conformance.amendments.parameter_values import parts_of
from b3_conformance.gate.telling_cases import Target, Telling, readers, search, written_models
from b3_conformance.model.cases import CHANGE, Case, Expectation
from b3_conformance.model.held_readings import Held
from b3_conformance.model.levels import NO_TRAITS, Traits
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.fairness import needed_readings
from b3_conformance.suite.generated_cases import is_fair
from b3_conformance.suite.open_points import is_unsettled
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.random_choices import DAY, Dice, Params
from b3_reference import InvalidInput, Refusal, Rules

Side = Literal["", "before", "across", "after"]
_PER_SIDE = 2
_SIDES = ("before", "across", "after")
_WINDOWS = ((-45, -1), (-8, 2), (0, 45)) * 10
"""In days from a holiday."""


class Affected(NamedTuple):
    case: Case
    """With the answer after the change as its expectation."""
    old: Expectation
    new: Expectation
    causes: Sequence[str]
    """The changed parameters and holidays that it is about."""
    side: Side = ""
    """For a generated case, where its dates lie."""
    aside: bool = False
    """Whether it is of a contract that the change must leave alone."""

    @property
    def changes(self) -> bool:
        return _differ(self.old, self.new)


class Generated(NamedTuple):
    cases: list[Affected]
    untold: list[NearMiss]
    misses: list[NearMiss]


def affected_written(change: Change, cases: Sequence[Case]) -> Iterator[Affected]:
    keys = [key for amendment in change.amendments for key in amendment.values]
    holidays = [holiday_key(each) for a in change.amendments for each in a.holidays]
    reading = {target for key in keys for target in readers().get(parts_of(key)[0], ())}
    for case in (c for c in cases if holidays or change.extraordinary or c.target in reading):
        under = change.under(Rules(readings={**change.after.readings, **case.assumes}))
        params = change.request_after(case.params)
        try:
            new, working = consult(case.method, params, under.after)
            causes = [key for key in keys if key in working.parameters] or holidays
            if not causes and not change.extraordinary:
                continue
            old, old_working = consult(case.method, case.params, under.before)
        except ProtocolError:
            continue
        if old.result and new.result:
            old, new = (_only(each, case.expected.result or each.result) for each in (old, new))
        # A change can bring a reading into play, as a new fee table does for a loan across it.
        brought = {n: o for n, o in working.readings.items() if n not in old_working.readings}
        amended = replace(case, params=params, expected=new, source="generated")
        if brought:
            amended = replace(amended, assumes=brought | case.assumes)
            amended = replace(amended, assumes=needed_readings(amended, under.after) | case.assumes)
        altered = _differ(old, new) or amended.assumes != case.assumes
        if altered and not is_unsettled(case.method, params, under.after):
            yield Affected(amended, old, new, causes)


def affected_generated(change: Change, held: Held, without: Traits = NO_TRAITS) -> Generated:
    """Written cases dated before a change show nothing, so these straddle it."""
    found, untold, misses = search(change, held, without)
    cases = [_affected(change, held, telling) for telling in found]
    closed = change.closed_days
    for day in (each for each in closed if each - DAY not in closed):
        for target in written_models().targets:
            cases += _around_holiday(change, held, without, day, target)
    numbered = [
        each._replace(case=replace(each.case, id=f"{CHANGE}{number:03}"))
        for number, each in enumerate(cases, 1)
    ]
    return Generated(numbered, untold, misses)


def _affected(change: Change, held: Held, telling: Telling) -> Affected:
    case, part = telling.case, telling.tells[0].of
    under = change.under(held.rules(case.clause))
    after = dataclasses.replace(under.after, extraordinary_holidays=())
    new, old = consult(case.method, case.params, after)[0], Expectation(refusal="invalid")
    with suppress(ProtocolError):
        old = consult(case.method, case.params, under.before)[0]
    old, new = (
        _only(each, case.expected.result) if each.result and new.result else each
        for each in (old, new)
    )
    causes = dict.fromkeys(cause for miss in telling.tells for cause in miss.causes)
    day = next(part.holidays[0].dates()) if part.holidays else part.effective
    aside = all(miss.beside_the_change for miss in telling.tells)
    return Affected(case, old, new, list(causes), _side(case.params, new, day), aside)


def _around_holiday(
    change: Change, held: Held, without: Traits, day: datetime.date, target: Target
) -> list[Affected]:
    """A few that change on each side, and beside them a few from before that must not."""
    under = change.under(held.rules(written_models().clause(*target)))
    kept: dict[tuple[str, bool, str], list[Affected]] = {}
    for attempt, (first, last) in enumerate(_WINDOWS):
        dice = Dice.seeded((day, target, attempt), under.before)
        period = day + DAY * first, day + DAY * last
        dice = dataclasses.replace(dice, period=period, pinned=True, with_holidays=False)
        with suppress(Refusal, InvalidInput, ProtocolError):
            params = generate(dice, *target)
            params.pop("as_of", None)
            found = _compared(under, target[0], params, day)
            if found and is_fair(found.case, held, without):
                same = kept.setdefault((found.side, found.changes, params.get("mode", "")), [])
                same += [found] * (len(same) < _PER_SIDE and found not in same)
    changed = [found for (_, changes, _), group in kept.items() if changes for found in group]
    before = [each for key, group in kept.items() if key[:2] == ("before", False) for each in group]
    changed.sort(key=lambda found: _SIDES.index(found.side))
    return [*before[:_PER_SIDE], *changed] if changed else []


def _compared(change: Change, method: str, params: Params, day: datetime.date) -> Affected | None:
    asked = change.request_after(params)
    old, new = consult(method, params, change.before)[0], consult(method, asked, change.after)[0]
    # A request dated on the holiday is refused, which shows nothing.
    if old.refusal or new.refusal or "extraordinary_holidays" in params:
        return None
    case = written_models().case("", method, asked, change.after)
    causes = [holiday_key(h) for a in change.amendments for h in a.holidays if day in h.dates()]
    return Affected(case, old, new, causes, _side(params, new, day)) if case else None


def _side(params: Params, new: Expectation, day: datetime.date) -> Side:
    days = dates_in(params | {"month": None}) or dates_in(new.result) or dates_in(params)
    earlier = [each < str(day) for each in days]
    return "after" if not any(earlier) else "before" if all(earlier) else "across"


def _only(answer: Expectation, fields: dict[str, object]) -> Expectation:
    result = {name: value for name, value in answer.result.items() if name in fields}
    return Expectation(result, {n: v for n, v in answer.tolerance.items() if n in result})


def _differ(old: Expectation, new: Expectation) -> bool:
    return (old.result, old.refusal) != (new.result, new.refusal)
