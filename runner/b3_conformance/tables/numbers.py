"""Numbers as people write them: 1.234,56 or 1,234.56, with R$, %, brackets, or D and C."""

import re
from decimal import Context, Decimal
from typing import Literal, NamedTuple, TypeAlias

Mark: TypeAlias = Literal["comma", "point"]
"""Which sign marks the decimals."""

_MARKS: tuple[Mark, ...] = ("point", "comma")
_DRESSING = re.compile(
    r"(?:([DC])\s+)?(\()?\s*([+\-\u2212])?\s*(R\$|US\$|U\$S?|BRL|USD|\$)?\s*([+\-\u2212])?\s*"
    r"([0-9.,](?:[0-9.,'\u2019\s]*[0-9.,])?)([eE]-[0-9]{1,2})?"
    r"\s*(%)?\s*(?:a\.?a\.?|(BRL|USD|R\$|US\$))?\s*(-)?\s*(\))?\s*(?:\(?([DC])[BR]?\)?)?",
    re.IGNORECASE,
)
_CURRENCY = re.compile(r"(R\$|\bBRL\b|\breais\b)|US?\$|\bUSD\b|\bd[oó]l+ar|\$-409", re.IGNORECASE)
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
    currency: str = ""
    """BRL or USD, if the cell says which."""
    entry: str = ""
    """D or C, if the cell is marked as a debit or a credit."""


def currency_in(text: str) -> str:
    found = _CURRENCY.search(text)
    return "" if not found else "BRL" if found[1] else "USD"


def read_number(cell: str, mark: Mark) -> Number | None:
    if BARE_DECIMAL[mark].fullmatch(cell):
        return Number(cell.replace(",", "."))
    if _ACCOUNTING_ZERO.fullmatch(cell):
        return Number("0")
    found = _DRESSING.fullmatch(cell) if len(cell) <= _LONGEST else None
    if not found:
        return None
    first, opening, before, money, after, body, exponent, percent = found.groups()[:8]
    money_after, trailing, closing, last = found.groups()[8:]
    signs = [sign for sign in (opening, before, after, trailing) if sign]
    body = body.translate(_SPACES)
    if len(signs) > 1 or bool(opening) != bool(closing) or not _BODY[mark].fullmatch(body):
        return None
    sign = "-" if signs and signs != ["+"] else ""
    value = Decimal(sign + body.translate(_TO_PLAIN[mark]) + (exponent or ""))
    currency, entry = currency_in(money or money_after or ""), (first or last or "").upper()
    return Number(f"{without_float_noise(value):f}", bool(percent), currency, entry)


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
