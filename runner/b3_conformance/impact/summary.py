"""The top of a change's report: what, from when, for whom, how much, and who is not ready."""

from collections.abc import Iterator, Sequence
from typing import Any

from b3_conformance.impact.assessment import Impact, ParameterChange
from b3_conformance.impact.book_effect import BookEffect
from b3_conformance.impact.readiness import Readiness
from b3_conformance.model.step_values import write_value

_IN_THE_SUMMARY = 8


def summary(impact: Impact) -> list[tuple[str, list[str]]]:
    """What a manager needs, as labels with their lines."""
    points = {
        "What changes": [*map(_change, _first_changes(impact))],
        "From when": [*_from_when(impact)],
        "For whom": [*_for_whom(impact)],
        "Money at stake": [*_money(impact.book)],
        "Readiness": [*map(_standing, sorted(impact.systems, key=lambda each: each.ready))]
        or ["No system was asked. Name each with --adapter."],
        "Keep in mind": [*_caveats(impact)],
    }
    return [(label, lines) for label, lines in points.items() if lines]


def _first_changes(impact: Impact) -> list[ParameterChange]:
    return [each for each in impact.parameters if each.old != each.new][:_IN_THE_SUMMARY]


def _change(change: ParameterChange) -> str:
    old, new = shown_value(change.old), shown_value(change.new)
    if change.unit:
        return f"{change.parameter} goes from {old} to {new} ({change.unit})."
    return f"{change.parameter} goes from {old} to {new}."


def _from_when(impact: Impact) -> Iterator[str]:
    for each in impact.amendments:
        yield f"It holds {each.when}. Source: {each.source}."
    if impact.extraordinary_holidays:
        yield f"No business on {', '.join(map(str, impact.extraordinary_holidays))}."


def _for_whom(impact: Impact) -> Iterator[str]:
    changed = [case for case in impact.cases if case.changes]
    if not changed:
        yield "No answer was found to change."
        return
    subjects = {c.params.get("contract") or c.params.get("mode"): None for c in changed}
    if named := sorted(filter(None, subjects)):
        yield f"Those who deal in: {_some(named)}."
    yield f"Systems that answer: {_some(sorted({case.method for case in changed}))}."
    generated, clauses = sum(c.generated for c in changed), len({c.clause for c in changed})
    yield (
        f"Answers that change: {len(changed) - generated} written cases and {generated} generated, "
        f"in {clauses} of the clauses."
    )


def _some(names: Sequence[str]) -> str:
    more = len(names) - _IN_THE_SUMMARY
    return ", ".join(names[:_IN_THE_SUMMARY]) + (f" and {more} more" if more > 0 else "")


def _money(book: BookEffect | None) -> Iterator[str]:
    if book is None:
        yield "Not measured. Give a table of loans or positions with --book."
        return
    for total in book.totals:
        yield f"Effect on the book: {total.difference:+,f} {total.currency}."
    if book.bad_rows:
        yield f"{len(book.bad_rows)} bad rows are in no total."


def system_name(system: Readiness) -> str:
    return f"{system.implementation.name} {system.implementation.version}"


def _standing(system: Readiness) -> str:
    name, passed, asked = system_name(system), system.passed, system.asked
    if system.standing == "not ready":
        return f"{name} is NOT READY: it passed {passed} of {asked} cases."
    if system.standing == "cannot tell":
        return f"CANNOT TELL for {name}: no request that it answered shows all of the change."
    if system.untold:
        return (
            f"{name} passed {passed} of {asked} cases, but no request tells it from a system with "
            f"one of the {len(system.untold)} near misses listed below."
        )
    return f"{name} is ready: it passed {passed} of {asked} cases."


def _caveats(impact: Impact) -> Iterator[str]:
    if any(each.secondary_source for each in impact.amendments):
        yield "This is from secondary sources, not from a circular."
    if impact.level == "core":
        yield "At level core, nothing that must be refused was asked."
    if len(_first_changes(impact)) == _IN_THE_SUMMARY < len(impact.parameters):
        yield "More parameters change; the table has them all."
    yield from impact.notes


def shown_value(value: Any) -> str:
    if value is None:
        return "none"
    return write_value(list(value) if isinstance(value, tuple) else value)
