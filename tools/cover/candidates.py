"""A request that might become a row, and the rows that it would take."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import islice

import msgspec

from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.reference_answers import every_combination
from b3_conformance.suite.fairness import needed_readings, passes_under, unfairness
from b3_conformance.suite.models import Models
from b3_conformance.topics.random_choices import Params
from b3_reference import Rules
from b3_reference.readings import READINGS
from b3_reference.rules import STANDARD
from tools.cover.marks import Mark, under_defaults
from tools.cover.writing import cell

MOST_OPTIONS = 6
"""The most rows that one request may take."""


@dataclass(eq=False)
class Candidate:
    case: Case
    marks: set[Mark]
    traits: list[int]
    variants: list[Case] | None = None
    """Its rows, once they have been sought."""

    @cached_property
    def least_rows(self) -> int:
        """From each reading on its own, which is far quicker than finding the variants."""
        telling = (
            name
            for name in self.case.assumes
            if not all(
                passes_under(self.case, Rules(readings={name: o})) for o in READINGS[name][1:]
            )
        )
        return math.prod(len(READINGS[name]) for name in telling)

    @cached_property
    def length(self) -> int:
        return length_of(self.case.params)


def length_of(params: Params) -> int:
    return sum(len(cell(value)) for value in params.values())


def _loosened(case: Case) -> Case:
    """A derived value may be anywhere within the tolerance, and must still tell its readings."""
    doubled = {name: str(2 * Decimal(each)) for name, each in case.expected.tolerance.items()}
    expected = Expectation(case.expected.result, doubled, case.expected.refusal)
    return msgspec.structs.replace(case, expected=expected)


def _variants(case: Case, models: Models) -> list[Case]:
    found: dict[object, Case] = {}
    for choices in islice(every_combination(case.method, case.params, STANDARD), 200):
        rules = Rules(readings=choices)
        variant = models.case("", case.method, case.params, rules)
        if variant is None:
            return []
        assumes = needed_readings(variant, rules)
        variant = msgspec.structs.replace(variant, clause=case.clause, assumes=assumes)
        if needed_readings(_loosened(variant), rules) != assumes:
            return []
        found.setdefault(frozenset(assumes.items()), variant)
    return list(found.values())


def fair_variants(
    case: Case, models: Models, probed: set[tuple[tuple[str, str], str]]
) -> list[Case]:
    """One for each choice of the readings that matter; none if it would not be a fair case."""
    variants = _variants(case, models)
    needs = {(each.target, name) for each in variants for name in each.assumes}
    fits = len(variants) <= MOST_OPTIONS and needs <= probed and len(under_defaults(variants)) == 1
    return variants if fits and not any(any(unfairness(each)) for each in variants) else []
