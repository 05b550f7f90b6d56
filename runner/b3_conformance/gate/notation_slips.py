"""The first mistakes of an adapter's author: a right value, written as the protocol does not."""

import re
from collections.abc import Iterable
from typing import Any

import msgspec

from b3_adapters.protocol.fields import Field, result_fields
from b3_adapters.transports.connection import Reply
from b3_conformance.model.judging import typed

SLIPS = {
    "json-number": "Decimals come as JSON numbers, which lose digits. "
    'Send strings: "12.34", not 12.34',
    "decimal-comma": "Decimals come with a comma. Use a point and no separator of thousands, "
    'whatever the locale: "1234.56", not "1.234,56"',
    "date-notation": "Dates come in another notation. Write year-month-day: "
    '"2024-12-31", not "31/12/2024"',
    "quoted-value": "Whole numbers or yes-or-no values come in strings. Send them bare: "
    '21 and true, not "21"',
}
"""Each with its fix."""
_TEXTS = {
    "decimal": ("decimal-comma", r"-?[0-9.]*,[0-9.,]+"),
    "date": ("date-notation", r"[0-9]{1,4}[-/. ]?\w{1,3}[-/. ]?[0-9]{1,4}([T ].*)?"),
    "integer": ("quoted-value", r"-?[0-9]+"),
    "boolean": ("quoted-value", r"(?i)true|false"),
}


def notation_slip(answered: Iterable[tuple[str, Reply]]) -> str:
    """The first key of `SLIPS` that fits one of these methods' replies, or ""."""
    slips = (
        _slip(field, reply.result[name])
        for method, reply in answered
        for name, field in result_fields(method).items()
        if reply.result and reply.result.get(name) is not None
    )
    return next(filter(None, slips), "")


def _slip(field: Field, value: Any) -> str:
    try:
        typed(field, value)
    except msgspec.ValidationError:
        if not isinstance(value, str):
            is_number = not isinstance(value, bool | list | dict)
            return "json-number" if field.kind == "decimal" and is_number else ""
        slip, pattern = _TEXTS.get(field.kind, ("", ""))
        return slip if re.fullmatch(pattern, value[:60]) else ""
    return ""
