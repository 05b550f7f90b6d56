"""What a case reaches: ends of domains, pairs of conditions, odd days, roundings and twins."""

import datetime
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import combinations, pairwise, product
from typing import NamedTuple

from dateutil.easter import easter

from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import Domain, domain_of, siblings_of
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.open_points import bound_part
from b3_conformance.topics.calendars.questions import ODD_EASTERS
from b3_conformance.topics.random_choices import DAY, Date
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.readings import READINGS
from b3_reference.rules import STANDARD
from tools.cover import calendar_slips, closed_stretches, idle_inputs, relations, telling_inputs
from tools.cover.roundings import rounding_marks

_BEYOND_32_BITS = Decimal(2**32) / 100
_MATERIAL = Decimal(100)
_BUSINESS, _TRADING = STANDARD.business, STANDARD.trading


class Mark(NamedTuple):
    method: str
    contracts: str
    """Those that share the rule, or "" if one case will do for the whole method."""
    text: str
    place: calendar_slips.Place | None = None


def group_of(case: Case) -> tuple[str, str]:
    return case.method, siblings_of(*case.target)


def under_defaults(cases: Iterable[Case]) -> list[Case]:
    """The cover is counted on these. A row that it adds stands once for each option."""
    return [c for c in cases if all(READINGS[n][0] == option for n, option in c.assumes.items())]


def marks_of(case: Case) -> set[Mark]:
    answer, working = consult(case.method, case.params, STANDARD)
    own = set(rounding_marks(case))
    shared: set[str] = set()
    placed: set[Mark] = set()
    # A case that looks at little of the answer shows little about its inputs.
    bound = bound_part(case.method, case.params, answer, STANDARD).result
    if 2 * len(case.expected.result) >= len(bound):
        state = _state(answer)
        ends = set(_ends(case))
        own |= ends
        own |= {f"{end}, with an answer" for end in ends if state.endswith("answer")}
        if state == "an answer":
            kinds = [*_choices(case), *_kinds_of_day(case, answer), *_holidays(case, answer)]
            kinds += (f"clause *.{clause.split('.', 2)[-1]}" for clause in working.clauses)
            kinds += _signs(case, answer)
            sizes = list(_sizes(case, answer))
            own |= {*kinds, *sizes}
            own |= {f"{a} with {b}" for a, b in combinations(sorted(set(kinds)), 2)}
            shared |= {f"{a} with {b}" for a in sizes for b in (*_choices(case), *sizes) if a != b}
            shared |= {*_odd_days(case, answer), *_periods(case)}
            shared |= {f"{a} with {b}" for a, b in _longest_and_dearest(case, ends)}
            own |= set(_untidiness(case))
            crossing = list(relations.crossing(case, answer))
            single = list(relations.single(case, answer))
            own |= {*relations.of_series(case), *(each for each in crossing if "month" in each)}
            shared |= {*crossing, *single, *closed_stretches.crossed(case, answer)}
            late = [each for each in idle_inputs.spelt_out(case) if " late " in each]
            shared |= {f"{a} with {b}" for a in crossing for b in late}
            beside = [each for each in single if each.startswith("a holiday just")]
            shared |= {f"{a} with {b}" for a in beside for b in crossing if b == "as_of given"}
            shared |= {f"{a} with {b}" for a in crossing for b in _choices(case) if _is_set(b)}
        elif state != "a slight answer":
            own |= {f"{state} with {each}" for each in _holidays(case, answer)}
            shared |= {f"{state} with {each}" for each in _signs(case, answer)}
            if answer.refusal:
                shared |= {f"{state} with {each}" for each in relations.past_anniversaries(case)}
            if answer.refusal == "missing-market-data":
                shared |= {f"{state} with {each}" for each in _choices(case) if _is_set(each)}
            if not answer.refusal:
                chosen = [f"{state} with {each}" for each in _choices(case) if _is_set(each)]
                told = next(_holidays(case, answer), None)
                shared |= {*chosen, *(f"{each} and {told}" for each in chosen if told)}
        if state != "a slight answer":
            shared |= {*telling_inputs.slips(case)}
            placed = {Mark(case.method, "", *each) for each in calendar_slips.slips(case)}
            shared |= {*idle_inputs.spelt_out(case)} if not answer.refusal else set()
    placed |= {Mark(*group_of(case), text) for text in own}
    return placed | {Mark(case.method, "", text) for text in shared}


def twin_mark(first: Case, second: Case) -> Mark | None:
    """If they differ in one input alone, and no one answer passes both."""
    differing = [
        n for n in first.params | second.params if first.params.get(n) != second.params.get(n)
    ]
    if first.method != second.method or len(differing) != 1:
        return None
    one, other = first.expected, second.expected
    apart = bool(one.refusal) != bool(other.refusal) or any(
        _differ(result_fields(first.method)[name], one, other)
        for name in one.result.keys() & other.result.keys()
    )
    contracts = "" if differing == ["contract"] else group_of(first)[1]
    return Mark(first.method, contracts, f"a twin in {differing[0]}") if apart else None


def _differ(field: Field, one: Expectation, other: Expectation) -> bool:
    a, b = one.result[field.name], other.result[field.name]
    if field.kind != "decimal":
        return bool(a != b)
    slack = sum(Decimal(each.tolerance.get(field.name, 0)) for each in (one, other))
    return abs(Decimal(a) - Decimal(b)) > slack


def twin_marks(cases: Iterable[Case]) -> set[Mark]:
    return {mark for pair in pairwise(cases) if (mark := twin_mark(*pair))}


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
            days = Date.fromisoformat(value) - Date.fromisoformat(case.params[domain.after])
            yield name, domain, [Decimal(days.days)]


def _ends(case: Case) -> Iterator[str]:
    for name, domain, values in _values(case):
        for text, landmark in landmark_names(name, domain).items():
            # A distance has to end on an open day, or on a month that is still traded.
            slack = max(abs(int(landmark)) // 50, 1 + (name != "month")) if domain.after else 0
            if 2 * sum(abs(value - landmark) <= slack for value in values) >= len(values):
                yield text


def _longest_and_dearest(case: Case, ends: set[str]) -> Iterator[tuple[str, str]]:
    """Together they make the largest factor, which is where a field runs out of digits."""
    most = {f"{name} at its most": domain for name, domain, _ in _values(case)}
    terms = [text for text, domain in most.items() if domain.after and text in ends]
    return product(terms, (text for text in most if "_pct" in text and text in ends))


def _periods(case: Case) -> Iterator[str]:
    for name, value in case.params.items():
        domain = domain_of(*case.target, name)
        if domain and domain.first and domain.last:
            day, margin = Date.fromisoformat(f"{value}-15"[:10]), (domain.last - domain.first) / 12
            yield from [f"{name} early in its period"] * (day <= domain.first + margin)
            yield from [f"{name} late in its period"] * (day >= domain.last - margin)


def _state(answer: Expectation) -> str:
    if answer.refusal:
        return f"a refusal as {answer.refusal}"
    money = [
        abs(Decimal(v)) for name, v in answer.result.items() if name.endswith(("amount", "fee"))
    ]
    largest = max(money, default=_MATERIAL)
    if not largest or False in map(answer.result.get, ("exercised", "deliverable")):
        return "nothing to settle"
    # In a few cents, most mistakes are lost in the rounding.
    return "a slight answer" if largest < _MATERIAL else "an answer"


def _choices(case: Case) -> Iterator[str]:
    for name, field in param_fields(case.method).items():
        value = case.params.get(name, field.default)
        if name in ("contract", "as_of", HOLIDAYS):
            continue
        if field.kind == "boolean" or (field.choices and not field.container):
            yield f"{name} {str(value).lower()}"
        elif not field.required:
            yield f"{name} {'given' if name in case.params else 'left out'}"


def _is_set(choice: str) -> bool:
    return not choice.endswith((" given", " left out", " false", " none"))


def _kinds_of_day(case: Case, answer: Expectation) -> Iterator[str]:
    given = dates_among(param_fields(case.method), case.params)
    yield from (
        f"{name} on a closed day" for name, day in given.items() if not _BUSINESS.is_open(day)
    )
    days = (given or dates_among(result_fields(case.method), answer.result)).values()
    if any(_is_holiday(day + DAY * step) for day in days for step in (-3, -2, -1, 1, 2, 3)):
        yield "an ordinary holiday near"


def _is_holiday(day: Date) -> bool:
    return 2000 < day.year < 2100 and day.weekday() < 5 and not _TRADING.is_open(day)


def _holidays(case: Case, answer: Expectation) -> Iterator[str]:
    days = sorted({*map(Date.fromisoformat, case.params.get(HOLIDAYS, ()))})
    if days and consult(case.method, case.params | {HOLIDAYS: None}, STANDARD)[0] != answer:
        yield "a holiday that tells"
        yield from ["several holidays"] * (len(days) > 2)


def _signs(case: Case, answer: Expectation) -> Iterator[str]:
    signed = {n: values[0] for n, d, values in _values(case) if d.least < 0 < d.most}
    signed |= {"the amount": Decimal(answer.result.get("amount", 1))}
    yield from (f"{name} negative" for name, value in signed.items() if value < 0)


def _sizes(case: Case, answer: Expectation) -> Iterator[str]:
    for name, domain, values in _values(case):
        assert domain.usual
        low, high = domain.usual
        if name == "quantity" or name.endswith("_pct") or domain.after:
            yield from [f"{name} large"] * (max(values) > 2 * high > 0 or min(values) < 2 * low < 0)
            yield from [f"{name} small"] * (name.endswith("_pct") and 0 < 2 * min(values) < low)
        yield from [f"{name} with all its decimals"] * any(
            domain.decimals > 2 and -int(value.normalize().as_tuple().exponent) >= domain.decimals
            for value in values
        )
    fields = result_fields(case.method)
    for name, value in answer.result.items():
        if fields[name].kind == "decimal" and abs(Decimal(value)) > _BEYOND_32_BITS:
            yield f"{name} beyond 32 bits of cents"


def _odd_days(case: Case, answer: Expectation) -> Iterator[str]:
    days = [*dates_among(param_fields(case.method), case.params).values()]
    days += dates_among(result_fields(case.method), answer.result).values()
    if not days:
        return
    first, last = min(days), max(days)
    for day in days:
        for near in (day + DAY * n for n in range(-2, 3)):
            if (near.month, near.day) == (11, 20) and near.year > 2024 and near.weekday() < 5:
                yield "beside 20 November after 2024"
            elif near.month in (2, 3) and near.weekday() == 1 and _is_holiday(near):
                yield "beside Carnival"
    if last.year in ODD_EASTERS and (last - easter(last.year)).days in (-45, 1, 62):
        yield f"just after a holiday that follows the Easter of {last.year}"
    yield from ["across a year's end"] * (first.year != last.year and (last - first).days < 45)
    if first - DAY * 3 <= datetime.date(2028, 2, 29) <= last + DAY * 3:
        yield "beside or across 29 February"


def _untidiness(case: Case) -> Iterator[str]:
    fields = param_fields(case.method)
    for name, value in case.params.items():
        if not fields[name].container or name == "bag_capacities_kg":
            continue
        items = list(value)
        varied = isinstance(value, list) or len(set(value.values())) > 1
        yield from [f"{name} out of order"] * (varied and items != sorted(items))
        yield from [f"{name} with a repeat"] * (len(set(items)) < len(items))
        if name == HOLIDAYS or fields[name].container == "series":
            days = sorted(map(Date.fromisoformat, items))
            gaps = [(later - earlier).days for earlier, later in pairwise(days)]
            yield from [f"{name} with surplus far off"] * (max(gaps, default=0) > 1000)
            closed = any(day.weekday() > 4 and (day - days[0]).days < 400 for day in days[1:-1])
            yield from [f"{name} with a weekend"] * closed
