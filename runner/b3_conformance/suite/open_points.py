"""Keeps cases off what the text leaves open. Each topic names its points; docs/readings.md too."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from b3_adapters.protocol.methods import OPTIONAL
from b3_adapters.protocol.validation import typed_params
from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Expectation
from b3_conformance.model.domains import domain_of
from b3_conformance.model.reference_answers import consult
from b3_conformance.topics.catalogue import QUESTIONS
from b3_conformance.topics.question import WHOLE, Asked
from b3_conformance.topics.random_choices import Date
from b3_conformance.topics.straying.spot import NO_DATA
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Rules

_UNBOUND_REFUSALS = (
    "left-to-b3",
    "no-automatic-renewal",
    "no-rule-in-force",
    "not-a-business-day",
    "not-cancellable",
    "not-launched",
)


def open_fields(
    method: str, params: dict[str, Any], answer: Expectation, rules: Rules
) -> Collection[str]:
    """Of the reference's answer."""
    if answer.refusal in _UNBOUND_REFUSALS or is_unsettled(method, params, rules):
        return WHOLE
    if answer.refusal == NO_DATA and _may_do_without(method, params, rules):
        return WHOLE
    find = QUESTIONS[method].open_fields
    return find(Asked(typed_params(method, params), answer, rules)) if find else ()


def _may_do_without(method: str, params: dict[str, Any], rules: Rules) -> bool:
    """Whether a right system might answer, though the reference misses a row of a series."""
    lacking = outcome(Reference(rules), method, params).get("error", {}).get("data", {})
    name, day = lacking.get("series"), lacking.get("date")
    if not isinstance(rows := params.get(name), dict):
        return False
    if name == "ipca_pro_rata":  # The text needs none between two sessions.
        sessions = rules.trading.without(typed_params(method, params).get(HOLIDAYS, ()))
        if not sessions.is_open(Date.fromisoformat(day)):
            return True
    domain = domain_of(method, params.get("contract", ""), name)
    filled = (params | {name: rows | {day: f"{v:f}"}} for v in domain.landmarks) if domain else ()
    answers = [(each, consult(method, each, rules)[0]) for each in filled]
    bound = [bound_part(method, *pair, rules).result for pair in answers if not pair[1].refusal]
    # An adapter that lacks an optional field does not look at its inputs.
    return bool(bound and (bound[0].keys() & OPTIONAL or bound.count(bound[0]) == len(bound)))


def is_unsettled(
    method: str, params: dict[str, Any], rules: Rules, fields: Collection[str] = ()
) -> bool:
    """Whether it hangs on the unknown day of a change, or on a series that it does not name."""
    known = rules.parameters
    rivals = [known.at_the_earliest] if known.at_the_earliest else []
    rivals += [known.of_series("9999-12")] if known.series_values and "month" not in params else []

    def result(under: Rules) -> object:
        found = outcome(Reference(under), method, params).get("result")
        return [found.get(name) for name in fields] if found and fields else found

    return any(result(replace(rules, parameters=rival)) != result(rules) for rival in rivals)


def bound_part(
    method: str, params: dict[str, Any], answer: Expectation, rules: Rules
) -> Expectation:
    """The answer without what is open. It may be left with nothing to expect."""
    dropped = open_fields(method, params, answer, rules)
    if dropped is WHOLE:
        return Expectation()
    if answer.refusal:
        return answer
    # An adapter may lack an optional field, so a case asks for nothing else beside one.
    names = answer.result.keys() & OPTIONAL or answer.result.keys()
    result = {n: value for n, value in answer.result.items() if n in names and n not in dropped}
    tolerance = {name: value for name, value in answer.tolerance.items() if name in result}
    if "new_table_from" in params:
        tolerance["fee"] = "0.01"  # 100/2022 does not say whether each period is rounded.
    return Expectation(result, tolerance)
