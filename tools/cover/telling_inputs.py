"""Slips in taking an input, each counted only where a system that made it would fail the case."""

from collections import Counter
from collections.abc import Iterator
from decimal import Context, Decimal
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case
from b3_conformance.model.domains import domain_of
from b3_conformance.model.judging import judge
from b3_conformance.topics.random_choices import DAY, Date, Params
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Rules
from b3_reference.days.abroad import new_york_banks
from b3_reference.exact import round_nearest
from b3_reference.months import add_months
from b3_reference.rules import STANDARD


def slips(case: Case) -> Iterator[str]:
    of_numbers = (*_lost_decimals(case), *_low_as_floats(case), *_zeros_as_blanks(case))
    of_days = (*_lost_holidays(case), *_misplaced_holidays(case), *_lost_decades(case))
    of_numbers += (*_few_digits(case), *_ties_as_floats(case))
    of_days += (*_rolled_to_a_session(case), *_known_too_early(case), *_past_midnight_in_utc(case))
    for text, name, value in (*of_numbers, *of_days):
        if fails(case, case.params | {name: value}):
            yield text
    if "price" in case.params and "quantity" in case.params and "end_date" in case.params:
        value = Decimal(case.params["price"]) * case.params["quantity"]
        in_cents = {"price": f"{round_nearest(value, 2):f}", "quantity": 1}
        yield from ["the value kept in cents"] * fails(case, case.params | in_cents)


def options(case: Case) -> Iterator[str]:
    """The optional inputs that a system could not drop and pass."""
    for name in case.params:
        field = param_fields(case.method)[name]
        if not field.required and not field.container and fails(case, case.params | {name: None}):
            yield name


def fails(case: Case, taken: Params, rules: Rules = STANDARD) -> bool:
    """Whether a system that took the request so would fail the case."""
    reply = Reply.of(outcome(Reference(rules), case.method, taken))
    return judge(case.method, case.expected, reply).outcome == "failed"


def _lost_decimals(case: Case) -> Iterator[tuple[str, str, Any]]:
    chosen = "".join(f" with {n} {v}" for n, v in case.params.items() if n in ("operation", "mode"))
    for name, value in decimals_of(case):
        if not (domain := domain_of(*case.target, name)):
            continue
        refused = case.expected.refusal
        kept = round_nearest(value, 5 if refused else max(domain.decimals - 2, 2))
        if kept != value:
            # A float prints these with an exponent, and then seems to have few decimals.
            small = refused and "e" in repr(float(value)) and len(repr(float(value))) < 8
            text = f"the last decimals of {name}{chosen}" + f" with {name} small" * bool(small)
            yield f"a refusal with {text}" if refused else text, name, f"{kept:f}"


def _low_as_floats(case: Case) -> Iterator[tuple[str, str, Any]]:
    """As `int(float(x) * 100)` makes 114 of 1.15."""
    for name, value in decimals_of(case):
        if (domain := domain_of(*case.target, name)) and domain.usual:
            kept = Decimal(int(float(value) * 10**domain.decimals)).scaleb(-domain.decimals)
            if abs(value - kept) == Decimal(1).scaleb(-domain.decimals):
                yield f"{name} through a float", name, f"{kept:f}"


def _few_digits(case: Case) -> Iterator[tuple[str, str, Any]]:
    """A relative tolerance, or a float of 32 bits, loses more of a larger number."""
    for name, value in decimals_of(case):
        for digits in (7, 9):
            if (kept := Context(prec=digits).plus(value)) != value:
                yield f"{name} kept to {digits} digits", name, f"{kept:f}"


def _ties_as_floats(case: Case) -> Iterator[tuple[str, str, Any]]:
    """A percentage that both rules for ties round up, and that a float puts a hair lower."""
    for name, value in decimals_of(case):
        last = value.normalize().as_tuple().digits[-2:]
        if name.endswith("_pct") and last[1:] == (5,) and last[0] % 2:
            kept = Decimal(repr(float(value) / 100)).scaleb(2)
            yield from [(f"a tie in {name} through a float", name, f"{kept:f}")] * (kept < value)


def decimals_of(case: Case) -> Iterator[tuple[str, Decimal]]:
    fields = param_fields(case.method)
    for name, value in case.params.items():
        if fields[name].kind == "decimal" and not fields[name].container:
            yield name, Decimal(value)


def _known_too_early(case: Case) -> Iterator[tuple[str, str, Any]]:
    days = dates_among(param_fields(case.method), case.params).values()
    if days and min(days).year < 2024 and "as_of" not in case.params:
        yield "the calendar as known on its first day", "as_of", str(min(days))


def _zeros_as_blanks(case: Case) -> Iterator[tuple[str, str, Any]]:
    for name, value in decimals_of(case):
        if not value and (domain := domain_of(*case.target, name)) and domain.usual:
            yield f"a zero in {name} that tells", name, f"{domain.usual[1]:f}"


def _rolled_to_a_session(case: Case) -> Iterator[tuple[str, str, Any]]:
    for name, day in dates_among(param_fields(case.method), case.params).items():
        if 2001 < day.year < 2079 and not STANDARD.trading.is_open(day):
            kind = "a day with no session" if STANDARD.business.is_open(day) else "a closed day"
            for way, side in ((1, "after"), (-1, "before")):
                rolled = str(STANDARD.trading.shift(day, way))
                yield f"{name} on {kind}, taken for the session {side}", name, rolled
            if STANDARD.trading.shift(day, 1).month != day.month:
                text = f"{name} on a closed day at a month's end, taken for the session before"
                yield text, name, str(STANDARD.trading.shift(day, -1))
        elif name == "trade_date" and case.clause.startswith("oc056"):
            text, later = f"{name} on a New York holiday", STANDARD.trading.shift(day, 1)
            yield from [(text, name, str(later))] * (not new_york_banks().is_open(day))


def _past_midnight_in_utc(case: Case) -> Iterator[tuple[str, str, Any]]:
    day, end = case.params.get("decision_date"), case.params.get("meeting_end")
    if day and case.params.get("decision_time", "") >= "21:00":
        text = f"a decision {'early' if day < end else 'late'}, taken for the next day's"
        yield text, "decision_date", str(Date.fromisoformat(day) + DAY)


def _lost_holidays(case: Case) -> Iterator[tuple[str, str, Any]]:
    given = Counter(map(Date.fromisoformat, case.params.get(HOLIDAYS, ())))
    if not given:
        return
    days = sorted(given)
    idle = [d for d in days if STANDARD.business.is_open(d) and not STANDARD.trading.is_open(d)]
    start = min(dates_among(param_fields(case.method), case.params).values(), default=days[-1])
    for text, kept in (
        ("a repeated holiday that tells", [day for day in days if given[day] == 1]),
        ("a holiday that tells on a day with no session", [d for d in days if d not in idle]),
        ("a holiday that later became an ordinary one", [*filter(STANDARD.business.is_open, days)]),
        ("a holiday over a year ahead that tells", [d for d in days if (d - start).days < 400]),
    ):
        yield from [(text, HOLIDAYS, list(map(str, kept)))] * (kept != days)


def _misplaced_holidays(case: Case) -> Iterator[tuple[str, str, Any]]:
    """A term in two periods has as many days, but they are shared out wrongly."""
    start, end = (case.params.get(name) for name in ("trade_date", "end_date"))
    holidays = case.params.get(HOLIDAYS, ())
    if start and end and len(holidays) == 1 and start < holidays[0] < end:
        open_days = STANDARD.business.days(Date.fromisoformat(start), Date.fromisoformat(end))
        if len(open_days) > 5 and Date.fromisoformat(holidays[0]) in open_days:
            yield "a holiday that tells early in the term", HOLIDAYS, [str(open_days[-1])]
            yield "a holiday that tells late in the term", HOLIDAYS, [str(open_days[2])]


def _lost_decades(case: Case) -> Iterator[tuple[str, str, Any]]:
    """As a ticker with one digit for the year does."""
    day = case.params.get("date") or case.params.get("trade_date")
    if day and "month" in case.params and (month := add_months(case.params["month"], -120)) > day:
        text = "a month ten years ahead that tells"
        yield f"a refusal with {text}" if case.expected.refusal else text, "month", month
