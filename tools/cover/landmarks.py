"""Where a case's numbers and dates lie in their domains."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import product

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import Domain, domain_of
from b3_conformance.topics.random_choices import Date
from b3_reference.exact import fits

_BEYOND_32_BITS = Decimal(2**32) / 100


def numbers_of(method: str, contract: str) -> Iterator[tuple[str, Domain]]:
    for name in param_fields(method):
        domain = domain_of(method, contract, name)
        if domain and domain.usual:
            yield name, domain


def landmark_names(name: str, domain: Domain) -> dict[str, Decimal]:
    ends = {f"{name} at its least": domain.least, f"{name} at its most": domain.most}
    return ends | {f"{name} at {value:f}": value for value in domain.special}


def _values(case: Case) -> Iterator[tuple[str, Domain, list[Decimal]]]:
    for name, domain in numbers_of(*case.target):
        value = case.params.get(name)
        if value is None:
            continue
        if not domain.after:
            yield (
                name,
                domain,
                list(map(Decimal, value.values() if isinstance(value, dict) else [value])),
            )
        elif name == "month":
            start = case.params[domain.after]
            months = 12 * (int(value[:4]) - int(start[:4])) + int(value[5:]) - int(start[5:7])
            yield name, domain, [Decimal(months)]
        else:
            apart = Date.fromisoformat(value) - Date.fromisoformat(case.params[domain.after])
            yield name, domain, [Decimal(apart.days)]


def ends(case: Case) -> Iterator[str]:
    for name, domain, values in _values(case):
        for text, landmark in landmark_names(name, domain).items():
            # A distance has to end on an open day, or on a month that is still traded.
            slack = max(abs(int(landmark)) // 50, 1 + (name != "month")) if domain.after else 0
            if 2 * sum(abs(value - landmark) <= slack for value in values) >= len(values):
                yield text


def extremes_together(case: Case) -> Iterator[str]:
    """The longest term makes the largest factor with the top rate, and the latest day of all."""
    most = {f"{name} at its most": domain for name, domain, _ in _values(case)}
    reached = [text for text in ends(case) if text in most]
    terms = [text for text in reached if most[text].after or "days" in text]
    late = [text for text in periods(case) if "late" in text.split()]
    others = [*late, *(text for text in reached if "_pct" in text)]
    name = case.params.get("calendar")
    calendar = f" with calendar {name}" if name else ""
    return (f"{a} with {b}{calendar}" for a, b in product(terms, others))


def periods(case: Case) -> Iterator[str]:
    for name, value in case.params.items():
        domain = domain_of(*case.target, name)
        if domain and domain.first and domain.last:
            day, margin = Date.fromisoformat(f"{value}-15"[:10]), (domain.last - domain.first) / 12
            yield from [f"{name} early in its period"] * (day <= domain.first + margin)
            yield from [f"{name} late in its period"] * (day >= domain.last - margin)


def signs(case: Case, answer: Expectation) -> Iterator[str]:
    signed = {n: values[0] for n, d, values in _values(case) if d.least < 0 < d.most}
    signed |= {"the amount": Decimal(answer.result.get("amount", 1))}
    yield from (f"{name} negative" for name, value in signed.items() if value < 0)


def _has_all_decimals(value: Decimal, domain: Domain) -> bool:
    return -int(value.normalize().as_tuple().exponent) == domain.decimals


def has_usual_decimals(case: Case) -> bool:
    """Or else a mere count of decimals may refuse it, before the check that is meant."""
    return all(fits(v, domain.decimals) for _, domain, values in _values(case) for v in values)


def widest(case: Case) -> Iterator[str]:
    """As many digits before the point as its domain allows, and as many after."""
    for name, domain, values in _values(case):
        width = (domain.most - 1).adjusted()
        wide = (v for v in values if v.adjusted() >= width and _has_all_decimals(v, domain))
        yield from [f"{name} at its widest"] * (not domain.after and any(wide))


def sizes(case: Case, answer: Expectation) -> Iterator[str]:
    for name, domain, values in _values(case):
        assert domain.usual
        low, high = domain.usual
        if name == "quantity" or name.endswith("_pct") or domain.after:
            yield from [f"{name} large"] * (max(values) > 2 * high > 0 or min(values) < 2 * low < 0)
            yield from [f"{name} small"] * (name.endswith("_pct") and 0 < 2 * min(values) < low)
        yield from [f"{name} with all its decimals"] * (
            domain.decimals > 2 and any(_has_all_decimals(value, domain) for value in values)
        )
    fields = result_fields(case.method)
    for name, value in answer.result.items():
        if fields[name].kind == "decimal" and abs(Decimal(value)) > _BEYOND_32_BITS:
            yield f"{name} beyond 32 bits of cents"
