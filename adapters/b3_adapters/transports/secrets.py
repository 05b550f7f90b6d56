"""Hides a header's value in what a reply will show, and leaves alone all that is judged."""

from collections.abc import Iterable
from typing import Any

import msgspec

from b3_adapters.protocol.errors import REFUSAL_REASONS
from b3_adapters.protocol.fields import Field, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.transports.connection import Request

_HIDDEN = "[hidden]"
_SHORTEST = 4
_PROTOCOL_WORDS = frozenset(
    [
        *("jsonrpc", "id", "result", "error", "code", "message", "data", "reason"),
        *("protocol", "name", "version", "methods", *METHODS, *REFUSAL_REASONS),
    ]
)


class Secrets:
    def __init__(self, values: Iterable[str]) -> None:
        # The last word too, since a server may echo a token without its "Bearer".
        parts = {part for value in values for part in (value, *value.split()[-1:])}
        self._parts = sorted((p for p in parts if len(p) >= _SHORTEST), key=len, reverse=True)

    def hidden(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {self.hidden(key): self.hidden(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(self.hidden, value))
        if isinstance(value, str) and value not in _PROTOCOL_WORDS:
            for part in self._parts:
                value = value.replace(part, _HIDDEN)
        return value

    def hidden_in_reply(self, message: dict[str, Any], request: Request) -> dict[str, Any]:
        """A well-formed field is an answer. Any other is wrong whatever is hidden in it."""
        if not self._parts:
            return message
        shown: dict[str, Any] = self.hidden(message)
        result = message.get("result")
        if isinstance(result, dict) and request.method in METHODS:
            fields = result_fields(request.method)
            shown["result"] = self.hidden({n: v for n, v in result.items() if n not in fields}) | {
                name: value if _is_answer(fields[name], value, request) else self.hidden(value)
                for name, value in result.items()
                if name in fields
            }
        return shown


def _is_answer(field: Field, value: Any, request: Request) -> bool:
    try:
        msgspec.convert(value, field.annotation)
    except msgspec.ValidationError:
        return False
    given = (key for each in request.params.values() if isinstance(each, dict) for key in each)
    return field.container != "map" or value.keys() <= set(given)
