"""Reads one cell as one field's JSON value, under the notation of its whole table."""

import datetime
import re
from collections import Counter
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

from b3_adapters.protocol.fields import Field
from b3_adapters.protocol.validation import shown, suggestion
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import word_matching
from b3_conformance.tables.dates import read_date, read_month
from b3_conformance.tables.numbers import (
    BARE_DECIMAL,
    BARE_INTEGER,
    Mark,
    Number,
    marks_that_fit,
    read_number,
)
from b3_reference.exact import pct

Cell: TypeAlias = str | Number
"""Text, or a number that a workbook holds as such and that needs no notation."""

UNCALCULATED = "#UNCALCULATED"
"""Stands for a formula whose value the workbook does not hold."""
_BLANKS = {"", "-", "\u2013", "\u2014", "n/a", "N/A", "NA", "null", "NULL"}
_INVISIBLE = " \t\r\n\u00a0\u200b\ufeff"
_BOOLEANS = dict.fromkeys(("true", "yes", "y", "sim", "s", "verdadeiro", "1"), True)
_BOOLEANS |= dict.fromkeys(("false", "no", "n", "nao", "falso", "0"), False)
_TIME = re.compile(r"([0-9]{1,2})[:h]([0-9]{2})?(?::00)?")
_ENOUGH_EVIDENCE = 500


class BadCell(ValueError):
    pass


class Notation(NamedTuple):
    mark: Mark = "point"
    month_first: bool = False
    mark_given: bool = False
    dates_in_doubt: bool = False
    """Whether every date could also be read with the month first."""


def cleaned(cell: Cell) -> str:
    """The cell's text without padding, or "" if it stands for nothing."""
    text = cell.text if isinstance(cell, Number) else cell.strip(_INVISIBLE)
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1]  # How exports stop Excel from changing a value.
    return "" if text in _BLANKS else text


def find_notation(
    cells: Iterable[tuple[str, Field, Cell]], decimal: str | None, dates: str | None
) -> Notation:
    """From the cells of a whole table, each with its column's name, and from the two flags.

    It stops early only when the evidence is overwhelming; a later cell that disagrees is bad.
    """
    votes: Counter[str] = Counter()
    seen: dict[str, str] = {}
    for column, field, cell in cells:
        for evidence in _evidence(field, cell):
            votes[evidence] += 1
            seen.setdefault(evidence, f"{shown(cleaned(cell))} in {column}")
        settled_mark = decimal or abs(votes["comma"] - votes["point"]) > _ENOUGH_EVIDENCE
        if settled_mark and (
            dates or votes["dmy"] or votes["iso"] > _ENOUGH_EVIDENCE > votes["mdy"]
        ):
            break
    if not dates and votes["mdy"] and not votes["dmy"]:
        raise CannotRun(
            f"{seen['mdy']} is a date only with the month first; "
            "say which it is with --dates mdy or --dates dmy"
        )
    in_doubt = bool(votes["any order"]) and not (dates or votes["dmy"])
    if decimal:
        return Notation("comma" if decimal == "comma" else "point", dates == "mdy", True, in_doubt)
    few, many = sorted((votes["comma"], votes["point"]))
    if few * 2 >= many > 0:
        doubt = f"{seen['comma']} and {seen['point']} mark their decimals differently"
    elif votes["either"] and not many:
        doubt = f"{seen['either']} is ambiguous: the sign may mark decimals or thousands"
    else:
        mark: Mark = "comma" if votes["comma"] > votes["point"] else "point"
        return Notation(mark, dates == "mdy", False, in_doubt)
    raise CannotRun(f"{doubt}; say which marks decimals with --decimal comma or --decimal point")


def _evidence(field: Field, cell: Cell) -> list[str]:
    text = "" if isinstance(cell, Number) or field.container else cleaned(cell)
    if field.kind in ("decimal", "integer"):
        marks = marks_that_fit(text, field.kind == "integer", field.name.endswith("_pct"))
        return ["either"] if len(marks) == 2 else list(marks)
    if field.kind != "date":
        return []
    day_first, month_first = read_date(text), read_date(text, month_first=True)
    if bool(day_first) != bool(month_first):
        return ["dmy" if day_first else "mdy"]
    return ["any order"] if day_first != month_first else ["iso"] * bool(day_first)


def reader(field: Field, notation: Notation) -> Callable[[Cell], Any]:
    """A function that gives a cell's JSON value, or None for a blank, or raises `BadCell`."""
    read_one = _READERS["choice" if field.choices else field.kind]

    def read(cell: Cell) -> Any:
        if not (text := cleaned(cell)):
            return None
        if text == UNCALCULATED:
            raise BadCell(
                "its formula has no stored value; open the workbook in a spreadsheet program, "
                "and save it"
            )
        if field.container:
            return _container(field, text, notation)
        return read_one(field, cell if isinstance(cell, Number) else text, notation)

    if field.container or field.kind not in ("decimal", "integer"):
        return read
    whole = field.kind == "integer"
    is_bare = (BARE_INTEGER if whole else BARE_DECIMAL[notation.mark]).fullmatch

    def read_bare_quickly(cell: Cell) -> Any:
        if type(cell) is str and is_bare(cell):
            return int(cell) if whole else cell.replace(",", ".")
        return read(cell)

    return read_bare_quickly


def _container(field: Field, text: str, notation: Notation) -> Any:
    """Items are parted by semicolons or, failing those, commas. A pair is `key: value`."""
    read = reader(field._replace(container=""), notation)
    text = re.sub(r'^[\[{]|[\]}]$|"', "", text)
    if field.container == "series" and not {*":="} & {*text}:
        raise BadCell(
            f"expected dates with their values, as 2024-05-02: 10.4; got {shown(text)}. Give the "
            f"series with --series {field.name}=FILE, and ignore the column with --column HEADER="
        )
    items = [item for item in text.split(";" if ";" in text else ",") if item.strip()]
    if field.container == "list":
        return list(map(read, items))
    entries = {}
    for item in items:
        name, separator, value = item.replace("=", ":").partition(":")
        if not separator:
            raise BadCell(
                f"expected pairs such as 2024-05-02: 10.4, parted by semicolons; got {shown(item)}"
            )
        name = _date(field, name.strip(), notation) if field.container == "series" else name.strip()
        entries[name] = read(value)
    return entries


def number_in(cell: Cell, notation: Notation) -> Number:
    number = cell if isinstance(cell, Number) else read_number(cell, notation.mark)
    if number is None:
        example = "1.234,56" if notation.mark == "comma" else "1,234.56"
        raise BadCell(f"expected a number, written as {example}; got {shown(cell)}")
    return number


def _decimal(field: Field, cell: Cell, notation: Notation) -> str:
    text, percent, _, entry = number_in(cell, notation)
    if entry:
        raise BadCell(
            f"{shown(cleaned(cell))} is marked as a debit or a credit, and this is neither"
        )
    if not percent or field.name.endswith("_pct"):
        return text
    if field.name != "fee_rate":
        raise BadCell(f"{text}% is a percentage, and this is not")
    return f"{pct(Decimal(text)):f}"


def _integer(field: Field, cell: Cell, notation: Notation) -> int:
    whole, _, fraction = _decimal(field, cell, notation).partition(".")
    if fraction.strip("0"):
        raise BadCell(f"expected a whole number; got {shown(cleaned(cell))}")
    if len(fraction) == 3 and isinstance(cell, str) and not notation.mark_given:
        raise BadCell(f"{shown(cell)} may be {whole} or {whole}000; settle it with --decimal")
    return int(whole)


def _date(_: Field, cell: Cell, notation: Notation) -> str:
    day: datetime.date | None = read_date(cleaned(cell), notation.month_first)
    if day is None and read_date(cleaned(cell)[:10]) and re.search("[Z+]|UTC", cleaned(cell)):
        raise BadCell(f"{shown(cleaned(cell))} is another day in Brasília; give the date alone")
    if day is None:
        raise BadCell(
            f"expected a real date, as 2024-05-31 or 31/05/2024; got {shown(cleaned(cell))}"
        )
    return day.isoformat()


def _month(_: Field, cell: Cell, notation: Notation) -> str:
    if month := read_month(cleaned(cell), notation.month_first):
        return month
    raise BadCell(f"expected a month, as 2027-01, 01/2027 or F27; got {shown(cleaned(cell))}")


def _boolean(_: Field, cell: Cell, notation: Notation) -> bool:
    if (word := word_matching.key(cleaned(cell))) in _BOOLEANS:
        return _BOOLEANS[word]
    raise BadCell(f"expected yes or no; got {shown(cleaned(cell))}")


def _time(_: Field, cell: Cell, notation: Notation) -> str:
    found = _TIME.fullmatch(cleaned(cell))
    return f"{int(found[1]):02}:{found[2] or '00'}" if found else cleaned(cell)


def _moment(field: Field, cell: Cell, notation: Notation) -> str:
    day, _, time = cleaned(cell).replace("T", " ").partition(" ")
    return f"{_date(field, day, notation)}T{_time(field, time, notation)}"


def _choice(field: Field, cell: Cell, _: Notation) -> str:
    text = cleaned(cell)
    if choice := word_matching.choices_by_key(field.choices).get(word_matching.key(text[:200])):
        return choice
    hint = suggestion(text, field.choices)
    raise BadCell(f"expected one of {', '.join(field.choices)}; got {shown(text)}{hint}")


def _text(_: Field, cell: Cell, notation: Notation) -> str:
    return cleaned(cell)


_READERS: dict[str, Callable[[Field, Cell, Notation], Any]] = {
    "boolean": _boolean,
    "choice": _choice,
    "date": _date,
    "decimal": _decimal,
    "grade": _text,
    "integer": _integer,
    "moment": _moment,
    "month": _month,
    "text": _text,
    "time": _time,
}
