"""The requests among which the cover's rows are sought."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import cycle, product

from allpairspy import AllPairs

from b3_conformance.model.cases import Case
from b3_conformance.model.domains import siblings_of
from b3_conformance.topics.catalogue import explore, spot_at
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.realism import is_short
from b3_conformance.topics.straying import strayed
from b3_conformance.topics.straying.spot import Spot
from tools.cover.landmarks import numbers_of

_OFFSPRING = 10


def _dice(method: str, contract: str, seed: object) -> Dice:
    return replace(Dice.seeded((method, contract, seed)), thorough=True).about(method, contract)


def drawn(method: str, starts: dict[str, list[Params]], seed: int = 0) -> Iterator[Params]:
    """Without end, for each group in turn. A third take their numbers from a covering array."""
    arrays = {contract: cycle(_covering_array(method, contract)) for contract in starts}
    groups = defaultdict(list)
    for contract in starts:
        groups[siblings_of(method, contract)].append(contract)
    for number, contract in enumerate(map(next, cycle(map(cycle, groups.values())))):
        forced = next(arrays[contract]) if number // len(groups) % 3 == 1 else {}
        dice = replace(_dice(method, contract, seed + number), forced=forced)
        yield from (spot.params for spot in explore(dice, [] if forced else starts[contract]))


def offspring(parents: list[Case], generation: int) -> Iterator[Params]:
    """Of each, some that stray a step or two, and some with the values of another."""
    for number, parent in enumerate(parents):
        dice = _dice(*parent.target, (generation, number))
        start = spot_at(dice, parent.params)
        for _ in range(_OFFSPRING if is_short(parent.params) else 1):
            child = strayed(start, *dice.choice(((1, 0), (1, 0), (0, 1), (1, 1))))
            yield from [child.params] * (child is not start)
        mates = [each for each in parents if each is not parent and each.target == parent.target]
        for _ in range(min(_OFFSPRING // 2, len(mates))):
            crossed = start.after(partial(_values_of, dice.choice(mates).params))
            yield from [crossed.params] if crossed and crossed.is_as_good_as(start) else []


def _covering_array(method: str, contract: str) -> list[dict[str, Decimal]]:
    """In its rows each two inputs meet at each two of their landmarks, or are left to chance."""
    levels = {name: [*domain.landmarks, None] for name, domain in numbers_of(method, contract)}
    rows = AllPairs(list(levels.values())) if len(levels) > 1 else product(*levels.values())
    return [{n: v for n, v in zip(levels, row, strict=True) if v is not None} for row in rows]


def _values_of(mate: Params, spot: Spot) -> Params:
    """So that a row needed for its days and one needed for its numbers can become one."""
    kinds = ["decimal", "integer"] + ["text", "boolean"] * spot.dice.roll(1)
    fields = (field for field in spot.fields.values() if field.kind in kinds)
    names = [f.name for f in fields if not f.container and f.name != "contract"]
    return {name: mate.get(name) for name in names}
