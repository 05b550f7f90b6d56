"""Where a case's numbers and dates lie in their domains."""

from collections.abc import Iterator
from decimal import ROUND_UP, Decimal
from itertools import islice, product, takewhile

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import Domain, domain_of
from b3_conformance.topics.random_choices import DAY, Date, Params
from b3_reference.exact import fits
from b3_reference.months import add_months
from b3_reference.rules import STANDARD
from tools.cover.answered import Answered
from tools.cover.telling_inputs import fails

_BEYOND_32_BITS = Decimal(2**32) / 100
_RUNGS = sorted({*(10**n for n in range(1, 16)), 20, 50, 127, 255, 365, 500, 2**15, 2**16, 2**31})


def numbers_of(method: str, contract: str, distances: bool = False) -> Iterator[tuple[str, Domain]]:
    """Those that are drawn freely; with `distances`, also the dates that other inputs hem in."""
    for name in param_fields(method):
        domain = domain_of(method, contract, name)
        if domain and (domain.usual or (distances and domain.after)):
            yield name, domain


def landmark_names(name: str, domain: Domain) -> dict[str, Decimal]:
    ends = {f"{name} at its least": domain.least, f"{name} at its most": domain.most}
    return ends | {f"{name} at {value:f}": value for value in domain.special}


def _values(case: Case, distances: bool = False) -> Iterator[tuple[str, Domain, list[Decimal]]]:
    for name, domain in numbers_of(*case.target, distances):
        value = case.params.get(name)
        if value is None or (domain.after and domain.after not in case.params):
            continue
        if not domain.after:
            yield (
                name,
                domain,
                list(map(Decimal, value.values() if isinstance(value, dict) else [value])),
            )
        elif name.endswith("month"):
            start = case.params[domain.after]
            months = 12 * (int(value[:4]) - int(start[:4])) + int(value[5:]) - int(start[5:7])
            yield name, domain, [Decimal(months)]
        else:
            start = Date.fromisoformat(f"{case.params[domain.after]}-01"[:10])
            yield name, domain, [Decimal((Date.fromisoformat(value) - start).days)]


def ends(case: Case) -> Iterator[str]:
    for name, domain, values in _values(case):
        for text, landmark in landmark_names(name, domain).items():
            # A distance has to end on an open day, or on a month that is still traded.
            slack = max(abs(int(landmark)) // 50, 1 + (name != "month")) if domain.after else 0
            if 2 * sum(abs(value - landmark) <= slack for value in values) >= len(values):
                yield text


def zeros(case: Case) -> Iterator[str]:
    """And the other special values: the landmarks of which nothing can fall short."""
    least = {f"{n} at its least" for n, domain, _ in _values(case) if not domain.least}
    return (text for text in ends(case) if text in least or " its " not in text)


def telling_ends(case: Case) -> Iterator[str]:
    """Those at which a system that stopped a fifth short of the end would fail the case."""
    reached = set(ends(case))
    for name, domain, values in _values(case, distances=True):
        for text, end in islice(landmark_names(name, domain).items(), 2):
            near = text in reached if domain.usual else abs(values[0] - end) * 8 <= abs(end)
            short = end * Decimal("1.2" if 0 < end < domain.most else "0.8")
            if near and end and fails(case, case.params | {name: _moved(case, name, end, short)}):
                yield f"{text}, where it tells"


def _moved(case: Case, name: str, end: Decimal, short: Decimal) -> object:
    value, kind = case.params[name], param_fields(case.method)[name].kind
    whole = int((short - end).to_integral_value(ROUND_UP))
    if kind == "date":
        return str(STANDARD.trading.following(Date.fromisoformat(value) + DAY * whole))
    if kind == "month":
        return add_months(value, whole // 12 * 12)
    other = int(end) + whole if kind == "integer" else f"{short:f}"
    return dict.fromkeys(value, other) if isinstance(value, dict) else other


def ladders(seen: Answered) -> Iterator[str]:
    """How far each result and each value on the way goes. A limit may lie on any of them.

    A case has every rung below its own, so one case at the top will do.
    """
    fields = result_fields(seen.case.method)
    results = ((n, v) for n, v in seen.case.expected.result.items() if not fields[n].container)
    found = [(n, Decimal(v)) for n, v in results if fields[n].kind in ("decimal", "integer")]
    steps = (s for s in seen.working.steps if not s.clause and not any(map(str.isdigit, s.label)))
    found += ((s.label, Decimal(s.value)) for s in steps if isinstance(s.value, int | Decimal))
    for name, value in found:
        for rung in takewhile(abs(value).__gt__, _RUNGS):
            yield f"{name} under -{rung}" if value < 0 else f"{name} over {rung}"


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


def special_together(seen: Answered) -> Iterator[str]:
    """Of inputs that come together, all at their special values, or all but one that tells."""
    case, new = seen.case, [each for each in _values(seen.case) if each[0].startswith("new_")]
    special = {name: domain.special[0] for name, domain, _ in new if domain.special}
    others = [name for name in special if Decimal(case.params[name]) != special[name]]
    if len(special) > 1 and not others and fails(case, _without(case.params, "new_")):
        yield "a new table with the old figures"
    elif len(special) > 1 and len(others) == 1:
        unchanged = case.params | {others[0]: f"{special[others[0]]:f}"}
        yield from [f"a new table that changes {others[0]} alone"] * fails(case, unchanged)


def _without(params: Params, prefix: str) -> Params:
    return {name: value for name, value in params.items() if not name.startswith(prefix)}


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
