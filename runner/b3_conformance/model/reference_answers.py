"""Asks the reference, with its working. Written cases never take their answers from here."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from b3_adapters.protocol.errors import Refused
from b3_adapters.reference import Reference
from b3_conformance.model.cases import Expectation
from b3_reference import Rules, Working
from b3_reference.readings import READINGS


def consult(method: str, params: Mapping[str, Any], rules: Rules) -> tuple[Expectation, Working]:
    """Raises `ProtocolError` for a request that is malformed."""
    working = Working()
    try:
        result = Reference(rules)(method, params, working)
    except Refused as refusal:
        return Expectation(refusal=refusal.data["reason"]), working
    tolerance = {name: f"{value:f}" for name, value in working.tolerances.items() if name in result}
    return Expectation(result, tolerance), working


def every_combination(
    method: str, params: Mapping[str, Any], rules: Rules
) -> Iterator[Mapping[str, str]]:
    """Of the readings that the reference consults; one option can bring another reading in."""
    fixed, consulted = rules.readings, consult(method, params, rules)[1].readings
    free = next((name for name in consulted if name not in fixed), None)
    if free is None:
        yield fixed
        return
    for option in READINGS[free]:
        chosen = replace(rules, readings={**fixed, free: option})
        yield from every_combination(method, params, chosen)


def some_reading_refuses(method: str, params: Mapping[str, Any], rules: Rules) -> bool:
    return any(
        consult(method, params, replace(rules, readings=choices))[0].refusal
        for choices in every_combination(method, params, replace(rules, readings={}))
    )
