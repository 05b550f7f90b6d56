"""Checks that cases are fair to every reading, by running the reference under each option."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from b3_adapters.protocol.methods import OPTIONAL
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case, is_optional
from b3_conformance.model.domains import outside_domains
from b3_conformance.model.judging import Verdict, judge
from b3_conformance.model.reference_answers import consult, every_combination
from b3_conformance.suite.open_points import bound_part, open_fields
from b3_conformance.topics.question import WHOLE
from b3_reference import Rules

_IN_FORCE = {"oc054": "2024-04-16", "oc055": "2024-04-16", "oc056": "2024-04-16"}
_DATING = ("trade_date", "date", "meeting_end", "allocation_date", "expiry", "notice_start")


def unfairness(case: Case) -> Iterator[str]:
    """What is wrong with a case's reading tags, tolerances or market data."""
    for choices in every_combination(case.method, case.params, Rules(readings=case.assumes)):
        verdict = _verdict(case, Rules(readings=choices))
        if verdict.outcome != "passed":
            yield f"under {choices or 'any reading'} the reference disagrees: {verdict.message}"
    rules = Rules(readings=case.assumes)
    for name in case.assumes.keys() - needed_readings(case, rules).keys():
        yield f"it passes under every option of {name}, so that tag is not needed"

    answer = consult(case.method, case.params, rules)[0]
    allowed, wider = answer.tolerance, bound_part(case.method, case.params, answer, rules).tolerance
    for name in case.expected.result:
        stated, prescribed = case.expected.tolerance.get(name, "0"), allowed.get(name, "0")
        if Decimal(stated) not in (Decimal(prescribed), Decimal(wider.get(name, prescribed))):
            yield f"{name} has a tolerance of {stated}; the prescribed one is {prescribed}"
    yield from _beyond_the_text(case, rules)
    yield from (f"{n} is outside its domain" for n in outside_domains(case.method, case.params))


def _beyond_the_text(case: Case, rules: Rules) -> Iterator[str]:
    answer = consult(case.method, case.params, rules)[0]
    doubtful = open_fields(case.method, case.params, answer, rules)
    if doubtful is WHOLE:
        yield "it asks about an open point"
    yield from (f"{name} is an open point" for name in case.expected.result if name in doubtful)
    if case.expected.result.keys() & OPTIONAL and not is_optional(case.method, case.expected):
        yield "it expects an optional field beside others"
    known = case.params | case.expected.result
    day = next((known[name] for name in _DATING if name in known), "9999")
    if case.source != "published" and day < _IN_FORCE.get(case.clause[:5], ""):
        yield f"it is dated {day}, before its circular was in force"


def needed_readings(case: Case, rules: Rules) -> dict[str, str]:
    """Those of the case's assumptions without which it could fail."""
    kept = dict(case.assumes)
    for name in case.assumes:
        others = {other: option for other, option in kept.items() if other != name}
        if holds_under(case, replace(rules, readings=others)):
            kept = others
    return kept


def holds_under(case: Case, rules: Rules) -> bool:
    """Whether it passes whichever way the readings go that these rules leave unchosen."""
    return all(
        passes_under(case, replace(rules, readings=choices))
        for choices in every_combination(case.method, case.params, rules)
    )


def passes_under(case: Case, rules: Rules) -> bool:
    return _verdict(case, rules).outcome == "passed"


def _verdict(case: Case, rules: Rules) -> Verdict:
    reply = Reply.of(outcome(Reference(rules), case.method, case.params))
    return judge(case.method, case.expected, reply)
