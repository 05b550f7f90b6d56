"""How a value is written in a step, and the JSON value that it stands for."""

import datetime
import re
from typing import Any

from b3_adapters.protocol.fields import Field

MAX_RANGE_DAYS = 3700
_BOOLEANS = {"yes": True, "true": True, "no": False, "false": False}


def read_value(field: Field, text: str) -> Any:
    """Reads `1.5`, `a, b`, `key: value, key: value` or `DATE to DATE: value`.

    Text that does not fit its kind is passed on as it is, for validation to name.
    """
    if not field.container:
        return _scalar(field, text)
    items = [item.strip() for item in text.split(",") if item.strip()]
    if field.container == "list":
        return [_scalar(field, item) for item in items]
    entries = {}
    for item in items:
        key, separator, value = (part.strip() for part in item.partition(":"))
        if not separator:
            return text
        for each in _weekdays(key) if field.container == "series" else [key]:
            entries[each] = _scalar(field, value)
    return entries


def write_value(value: Any) -> str:
    """The inverse of `read_value`."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(write_value, value))
    if isinstance(value, dict):
        return ", ".join(f"{key}: {write_value(item)}" for key, item in value.items())
    return str(value)


def _scalar(field: Field, text: str) -> Any:
    if field.kind == "integer" and re.fullmatch(r"[+-]?[0-9]{1,18}", text):
        return int(text)
    if field.kind == "boolean":
        return _BOOLEANS.get(text.lower(), text)
    return text


def _weekdays(key: str) -> list[str]:
    try:
        first, last = map(datetime.date.fromisoformat, key.split(" to "))
    except ValueError:
        return [key]
    if not 0 <= (last - first).days <= MAX_RANGE_DAYS:
        return [key]
    days = (first + datetime.timedelta(n) for n in range((last - first).days + 1))
    return [day.isoformat() for day in days if day.weekday() < 5]
