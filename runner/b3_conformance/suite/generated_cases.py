"""Generated cases: random requests, expected to be answered as the reference answers them."""

import dataclasses
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import cycle, islice

from msgspec.structs import replace

from b3_conformance.model.cases import ANY_REASON, Case, Expectation
from b3_conformance.model.held_readings import Held
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.fairness import holds_under
from b3_conformance.suite.open_points import bound_part
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.random_choices import Dice, Params
from b3_reference import Rules

_ATTEMPTS = 20
"""For each case wanted. Some requests land on an open point, or on a reading not probed."""


class Models:
    """The written cases, which say what may be generated and to which clause it belongs."""

    def __init__(self, written: Iterable[Case]) -> None:
        self._shapes: dict[tuple[str, str], dict[frozenset[str], Case]] = defaultdict(dict)
        for case in written:
            shape = frozenset([*case.params, *case.expected.result])
            self._shapes[case.target].setdefault(shape, case)

    @property
    def targets(self) -> list[tuple[str, str]]:
        """Each method with each of its contracts, or with "" if it takes none."""
        return sorted(self._shapes)

    def clause(self, method: str, contract: str) -> str:
        """One of those that the method and contract belong to; all are of one family."""
        return next(iter(self._shapes[method, contract].values())).clause

    def case(self, case_id: str, method: str, params: Params, rules: Rules) -> Case | None:
        """None if the text leaves the whole answer open."""
        expected, working = consult(method, params, rules)
        expected = bound_part(method, params, expected, rules)
        if expected.refusal:
            expected = Expectation(refusal=ANY_REASON)
        elif not expected.result:
            return None
        shapes = self._shapes[method, params.get("contract", "")]
        shape = frozenset([*params, *expected.result])
        nearest = shapes[min(shapes, key=lambda other: _distance(shape, other))]
        return replace(
            nearest,
            id=case_id,
            title=f"A generated request for {method}",
            params=params,
            expected=expected,
            source="generated",
            catches="",
            assumes=working.readings,
            probes=None,
            file="",
            line=0,
        )


def _distance(shape: frozenset[str], other: frozenset[str]) -> int:
    # Holidays have a clause of their own in every annex.
    return len(shape ^ other) + 100 * ("extraordinary_holidays" in shape ^ other)


def fresh_cases(
    written: Iterable[Case], total: int, seed: int, held: Held, prefix: str = "fuzz"
) -> Iterator[Case]:
    """So many cases, shared evenly among the written ones' methods, and then their contracts."""
    models = Models(written)
    contracts: dict[str, list[str]] = defaultdict(list)
    for method, contract in models.targets:
        contracts[method].append(contract)

    def attempts() -> Iterator[Case | None]:
        turns = {method: cycle(each) for method, each in contracts.items()}
        for number, method in zip(range(1, _ATTEMPTS * total + 1), cycle(contracts), strict=False):
            contract = next(turns[method])
            rules = held.rules(models.clause(method, contract))
            params = generate(Dice.seeded(f"{prefix}-{seed}-{number}", rules), method, contract)
            case = models.case(f"{prefix}-{number}", method, params, rules)
            yield case if case and is_settled(case, held) else None

    return islice(filter(None, attempts()), total)


def is_settled(case: Case, held: Held) -> bool:
    """Whether its answer is the same under every option of the readings not probed."""
    if all(held.knows(case.clause, name) for name in case.assumes):
        return True
    rules = held.rules(case.clause)
    known = {name: each for name, each in rules.readings.items() if held.knows(case.clause, name)}
    return holds_under(case, dataclasses.replace(rules, readings=known))
