"""A case: one request, what is expected of its answer, and where that comes from."""

import datetime
from typing import Any

from msgspec import Struct

from b3_adapters.protocol.methods import OPTIONAL
from b3_adapters.transports.connection import Request
from b3_conformance.model.levels import Traits, traits_of

ANY_REASON = "any"
"""Expected of a request for which more than one reason for refusal may hold."""
OWN = "own"
"""The source of a firm's own cases, the word that selects them, and the start of their ids."""
FRESH = "fresh-"
"""Starts the id of a profile's fresh case."""
CHANGE = "change-"
"""Starts the id of a case that was generated for an amendment."""


class Expectation(Struct, omit_defaults=True):
    """Fields of the result, each exact unless it has a tolerance; or the reason of a refusal."""

    result: dict[str, Any] = {}
    tolerance: dict[str, str] = {}
    refusal: str | None = None


def is_optional(method: str, expected: Expectation) -> bool:
    """Whether an adapter may lack all that is asked, and still conform."""
    return method in OPTIONAL or bool(expected.result and expected.result.keys() <= OPTIONAL)


class Case(Struct, kw_only=True, omit_defaults=True):
    id: str
    clause: str
    title: str
    method: str
    params: dict[str, Any]
    expected: Expectation
    source: str
    """`stated`, `published` or `derived`; `generated` from the reference; or a firm's `own`."""
    catches: str = ""
    assumes: dict[str, str] = {}
    """The option of each reading on which the expected answer depends."""
    probes: str | None = None
    """The reading that this case helps to detect."""
    file: str = ""
    line: int = 0

    @property
    def target(self) -> tuple[str, str]:
        """Its method, and its contract or "" if it takes none."""
        return self.method, self.params.get("contract", "")

    @property
    def traits(self) -> Traits:
        return traits_of(self.params, bool(self.expected.refusal))

    @property
    def request(self) -> Request:
        today = self.params.get("as_of")
        return Request(self.method, self.params, today and datetime.date.fromisoformat(today))
