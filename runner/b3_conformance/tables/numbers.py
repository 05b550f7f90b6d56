"""Numbers as people write them: 1.234,56 or 1,234.56, with R$, % or brackets."""

import re
from decimal import Context, Decimal
from typing import Literal, NamedTuple, TypeAlias

Mark: TypeAlias = Literal["comma", "point"]
"""Which sign marks the decimals."""

_MARKS: tuple[Mark, ...] = ("point", "comma")
_DRESSING = re.compile(
    r"(\()?\s*([+\-\u2212])?\s*(?:R\$|US\$|BRL|USD|\$)?\s*([+\-\u2212])?\s*"
    r"([0-9.,](?:[0-9.,'\u2019\s]*[0-9.,])?)([eE]-[0-9]{1,2})?"
    r"\s*(%)?\s*(?:a\.?a\.?|BRL|USD|R\$)?\s*(-)?\s*(\))?"
)
_ACCOUNTING_ZERO = re.compile(r"(?:R|US)?\$\s*-")
_BODY = {
    "point": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[, '][0-9]{3})+)(?:\.[0-9]+)?"),
    "comma": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[. '][0-9]{3})+)(?:,[0-9]+)?"),
}
_TO_PLAIN = {"point": str.maketrans("", "", ", '"), "comma": str.maketrans(",", ".", ". '")}
# Nothing to undress, and too few digits for float noise.
BARE_INTEGER = re.compile(r"[0-9]{1,15}")
BARE_DECIMAL = {
    "point": re.compile(r"-?[0-9]{1,9}(?:\.[0-9]{1,6})?"),
    "comma": re.compile(r"-?[0-9]{1,9}(?:,[0-9]{1,6})?"),
}
_SPACES = str.maketrans("\u00a0\u202f\u2009\u2019", "   '")
_FLOAT_DIGITS = Context(prec=15)
_LONGEST = 60


class Number(NamedTuple):
    text: str
    """As the protocol writes it."""
    percent: bool = False


def read_number(cell: str, mark: Mark) -> Number | None:
    if BARE_DECIMAL[mark].fullmatch(cell):
        return Number(cell.replace(",", "."))
    if _ACCOUNTING_ZERO.fullmatch(cell):
        return Number("0")
    found = _DRESSING.fullmatch(cell) if len(cell) <= _LONGEST else None
    if not found:
        return None
    opening, before, after, body, exponent, percent, trailing, closing = found.groups()
    signs = [sign for sign in (opening, before, after, trailing) if sign]
    body = body.translate(_SPACES)
    if len(signs) > 1 or bool(opening) != bool(closing) or not _BODY[mark].fullmatch(body):
        return None
    sign = "-" if signs and signs != ["+"] else ""
    value = Decimal(sign + body.translate(_TO_PLAIN[mark]) + (exponent or ""))
    return Number(f"{without_float_noise(value):f}", bool(percent))


def without_float_noise(value: Decimal) -> Decimal:
    """374.99999999999994 is how a spreadsheet's float prints 375. A real 16th digit is kept."""
    if len(value.as_tuple().digits) <= _FLOAT_DIGITS.prec:
        return value
    rounded = _FLOAT_DIGITS.normalize(value)
    return rounded if len(rounded.as_tuple().digits) < _FLOAT_DIGITS.prec - 1 else value


def marks_that_fit(cell: str, whole: bool, percentage: bool) -> list[Mark]:
    """Under which marks the cell is a sensible number. Empty if it reads the same under both."""
    values = {mark: read_number(cell, mark) for mark in _MARKS}
    if values["point"] == values["comma"]:
        return []
    fitting = {mark: Decimal(number.text) for mark, number in values.items() if number}
    if len(fitting) == 2:
        # 497.549 shares is no fraction, and 10.125% a year is not ten thousand.
        fitting = {
            mark: value
            for mark, value in fitting.items()
            if not (whole and value != value.to_integral_value())
            and not (percentage and abs(value) >= 1000)
        }
    return list(fitting)
