"""Chooses few requests that reach what the written cases do not. The reference only aims them."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, islice

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case
from b3_conformance.suite import corpus
from b3_conformance.suite.features import COVER
from b3_conformance.suite.generated_cases import twin_of
from b3_conformance.suite.models import Models
from b3_conformance.topics.catalogue import QUESTIONS
from b3_conformance.topics.neighbours import neighbour
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.realism import is_a_good_start
from b3_reference.rules import STANDARD
from tools.cover.answered import Answered
from tools.cover.candidates import MOST_OPTIONS, Candidate, fair_variants, length_of
from tools.cover.marks import Mark, group_of, marks_and_traits, under_defaults
from tools.cover.requests import drawn, offspring
from tools.cover.twins import close_twin_mark, close_ways, twin_marks
from tools.cover.variety import Variety

_LONGEST_ROW = 800
_TRIES_FOR_A_TWIN = 16
FULL_EFFORT = 600
"""Random requests for each group of contracts, times its method's emphasis."""
_GENERATIONS = 8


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
        self.starts = Models(case for case in written if not case.file.endswith(COVER)).starts
        self.variety = Variety()
        self.written = [self._candidate(case) for case in under_defaults(written)]
        self.marks = {each.case.id: each.marks for each in self.written}
        self.already = set().union(*self.marks.values()) | twin_marks(under_defaults(written))
        self.reached: set[Mark] = set()

    def chains(self) -> list[Chain]:
        """The rows chosen from a pool are varied, and chosen again from among their offspring."""
        pool = [
            each for contracts in self.groups.values() for each in self._pool(sorted(contracts))
        ]
        plain, chosen = pool, self._chosen(pool)
        for generation in range(_GENERATIONS * (self.effort == FULL_EFFORT)):
            pool = [
                *chosen,
                *self._candidates(offspring([each.case for each in chosen], generation)),
            ]
            chosen = self._chosen(pool)
        self._start_again()
        by_group = defaultdict(list)
        for each in dict.fromkeys([*pool, *plain]):
            by_group[group_of(each.case)].append(each)
        chains = [chain for group in by_group.values() for chain in self._twins(group)]
        return self._without_spare(chains + [[each] for each in self._greedy(pool)])

    def _start_again(self) -> None:
        self.reached = set(self.already)
        self.variety.forget()
        for each in self.written:
            self.variety.add(each.traits)

    def _chosen(self, pool: list[Candidate]) -> list[Candidate]:
        self._start_again()
        return [each for (each,) in self._without_spare([[each] for each in self._greedy(pool)])]

    def _take(self, each: Candidate) -> None:
        self.reached |= each.marks
        self.variety.add(each.traits)

    def _gain(self, each: Candidate) -> float:
        return len(each.marks - self.reached) + self.variety.worth(each.traits)

    def _pool(self, contracts: list[str]) -> list[Candidate]:
        starts = {contract: self.starts(self.method, contract) for contract in contracts}
        times = QUESTIONS[self.method].emphasis if self.effort == FULL_EFFORT else 1
        known = corpus.requests(self.method, contracts)
        known = known if self.effort == FULL_EFFORT else known[: self.effort]
        return self._candidates([*known, *islice(drawn(self.method, starts), self.effort * times)])

    def _candidates(self, requests: Iterable[Params]) -> list[Candidate]:
        short = (params for params in requests if length_of(params) <= _LONGEST_ROW)
        cases = (self.models.case("", self.method, params, STANDARD) for params in short)
        return [self._candidate(case) for case in cases if case]

    def _candidate(self, case: Case) -> Candidate:
        marks, traits = marks_and_traits(Answered.of(case))
        return Candidate(case, marks, self.variety.numbered(traits))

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
                    -self._gain(c),
                )
            )
            if not bases:
                continue
            plain = Mark(*group_of(bases[0].case), f"a twin in {name}")
            plain = plain._replace(contracts="") if name == "contract" else plain
            close = [close_twin_mark(self.method, w) for w in close_ways(bases[0].case, name)]
            for wanted in (*close, *[plain] * (name != "as_of")):
                starts = [*chain[-1:], *bases[:3], *bases[3 :: len(bases) // 150 + 1]]
                for base in (each for each in starts if name in each.case.params):
                    twin = None if wanted in self.reached else self._twin(base, name, wanted)
                    if twin and self._is_fair(base):
                        if not chain or base is not chain[-1]:
                            yield from [chain] * bool(chain)
                            chain = [base]
                        chain.append(twin)
                        self._take(base)
                        self._take(twin)
                        self.reached |= twin_marks([base.case, twin.case])
        yield from [chain] * bool(chain)

    def _twin(self, base: Candidate, name: str, wanted: Mark) -> Candidate | None:
        dice = Dice.seeded((base.case.params, name)).about(*base.case.target)
        tried = (neighbour(dice, base.case.params, name) for _ in count())
        distinct = {repr(params): params for params in islice(tried, _TRIES_FOR_A_TWIN)}
        # Twins stand side by side, so in one circular's file.
        known = {
            target
            for target in self.models.targets
            if _circular(self.models.clause(*target)) == _circular(base.case.clause)
        }
        cases = (
            twin_of(base.case, params, self.models, STANDARD)
            for params in distinct.values()
            if params and (self.method, params.get("contract", "")) in known
            if name != "contract" or self._suits_its_contract(params)
        )
        fitting = (c.params for c in cases if c and wanted in twin_marks([base.case, c]))
        twins = self._candidates(fitting)
        twins.sort(key=lambda c: (bool(c.case.expected.refusal), -self._gain(c)))
        return next(filter(self._is_fair, twins), None)

    def _suits_its_contract(self, params: Params) -> bool:
        """A sibling is sent no series for which it has no use, and no date outside its domain."""
        series = {name for name, value in params.items() if isinstance(value, dict)}
        return series <= self.inputs[params["contract"]] and is_a_good_start(self.method, params)

    def _greedy(self, pool: list[Candidate]) -> Iterator[Candidate]:
        """Most new marks for a row first. A gain only falls, so the heap may be out of date."""

        def worth(each: Candidate, rows: int) -> float:
            needed = rows <= MOST_OPTIONS and not each.marks <= self.reached
            return -self._gain(each) / (rows + each.length / 1000) if needed else 0

        heap = [(worth(each, 1), number, each) for number, each in enumerate(pool)]
        heapq.heapify(heap)
        while heap:
            _, number, each = heapq.heappop(heap)
            rival = heap[0][0] if heap else 0
            now = worth(each, 1)
            if now and now <= rival:
                now = worth(each, len(each.variants or ()) or each.least_rows)
            if now and now > rival:
                heapq.heappush(heap, (now, number, each))
            elif now and self._is_fair(each):
                self._take(each)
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
        if each.variants is None and each.least_rows <= MOST_OPTIONS:
            each.variants = fair_variants(each.case, self.models, self.probed)
        return bool(each.variants)


def _circular(clause: str) -> str:
    return clause.partition(".")[0]
