"""Steps that make a request's lists and series untidy."""

from collections.abc import Callable
from decimal import Decimal

from b3_adapters.protocol.validation import typed_params
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.straying.spot import Spot, Step
from b3_conformance.topics.untidiness import HOLIDAYS, shuffled, with_surplus

_SIZES = (7, 20)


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


def _shared_out(spot: Spot) -> Params:
    """Of shares by size, a part of one goes to the next size up or down."""
    dice, changes = spot.dice, Params()
    for name in spot.named("decimal", container="map"):
        shares = {int(size): Decimal(share) for size, share in spot.params[name].items()}
        for _ in range(dice.between(1, 3)):
            size, places = dice.choice(sorted(shares)[-3:] * 2 + sorted(shares)), dice.between(1, 2)
            other = min(max(size + dice.choice((1, 1, -1)), _SIZES[0]), _SIZES[1])
            part = Decimal(dice.roll(int(shares[size].scaleb(places)))).scaleb(-places)
            part = shares[size] if dice.one_in(8) else part
            shares[size] -= part
            shares[other] = shares.get(other, 0) + part
        changes[name] = shares
    return changes


def _holidays_twice(spot: Spot) -> Params:
    return {HOLIDAYS: spot.params[HOLIDAYS] * 2} if spot.params.get(HOLIDAYS) else {}


STEPS = (
    *(_untidy(with_surplus), _untidy(shuffled), _untidy(with_surplus, shuffled)),
    *(_shared_out, _holidays_twice),
)
