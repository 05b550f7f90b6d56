"""Generated cases: requests of the corpus and random ones, with the reference's answers."""

import dataclasses
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate, chain, count, cycle, islice, pairwise

from msgspec.structs import replace

from b3_adapters.protocol.errors import ProtocolError
from b3_conformance.model.cases import CHANGE, FRESH, Case
from b3_conformance.model.domains import siblings_of
from b3_conformance.model.held_readings import Held
from b3_conformance.model.levels import EXTRAORDINARY_HOLIDAYS, NO_TRAITS, REFUSALS, Traits
from b3_conformance.model.reference_answers import consult, some_reading_refuses
from b3_conformance.suite import corpus
from b3_conformance.suite.fairness import holds_under
from b3_conformance.suite.models import Models
from b3_conformance.topics.catalogue import explore
from b3_conformance.topics.neighbours import neighbour
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.realism import is_short
from b3_conformance.topics.straying.spot import OFF_THE_MAP
from b3_reference import Rules

_ATTEMPTS = 20
"""For each case wanted. Some requests land on an open point, or on a reading not probed."""
_LEAST_WEIGHT = 15


def weights(written: Iterable[Case]) -> dict[str, int]:
    """A method weighs more if it takes more of the corpus to cover."""
    sizes = corpus.sizes({case.target for case in written})
    return {method: size + _LEAST_WEIGHT for method, size in sizes.items()}


def shares(written: Iterable[Case], total: int) -> dict[str, int]:
    """How many of so many cases each method gets."""
    weighed = weights(written) if total else {}
    ends = [0, *(total * each // sum(weighed.values()) for each in accumulate(weighed.values()))]
    return {m: end - start for m, (start, end) in zip(weighed, pairwise(ends), strict=True)}


def fresh_cases(
    written: Sequence[Case],
    wanted: Mapping[str, int],
    seed: int,
    held: Held,
    prefix: str = "fuzz",
    without: Traits = NO_TRAITS,
    from_corpus: Mapping[str, int] | None = None,
) -> Iterator[Case]:
    """So many of each method, on the contracts of these written cases.

    As many as `from_corpus` says are the corpus's first. The rest are drawn, and so is one in the
    place of each that is open under these readings.
    """
    models, numbers = Models(written), count(1)
    for method, total in wanted.items():
        contracts = [contract for each, contract in models.targets if each == method]
        dice = Dice.seeded(f"{prefix}-{seed}-{method}")
        dice = dataclasses.replace(dice, with_holidays=EXTRAORDINARY_HOLIDAYS not in without)
        rules = {contract: held.rules(models.clause(method, contract)) for contract in contracts}
        kept = corpus.requests(method, contracts, without)[: (from_corpus or {}).get(method, 0)]
        known = (models.well_formed_case(method, p, rules[p.get("contract", "")]) for p in kept)
        drawn = islice(_attempts(models, method, rules, dice, without), _ATTEMPTS * total)
        fair = (case for case in chain(known, drawn) if case and is_fair(case, held, without))
        yield from (replace(c, id=f"{prefix}-{next(numbers)}") for c in islice(fair, total))


def _attempts(
    models: Models, method: str, rules: Mapping[str, Rules], dice: Dice, without: Traits
) -> Iterator[Case | None]:
    """One request in six is followed by another that differs from it in one input."""
    starts = {contract: models.starts(method, contract, without) for contract in rules}
    for params in filter(is_short, corpus.requests(method, rules, without)):
        starts[params.get("contract", "")].append(params)
    for contract in cycle(_turns(method, list(rules))):
        aimed = dataclasses.replace(dice, rules=rules[contract]).about(method, contract)
        for spot in explore(aimed, starts[contract]):
            yield (case := models.case("", method, spot.params, aimed.rules, spot.consulted))
            names = [name for name in spot.params if name != "contract"]
            if case and case.expected.result and names and dice.one_in(6):
                other = neighbour(aimed, spot.params, dice.choice(names))
                yield twin_of(case, other, models, aimed.rules)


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
