"""Asks the reference, with its working. Written cases never take their answers from here."""

from collections.abc import Mapping
from typing import Any

from b3_adapters.protocol.errors import Refused
from b3_adapters.reference import Reference
from b3_conformance.model.cases import Expectation
from b3_reference import Rules, Working


def consult(method: str, params: Mapping[str, Any], rules: Rules) -> tuple[Expectation, Working]:
    """Raises `ProtocolError` for a request that is malformed."""
    working = Working()
    try:
        result = Reference(rules)(method, params, working)
    except Refused as refusal:
        return Expectation(refusal=refusal.data["reason"]), working
    tolerance = {name: f"{value:f}" for name, value in working.tolerances.items() if name in result}
    return Expectation(result, tolerance), working
