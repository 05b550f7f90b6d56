"""Steps that make a request's lists and series untidy."""

from collections.abc import Callable

from b3_adapters.protocol.validation import typed_params
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.straying.spot import Spot, Step
from b3_conformance.topics.untidiness import shuffled, with_surplus


def _untidy(*ways: Callable[[Dice, Params], Params]) -> Step:
    def step(spot: Spot) -> Params:
        lists = [name for name, value in spot.params.items() if isinstance(value, list | dict)]
        if not lists:
            return {}
        typed = typed_params(spot.method, spot.params)
        for way in ways:
            typed = way(spot.dice, typed)
        return {name: typed[name] for name in lists}

    return step


STEPS = (_untidy(with_surplus), _untidy(shuffled), _untidy(with_surplus, shuffled))
