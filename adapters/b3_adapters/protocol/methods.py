"""The methods of protocol version 1."""

import inspect
from collections.abc import Iterable
from typing import Any

from b3_adapters.protocol import calendars, coffee, commodities, contracts, fees, lending, rates

PROTOCOL_VERSION = 1
METHODS = {
    name: method
    for topic in (calendars, lending, fees, contracts, rates, commodities, coffee)
    for name, method in topic.METHODS.items()
}
OPTIONAL = frozenset({"amount_brl", *(name for name, each in METHODS.items() if each.optional)})
"""Methods and result fields that an adapter of this protocol may lack, and still conform."""


def description(name: str, version: str, methods: Iterable[str]) -> dict[str, Any]:
    """The result of `describe`."""
    return {"protocol": PROTOCOL_VERSION, "name": name, "version": version, "methods": [*methods]}


def paragraphs_about(method: str) -> list[str]:
    """As plain text. The first says what the method answers."""
    about = inspect.getdoc(METHODS[method].params) or ""
    return [" ".join(each.split()).replace("`", "") for each in about.split("\n\n")]
