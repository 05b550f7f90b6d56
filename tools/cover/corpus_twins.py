"""The corpus's twins, which find a cache whose key leaves something out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from b3_conformance.model.cases import Case
from b3_conformance.model.domains import siblings_of
from b3_conformance.suite.models import Models
from b3_conformance.topics.neighbours import neighbour
from b3_conformance.topics.random_choices import Dice
from b3_conformance.topics.realism import is_realistic, is_short
from b3_reference.rules import STANDARD
from tools.cover.landmarks import has_usual_decimals
from tools.cover.marks import group_of
from tools.cover.twins import twin_mark, ways

_TRIES_FOR_A_TWIN = 2


def with_twins(cases: Sequence[Case], models: Models) -> Iterator[Case]:
    """Each is followed by any twins of a kind that its group still lacks."""
    kinds = set[object]()
    for case in cases:
        yield case
        dice = Dice.seeded(case.params).about(*case.target)
        for name in [name for name in case.params if name != "contract"] * _TRIES_FOR_A_TWIN:
            other = neighbour(dice, case.params, name) if name in case.params else None
            twin = other and models.well_formed_case(case.method, other, STANDARD)
            if twin and case.expected.result and twin.expected.result and twin_mark(case, twin):
                new = {(group_of(case), way) for way in (name, *ways(case, twin, name))} - kinds
                if new:
                    kinds |= new
                    yield (case := twin)


def with_siblings(cases: Iterable[Case], written: Sequence[Case]) -> Iterator[Case]:
    """Then the same question of another contract: for each two groups and each kind of price."""
    models, kinds = Models(written), set[object]()
    inputs: dict[str, set[str]] = defaultdict(set)
    for case in written:
        inputs[case.target[1]].update(case.params)
    cases = list(cases)
    yield from cases
    for case in (each for each in cases if each.expected.result and is_short(each.params)):
        prices = frozenset(name for name in case.params if name.endswith(("_price", "_rate_pct")))
        for contract in sorted(inputs.keys() - {case.target[1]}):
            kind = frozenset((group_of(case)[1], siblings_of(case.method, contract))), prices
            if kind not in kinds and (twin := _of(contract, case, inputs[contract], models)):
                kinds.add(kind)
                yield twin


def _of(contract: str, case: Case, inputs: set[str], models: Models) -> Case | None:
    """Without the series for which that contract has no use."""
    kept = {n: v for n, v in case.params.items() if n in inputs or not isinstance(v, dict)}
    params, dice = kept | {"contract": contract}, Dice.seeded(0).about(case.method, contract)
    if not params.keys() <= inputs or not is_realistic(dice, {}, params):
        return None
    twin = models.well_formed_case(case.method, params, STANDARD)
    differs = twin and twin.expected.result and twin.expected != case.expected
    return twin if twin and differs and has_usual_decimals(twin) else None
