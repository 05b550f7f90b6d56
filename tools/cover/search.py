"""Chooses few requests that reach what the written cases do not. The reference only aims them."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import count, cycle, islice, product

import msgspec
from allpairspy import AllPairs

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case
from b3_conformance.model.reference_answers import every_combination
from b3_conformance.suite.fairness import needed_readings, unfairness
from b3_conformance.suite.generated_cases import Models, twin_of
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.neighbours import neighbour
from b3_conformance.topics.random_choices import Dice, Params
from b3_reference import Rules
from b3_reference.rules import STANDARD
from tools.cover.marks import (
    Mark,
    group_of,
    marks_of,
    numbers_of,
    twin_mark,
    twin_marks,
    under_defaults,
)
from tools.cover.roundings import close_quantities, near_misses
from tools.cover.writing import cell

_LONGEST_ROW, _MOST_OPTIONS = 800, 6
_TRIES_FOR_A_TWIN, _TRIES_FOR_A_CLOSE_CALL = 16, 20_000
FULL_EFFORT = 1800
"""Random requests for each group of contracts."""


@dataclass(eq=False)
class Candidate:
    case: Case
    marks: set[Mark]
    variants: list[Case] | None = None
    """One for each choice of the readings that matter; none if it would not be a fair case."""

    @property
    def length(self) -> int:
        return _length(self.case.params)


Chain = list[Candidate]
"""Asked one after the other, each a twin of the one before."""


class Search:
    """For one method. A smaller `effort` looks at the first of the same candidates."""

    def __init__(self, written: Sequence[Case], effort: int = FULL_EFFORT) -> None:
        self.method, self.effort = written[0].method, effort
        self.models = Models(written)
        self.probed = {(case.target, name) for case in written for name in case.assumes}
        self.groups: dict[str, list[str]] = {}
        for case in {case.target: case for case in written}.values():
            self.groups.setdefault(group_of(case)[1], []).append(case.target[1])
        self.inputs: dict[str, set[str]] = defaultdict(set)
        for case in written:
            self.inputs[case.target[1]].update(case.params)
        counted = under_defaults(written)
        self.marks = {case.id: marks_of(case) for case in counted}
        self.already = set().union(*self.marks.values()) | twin_marks(counted)
        self.reached = set(self.already)

    def chains(self) -> list[Chain]:
        pools = {group: self._pool(sorted(contracts)) for group, contracts in self.groups.items()}
        chosen = [chain for pool in pools.values() for chain in self._twins(pool)]
        chosen += ([each] for each in self._greedy([c for pool in pools.values() for c in pool]))
        return self._without_spare(chosen)

    def _pool(self, contracts: list[str]) -> list[Candidate]:
        """Every third request takes its numbers from a covering array of the domains' landmarks."""
        arrays = {contract: cycle(_covering_array(self.method, contract)) for contract in contracts}
        pool = []
        for number, contract in zip(range(self.effort), cycle(contracts), strict=False):
            forced = next(arrays[contract]) if number // len(contracts) % 3 == 1 else {}
            dice = replace(Dice.seeded((self.method, contract, number)), forced=forced)
            pool += self._candidates([generate(dice, self.method, contract)])
        return (
            pool + self._candidates(self._close_calls(pool)) if self.effort == FULL_EFFORT else pool
        )

    def _candidates(self, requests: Iterable[Params]) -> list[Candidate]:
        short = (params for params in requests if _length(params) <= _LONGEST_ROW)
        cases = (self.models.case("", self.method, params, STANDARD) for params in short)
        return [Candidate(case, marks_of(case)) for case in cases if case]

    def _close_calls(self, pool: list[Candidate]) -> Iterator[Params]:
        """Varies the numbers of a few requests until their roundings are close calls."""
        exact = [
            each.case for each in pool if not each.case.expected.tolerance and each.length < 400
        ]
        if "quantity" in param_fields(self.method):
            large = (
                c for c in exact if 300_000 < c.params["quantity"] < 10**8 and c.expected.result
            )
            for case in islice(large, 12):
                yield from (
                    case.params | {"quantity": q}
                    for q in close_quantities(self.method, case.params)
                )
            return
        near = [
            c for c in exact if any(n.side != "on" for n in near_misses(self.method, c.params))
        ][:6]
        dice = Dice.seeded(self.method)
        for case in islice(cycle(near), _TRIES_FOR_A_CLOSE_CALL):
            params = _nudged(dice, case)
            if any(each.close and each.side != "on" for each in near_misses(self.method, params)):
                yield params

    def _twins(self, pool: list[Candidate]) -> Iterator[Chain]:
        """Each link tries to reach more than its twin's mark, and to extend the last chain."""
        short, chain = [each for each in pool if each.length < 500], Chain()
        # The contract comes last, since its twin may belong to another group.
        for name in sorted(param_fields(self.method), key=lambda each: each == "contract"):
            bases = [each for each in short if name in each.case.params]
            bases.sort(
                key=lambda c: (
                    not c.case.expected.result,
                    len(c.case.assumes),
                    -len(c.marks - self.reached),
                )
            )
            if name == "as_of" or not bases:
                continue
            starts = [*chain[-1:], *bases[:3], *bases[3 :: len(bases) // 150 + 1]]
            for base in (each for each in starts if name in each.case.params):
                twin = self._twin(base, name)
                if twin and self._is_fair(base):
                    if not chain or base is not chain[-1]:
                        yield from [chain] * bool(chain)
                        chain = [base]
                    chain.append(twin)
                    self.reached |= base.marks | twin.marks | twin_marks([base.case, twin.case])
                    break
        yield from [chain] * bool(chain)

    def _twin(self, base: Candidate, name: str) -> Candidate | None:
        own = Mark(*group_of(base.case), f"a twin in {name}")
        if (own._replace(contracts="") if name == "contract" else own) in self.reached:
            return None
        dice = Dice.seeded((base.case.params, name)).about(*base.case.target)
        tried = (neighbour(dice, base.case.params, name) for _ in count())
        distinct = {repr(params): params for params in islice(tried, _TRIES_FOR_A_TWIN)}
        # Twins stand side by side, so in one circular's file.
        known = {
            target
            for target in self.models.targets
            if _circular(self.models.clause(*target)) == _circular(base.case.clause)
        }
        series = [each for each, value in base.case.params.items() if isinstance(value, dict)]
        cases = (
            twin_of(base.case, params, self.models, STANDARD)
            for params in distinct.values()
            if params and (self.method, params.get("contract", "")) in known
            # A sibling contract is not sent a series for which it has no use.
            if name != "contract" or all(n in self.inputs[params[name]] for n in series)
        )
        twins = self._candidates(c.params for c in cases if c and twin_mark(base.case, c))
        twins.sort(key=lambda c: (bool(c.case.expected.refusal), -len(c.marks - self.reached)))
        return next(filter(self._is_fair, twins), None)

    def _greedy(self, pool: list[Candidate]) -> Iterator[Candidate]:
        """Most new marks for a row first. A gain only falls, so the heap may be out of date."""

        def worth(each: Candidate) -> float:
            rows = len(each.variants or [each])
            return -len(each.marks - self.reached) / (rows + each.length / 1000)

        heap = [(worth(each), number, each) for number, each in enumerate(pool)]
        heapq.heapify(heap)
        while heap:
            _, number, each = heapq.heappop(heap)
            if not worth(each) or not self._is_fair(each):
                continue
            if heap and worth(each) > heap[0][0]:
                heapq.heappush(heap, (worth(each), number, each))
            else:
                self.reached |= each.marks
                yield each

    def _without_spare(self, chains: list[Chain]) -> list[Chain]:
        holders = Counter(mark for chain in chains for each in chain for mark in each.marks)
        kept = []
        for chain in chains:
            new = chain[0].marks - self.already
            if len(chain) == 1 and all(holders[mark] > 1 for mark in new):
                holders.subtract(chain[0].marks)
            else:
                kept.append(chain)
        return kept

    def _is_fair(self, each: Candidate) -> bool:
        if each.variants is None:
            variants = _variants(each.case, self.models)
            needs = {(case.target, name) for case in variants for name in case.assumes}
            fair = len(variants) <= _MOST_OPTIONS and needs <= self.probed
            fair = fair and len(under_defaults(variants)) == 1
            each.variants = (
                variants if fair and not any(any(unfairness(v)) for v in variants) else []
            )
        return bool(each.variants)


def _circular(clause: str) -> str:
    return clause.partition(".")[0]


def _length(params: Params) -> int:
    return sum(len(cell(value)) for value in params.values())


def _covering_array(method: str, contract: str) -> list[dict[str, Decimal]]:
    """In its rows each two inputs meet at each two of their landmarks, or are left to chance."""
    levels = {name: [*domain.landmarks, None] for name, domain in numbers_of(method, contract)}
    rows = AllPairs(list(levels.values())) if len(levels) > 1 else product(*levels.values())
    return [{n: v for n, v in zip(levels, row, strict=True) if v is not None} for row in rows]


def _nudged(dice: Dice, case: Case) -> Params:
    """With each decimal a little smaller."""
    params = dict(case.params)
    for name, domain in numbers_of(*case.target):
        if domain.decimals and isinstance(params.get(name), str):
            less = Decimal(dice.roll(9999)).scaleb(-domain.decimals)
            params[name] = f"{max(Decimal(params[name]) - less, domain.least):f}"
    return params


def _variants(case: Case, models: Models) -> list[Case]:
    found: dict[object, Case] = {}
    for choices in islice(every_combination(case.method, case.params, STANDARD), 200):
        rules = Rules(readings=choices)
        variant = models.case("", case.method, case.params, rules)
        if variant is None:
            return []
        assumes = needed_readings(variant, rules)
        variant = msgspec.structs.replace(variant, clause=case.clause, assumes=assumes)
        found.setdefault(frozenset(assumes.items()), variant)
    return list(found.values())
