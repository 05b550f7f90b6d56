"""Dates and months as people and spreadsheets write them."""

import datetime
import re

from b3_conformance.tables import word_matching

_TIME = re.compile(
    r"(?:T|,? +(?:[-àa]s? +)?)([01]?[0-9]|2[0-3])[:h]([0-5][0-9])(?::[0-5][0-9](?:[.,][0-9]+)?)?"
    r" ?(?:[AP]M|h)? ?(Z|UTC|BRT|[+-][01][0-9](?::?[0-5][0-9])?)?$"
)
_BRASILIA = -3
_ISO = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})")
_COMPACT = re.compile(r"(20[0-9]{2})([0-9]{2})([0-9]{2})")
_YEAR_LAST = re.compile(
    r"([0-9]{1,2})(?: de |[-/. ])(\w{1,9})\.?(?: de |[-/. ])([0-9]{4}|[0-9]{2})"
)
_SERIAL = re.compile(r"([0-9]{5})(?:[.,][0-9]+)?")
_YEAR_MONTH = re.compile(r"([0-9]{4})(?:[-/.]|(?=[0-9]{2}))([0-9]{1,2})")
_MONTH_YEAR = re.compile(
    r"([0-9]{1,2}(?=[-/.][0-9]{4})|[^\W\d]{3,9})\.?(?: de |[-/ ])?([0-9]{4}|[0-9]{2})"
)
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_SERIALS = range(36892, 73051)  # 2001 to 2099; any other number is not taken for a date.
_MONTH_NAMES = {
    name: number
    for language in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "jan fev mar abr mai jun jul ago set out nov dez",
    )
    for number, name in enumerate(language.split(), 1)
}


def read_date(cell: str, month_first: bool = False) -> datetime.date | None:
    """A time of day is dropped, unless its zone would put it on another day in Brasília."""
    if time := _TIME.search(cell[:60]):
        hour, zone = int(time[1]), time[3] or "BRT"
        there = (
            hour + _BRASILIA - (_BRASILIA if zone == "BRT" else int(zone[:3].strip("ZUTC") or 0))
        )
        if (hour or int(time[2])) and not 0 <= there < 24:
            return None
        cell = cell[: time.start()]
    try:
        if found := _ISO.fullmatch(cell) or _COMPACT.fullmatch(cell):
            return datetime.date(*map(int, found.groups()))
        if found := _YEAR_LAST.fullmatch(cell):
            day, month, year = found.groups()
            if month_first and month.isdigit():
                day, month = month, day
            return datetime.date(_year(year), _month(month), int(day))
    except ValueError:
        return None
    if (found := _SERIAL.fullmatch(cell)) and int(found[1]) in _SERIALS:
        return _EXCEL_EPOCH + datetime.timedelta(int(found[1]))
    return None


def read_month(cell: str, month_first: bool = False) -> str | None:
    """2027-01, 202701, 01/2027, jan/27, JAN27, F27, or the first day, as Excel makes those."""
    if found := _YEAR_MONTH.fullmatch(cell):
        year, month = int(found[1]), int(found[2])
    elif found := _MONTH_YEAR.fullmatch(cell):
        year, month = _year(found[2]), _month(found[1])
    elif (day := read_date(cell, month_first)) and day.day == 1:
        year, month = day.year, day.month
    else:
        return word_matching.split_expiry_code(cell)
    return f"{year:04}-{month:02}" if 1 <= month <= 12 else None


def _year(text: str) -> int:
    return int(text) + (2000 if len(text) == 2 else 0)


def _month(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() else _MONTH_NAMES.get(text[:3].lower(), 0)
