"""What a row has beyond the cover's demands. Of rows that meet the same, the most novel is taken.

Every two conditions cannot be made to meet in a suite that anyone could read. But a row that is
needed for one thing is free in all others, and may as well put together what no row has.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from decimal import Decimal
from itertools import combinations

from b3_adapters.protocol.fields import param_fields, result_fields
from tools.cover import days, relations
from tools.cover.answered import Answered

_A_NEW_TRAIT, _A_NEW_PAIR = 0.12, 0.001
"""What each is worth, in marks of the cover."""


class Variety:
    """Which traits have met in the rows so far, as bits."""

    def __init__(self) -> None:
        self._bits: dict[Hashable, int] = {}
        self._met: dict[int, int] = defaultdict(int)

    def numbered(self, traits: Iterable[Hashable]) -> list[int]:
        return [self._bits.setdefault(trait, len(self._bits)) for trait in dict.fromkeys(traits)]

    def worth(self, traits: list[int], a_new_pair: float = _A_NEW_PAIR) -> float:
        together = sum(1 << trait for trait in traits)
        pairs = sum((together & ~self._met[trait]).bit_count() for trait in traits)
        return _A_NEW_TRAIT * sum(not self._met[trait] for trait in traits) + a_new_pair * pairs

    def add(self, traits: list[int]) -> None:
        together = sum(1 << trait for trait in traits)
        for trait in traits:
            self._met[trait] |= together

    def forget(self) -> None:
        self._met.clear()


def _of_days(seen: Answered) -> Iterator[Hashable]:
    every = seen.every_day
    yield from days.plain_places(seen.days, seen.abroad)
    yield from days.odd_places(every, seen.abroad)
    yield from days.gaps(every)
    # A holiday that changes nothing counts too, since a system may let it change something.
    for run in days.runs(seen.holidays):
        tells, apart = run in seen.telling_runs, tuple(days.distances(run, every))
        yield from [("closure", tells, len(run)), (tells, apart)] * (tells or bool(apart))
        yield from ((tells, *each) for each in apart)
    yield "closures", len(seen.telling_runs)


def traits(seen: Answered) -> Iterator[Hashable]:
    yield seen.case.target[1]
    yield from _of_days(seen)
    for (a, first), (b, second) in combinations(seen.given.items(), 2):
        yield a, b, first < second, abs((second - first).days).bit_length()
        yield a, b, second.year - first.year, first.day == second.day
    yield from (*relations.of_months(seen.case), *relations.of_numbers(seen.case))
    yield seen.state, *sorted({line.text for line in seen.working.account}), *seen.working.readings
    yield "exact", bool(seen.case.expected.tolerance)
    fields = {**result_fields(seen.case.method), **param_fields(seen.case.method)}
    for name, value in (*seen.case.params.items(), *seen.answer.result.items()):
        yield from ((name, each) for each in _of_value(fields[name].kind, value))


def _of_value(kind: str, value: object) -> Iterator[Hashable]:
    if isinstance(value, list | dict):
        yield "entries", len(value).bit_length()
        if isinstance(value, dict) and value:
            yield from _of_value(kind, max(value.values()))
            yield from (("key", key) for key in value if kind == "decimal" and len(key) < 3)
            yield "named", "".join(dict.fromkeys(c if c in "0C-" else "9" for c in min(value)[:2]))
    elif kind in ("decimal", "integer"):
        number = Decimal(str(value)).normalize()
        yield "size", number.adjusted() if number else None, number < 0
        yield "digits", len(number.as_tuple().digits) // 2
    elif kind == "month":
        yield from (str(value)[:4], str(value)[5:])
    elif kind == "time":
        yield str(value)[:2]
    elif kind not in ("date", "moment"):
        yield str(value)
