"""A step's value as a feature file in Portuguese writes it. The protocol's own is taken too."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from b3_adapters.protocol.fields import Field
from b3_conformance.support.translation import brazilian
from b3_conformance.topics.catalogue import VALUES_PT, terms_of

_GROUPED = r"-?[1-9][0-9]{0,2}(\.[0-9]{3})+"
_DATE = re.compile(r"\b(?:([0-9]{2})/)?([0-9]{2})/([0-9]{4})(?: ([0-9]{2}:[0-9]{2}))?")


@cache
def _words(choices: tuple[str, ...]) -> Mapping[str, str]:
    """A term that two choices share would not read back, so those keep the protocol's word."""
    terms = {choice: terms_of(VALUES_PT.get(choice, choice))[0] for choice in choices}
    every = list(terms.values())
    return {c: term if every.count(term) == 1 else c for c, term in terms.items()}


def to_brazilian(field: Field, value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(to_brazilian(field, each) for each in value)
    if isinstance(value, dict):
        keys = map(brazilian, value) if field.container == "series" else value
        pairs = zip(keys, value.values(), strict=True)
        return "; ".join(f"{key}: {to_brazilian(field, each)}" for key, each in pairs)
    if isinstance(value, bool):
        return "sim" if value else "não"
    text = str(value)
    if field.choices:
        return _words(field.choices).get(text, text)
    # 20.000 alone could be twenty.
    is_bare = field.kind == "decimal" and "." not in text
    return text if is_bare or field.kind in ("text", "grade") else brazilian(text) or text


def from_brazilian(field: Field, text: str) -> str:
    """Raises `ValueError` for a number that could be read in two ways."""
    if not field.container:
        return _scalar(field, text)
    items = []
    for item in filter(str.strip, re.split(r";|, ", text)):
        key, colon, value = (part.strip() for part in item.rpartition(": "))
        days = _dates(key).replace(" a ", " to ") if field.container == "series" else key
        items.append(f"{days}{': ' * bool(key or colon)}{_scalar(field, value)}")
    return ", ".join(items)


def _dates(text: str) -> str:
    def iso(found: re.Match[str]) -> str:
        day, month, year, time = found.groups()
        return "-".join(filter(None, (year, month, day))) + (f"T{time}" if time else "")

    return _DATE.sub(iso, text)


def _scalar(field: Field, text: str) -> str:
    if field.choices:
        terms = {t.lower(): c for c in field.choices for t in terms_of(VALUES_PT.get(c, c))}
        terms |= {term.lower(): choice for choice, term in _words(field.choices).items()}
        return text if text in field.choices else terms.get(text.lower(), text)
    if field.kind == "boolean":
        return {"sim": "yes", "não": "no"}.get(text.lower(), text)
    if field.kind in ("date", "month", "moment"):
        return _dates(text)
    if field.kind == "decimal" and re.fullmatch(_GROUPED, text):
        raise ValueError(f"{text} could be read in two ways; write it with a decimal comma")
    if field.kind in ("decimal", "integer") and re.fullmatch(
        f"({_GROUPED}|-?[0-9]+)(,[0-9]+)?", text
    ):
        return text.replace(".", "").replace(",", ".")
    return text
