"""Searches on from the corpus as it stands, and writes it again: `make corpus`.

The written cover must be short, so one contract stands for its siblings, and one for a whole method
in what is rarer. The corpus is asked but never read, so it has room for the same marks on every
contract, and for pairs of traits that no mark demands.
"""

import gc
import heapq
import math
import sys
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from itertools import chain, cycle, islice
from typing import NamedTuple

from b3_conformance.model.cases import Case
from b3_conformance.suite import corpus
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.models import Models
from b3_conformance.topics.catalogue import QUESTIONS
from b3_conformance.topics.random_choices import Dice, Params
from b3_reference.rules import STANDARD
from tools.cover.answered import Answered
from tools.cover.corpus_twins import with_siblings, with_twins
from tools.cover.marks import Mark, group_of, marks_and_traits
from tools.cover.requests import drawn, offspring
from tools.cover.roundings import is_finer_than_a_double
from tools.cover.variety import Variety

_DRAWS, _PARENTS, _ROUNDS = 60, 10, 12
"""In each round, times the method's breadth and its emphasis."""
_A_NEW_MARK, _A_NEW_MARK_OF_TWO = (6, 4, 1), (2, 0.5, 0.05)
"""What one is worth if it is new to the method, to a branch, or to a contract or mode."""
_A_NEW_PAIR = (0.005, 0.0005)
"""Of two conditions that marks speak of, and of any two traits."""
_WORTH_KEEPING = 0.15
_ROOM = 9
"""A method keeps this many requests times the root of the number that are worth keeping."""
_SLOW_FROM, _SLOWEST = 4000, 3
"""A request of so many characters counts as two, and none as more than so many."""


class Find(NamedTuple):
    case: Case
    marks: frozenset[int]
    branch: Hashable
    """Its group of contracts, and the clauses that apply."""
    traits: tuple[list[int], ...]
    cost: float


class Reach:
    """What the requests taken so far have reached."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._worths: list[float] = []
        self._marks: set[int] = set()
        self._variety: dict[object, Variety] = defaultdict(Variety)

    def find(self, case: Case) -> Find:
        marks, traits = marks_and_traits(seen := Answered.of(case))
        branch = (group_of(case), frozenset(seen.clauses if case.expected.result else ()))
        scopes = (None, branch, case.params.get("mode", case.target[1]))
        numbered = frozenset(chain.from_iterable(self._numbered(m, scopes) for m in marks))
        conditions = [each for each in traits if isinstance(each[1], str | Mark)]
        bits = (self._variety[branch, n].numbered(t) for n, t in enumerate((conditions, traits)))
        cost = min(1 + len(str(case.params)) / _SLOW_FROM, _SLOWEST)
        return Find(case, numbered, branch, tuple(bits), cost)

    def _numbered(self, mark: Mark, scopes: Sequence[Hashable]) -> Iterator[int]:
        worths = _A_NEW_MARK_OF_TWO if " with " in mark.text else _A_NEW_MARK
        for scope, worth in zip(scopes, worths, strict=True):
            number = self._numbers.setdefault((scope, mark.text, mark.place), len(self._numbers))
            self._worths += [worth] * (number == len(self._worths))
            yield number

    def new_marks(self, find: Find) -> float:
        return sum(self._worths[number] for number in find.marks - self._marks)

    def gain(self, find: Find) -> float:
        new = self.new_marks(find)
        for n, traits in enumerate(find.traits):
            new += self._variety[find.branch, n].worth(traits, _A_NEW_PAIR[n])
        return new / find.cost

    def take(self, find: Find) -> None:
        self._marks |= find.marks
        for n, traits in enumerate(find.traits):
            self._variety[find.branch, n].add(traits)

    def forget(self) -> None:
        self._marks.clear()
        for each in self._variety.values():
            each.forget()


def explored(written: Sequence[Case], reach: Reach) -> list[Find]:
    """Whatever reaches something new is kept. The latest to reach new marks are varied in turn."""
    method, models = written[0].method, Models(written)
    known = corpus.by_method().get(method, ())
    starts = {contract: models.starts(method, contract) for _, contract in models.targets}
    # The seed follows the corpus, so that another search tries other requests.
    dice = Dice.seeded((len(known), known[:9]))
    draws = drawn(method, starts, dice.roll(10**9))
    times = round(math.sqrt(len({*map(group_of, written)})) * QUESTIONS[method].emphasis)
    finds: list[Find] = []
    novel: dict[object, list[Case]] = defaultdict(list)
    batch = [*known, *chain.from_iterable(starts.values())]
    for _ in range(_ROUNDS):
        for params in (*batch, *islice(draws, _DRAWS * times)):
            case = models.well_formed_case(method, params, STANDARD)
            if not case or reach.gain(find := reach.find(case)) < _WORTH_KEEPING:
                continue
            if not is_finer_than_a_double(case):
                novel[group_of(case)] += [case] * (reach.new_marks(find) >= 1)
                reach.take(find)
                finds.append(find)
        latest = cycle(cases[len(cases) // 3 :] for cases in novel.values() if cases)
        parents = list(map(dice.choice, islice(latest, _PARENTS * times)))
        batch = list(offspring(parents, dice.roll(10**9)))
    return finds


def best(finds: Sequence[Find], reach: Reach) -> Iterator[Case]:
    """Most gain first. A gain only falls, so the heap may be out of date."""
    reach.forget()
    heap = sorted((-reach.gain(find), number) for number, find in enumerate(finds))
    while heap:
        number = heapq.heappop(heap)[1]
        gain = reach.gain(finds[number])
        if gain >= _WORTH_KEEPING and heap and gain < -heap[0][0]:
            heapq.heappush(heap, (-gain, number))
        elif gain >= _WORTH_KEEPING:
            reach.take(finds[number])
            yield finds[number].case


def searched(method: str) -> list[Params]:
    written = [case for case in all_cases() if case.method == method]
    reach = Reach()
    # What a written case reaches is sought again, in another request.
    asked = {repr(case.params) for case in written}
    finds = [find for find in explored(written, reach) if repr(find.case.params) not in asked]
    chosen = list(best(finds, reach))
    chosen = chosen[: round(_ROOM * math.sqrt(len(chosen)))]
    return [case.params for case in with_siblings(with_twins(chosen, Models(written)), written)]


if __name__ == "__main__":
    methods = sys.argv[1:] or list(dict.fromkeys(case.method for case in all_cases()))
    gc.set_threshold(50_000)
    with ProcessPoolExecutor() as workers:
        found = {
            **corpus.by_method(),
            **dict(zip(methods, workers.map(searched, methods), strict=True)),
        }
    corpus.write(found)
    print(f"{sum(map(len, found.values()))} requests", *((m, len(found[m])) for m in methods))
