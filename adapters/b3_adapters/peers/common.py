"""What the peers' adapters share."""

import datetime
from collections.abc import Callable, Mapping
from importlib.metadata import version
from typing import Any

from b3_adapters.protocol.errors import Unsupported
from b3_adapters.protocol.methods import description
from b3_adapters.protocol.validation import typed_params
from b3_adapters.transports.dispatch import Handler

_MONTH_LETTERS = "FGHJKMNQUVXZ"
_LAST_CALENDAR_CHANGE = datetime.date(2023, 12, 26)


def peer(package: str, methods: Mapping[str, Callable[..., dict[str, Any]]]) -> Handler:
    """An adapter from functions that take typed parameters by name.

    An input that the library has no use for must be declined, so that a failure is the library's.
    """

    def answer(method: str, params: dict[str, Any]) -> dict[str, Any]:
        if method == "describe":
            return description(package, version(package), methods)
        if method not in methods:
            raise Unsupported(f"{package} has nothing for {method}")
        return methods[method](**typed_params(method, params))

    return answer


def needs_old_calendar(as_of: datetime.date | None) -> bool:
    return as_of is not None and as_of < _LAST_CALENDAR_CHANGE


def decline_old_calendar(as_of: datetime.date | None) -> None:
    if needs_old_calendar(as_of):
        raise Unsupported("the library has only today's calendar")


def decline(what: str, asked: object) -> None:
    if asked:
        raise Unsupported(f"the library has no {what}")


def ticker(contract: str, month: str) -> str:
    return f"{contract}{_MONTH_LETTERS[int(month[5:]) - 1]}{month[2:4]}"
