"""Two cases in a row that differ in one input, and have different answers."""

from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import domain_of
from b3_conformance.topics.untidiness import HOLIDAYS
from tools.cover.marks import Mark, group_of

LAST_DECIMALS, INNER_ROW, INNER_ITEM = "by its last decimals", "by one row", "by an inner item"
DECADE, BESIDE_HOLIDAYS = "by a decade", "beside holidays"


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
    found: set[Mark] = set()
    for first, second in pairwise(cases):
        if mark := twin_mark(first, second):
            name = mark.text.removeprefix("a twin in ")
            found |= {mark, *(close_twin_mark(first.method, w) for w in ways(first, second, name))}
    return found


def close_twin_mark(method: str, way: str) -> Mark:
    return Mark(method, "", f"a twin in {way}")


def close_ways(case: Case, name: str) -> list[str]:
    """Those in which a method must have a twin in this input, if it can."""
    field, domain = param_fields(case.method)[name], domain_of(*case.target, name)
    about_days = case.method.startswith(("calendar.", "contract.dates"))
    demanded = {
        LAST_DECIMALS: domain and domain.decimals > 4,
        INNER_ROW: field.container == "series",
        INNER_ITEM: name == HOLIDAYS and about_days,
        DECADE: name == "month" and about_days,
        BESIDE_HOLIDAYS: name == "as_of" and case.method.startswith("calendar."),
    }
    return [f"{name} {way}" for way, wanted in demanded.items() if wanted]


def ways(first: Case, second: Case, name: str) -> list[str]:
    """How a cache with too short a key could take the one value for the other."""
    one, other = first.params.get(name), second.params.get(name)
    found = {LAST_DECIMALS: _are_close(one, other), BESIDE_HOLIDAYS: HOLIDAYS in first.params}
    if one is None or other is None:
        found["given or not"] = True
    elif isinstance(one, list):
        found[INNER_ITEM] = _outline(one) == _outline(other)
    elif param_fields(first.method)[name].container == "series":
        rows = [day for day in one if one[day] != other.get(day)]
        found[INNER_ROW] = len(rows) == 1 and min(one) < rows[0] < max(one)
    elif param_fields(first.method)[name].kind in ("date", "month") and isinstance(one, str):
        found |= {DECADE: one[3:] == other[3:], "by whole years": one[4:] == other[4:]}
        found["within a month"] = one[:7] == other[:7]
    return [f"{name} {way}" for way, holds in found.items() if holds]


def _outline(items: list[str]) -> tuple[object, ...]:
    return len(items), len({*items}), min(items), max(items), items[0], items[-1]


def _are_close(one: object, other: object) -> bool:
    if isinstance(one, dict) and isinstance(other, dict) and one.keys() == other.keys():
        return all(one[key] == other[key] or _are_close(one[key], other[key]) for key in one)
    with suppress(ArithmeticError):
        return abs(Decimal(str(one)) - Decimal(str(other))) * 1_000_000 < abs(Decimal(str(one)))
    return False
