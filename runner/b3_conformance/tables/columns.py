"""Reads a column of cells at a time, in its unit, with its sign and its currency."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from b3_adapters.protocol.fields import Field
from b3_adapters.protocol.validation import shown
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import units, word_matching
from b3_conformance.tables.cell_values import (
    UNCALCULATED,
    BadCell,
    Cell,
    Notation,
    cleaned,
    number_in,
    reader,
)
from b3_conformance.tables.column_matching import ENTRIES
from b3_conformance.tables.numbers import Number

_REMEMBERED_CELLS = 20_000
_DIGITS = {
    "point": (
        r"-?[0-9]{1,9}(?:\.[0-9]{1,6})?",
        r"-?[1-9][0-9]{0,2}(?:,[0-9]{3}){1,2}(?:\.[0-9]{1,6})?",
    ),
    "comma": (
        r"-?[0-9]{1,9}(?:,[0-9]{1,6})?",
        r"-?[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,2}(?:,[0-9]{1,6})?",
    ),
}
_TO_PLAIN = {"point": str.maketrans("", "", ","), "comma": str.maketrans(",", ".", ".")}
_WHOLE = {
    "point": r"[0-9]{1,15}|[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4}",
    "comma": r"[0-9]{1,15}|[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,4}",
}


@dataclass
class Findings:
    """What reading a batch of rows found besides values, by each row's place in the batch."""

    entries: Sequence[Cell] = ()
    """The cells of the column of debits and credits, if there is one."""
    faults: dict[int, str] = field(default_factory=dict)
    currencies: dict[int, dict[str, str]] = field(default_factory=dict)


def stated_unit(title: str, given: Mapping[str, str], *other_names: str) -> units.Unit:
    """The user's word, for the title or another of its names, or else the title's own."""
    keys = map(word_matching.key, (title, *other_names))
    named = next((given[key] for key in keys if key in given), None)
    if named is None:
        return units.unit_in(title)
    unit = units.Unit() if named == units.AS_IS else units.unit_named(named)
    if unit.unknown:
        raise CannotRun(
            f"unit: {named} is not known; give {units.AS_IS}, % a year, % a month, % a day, bp, "
            "fraction, factor, thousands, millions or cents"
        )
    return unit._replace(insisted=True)


def checked_conversion(unit: units.Unit, name: str, title: str) -> units.Conversion:
    try:
        if re.search(r"[0-9]{3}", unit.unknown):
            raise ValueError(f"the unit {unit.unknown} is not known")
        return units.conversion(unit, name)
    except ValueError as error:
        raise CannotRun(
            f'{title}: {error}; say what it is with --unit "{title}=UNIT", or insist with '
            f'--unit "{title}={units.AS_IS}"'
        ) from None


class Column:
    def __init__(
        self,
        field: Field,
        index: int,
        title: str,
        notation: Notation,
        unit: units.Unit,
        entries: str = "",
    ) -> None:
        """`entries` is "signed" for money that is paid or received, "size" for money whose sign
        the answer leaves out, and "charge" for a fee."""
        self.field, self.index, self.title, self.unit = field, index, title, unit
        self._notation, self._entries = notation, entries
        self.is_number = field.kind in ("decimal", "integer") and not field.container
        self.convert = units.Conversion()
        self._read: Callable[[Cell], Any] = reader(field, notation)
        if self.is_number:
            self.convert = checked_conversion(unit, field.name, title)
            one = (
                _WHOLE[notation.mark]
                if field.kind == "integer"
                else "|".join(_DIGITS[notation.mark])
            )
            self._all_plain = re.compile(f"(?:(?:{one})\n)*+").fullmatch
        elif not field.container:
            # Dates and words repeat from row to row; amounts do not.
            self._read = lru_cache(_REMEMBERED_CELLS)(self._read)

    def values(self, cells: Sequence[Cell], found: Findings) -> list[Any]:
        """With None for a blank cell and for a bad one."""
        try:
            if not self.is_number:
                return list(map(self._read, cells))
            if plain := self._in_bulk(cells, found):
                return plain
        except BadCell:
            pass
        values: list[Any] = []
        for place, cell in enumerate(cells):
            try:
                values.append(
                    self._number(cell, place, found) if self.is_number else self._read(cell)
                )
            except BadCell as error:
                values.append(None)
                found.faults.setdefault(place, f"column {self.title}: {error}")
        return values

    def _in_bulk(self, cells: Sequence[Any], found: Findings) -> list[Any] | None:
        if self.convert != units.Conversion() or (found.entries and self._entries):
            return None
        try:
            text = "\n".join(cells) + "\n"
        except TypeError:  # A workbook's numbers.
            return None
        if not self._all_plain(text):
            return None
        plain = text.translate(_TO_PLAIN[self._notation.mark]).split()
        if len(plain) != len(cells):
            return None
        return list(map(int, plain)) if self.field.kind == "integer" else plain

    def _number(self, cell: Cell, place: int, found: Findings) -> Any:
        if (text := cleaned(cell)) in ("", UNCALCULATED):
            return self._read(cell)
        number = number_in(cell if isinstance(cell, Number) else text, self._notation)
        if number.currency:
            found.currencies.setdefault(place, {})[self.field.name] = number.currency
        entry = number.entry
        if self._entries and found.entries and (mark := cleaned(found.entries[place])):
            in_column = {"+": "C"}.get(mark) or ENTRIES.get(word_matching.key(mark[:20]))
            if not in_column or entry not in ("", in_column):
                raise BadCell(f"{shown(mark)} does not say whether {text} is a debit or a credit")
            entry = in_column
        if self._entries and entry:
            return self._read(Number(self._signed(self.convert(number.text), entry)))
        if self.convert == units.Conversion():
            return self._read(cell)
        converted = self.convert(number.text, number.percent)
        return self._read(number._replace(text=converted))

    def _signed(self, text: str, entry: str) -> str:
        if text.startswith("-") and entry == "C":
            raise BadCell(f"{text} is negative, and is marked as a credit")
        negative = {"signed": "D", "charge": "C"}.get(self._entries) == entry
        return "-" * (negative and bool(text.strip("-0."))) + text.removeprefix("-")
