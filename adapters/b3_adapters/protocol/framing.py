"""The limits on one message, and its decoding."""

import re
from typing import Any

import msgspec

MAX_MESSAGE_BYTES = 1024 * 1024
MAX_NESTING = 32

_BOM = b"\xef\xbb\xbf"
_STRING_OR_PLAIN = re.compile(rb'"(?:[^"\\]|\\.)*+"?|[^"\[\]{}]++', re.DOTALL)


class Unreadable(ValueError):
    """Bytes that are not one JSON message within the limits."""


class OverLimit(Unreadable):
    """A message that is too long or too deep to be read at all."""


def decode(message: bytes) -> Any:
    if len(message) > MAX_MESSAGE_BYTES:
        raise OverLimit(f"a message is over the limit of {MAX_MESSAGE_BYTES} bytes")
    if message.count(b"[") + message.count(b"{") > MAX_NESTING and _nested_too_deep(message):
        raise OverLimit(f"a message is nested over the limit of {MAX_NESTING} levels")
    try:
        return msgspec.json.decode(message.removeprefix(_BOM))
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        wide = "; it looks like UTF-16, and must be UTF-8" if b"\0" in message[:8] else ""
        raise Unreadable(f"{error}{wide}") from None


def encode(message: object) -> bytes:
    return msgspec.json.encode(message)


def _nested_too_deep(message: bytes) -> bool:
    depth = 0
    for bracket in _STRING_OR_PLAIN.sub(b"", message):
        depth += 1 if bracket in b"[{" else -1
        if depth > MAX_NESTING:
            return True
    return False
