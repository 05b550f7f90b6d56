"""Steps of a request's numbers, over the whole of their domains."""

from dataclasses import replace
from decimal import Decimal
from itertools import combinations

from b3_adapters.protocol.fields import result_fields
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.realism import are_kin
from b3_conformance.topics.straying.spot import Spot


def free_numbers(spot: Spot) -> list[str]:
    return [name for name in spot.named("decimal", "integer") if spot.dice.domain(name).usual]


def as_given(spot: Spot, name: str, value: Decimal) -> Decimal | int:
    return int(value) if spot.fields[name].kind == "integer" else value


def _with_its_kin(spot: Spot, name: str, value: Decimal) -> Params:
    """They keep their distance, so what was a close call still is."""
    move = value - Decimal(spot.params[name])
    kin = (n for n in spot.named("decimal", "integer") if are_kin(*spot.dice.subject, name, n))
    return {n: as_given(spot, n, Decimal(spot.params[n]) + move) for n in kin if spot.params[n]}


def _any_value(spot: Spot) -> Params:
    if not (names := free_numbers(spot)):
        return {}
    name = spot.dice.choice(names)
    return {name: as_given(spot, name, spot.dice.value(name))}


def _any_level(spot: Spot) -> Params:
    """By a whole number, which keeps a price on its tick."""
    if not (names := free_numbers(spot)):
        return {}
    dice, name = spot.dice, spot.dice.choice(names)
    old, new = Decimal(spot.params[name]), replace(dice, magnified=dice.one_in(2)).value(name)
    return _with_its_kin(spot, name, old + int(new - old))


def _all_digits(spot: Spot) -> Params:
    """As large as they were, but each with all the decimals that it may have."""
    changes: Params = {}
    for name in spot.named("decimal"):
        if name in free_numbers(spot) and name not in changes and spot.dice.roll(3):
            places = spot.dice.domain(name).decimals
            more = Decimal(spot.dice.roll(10 ** max(places - 1, 1) - 1)).scaleb(-places)
            changes |= _with_its_kin(spot, name, Decimal(spot.params[name]) + more)
    return changes


def _all_large(spot: Spot) -> Params:
    dice: Dice = replace(spot.dice, magnified=True)
    if "end_date" in spot.params and not dice.forced:
        return dice.position()
    changes: Params = {}
    for name in free_numbers(spot):
        if name not in changes and dice.roll(1):
            changes |= _with_its_kin(spot, name, dice.value(name))
    return changes


def _a_last_digit_off(spot: Spot) -> Params:
    """From a round number, or from another number of its kind; or not even that."""
    if not (names := [name for name in spot.named("decimal") if name in free_numbers(spot)]):
        return {}
    dice, name = spot.dice, spot.dice.choice(names)
    kin = [n for n in names if n != name and are_kin(*dice.subject, name, n)]
    near = Decimal(spot.params[dice.choice(kin)]) if kin else round(Decimal(spot.params[name]), 1)
    most = dice.domain(name).decimals
    unit = Decimal(1).scaleb(-dice.choice((most, most, dice.between(1, max(most, 1)))))
    return {name: near + unit * dice.choice((0, 1, -1, 1, -1, 3))}


def _as_worked_out(spot: Spot) -> Params:
    """On or beside a value of about its size that the rule comes to, and may compare it with."""
    dice, fields = spot.dice, result_fields(spot.method)
    found = [Decimal(v) for n, v in spot.answer.result.items() if fields[n].kind == "decimal"]
    found += (each.value for each in spot.working.steps if isinstance(each.value, Decimal))
    given = {n: Decimal(spot.params[n]) for n in spot.named("decimal") if n in free_numbers(spot)}
    pairs = [(n, v) for n in given for v in found if 0 < abs(v - given[n]) * 2 < abs(v)]
    if not pairs:
        return {}
    name, value = dice.choice(pairs)
    places = dice.domain(name).decimals
    return {name: round(value, places) + Decimal(dice.choice((0, 0, 1, -1))).scaleb(-places)}


def _mostly_special(spot: Spot) -> Params:
    """As where a new table repeats all but one figure of the old."""
    dice = spot.dice
    names = [name for name in free_numbers(spot) if dice.domain(name).special and dice.roll(3)]
    return {name: as_given(spot, name, dice.choice(dice.domain(name).special)) for name in names}


def _all_round(spot: Spot) -> Params:
    """With few digits an amount comes out exact, and a hair's error then costs a cent."""
    changes: Params = {}
    for name in free_numbers(spot):
        value = Decimal(spot.params[name])
        places = min(spot.dice.between(1, 3) - value.adjusted(), spot.dice.domain(name).decimals)
        changes[name] = as_given(spot, name, round(value, places))
    return changes


def _the_wrong_way_round(spot: Spot) -> Params:
    names = [name for name in spot.named("decimal") if name in free_numbers(spot)]
    pairs = [pair for pair in combinations(names, 2) if are_kin(*spot.dice.subject, *pair)]
    if not pairs:
        return {}
    one, other = spot.dice.choice(pairs)
    return {one: spot.params[other], other: spot.params[one]}


STEPS = (
    *(_any_value, _any_value, _any_level, _all_digits, _all_large, _a_last_digit_off),
    *(_as_worked_out, _mostly_special, _all_round, _the_wrong_way_round),
)
