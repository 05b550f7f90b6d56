"""What a request says that should change nothing, and the digits of it that must not be lost."""

from collections.abc import Iterator
from decimal import Decimal

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import domain_of
from b3_conformance.model.judging import judge
from b3_reference.exact import round_nearest


def spelt_out(case: Case) -> Iterator[str]:
    fields = param_fields(case.method)
    chosen = [
        f"{n} {v}"
        for n, v in case.params.items()
        if fields[n].choices and n != "contract" and not fields[n].container
    ]
    for name, value in case.params.items():
        field, domain = fields[name], domain_of(*case.target, name)
        if value is False:
            yield f"{name} sent as false"
            yield from (f"{name} sent as false with {each}" for each in chosen)
        elif field.kind == "time" and not field.required:
            yield f"{name} {'late' if value > '19:00' else 'early'} in the day"
        elif field.container == "map" and field.kind != "date":
            yield from [f"{name} with an entry of zero"] * (not all(map(Decimal, value.values())))
        elif field.container == "series":
            again = len(value) - len({day[5:] for day in value})
            yield from [f"{name} with the same days of another year"] * (3 * again > len(value))
        elif field.kind == "decimal" and domain and case.method.endswith("validate"):
            padded = value.endswith("0") and len(value.partition(".")[2]) > min(domain.decimals, 5)
            yield from [f"{name} with trailing zeros"] * padded


def telling_decimals(case: Case, answer: Expectation) -> Iterator[str]:
    """Where a system that kept two decimals fewer than the domain has would fail."""
    fields = param_fields(case.method)
    chosen = [f" with {n} {v}" for n, v in case.params.items() if n in ("operation", "mode")]
    for name, value in case.params.items():
        domain = domain_of(*case.target, name)
        if fields[name].kind != "decimal" or fields[name].container or not domain:
            continue
        kept = round_nearest(Decimal(value), max(domain.decimals - 2, 2))
        if answer.result and kept != Decimal(value):
            try:
                result = Reference()(case.method, case.params | {name: f"{kept:f}"})
            except ProtocolError:
                continue
            if judge(case.method, case.expected, Reply(result)).outcome == "failed":
                yield f"the last decimals of {name}{''.join(chosen)}"
