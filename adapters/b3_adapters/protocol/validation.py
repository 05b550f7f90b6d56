"""Checks a request's parameters against the typed messages."""

import difflib
import re
from collections.abc import Iterable, Mapping
from typing import Any

import msgspec

from b3_adapters.protocol.errors import InvalidParams, Unsupported
from b3_adapters.protocol.fields import param_fields
from b3_adapters.protocol.methods import METHODS


def suggestion(word: str, known: Iterable[str]) -> str:
    """'; did you mean ...?' if `word` is close to a known one, else nothing."""
    close = difflib.get_close_matches(word[:80], list(known), n=1)
    return f"; did you mean {close[0]}?" if close else ""


def shown(value: object) -> str:
    """A value as JSON, cut short enough for a message."""
    text = msgspec.json.encode(value, enc_hook=repr).decode()
    return text if len(text) <= 60 else f"{text[:57]}..."


def require_method(method: str) -> None:
    if method not in METHODS:
        raise Unsupported(f"unknown method {shown(method)}{suggestion(method, METHODS)}")


def typed_params(method: str, params: Mapping[str, Any]) -> dict[str, Any]:
    """The parameters that are given, as dates and decimals; or an error that names the field."""
    require_method(method)
    fields = param_fields(method)
    try:
        message = msgspec.convert(params, METHODS[method].params)
    except msgspec.ValidationError as error:
        raise _explained(method, params, str(error)) from None
    return {
        name: fields[name].typed(getattr(message, name))
        for name, value in params.items()
        if value is not None
    }


def _explained(method: str, params: Mapping[str, Any], cause: str) -> InvalidParams | Unsupported:
    fields = param_fields(method)
    for name in params:
        if name not in fields:
            hint = suggestion(name, fields)
            return InvalidParams(f"{name[:80]}: {method} has no such field{hint}", field=name[:80])
    if at_field := re.search(r" `\$\.(\w+)[^`]*`$", cause):
        name = at_field[1]
        message = f"{name}: expected {fields[name].shape}; got {shown(params[name])}"
        if name == "contract" and isinstance(params[name], str):
            return Unsupported(message, field=name)
        return InvalidParams(message, field=name)
    missing = [name for name, field in fields.items() if field.required and name not in params]
    return InvalidParams(f"{', '.join(missing)}: required by {method}", field=missing[0])
