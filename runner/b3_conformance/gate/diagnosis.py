"""Names the mistake behind a wrong answer, by making that mistake with the reference."""

import datetime
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import Any

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import result_fields
from b3_adapters.transports.connection import Reply
from b3_conformance.gate.mishandled_inputs import mishandled, wrapped
from b3_conformance.gate.notation_slips import SLIPS
from b3_conformance.model import judging
from b3_conformance.model.cases import Expectation
from b3_conformance.model.reference_answers import consult
from b3_conformance.model.results import CaseResult
from b3_reference import Refusal, Rules, Working
from b3_reference.days.brazil import Calendars, HolidayList
from b3_reference.exact import EXACT, Real, round_nearest, truncate
from b3_reference.parameters import Parameters
from b3_reference.readings import READINGS

DIAGNOSES = {
    "sign": "Sign reversed",
    "rounded": "Rounded instead of truncated",
    "truncated": "Truncated instead of rounded",
    "floats": "A cent short of an exact result, as binary floats give",
    "holiday": "Extraordinary holiday ignored",
    "old-table": "The old fee table",
    "new-table": "The new fee table before its date",
    "amendment": "The amendment is not applied",
    "november": "The 20 November holiday ignored",
    "as-of": "Today's calendar instead of the one known on the day",
    "calendar": "The other calendar: Dias Úteis and trading days confused",
    "reading": "Another option of a reading than the one followed elsewhere",
    "fraction": "A rate in percent read as a fraction",
    "overflow": "An overflow of 32 bits",
    "clipped": "A value clipped at a limit that the text does not have",
    "ignored": "An optional input ignored",
    "order": "The answer depends on the order of a list or series",
    "one-day": "One business day out",
    **SLIPS,
}
_BEFORE_NOVEMBER_WAS_KNOWN, _AFTER_ALL = "2023-01-02", "2099-12-31"
_DAY_COUNTS = ("days", "business_days")

Params = Mapping[str, Any]


def diagnoses(
    method: str, params: Params, expected: Expectation, reply: Reply, rules: Rules
) -> Iterator[str]:
    """The keys of `DIAGNOSES` that fit a failed answer, likeliest first."""
    wrong = wrong_fields(method, expected, reply)
    _, working = consult(method, params, rules)
    amounts = [(right, got) for right, got in wrong.values() if isinstance(right, Decimal)]
    if amounts and len(amounts) == len(wrong):
        slips = {tuple(_arithmetic_slips(right, got, working)) for right, got in amounts}
        if len(slips) == 1 and (fitting := slips.pop()):
            yield from fitting
            return
    for name, other_params, other_rules in _mistakes(method, params, rules, working):
        with suppress(ProtocolError):
            if _reproduces(method, consult(method, other_params, other_rules)[0], expected, reply):
                yield name
    if any(
        isinstance(right, int) and got in wrapped(right)
        for right, got in wrong.values()
        if isinstance(got, int)
    ):
        yield "overflow"
    with suppress(Refusal):
        if wrong and all(_one_day_out(name, *pair, rules) for name, pair in wrong.items()):
            yield "one-day"


def prefer_common_causes(cases: Sequence[CaseResult]) -> None:
    """Where several mistakes fit a case, names the one that fits the most cases of the run."""
    failed = [case for case in cases if case.diagnosis]
    votes = Counter(name for case in failed for name in (case.diagnosis, *case.also_fits))
    for case in failed:
        fitting = (case.diagnosis, *case.also_fits)
        case.diagnosis, *case.also_fits = sorted(fitting, key=lambda name: -votes[name])


def wrong_fields(method: str, expected: Expectation, reply: Reply) -> dict[str, tuple[Any, Any]]:
    fields, result = result_fields(method), reply.result or {}
    return {
        name: (judging.typed(fields[name], right), judging.typed(fields[name], result[name]))
        for name, right in expected.result.items()
        if result.get(name) is not None
        and not judging.agrees(fields[name], right, result[name], expected.tolerance.get(name))
    }


def _arithmetic_slips(right: Decimal, got: Decimal, working: Working) -> list[str]:
    if got == right.copy_negate():
        return ["sign"]
    cents, got_cents = (int(EXACT.scaleb(each, 2)) for each in (right, got))
    if got_cents in wrapped(cents):
        return ["overflow"]
    full = abs(got_cents) in (2**31 - 1, 2**31) or re.fullmatch("9{6,}", str(abs(got_cents)))
    if full and abs(cents) > abs(got_cents) + 1:
        return ["clipped"]
    a_cent_off = EXACT.subtract(right, got).copy_abs() == Decimal("0.01")
    for step in working.steps:
        if isinstance(step.value, Real):
            down, nearest = truncate(step.value, 2), round_nearest(step.value, 2)
            # On a large loan, a float's error reaches the fifth decimal.
            edge = max(right, got, key=Decimal.copy_abs)
            in_a_hair = a_cent_off and right == down and round_nearest(step.value, 5) == edge
            found = ["rounded"] * ((right, got) == (down, nearest)) + ["floats"] * in_a_hair
            if found := found + ["truncated"] * ((right, got) == (nearest, down)):
                return found
    return []


def _mistakes(
    method: str, params: Params, rules: Rules, working: Working
) -> Iterator[tuple[str, Params, Rules]]:
    """The request and the rules as a system with each mistake would see them."""
    for name, option in working.readings.items():
        for other in (other for other in READINGS[name] if other != option):
            yield "reading", params, replace(rules, readings={**rules.readings, name: other})
    if params.get("extraordinary_holidays"):
        yield "holiday", {**params, "extraordinary_holidays": None}, rules
    if "mode" in params:
        yield "old-table", params, replace(rules, parameters=_one_table(rules.parameters, 0))
        yield "new-table", params, replace(rules, parameters=_one_table(rules.parameters, -1))
    unamended = Rules(readings=rules.readings)
    if rules.parameters is not unamended.parameters:
        yield "amendment", params, unamended
    yield "november", {**params, "as_of": _BEFORE_NOVEMBER_WAS_KNOWN}, rules
    yield "as-of", {**params, "as_of": _AFTER_ALL}, rules
    # Any wrong yes or no about a single day would fit this one.
    for which in range(2) if method != "calendar.day" else ():
        yield "calendar", params, replace(rules, parameters=_one_calendar(rules.parameters, which))
    if "rate_pct" in params:
        hundredfold = EXACT.scaleb(Decimal(params["rate_pct"]), 2)
        yield "fraction", {**params, "rate_pct": f"{hundredfold:f}"}, rules
    if "rate_pct" in params and "agreed_maturity" not in params:
        name = "end_date" if "end_date" in params else "trade_date"
        for days in (1, -1) if name in params else ():
            with suppress(Refusal):
                moved = rules.business.shift(datetime.date.fromisoformat(params[name]), days)
                yield "one-day", {**params, name: moved.isoformat()}, rules
    yield from ((name, seen, rules) for name, seen in mishandled(method, params))


def _reproduces(method: str, mistaken: Expectation, expected: Expectation, reply: Reply) -> bool:
    asked = {name: value for name, value in mistaken.result.items() if name in expected.result}
    if mistaken.refusal is None and expected.refusal is None and not asked:
        return False
    same = Expectation(asked or mistaken.result, mistaken.tolerance, mistaken.refusal)
    return judging.judge(method, same, reply).outcome == "passed"


def _one_day_out(name: str, right: Any, got: Any, rules: Rules) -> bool:
    if isinstance(right, datetime.date):
        return got in (rules.business.shift(right, 1), rules.business.shift(right, -1))
    return name in _DAY_COUNTS and abs(right - got) == 1


@cache
def _one_table(parameters: Parameters, which: int) -> Parameters:
    """Every parameter at its first value, or its last, for all time."""
    histories = {
        key: (history[which]._replace(start=history[0].start),)
        for key, history in parameters.histories.items()
    }
    return Parameters(histories, parameters.holidays)


@cache
def _one_calendar(parameters: Parameters, which: int) -> Parameters:
    class OneCalendar(HolidayList):
        def calendars(self, as_of: datetime.date | None) -> Calendars:
            only = parameters.holidays.calendars(as_of)[which]
            return Calendars(only, only)

    return Parameters(parameters.histories, OneCalendar(()))
