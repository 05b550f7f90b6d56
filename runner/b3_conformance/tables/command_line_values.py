"""NAME=VALUE pairs from the command line, in any spelling that a table may use."""

import datetime
import re
from collections.abc import Iterable, Sequence
from typing import Any

from b3_adapters.protocol.fields import Field, param_fields
from b3_adapters.protocol.validation import suggestion
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import word_matching
from b3_conformance.tables.cell_values import BadCell, Notation, find_notation, reader
from b3_conformance.tables.dates import read_date
from b3_reference.days.open_days import FIRST_YEAR, LAST_YEAR

_PROTOCOL_DECIMAL = re.compile(r"-?[0-9]+\.[0-9]+")


def by_header(flag: str, pairs: Sequence[str]) -> dict[str, str]:
    """Each `--column` or `--unit`, under the key of the header that it names."""
    parts = [pair.rpartition("=") for pair in pairs]
    if not all(equals for _, equals, _ in parts):
        raise CannotRun(f"{flag}: expected HEADER={'FIELD' if flag == 'column' else 'UNIT'}")
    return {word_matching.key(header): value.strip() for header, _, value in parts}


def typed_pairs(
    method: str, assignments: Iterable[str], decimal: str | None, dates: str | None
) -> dict[str, Any]:
    given: dict[str, tuple[Field, str]] = {}
    for field, text in (pair for each in assignments for pair in _fields_of(method, each)):
        if given.setdefault(field.name, (field, text))[1] != text:
            raise CannotRun(f"{field.name}: given twice")
    notation = _notation(list(given.values()), decimal, dates)
    params = {}
    for name, (field, text) in given.items():
        try:
            params[name] = reader(field, notation)(text)
        except BadCell as error:
            raise CannotRun(f"{name}: {error}") from None
    return {name: value for name, value in params.items() if value is not None}


def _fields_of(method: str, assignment: str) -> list[tuple[Field, str]]:
    fields = param_fields(method)
    name, equals, text = assignment.partition("=")
    if not equals:
        name, text = word_matching.TICKER, assignment
    meanings = word_matching.fields_named(name)
    ticker = (
        word_matching.split_ticker(text)
        if {word_matching.TICKER, "contract"} & set(meanings)
        else None
    )
    if ticker and "contract" in fields:
        both = zip(("contract", "month"), ticker, strict=True)
        return [(fields[each], value) for each, value in both if each in fields]
    if not equals:
        raise CannotRun(f"expected NAME=VALUE or a ticker; got {assignment}")
    field = next((fields[each] for each in meanings if each in fields), None)
    if field is None:
        hint = suggestion(name, fields) or f"; its fields are {', '.join(fields)}"
        raise CannotRun(f"{name}: {method} has no such field{hint}")
    # As in a request, one PTAX stands for that of the day.
    single = field.name == "ptax" and method == "futures.daily_settlement" and not {*":="} & {*text}
    return [(field._replace(container="") if single else field, text)]


def _notation(given: list[tuple[Field, str]], decimal: str | None, dates: str | None) -> Notation:
    """A lone 25.125 is the protocol's own spelling, so here it is not ambiguous."""
    cells = [(field.name, field, text) for field, text in given]
    ours = [c for c in cells if c[1].kind == "decimal" and _PROTOCOL_DECIMAL.fullmatch(c[2])]
    try:
        return find_notation(cells, decimal, dates)
    except CannotRun:
        others = find_notation([cell for cell in cells if cell not in ours], decimal, dates)
        if others.mark == "comma":
            raise
        return others


def typed_dates(flags: Iterable[str]) -> frozenset[datetime.date]:
    """The dates of each `--extraordinary-holiday`, which may list several."""
    days = set()
    for text in (part.strip() for flag in flags for part in flag.split(",")):
        day = read_date(text)
        if day is None or not FIRST_YEAR <= day.year <= LAST_YEAR:
            wanted = f"a date from {FIRST_YEAR} to {LAST_YEAR}, as 2025-03-10"
            raise CannotRun(f"extraordinary-holiday: expected {wanted}; got {text}")
        days.add(day)
    return frozenset(days)
