"""What a rule change does. It is stored as `diff.json`, from which the other forms are made."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from msgspec import Struct

from b3_adapters.specs import connect
from b3_conformance.changes.affected import Affected, affected_generated, affected_written
from b3_conformance.changes.book import BookEffect
from b3_conformance.changes.change import Change
from b3_conformance.changes.moves import Move, moves
from b3_conformance.gate import probing, verdicts
from b3_conformance.results import CaseResult, Named
from b3_conformance.settings import Settings
from b3_conformance.suite.cases import Expectation
from b3_conformance.suite.features import all_cases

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
    with connect(
        settings.adapter, settings.timeout, settings.header_values(), amended
    ) as connection:
        probes = [case for case in all_cases() if case.probes]
        followed = probing.detect(list(probing.ask_cases(connection, probes)), amended.readings)
        rules = replace(amended, readings={name: each.option for name, each in followed.items()})
        affected = _affected(change.under(rules))
        # A holiday can put a written case on an open point, which generated ones avoid.
        cases = [found.case for found in affected if found.side or not change.closed_days]
        replies = {case.id: reply for case, reply in probing.ask_cases(connection, cases)}
    entries: Sequence[CaseResult] = [
        verdicts.of_case(case, replies[case.id], rules) for case in cases
    ]
    excused = ("passed", "unsupported") if settings.allow_unsupported else ("passed",)
    misses = [entry for entry in entries if entry.outcome not in excused]
    passed = sum(entry.outcome == "passed" for entry in entries)
    named = Named(*connection.description[:2])
    return affected, Readiness(named, passed > 0 and not misses, passed, len(entries), misses)
