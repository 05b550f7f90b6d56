"""What a request says that should change nothing."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case
from b3_conformance.model.domains import domain_of
from b3_conformance.topics.random_choices import Date
from b3_conformance.topics.untidiness import HOLIDAYS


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
        elif name == "bag_capacities_kg" and len(value) > len({*value}):
            yield f"{name} of {len({*value})} kinds, with a repeat"
        elif field.kind == "decimal" and domain and case.method.endswith(("validate", "renewal")):
            padded = value.endswith("0") and len(value.partition(".")[2]) > min(domain.decimals, 5)
            yield from [f"{name} with trailing zeros"] * padded


def untidiness(case: Case) -> Iterator[str]:
    fields = param_fields(case.method)
    for name, value in case.params.items():
        if not fields[name].container or name == "bag_capacities_kg":
            continue
        items = list(value)
        varied = isinstance(value, list) or len(set(value.values())) > 1
        yield from [f"{name} out of order"] * (varied and items != sorted(items))
        yield from [f"{name} with a repeat"] * (len(set(items)) < len(items))
        if name == HOLIDAYS or fields[name].container == "series":
            rows = sorted(map(Date.fromisoformat, items))
            gaps = [(later - earlier).days for earlier, later in pairwise(rows)]
            yield from [f"{name} with surplus far off"] * (max(gaps, default=0) > 1000)
            closed = any(day.weekday() > 4 and (day - rows[0]).days < 400 for day in rows[1:-1])
            yield from [f"{name} with a weekend"] * closed
