"""Generated cases: random requests, expected to be answered as the reference answers them."""

import dataclasses
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import accumulate, count, cycle, islice, pairwise

from msgspec.structs import replace

from b3_adapters.protocol.errors import ProtocolError, Refused
from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_conformance.model.cases import ANY_REASON, CHANGE, FRESH, Case, Expectation
from b3_conformance.model.domains import siblings_of
from b3_conformance.model.held_readings import Held
from b3_conformance.model.levels import EXTRAORDINARY_HOLIDAYS, NO_TRAITS, REFUSALS, Traits
from b3_conformance.model.reference_answers import consult, some_reading_refuses
from b3_conformance.suite.fairness import holds_under
from b3_conformance.suite.features import COVER
from b3_conformance.suite.open_points import bound_part
from b3_conformance.topics.catalogue import QUESTIONS, explore
from b3_conformance.topics.neighbours import neighbour
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.realism import is_a_good_start
from b3_conformance.topics.straying.spot import OFF_THE_MAP
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Rules, Working
from b3_reference.readings import READINGS

_ATTEMPTS = 20
"""For each case wanted. Some requests land on an open point, or on a reading not probed."""
_Shape = frozenset[str]


class Models:
    """The written cases, which say what may be generated and to which clause it belongs."""

    def __init__(self, written: Iterable[Case]) -> None:
        self._shapes: dict[tuple[str, str], dict[tuple[_Shape, str], Case]] = defaultdict(dict)
        self._nearest: dict[object, Case] = {}
        self._sizes: Counter[tuple[str, str]] = Counter()
        self._written: dict[tuple[str, str], list[Case]] = defaultdict(list)
        for case in written:
            self._written[case.target].append(case)
            self._sizes[case.method, case.clause] += not case.file.endswith(COVER)
            shape = _shape([*case.params, *case.assumes], case.expected)
            self._shapes[case.target].setdefault((shape, case.clause), case)

    @property
    def targets(self) -> list[tuple[str, str]]:
        """Each method with each of its contracts, or with "" if it takes none."""
        return sorted(self._shapes)

    def clause(self, method: str, contract: str) -> str:
        """One of those that the method and contract belong to; all are of one family."""
        return next(iter(self._shapes[method, contract].values())).clause

    def starts(self, method: str, contract: str, without: Traits = NO_TRAITS) -> list[Params]:
        """The written requests from which others may stray."""
        found: dict[str, Params] = {}
        for case in self._written[method, contract]:
            if case.source != "published" and not case.traits & without:
                found[repr(case.params)] = case.params
        return [params for params in found.values() if is_a_good_start(method, params)]

    def case(
        self,
        case_id: str,
        method: str,
        params: Params,
        rules: Rules,
        consulted: tuple[Expectation, Working] | None = None,
    ) -> Case | None:
        """None if the text leaves the whole answer open."""
        expected, working = consulted or consult(method, params, rules)
        expected = bound_part(method, params, expected, rules)
        if not expected.result and not expected.refusal:
            return None
        # Holidays have a clause of their own in every annex, and only those that tell go there.
        named = {
            name
            for name in params
            if name != HOLIDAYS or _holidays_tell(method, params, expected, rules)
        }
        target, shape = (
            (method, params.get("contract", "")),
            _shape([*named, *working.readings], expected),
        )
        key = (target, shape, *working.clauses)
        if key not in self._nearest:
            shapes = self._shapes[target]
            distance = partial(self._distance, method, shape, working.clauses)
            self._nearest[key] = shapes[min(shapes, key=distance)]
        return Case(
            id=case_id,
            clause=self._nearest[key].clause,
            title=f"A generated request for {method}",
            method=method,
            params=params,
            expected=Expectation(refusal=ANY_REASON) if expected.refusal else expected,
            source="generated",
            assumes=working.readings,
        )

    def _distance(
        self, method: str, shape: _Shape, cited: list[str], other: tuple[_Shape, str]
    ) -> int:
        """A method's main clause, the one with most cases, wins unless another fits far better."""
        apart, clause = shape ^ other[0], other[1]
        weight = self._sizes[method, clause].bit_length() + 3 * (clause in cited)
        weight += 2 * len(shape & other[0] & READINGS.keys())
        return len(apart) + 100 * (HOLIDAYS in apart) - weight


def _holidays_tell(method: str, params: Params, expected: Expectation, rules: Rules) -> bool:
    try:
        plain = Reference(rules)(method, params | {HOLIDAYS: None})
    except Refused as refusal:
        return bool(refusal.data["reason"] != expected.refusal)
    return bool(expected.refusal) or any(plain.get(n) != v for n, v in expected.result.items())


def _shape(inputs: Iterable[str], expected: Expectation) -> _Shape:
    return frozenset([*inputs, *expected.result, expected.refusal or ""])


def shares(written: Iterable[Case], total: int) -> dict[str, int]:
    """How many of so many cases each method gets: more, if it took more written ones to cover."""
    counts = Counter(case.method for case in written)
    weights = {
        method: math.isqrt(100 * count * len(param_fields(method))) * QUESTIONS[method].emphasis
        for method, count in sorted(counts.items())
    }
    ends = [0, *(total * each // sum(weights.values()) for each in accumulate(weights.values()))]
    return {m: end - start for m, (start, end) in zip(weights, pairwise(ends), strict=True)}


def fresh_cases(
    written: Sequence[Case],
    wanted: Mapping[str, int],
    seed: int,
    held: Held,
    prefix: str = "fuzz",
    without: Traits = NO_TRAITS,
) -> Iterator[Case]:
    """So many of each method, on the contracts of these written cases."""
    models, numbers = Models(written), count(1)
    for method, total in wanted.items():
        contracts = [contract for each, contract in models.targets if each == method]
        dice = Dice.seeded(f"{prefix}-{seed}-{method}")
        dice = dataclasses.replace(dice, with_holidays=EXTRAORDINARY_HOLIDAYS not in without)
        drawn = islice(_attempts(models, method, contracts, held, dice, without), _ATTEMPTS * total)
        fair = (case for case in drawn if case and is_fair(case, held, without))
        yield from (replace(c, id=f"{prefix}-{next(numbers)}") for c in islice(fair, total))


def _attempts(
    models: Models, method: str, contracts: list[str], held: Held, dice: Dice, without: Traits
) -> Iterator[Case | None]:
    """One request in six is followed by another that differs from it in one input."""
    starts = {contract: models.starts(method, contract, without) for contract in contracts}
    for contract in cycle(_turns(method, contracts)):
        rules = held.rules(models.clause(method, contract))
        aimed = Dice(dice.roll, rules, with_holidays=dice.with_holidays).about(method, contract)
        for spot in explore(aimed, starts[contract]):
            yield (case := models.case("", method, spot.params, rules, spot.consulted))
            names = [name for name in spot.params if name not in ("contract", "as_of")]
            if case and case.expected.result and names and dice.one_in(6):
                other = neighbour(aimed, spot.params, dice.choice(names))
                yield twin_of(case, other, models, rules)


def _turns(method: str, contracts: list[str]) -> list[str]:
    """Each contract once, and then again those that share their rule with few others."""
    sizes = Counter(siblings_of(method, contract) for contract in contracts)
    turns = {c: math.isqrt(max(sizes.values()) // sizes[siblings_of(method, c)]) for c in contracts}
    return [c for turn in range(max(turns.values())) for c in contracts if turn < turns[c]]


def twin_of(case: Case, params: Params | None, models: Models, rules: Rules) -> Case | None:
    """None if the change has made the request malformed, or has spoilt it otherwise."""
    with suppress(ProtocolError):
        if params and (found := consult(case.method, params, rules))[0].refusal not in OFF_THE_MAP:
            return models.case(case.id, case.method, params, rules, found)
    return None


def as_held(case: Case, models: Models, held: Held, without: Traits) -> Case:
    """A case drawn before the probes, with the answer that the system's readings give, if any."""
    if not case.id.startswith((FRESH, CHANGE)) or held.applies(case):
        return case
    again = models.case(case.id, case.method, case.params, held.rules(case.clause))
    fair = again and is_fair(again, held, without)
    return replace(again, clause=case.clause, catches=case.catches) if again and fair else case


def is_fair(case: Case, held: Held, without: Traits) -> bool:
    if case.traits & without or not is_settled(case, held):
        return False
    # With no probe that is a refusal, an option under which this is refused may go undetected.
    doubtful = REFUSALS in without and case.assumes
    return not (doubtful and some_reading_refuses(case.method, case.params, held.base))


def is_settled(case: Case, held: Held) -> bool:
    """Whether its answer is the same under every option of the readings not probed."""
    if all(held.knows(case.clause, name) for name in case.assumes):
        return True
    rules = held.rules(case.clause)
    known = {name: each for name, each in rules.readings.items() if held.knows(case.clause, name)}
    return holds_under(case, dataclasses.replace(rules, readings=known))
