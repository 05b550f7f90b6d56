"""The values of a table that has been through a spreadsheet or a database."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import product
from typing import Any

import msgspec

from b3_adapters.protocol.fields import Field
from b3_adapters.protocol.validation import shown
from b3_conformance.questionnaire.saved_tables import Table
from b3_conformance.tables.cell_values import BadCell, Cell, Notation, cleaned, reader
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.numbers import Mark, Number
from b3_conformance.tables.writing import protocol_text
from b3_reference.exact import EXACT

_MARKS: tuple[Mark, ...] = ("point", "comma")
_NOTATIONS = [Notation(mark, order, True) for mark, order in product(_MARKS, (False, True))]
_NOISE = re.compile(r"(-?[0-9]+\.[0-9]*?(?:0{5,}|9{5,}))[0-9]{0,4}")
_NOISY_DIGITS, _ALL_BUT_ZERO = 13, Decimal("1e-12")
_EXPONENT = re.compile(r"-?[0-9](?:[.,][0-9]+)?[eE][+-]?[0-9]{1,3}")


def meanings(field: Field, cell: Cell) -> dict[Notation, Any]:
    """Its value under each notation in which it has one. Raises `BadCell` if there is none."""
    if field.container:
        with suppress(msgspec.DecodeError, RecursionError):
            found = msgspec.convert(
                msgspec.json.decode(cleaned(cell)), field.annotation, strict=False
            )
            return dict.fromkeys(_NOTATIONS, msgspec.to_builtins(found))
    if field.kind in ("decimal", "integer") and _EXPONENT.fullmatch(cleaned(cell)):
        cell = Number(f"{Decimal(cleaned(cell).replace(',', '.')):f}")
    if field.kind in ("decimal", "integer") and isinstance(cell, Number):
        cell = cell._replace(text=_without_noise(cell.text))
    values, faults = {}, []
    for notation in _NOTATIONS:
        try:
            value = _reader(field, notation)(cell)
            values[notation] = _without_noise(value) if field.kind == "decimal" else value
        except BadCell as fault:
            faults.append(fault)
    if not values:
        raise faults[0]
    return values


_reader = cache(reader)


def _without_noise(text: str) -> str:
    """12.3400000000001 and 5.5e-17 are what binary sums make of 12.34 and of 0."""
    value = Decimal(text)
    if 0 < abs(value) < _ALL_BUT_ZERO:
        return "0"
    noisy = len(value.as_tuple().digits) >= _NOISY_DIGITS and _NOISE.fullmatch(text)
    if not noisy:
        return text
    places = Decimal(noisy[1]).as_tuple().exponent
    return f"{EXACT.normalize(round(value, -int(places) - 1)):f}"


def says(field: Field, cell: Cell | None, value: Any) -> bool:
    """Whether an input's cell still says this, however it is now written."""
    if cell is None or value is None:
        return cell is None and value is None
    if cleaned(cell) == protocol_text(value):
        return True
    if field.container == "series":
        return False
    with suppress(BadCell):
        return any(_same(field, each, value) for each in meanings(field, cell).values())
    return False


def _same(field: Field, found: Any, value: Any) -> bool:
    if field.kind != "decimal":
        return bool(found == value)
    if field.container:
        return bool(field.typed(found) == field.typed(value))
    # A spreadsheet keeps 15 digits of a longer input.
    return Decimal(found) in (Decimal(value), Decimal(f"{Decimal(value):.15g}"))


class ResultReader:
    """Reads results. One such as 1.234 or 03/04/2025 follows its column, or else its table."""

    def __init__(self, table: Table, fields: Mapping[str, Field]) -> None:
        self._fields = fields
        self._ruled_out: dict[str, Counter[Notation]] = defaultdict(Counter)
        for column, cell in {(c, cell) for _, row in table.rows for c, cell in row.items()}:
            with suppress(BadCell):
                if column in fields and not _is_plain(fields[column], cell):
                    unfit = {*_NOTATIONS} - meanings(fields[column], cell).keys()
                    self._ruled_out[column].update(unfit)
        self._ruled_out[""] = sum(self._ruled_out.values(), Counter())

    def value(self, column: str, cell: Cell) -> Any:
        values = meanings(self._fields[column], cell)
        for evidence in (self._ruled_out[column], self._ruled_out[""]):
            values = {n: value for n, value in values.items() if not evidence[n]} or values
        if len(different := {repr(value): value for value in values.values()}) > 1:
            first, second, *_ = map(protocol_text, different.values())
            raise BadCell(
                f"{shown(cleaned(cell))} may be {first} or {second}, and no cell settles it"
            )
        return different.popitem()[1]


def _is_plain(field: Field, cell: Cell) -> bool:
    """Whether it is bound to read the same under every notation."""
    text = cleaned(cell)
    if (
        isinstance(cell, Number)
        or field.container
        or field.kind not in ("decimal", "integer", "date")
    ):
        return True
    return text.isdigit() or (field.kind == "date" and text == str(read_date(text)))
