"""Steps among a request's choices, flags, times and optional inputs."""

from b3_conformance.topics.random_choices import Params
from b3_conformance.topics.straying.spot import Spot


def _any_choice(spot: Spot) -> Params:
    """Whether or not it is of use in this branch of the rule."""
    fields = [
        field
        for field in spot.fields.values()
        if not field.container and field.name != "contract"
        if field.choices or field.kind == "boolean"
    ]
    if not fields:
        return {}
    field = spot.dice.choice(fields)
    if spot.answer.refusal:  # A refusal would hide that the value makes no sense here.
        return {field.name: spot.another().get(field.name)}
    others = [v for v in field.choices or (False, True) if v != spot.params.get(field.name)]
    return {field.name: spot.dice.choice(others)} if others else {}


def _any_time(spot: Spot) -> Params:
    return {name: spot.dice.time() for name in spot.named("time")}


def _borrowed(spot: Spot) -> Params:
    """One optional number or time that it lacks, or all of them, as another request has them."""
    lacking = [
        field.name
        for field in spot.fields.values()
        if field.kind in ("decimal", "time") and not field.container
        if field.name not in spot.params
        if field.name != "decision_time" or "decision_date" in spot.params
    ]
    other = spot.another() if lacking else {}
    names = [name for name in lacking if name in other]
    taken = [spot.dice.choice(names)] if names and spot.dice.roll(1) else names
    return {name: other[name] for name in taken}


def _left_out(spot: Spot) -> Params:
    fields = spot.fields
    optional = [n for n in spot.params if not fields[n].required and not fields[n].container]
    # Without its time, a late decision would rest on a default that no clause gives.
    names = [n for n in optional if n not in ("contract", "decision_time", *spot.dice.forced)]
    names = [name for name in names if fields[name].kind not in ("date", "month")]
    return {spot.dice.choice(names): None} if names else {}


def _spelt_out(spot: Spot) -> Params:
    """What could go unsaid: zeros after a number, or an entry of nothing."""
    dice, params, fields = spot.dice, spot.params, spot.fields
    ways: list[Params] = []
    if numbers := [name for name in spot.named("decimal") if "." in params[name]]:
        name = dice.choice(numbers)
        ways.append({name: params[name] + "0" * dice.between(1, 4)})
    for name in spot.named("decimal", "integer", container="map"):
        entries = params[name]
        if fields[name].kind == "decimal":
            ways.append({name: entries | {str(min(map(int, entries)) - dice.between(1, 2)): "0"}})
        elif not fields[name].required:
            others = (v for n, v in params.items() if fields[n].container == "map")
            ways += ({name: {key: 0} | entries} for key in list(next(others))[:2])
    return dice.choice(ways) if ways else {}


STEPS = (_any_choice, _any_choice, _any_choice, _any_time, _borrowed, _left_out, _spelt_out)
