"""What a rule change does. It is stored as `diff.json`, from which the other forms are made."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from msgspec import Struct

from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import later_changes, warning, when
from b3_conformance.amendments.near_misses import holiday_key, value_before
from b3_conformance.amendments.parameter_values import parts_of, unit_of
from b3_conformance.gate.cases_a_change_alters import Affected
from b3_conformance.impact.book_effect import BookEffect
from b3_conformance.impact.change_cases import ChangeCases
from b3_conformance.impact.moved_dates import Move, moves
from b3_conformance.impact.readiness import Readiness, untold
from b3_conformance.model.cases import Expectation
from b3_conformance.model.levels import Edition, Level
from b3_conformance.model.registers import meanings

FORMAT = 1


class Source(Struct):
    title: str
    source: str
    secondary_source: bool
    effective: datetime.date
    from_series: str
    when: str


class ParameterChange(Struct):
    parameter: str
    clause: str
    old: Any
    new: Any
    effective: datetime.date
    meaning: str = ""
    unit: str = ""


class CaseChange(Struct):
    id: str
    clause: str
    """The one that changed; for an extraordinary holiday, the case's own."""
    generated: bool
    side: str
    method: str
    params: dict[str, Any]
    old: Expectation
    new: Expectation
    changes: bool


class Impact(Struct, kw_only=True):
    format: int = FORMAT
    edition: Edition
    level: Level
    amendments: list[Source]
    extraordinary_holidays: list[datetime.date]
    parameters: list[ParameterChange]
    moves: list[Move]
    cases: list[CaseChange]
    untold: list[str]
    """The near misses that no request was found to show."""
    notes: list[str]
    readiness: Readiness | None = None
    """That of the first system."""
    systems: list[Readiness] = []
    book: BookEffect | None = None


def assess(cases: ChangeCases, systems: Sequence[Readiness] = ()) -> Impact:
    change, edition = cases.change, cases.settings.edition or "issued"
    parameters = list(_parameters(change))
    clauses = {each.parameter: each.clause for each in parameters}
    followed = change.after.reading
    written = [
        each
        for each in cases.written
        if all(followed(name) == option for name, option in each.case.assumes.items())
    ]
    named = [each.values for each in change.amendments]
    overtaken = [c for c in later_changes() if c.values.keys() & clauses and c.values not in named]
    return Impact(
        edition=edition,
        level=cases.settings.level or "full",
        amendments=[
            Source(a.title, a.source, a.secondary_source, a.effective, a.from_series, when(a))
            for a in change.amendments
        ],
        extraordinary_holidays=list(change.extraordinary),
        parameters=parameters,
        moves=moves(change),
        cases=[_filed(each, clauses) for each in (*written, *cases.generated.cases)],
        untold=sorted({*untold(cases.generated), *(m for each in systems for m in each.untold)}),
        notes=[warning(each, "an old value") for each in overtaken if edition == "issued"],
        readiness=systems[0] if systems else None,
        systems=list(systems),
    )


def _filed(affected: Affected, clauses: Mapping[str, str]) -> CaseChange:
    case = affected.case
    return CaseChange(
        case.id,
        clauses[affected.causes[0]] if affected.causes else case.clause,
        bool(affected.side),
        affected.side,
        case.method,
        case.params,
        affected.old,
        affected.new,
        affected.changes,
    )


def _parameters(change: Change) -> Iterator[ParameterChange]:
    for amendment in change.amendments:
        for key, new in amendment.values.items():
            history = change.after.parameters.histories[key]
            earlier = [dated.value for dated in history if dated.start < new.start]
            old = earlier[-1] if earlier else value_before(change, key, new.start)
            name = parts_of(key)[1]
            yield ParameterChange(
                key, new.clause, old, new.value, new.start, meanings()[name], unit_of(name)
            )
        for holiday in amendment.holidays:
            days = [str(day) for day in holiday.dates()]
            closed = days[0] + (", and every year" if len(days) > 1 else "")
            clause = "calendar.trading-day" if holiday.exchange_only else "calendar.business-day"
            old, now = (closed, "none") if holiday.removed else ("none", closed)
            yield ParameterChange(holiday_key(holiday), clause, old, now, amendment.effective)
