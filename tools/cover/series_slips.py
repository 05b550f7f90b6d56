"""Slips in loading a series, each counted only where a system that made it would fail the case."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate

from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.domains import domain_of
from b3_conformance.topics.random_choices import DAY, Date
from b3_reference.exact import round_nearest, truncate
from b3_reference.rules import STANDARD
from tools.cover.answered import Answered
from tools.cover.telling_inputs import fails

_Rows = dict[str, str]
_MANY_ROWS, _LOOK_BACK = 1600, DAY * 10


def of_values(seen: Answered) -> Iterator[str]:
    day = seen.given.get("date") or seen.given.get("allocation_date")
    for name, rows in _series(seen):
        domain = domain_of(*seen.case.target, name)
        ways = list(_cleaned(rows, domain.decimals if domain else 0))
        recent = {d: value for d, value in rows.items() if not day or d >= str(day - _LOOK_BACK)}
        yield from _telling(seen, name, [*ways, ("a row over ten days old tells", recent)])


def of_length(seen: Answered) -> Iterator[str]:
    for name, rows in _series(seen):
        items = list(rows.items())
        first = "the first of many rows tell", dict(items[-_MANY_ROWS:])
        last = "the last of many rows tell", dict(items[:_MANY_ROWS])
        yield from _telling(seen, name, [first, last])


def gaps(seen: Answered) -> Iterator[str]:
    """Where a row that is lacking lies, and what might be taken in its place."""
    case = seen.case
    lacking = outcome(Reference(), case.method, case.params).get("error", {}).get("data", {})
    name, day = lacking.get("series", ""), lacking.get("date", "")
    rows = dict(_series(seen)).get(name)
    if not rows:
        return
    if not min(rows) < day < max(rows):
        yield f"{name} that starts late" if day < min(rows) else f"{name} that stops short"
        return
    filled = case.params | {name: rows | {day: rows[min(rows)]}}
    if fails(case, filled):
        lost = Date.fromisoformat(day)
        kind = "a day with no session" if _has_no_session(lost) else "one day"
        yield f"{name} lacking {kind}"
        first, last = min(seen.days.values(), default=lost), max(seen.days.values(), default=lost)
        spare = any(d.weekday() > 4 and first < d < last for d in map(Date.fromisoformat, rows))
        yield from [f"{name} lacking a day, among rows on weekends"] * spare


def _series(seen: Answered) -> Iterator[tuple[str, _Rows]]:
    fields, params = param_fields(seen.case.method), seen.case.params
    return ((n, dict(sorted(params[n].items()))) for n in params if fields[n].container == "series")


def _telling(seen: Answered, name: str, ways: list[tuple[str, _Rows]]) -> Iterator[str]:
    params = seen.case.params
    for text, taken in ways:
        if taken != params[name] and fails(seen.case, params | {name: taken}):
            yield f"{name}: {text}"


def _cleaned(rows: _Rows, decimals: int) -> Iterator[tuple[str, _Rows]]:
    """As a loader does that takes a true value for a fault of the feed."""
    if len(rows) > _MANY_ROWS:
        return
    days, values = list(rows), list(rows.values())
    filled = accumulate(values, _unless_zero)
    yield "a zero that tells", dict(zip(days, filled, strict=True))
    before = dict(zip(days[1:], values, strict=False))
    after = dict(zip(days, values[1:], strict=False))
    spikes = (d for d in days[1:-1] if before[d] == after[d] and _leaps(before[d], rows[d]))
    yield "a spike that tells", rows | {day: before[day] for day in spikes}
    idle = (d for d in days[1:] if d[5:7] == "12" and _has_no_session(Date.fromisoformat(d)))
    yield "a row with no session tells", rows | {day: before[day] for day in idle}
    for text, order in (
        ("the first year's row is kept", days[::-1]),
        ("the last year's row is kept", days),
    ):
        of_any_year = {day[5:]: rows[day] for day in order}
        yield text, {d: of_any_year[d[5:]] for d in days}
    if decimals > 3:
        for text, way in (("the last decimals tell", round_nearest), ("a cut tells", truncate)):
            kept = {day: way(Decimal(value), decimals - 2) for day, value in rows.items()}
            yield text, rows | {d: f"{v:f}" for d, v in kept.items() if v != Decimal(rows[d])}


def _unless_zero(last: str, value: str) -> str:
    return value if Decimal(value) else last


def _leaps(one: str, other: str) -> bool:
    return abs(Decimal(one) - Decimal(other)) * 3 > Decimal(one) > 0


def _has_no_session(day: Date) -> bool:
    return STANDARD.business.is_open(day) and not STANDARD.trading.is_open(day)
