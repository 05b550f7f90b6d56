"""Slips in taking an input, each counted only where a system that made it would fail the case."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case
from b3_conformance.model.domains import domain_of
from b3_conformance.model.judging import judge
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.exact import round_nearest


def slips(case: Case) -> Iterator[str]:
    for text, name, value in (*_lost_decimals(case), *_zeros_as_blanks(case), *_repeats(case)):
        reply = Reply.of(outcome(Reference(), case.method, case.params | {name: value}))
        if judge(case.method, case.expected, reply).outcome == "failed":
            yield text


def _lost_decimals(case: Case) -> Iterator[tuple[str, str, Any]]:
    fields = param_fields(case.method)
    chosen = "".join(f" with {n} {v}" for n, v in case.params.items() if n in ("operation", "mode"))
    for name, value in case.params.items():
        domain = domain_of(*case.target, name)
        if fields[name].kind != "decimal" or fields[name].container or not domain:
            continue
        refused = case.expected.refusal
        kept = round_nearest(Decimal(value), 5 if refused else max(domain.decimals - 2, 2))
        if kept != Decimal(value):
            small = refused and abs(kept) < Decimal("0.0001")
            text = f"the last decimals of {name}{chosen}" + f" with {name} small" * bool(small)
            yield f"a refusal with {text}" if refused else text, name, f"{kept:f}"


def _zeros_as_blanks(case: Case) -> Iterator[tuple[str, str, Any]]:
    fields = param_fields(case.method)
    for name, value in case.params.items():
        domain = domain_of(*case.target, name)
        if fields[name].kind != "decimal" or not domain or not domain.usual:
            continue
        text, usual = f"a zero in {name} that tells", f"{domain.usual[1]:f}"
        if not fields[name].container:
            yield from [(text, name, usual)] * (not Decimal(value))
        elif any(map(Decimal, value.values())) and not all(map(Decimal, value.values())):
            yield text, name, {key: each if Decimal(each) else usual for key, each in value.items()}


def _repeats(case: Case) -> Iterator[tuple[str, str, Any]]:
    days = Counter(case.params.get(HOLIDAYS, ()))
    if days and max(days.values()) > 1:
        yield "a repeated holiday that tells", HOLIDAYS, [day for day in days if days[day] == 1]
