"""Two cases in a row that differ in one input, and have different answers."""

from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

from b3_adapters.protocol.fields import Field, result_fields
from b3_conformance.model.cases import Case, Expectation
from tools.cover.marks import Mark, group_of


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


def are_close(one: object, other: object) -> bool:
    """So close that a cache with a short key would take one for the other."""
    if isinstance(one, dict) and isinstance(other, dict) and one.keys() == other.keys():
        return all(are_close(one[key], other[key]) for key in one)
    with suppress(ArithmeticError):
        return abs(Decimal(str(one)) - Decimal(str(other))) * 1_000_000 < abs(Decimal(str(one)))
    return False
