"""Checks that cases are fair to every reading, by running the reference under each option."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.judging import Verdict, judge
from b3_conformance.oracle import consult
from b3_conformance.suite.cases import Case
from b3_reference import Rules
from b3_reference.readings import READINGS


def unfairness(case: Case) -> Iterator[str]:
    """What is wrong with a case's reading tags, tolerances or market data."""
    for choices in _every_combination(case, case.assumes):
        verdict = _verdict(case, Rules(readings=choices))
        if verdict.outcome != "passed":
            yield f"under {choices or 'any reading'} the reference disagrees: {verdict.message}"
    rules = Rules(readings=case.assumes)
    for name in case.assumes.keys() - needed_readings(case, rules).keys():
        yield f"it passes under every option of {name}, so that tag is not needed"

    allowed = consult(case.method, case.params, rules)[0].tolerance
    for name in case.expected.result:
        stated, prescribed = case.expected.tolerance.get(name, "0"), allowed.get(name, "0")
        if Decimal(stated) != Decimal(prescribed):
            yield f"{name} has a tolerance of {stated}; the prescribed one is {prescribed}"
    for day in map(datetime.date.fromisoformat, case.params.get("di_rates_pct", ())):
        # A system may fairly accumulate every rate that it is told was published.
        if not rules.business.is_open(day):
            yield f"it gives a DI rate for {day}, which is not a Dia Útil"


def needed_readings(case: Case, rules: Rules) -> dict[str, str]:
    """Those of the case's assumptions without which it would fail."""

    def fails_under(name: str, option: str) -> bool:
        other = replace(rules, readings={**rules.readings, name: option})
        return _verdict(case, other).outcome != "passed"

    return {
        name: option
        for name, option in case.assumes.items()
        if any(fails_under(name, other) for other in READINGS[name])
    }


def _every_combination(case: Case, fixed: Mapping[str, str]) -> Iterator[Mapping[str, str]]:
    """Of the readings that the reference consults; one option can bring another reading in."""
    consulted = consult(case.method, case.params, Rules(readings=fixed))[1].readings
    free = next((name for name in consulted if name not in fixed), None)
    if free is None:
        yield fixed
        return
    for option in READINGS[free]:
        yield from _every_combination(case, {**fixed, free: option})


def _verdict(case: Case, rules: Rules) -> Verdict:
    reply = Reply.of(outcome(Reference(rules), case.method, case.params))
    return judge(case.method, case.expected, reply)
