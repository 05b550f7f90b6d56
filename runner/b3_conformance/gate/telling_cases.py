"""Searches for the requests that tell a change from each of its near misses."""

import dataclasses
import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import later_changes
from b3_conformance.amendments.near_misses import NearMiss, dates_in, from_the_start, near_misses
from b3_conformance.amendments.overlay import laid_over
from b3_conformance.amendments.parameter_values import parts_of
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.held_readings import Held
from b3_conformance.model.judging import judge
from b3_conformance.model.levels import EXTRAORDINARY_HOLIDAYS, Traits
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.generated_cases import is_fair
from b3_conformance.suite.models import Models
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.moving_in_time import is_on_sessions, moved_to
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params
from b3_conformance.topics.realism import LONGEST_HOLIDAY, is_realistic
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import InvalidInput, Refusal, Rules
from b3_reference.months import add_months, day_of, month_of
from b3_reference.parameters import published

Target = tuple[str, str]
PATIENCE = 300
"""How many requests in a row may tell nothing new before a method and contract are left."""
_PLAIN_FIRST = 60
"""So many requests have no holiday, so that a failure is seldom about anything else."""
_CALENDAR: list[Target] = [("calendar.day", ""), ("calendar.count", ""), ("calendar.shift", "")]
_UNANSWERABLE = ("missing-market-data", "date-out-of-range")


class Telling(NamedTuple):
    case: Case
    tells: list[NearMiss]


class Search(NamedTuple):
    found: list[Telling]
    untold: list[NearMiss]
    """Those that no request was found to show."""
    misses: list[NearMiss]


@cache
def written_models() -> Models:
    return Models(all_cases())


@cache
def _written(target: Target) -> list[Case]:
    return [case for case in all_cases() if case.target == target]


@cache
def readers() -> Mapping[str, set[Target]]:
    """Of each parameter, and of each subject."""
    found = defaultdict(set)
    for case in all_cases():
        for key in consult(case.method, case.params, Rules(readings=case.assumes))[1].parameters:
            found[key].add(case.target)
            found[parts_of(key)[0]].add(case.target)
    return dict(found)


def search(
    change: Change,
    held: Held,
    without: Traits,
    patience: int = PATIENCE,
    only: list[NearMiss] | None = None,
    seed: int = 0,
) -> Search:
    misses = list(near_misses(change)) if only is None else only
    by_target: dict[tuple[Target, Date], list[NearMiss]] = defaultdict(list)
    for miss in misses:
        for target in sorted({t for key in miss.keys for t in _reading(key)} or _CALENDAR):
            by_target[target, miss.of.effective].append(miss)
    found = [
        telling
        for (target, _), rivals in by_target.items()
        for telling in _Hunt(change, held, without, target, rivals).tellings(patience, seed)
    ]
    told = {id(miss) for telling in found for miss in telling.tells}
    return Search(found, [miss for miss in misses if id(miss) not in told], misses)


def _reading(key: str) -> set[Target]:
    """No written case reads a parameter that only an amendment gives."""
    return readers().get(key) or readers().get(parts_of(key)[0], set())


def reply_of(miss: NearMiss, case: Case, right: Rules) -> Reply:
    """What a system with that near miss answers."""
    rules = dataclasses.replace(right, parameters=miss.parameters)
    reference = Reference(rules if miss.reaches(case.params) else right)
    return Reply.of(outcome(reference, case.method, case.params))


class _Hunt:
    """For one method and contract."""

    def __init__(
        self, change: Change, held: Held, without: Traits, target: Target, rivals: list[NearMiss]
    ) -> None:
        self._held, self._without, self._target, self._left = held, without, target, list(rivals)
        self._rules = held.rules(written_models().clause(*target))
        self._before = change.under(self._rules).before
        # A real system has the later changes too, so what they alter shows nothing about this one.
        amended = {key for amendment in change.amendments for key in amendment.values}
        later = [each for each in later_changes() if not amended & each.values.keys()]
        parameters = laid_over(self._rules.parameters, later)
        self._today = dataclasses.replace(self._rules, parameters=parameters)
        self._sensitive: list[Params] = []
        self._may_be_altered = {key for each in later for key in each.values}

    def tellings(self, patience: int, seed: int) -> Iterator[Telling]:
        idle = 0
        for params in self._requests(seed):
            idle += 1
            with suppress(ProtocolError):
                if params and (telling := self._telling(params)):
                    self._left = [m for m in self._left if all(m is not t for t in telling.tells)]
                    idle = 0
                    self._sensitive.append(params)
                    yield telling
            aside = all(miss.beside_the_change or not miss.worth_saying for miss in self._left)
            if not self._left or idle > (patience // 2 if aside else patience):
                return

    def _telling(self, params: Params) -> Telling | None:
        method = self._target[0]
        answer, working = consult(method, params, self._rules)
        if answer.refusal in _UNANSWERABLE:
            return None
        rough = Case(
            id="", clause="", title="", method=method, params=params, expected=answer, source=""
        )
        differing = [
            (miss, reply)
            for miss in self._left
            if not miss.keys or _may_read(miss, working.parameters)
            if fails(rough, reply := reply_of(miss, rough, self._rules))
        ]
        case = differing and written_models().case("", method, params, self._rules)
        if case and working.parameters & self._may_be_altered:
            case = self._unaltered(case, answer)
        if not case or not is_fair(case, self._held, self._without):
            return None
        tells = [miss for miss, reply in differing if fails(case, reply)]
        return (
            Telling(replace(case, catches=f"A system in which {tells[0]}."), tells)
            if tells
            else None
        )

    def _unaltered(self, case: Case, answer: Expectation) -> Case | None:
        today = consult(case.method, case.params, self._today)[0]
        if today.refusal or answer.refusal:
            return case if today.refusal == answer.refusal else None
        kept = {n: v for n, v in case.expected.result.items() if today.result.get(n) == v}
        return replace(case, expected=replace(case.expected, result=kept)) if kept else None

    def _requests(self, seed: int) -> Iterator[Params | None]:
        method = self._target[0]
        fields = param_fields(method)
        undated = not any(f.kind in ("date", "month") for n, f in fields.items() if f.required)
        days = self._days(self._left[0])
        if undated:
            written = (case.params for case in _written(self._target))
            yield from (params | {"as_of": str(day)} for params in written for day in days)
        roll = Dice.seeded((self._target, days, seed)).roll
        with_holidays = EXTRAORDINARY_HOLIDAYS not in self._without
        for attempt in count():
            if attempt == _PLAIN_FIRST and not undated:
                self._sensitive += self._written_that_are_sensitive()
            if attempt % 3 == 2 and self._sensitive and not undated:
                yield self._again(Dice(roll, self._rules))
                continue
            miss = self._left[attempt // 2 % len(self._left)]
            aim = self._rules if attempt % 2 else self._before
            dice = Dice(
                roll, aim, pinned=True, with_holidays=with_holidays and attempt > _PLAIN_FIRST
            )
            params = None
            with suppress(Refusal, InvalidInput, ProtocolError):
                period = dice.choice(self._periods(miss))
                params = generate(dataclasses.replace(dice, period=period), *self._target)
                params.pop("as_of", None)
                if undated:
                    params["as_of"] = str(dice.choice(self._days(miss)))
                elif "month" in fields and "meeting_end" not in params and dice.one_in(3):
                    near = miss.of.from_series or month_of(miss.of.effective)
                    this_month = max(dates_in(params | {"month": None}), default="")[:7]
                    params["month"] = max(add_months(near, dice.roll(5) - 3), this_month)
            yield params
            yield from self._closed_from_the_change(params or {}, miss)

    def _closed_from_the_change(self, params: Params, miss: NearMiss) -> Iterator[Params]:
        """Asked on the last old day, with a closure that may bring a date back to that day."""
        last, first = self._days(miss)
        end = Date.fromisoformat(max(params.get(HOLIDAYS, [str(last)])))
        closed = self._before.business.days(first, min(end, first + DAY * 14) + DAY)
        if "date" in params and 0 < len(closed) <= LONGEST_HOLIDAY:
            moved = params | {"date": str(last), HOLIDAYS: list(map(str, closed))}
            if is_realistic(Dice.seeded(0, self._rules).about(*self._target), params, moved):
                yield moved

    def _again(self, dice: Dice) -> Params | None:
        """A request that is known to feel the parameter, moved to the days of the change."""
        miss = dice.choice(self._left)
        day = dice.choice(self._days(miss) if dice.one_in(2) else dice.choice(self._periods(miss)))
        params = None
        with suppress(Refusal):
            params = moved_to(dice, self._target[0], dice.choice(self._sensitive), day)
        return params if params and is_on_sessions(dice, self._target[0], params) else None

    def _written_that_are_sensitive(self) -> Iterator[Params]:
        """The written cases sit on each rule's limits, where a random request seldom lands."""
        for part in {id(miss.of): miss.of for miss in self._left if miss.of.values}.values():
            always = laid_over(self._before.parameters, from_the_start(part))
            changed = Reference(dataclasses.replace(self._rules, parameters=always))
            for case in _written(self._target):
                answers = (
                    outcome(r, case.method, case.params) for r in (changed, Reference(self._before))
                )
                if len({repr(each.get("result")) for each in answers}) > 1:
                    yield case.params

    def _days(self, miss: NearMiss) -> list[Date]:
        """The last open day under the old rule, and the first under the new."""
        business, part = self._before.business, miss.of
        return [
            business.shift(part.not_before or part.effective, -1),
            business.following(part.effective),
        ]

    def _periods(self, miss: NearMiss) -> Sequence[tuple[Date, Date]]:
        if miss.of.holidays:
            first = next(miss.of.holidays[0].dates())
            years = (n for n in range(-3, 4) if (first.month, first.day) != (2, 29) or not n)
            days = [first.replace(year=first.year + n) for n in years]
            days += list(miss.of.holidays[0].dates())[:3]
            return [(day - DAY * n, day + DAY * n) for day in days for n in (0, 3)]
        last, first = self._days(miss)
        spans = [(0, 0), (0, 0), (-8, 2), (-45, -1), (0, 45), (0, 400), (-400, 0)]
        periods = [(first + DAY * a, first + DAY * b) for a, b in spans] + [(last, last)] * 2
        if miss.of.from_series:
            start = day_of(miss.of.from_series)
            periods += [(start + DAY * a, start + DAY * (a + 30)) for a in (-60, -30, 0, 30)]
        year_end = datetime.date(first.year, 12, 31)
        return [*periods, (year_end - DAY * 12, year_end)]


def _may_read(miss: NearMiss, read: set[str]) -> bool:
    subjects = {parts_of(key)[0] for key in read}
    return any(
        key in read or (key not in published().histories and parts_of(key)[0] in subjects)
        for key in miss.keys
    )


def fails(case: Case, reply: Reply) -> bool:
    return judge(case.method, case.expected, reply).outcome != "passed"
