"""What a rule change does. It is stored as `diff.json`, from which the other forms are made."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from msgspec import Struct

from b3_conformance.amendments.before_and_after import Change
from b3_conformance.gate import probing, result_entries
from b3_conformance.gate.cases_a_change_alters import (
    Affected,
    affected_generated,
    affected_written,
    numbered,
)
from b3_conformance.gate.connecting import connection_to
from b3_conformance.impact.book_effect import BookEffect
from b3_conformance.impact.moved_dates import Move, moves
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.held_readings import Held
from b3_conformance.model.registers import family_of
from b3_conformance.model.results import CaseResult, Named
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.generated_cases import is_settled

FORMAT = 1


class Source(Struct):
    title: str
    source: str
    secondary_source: bool
    effective: datetime.date


class ParameterChange(Struct):
    parameter: str
    clause: str
    old: Any
    new: Any
    effective: datetime.date


class CaseChange(Struct):
    id: str
    clause: str
    generated: bool
    side: str
    method: str
    params: dict[str, Any]
    old: Expectation
    new: Expectation
    changes: bool


class Readiness(Struct):
    implementation: Named
    ready: bool
    passed: int
    asked: int
    misses: list[CaseResult]


class Impact(Struct, kw_only=True):
    format: int = FORMAT
    amendments: list[Source]
    extraordinary_holidays: list[datetime.date]
    parameters: list[ParameterChange]
    moves: list[Move]
    cases: list[CaseChange]
    readiness: Readiness | None = None
    book: BookEffect | None = None


def assess(change: Change, settings: Settings, ask_adapter: bool) -> Impact:
    readiness = None
    if ask_adapter:
        affected, readiness = _readiness(change, settings)
    else:
        affected = _affected(change)
    return Impact(
        amendments=[
            Source(a.title, a.source, a.secondary_source, a.effective) for a in change.amendments
        ],
        extraordinary_holidays=list(change.extraordinary),
        parameters=list(_parameters(change)),
        moves=moves(change),
        cases=[
            CaseChange(
                a.case.id,
                a.case.clause,
                bool(a.side),
                a.side,
                a.case.method,
                a.case.params,
                a.old,
                a.new,
                a.changes,
            )
            for a in affected
        ],
        readiness=readiness,
    )


def _affected(change: Change) -> list[Affected]:
    followed = change.after.reading
    written = [
        c for c in all_cases() if all(followed(n) == option for n, option in c.assumes.items())
    ]
    return [*affected_written(change, written), *affected_generated(change, all_cases())]


def _affected_as_held(change: Change, held: Held, cases: Sequence[Case]) -> list[Affected]:
    by_family = defaultdict(list)
    for case in cases:
        by_family[family_of(case.clause)].append(case)
    generated = [
        found
        for family in by_family.values()
        for found in affected_generated(change.under(held.rules(family[0].clause)), family)
        if is_settled(found.case, held)
    ]
    return [*affected_written(change, list(filter(held.applies, cases))), *numbered(generated)]


def _parameters(change: Change) -> Iterator[ParameterChange]:
    for amendment in change.amendments:
        for key, new in amendment.values.items():
            earlier = [d for d in change.after.parameters.histories[key] if d.start < new.start]
            yield ParameterChange(
                key, new.clause, (earlier or [new])[-1].value, new.value, new.start
            )
        for holiday in amendment.holidays:
            days = [str(day) for day in holiday.dates()]
            closed = days[0] + (", and every year" if len(days) > 1 else "")
            clause = "calendar.trading-day" if holiday.exchange_only else "calendar.business-day"
            yield ParameterChange(
                f"holiday: {holiday.name}", clause, "none", closed, amendment.effective
            )


def _readiness(change: Change, settings: Settings) -> tuple[list[Affected], Readiness]:
    """The affected cases under the readings that the system follows, and how it answers them."""
    amended = replace(change.after, extraordinary_holidays=())
    suite = all_cases()
    # A reading can decide whether a case is affected, so those of every option are looked at.
    touched = [*affected_written(change, suite), *affected_generated(change, suite)]
    targets = {found.case.target for found in touched}
    needs = probing.needs_of(case for case in suite if case.target in targets)
    with connection_to(settings, amended) as connection:
        answered = probing.ask_cases(connection, probing.probes_for(needs, suite))
        held = probing.detect(answered, amended, settings.pins())
        affected = _affected_as_held(change, held, [c for c in suite if c.target in targets])
        # A holiday can put a written case on an open point, which generated ones avoid.
        cases = [found.case for found in affected if found.side or not change.closed_days]
        replies = {case.id: reply for case, reply in probing.ask_cases(connection, cases)}
    entries = [
        result_entries.of_case(case, replies[case.id], held.rules(case.clause)) for case in cases
    ]
    excused = ("passed", "unsupported") if settings.allow_unsupported else ("passed",)
    misses = [
        entry
        for entry in entries
        if entry.outcome not in excused and not (entry.optional and entry.outcome == "unsupported")
    ]
    passed = sum(entry.outcome == "passed" for entry in entries)
    named = Named(*connection.description[:2])
    return affected, Readiness(named, passed > 0 and not misses, passed, len(entries), misses)
