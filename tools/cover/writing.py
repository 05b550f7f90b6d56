"""Writes cases as Scenario Outlines, with a column for each value that varies."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from typing import Any

from b3_conformance.model.cases import ANY_REASON, Case
from b3_conformance.model.step_values import write_value
from b3_conformance.suite.steps import REFUSED_ANYHOW, WHEN, vocabulary
from b3_conformance.topics.random_choices import DAY, Date

_SLOT = re.compile(r"\{(.*)\}")


def cell(value: Any) -> str:
    """A series has a range wherever consecutive weekdays share a value."""
    if not isinstance(value, dict):
        return write_value(value)
    runs: list[list[str]] = []
    for key in value:
        if runs and value[runs[-1][-1]] == value[key] and _follows(runs[-1][-1], key):
            runs[-1].append(key)
        else:
            runs.append([key])
    return ", ".join(f"{' to '.join(dict.fromkeys((r[0], r[-1])))}: {value[r[0]]}" for r in runs)


def _follows(earlier: str, later: str) -> bool:
    with suppress(ValueError):
        day = Date.fromisoformat(earlier)
        return day.weekday() < 5 and later == str(day + DAY * (3 if day.weekday() == 4 else 1))
    return False


def shape(case: Case) -> tuple[object, ...]:
    """What the rows of one outline share. A yes-or-no step cannot say `none`."""
    switches = sorted(name for name, value in case.params.items() if isinstance(value, bool))
    return case.method, case.clause, sorted(case.expected.result), switches


def outlines(cases: Sequence[Case]) -> Iterator[str]:
    for _, group in groupby(cases, shape):
        rows = list(group)
        columns: dict[str, list[str]] = {"id": [case.id for case in rows]}
        steps = "".join(f"    {step}\n" for step in _steps(rows, columns))
        columns["catches"] = [case.catches for case in rows]
        title = f"{rows[0].method}, from {rows[0].id}"
        examples = "".join(_examples(rows, columns))
        yield f"\n  @{rows[0].clause} @derived\n  Scenario Outline: {title}\n{steps}{examples}"


def _steps(rows: list[Case], columns: dict[str, list[str]]) -> Iterator[str]:
    def filled(column: str, cells: list[str]) -> str:
        if len(set(cells)) == 1:
            return cells[0]
        columns[column] = cells
        return f"<{column}>"

    def sentence(template: str, column: str, values: list[Any]) -> str:
        opening, slot, ending = _SLOT.split(template)
        cells = [
            slot.split("|")[not v] if slot else "none" if v is None else cell(v) for v in values
        ]
        return opening + filled(column, cells) + ending

    names = list(dict.fromkeys(name for case in rows for name in case.params))
    for position, name in enumerate(names):
        text = sentence(vocabulary("given")[name], name, [case.params.get(name) for case in rows])
        yield f"{'And' if position else 'Given'} {text}"
    yield f"When {WHEN[rows[0].method]}"
    if rows[0].expected.refusal == ANY_REASON:
        yield f"Then {REFUSED_ANYHOW}"
    for position, name in enumerate(rows[0].expected.result):
        column = f"resulting_{name}" if name in names else name
        text = sentence(vocabulary("then")[name], column, [c.expected.result[name] for c in rows])
        slack = [case.expected.tolerance.get(name, "0") for case in rows]
        within = f" within {filled(f'{name}_within', slack)}" if set(slack) != {"0"} else ""
        yield f"{'And' if position else 'Then'} {text}{within}"


def _examples(rows: list[Case], columns: dict[str, list[str]]) -> Iterator[str]:
    # Long cells go last and unpadded, so that the short ones line up.
    names = sorted(columns, key=lambda name: max(map(len, columns[name])) > 30)
    widths = {name: min(max(map(len, [name, *columns[name]])), 30) for name in names}

    def line(cells: list[str]) -> str:
        padded = (text.ljust(widths[name]) for name, text in zip(names, cells, strict=True))
        return f"      | {' | '.join(padded)} |\n"

    for assumes, numbers in groupby(range(len(rows)), lambda number: rows[number].assumes):
        tags = " ".join(f"@reading.{name}.{option}" for name, option in assumes.items())
        yield f"\n{f'    {tags}{chr(10)}' * bool(tags)}    Examples:\n{line(names)}"
        yield from (line([columns[name][number] for name in names]) for number in numbers)
