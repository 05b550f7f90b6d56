"""Requests that differ from another in one input, which find ignored inputs and bad caches."""

from decimal import Decimal
from typing import Any

from b3_adapters.protocol.fields import Field, param_fields
from b3_conformance.model.domains import outside_domains
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params, as_json
from b3_conformance.topics.realism import is_realistic
from b3_reference.months import add_months


def neighbour(dice: Dice, params: Params, name: str) -> Params | None:
    """Of a request in JSON. None if the roll gave the same value, or one outside a domain."""
    method = dice.subject[0]
    field = param_fields(method)[name]
    value = None if not field.required and dice.one_in(2) else _another(dice, field, params[name])
    other = as_json(params | {name: value})
    if name == "contract":  # Another contract has other domains.
        return None if other == params or any(outside_domains(method, other)) else other
    return other if other != params and is_realistic(dice, params, other) else None


def _another(dice: Dice, field: Field, value: Any) -> Any:
    if field.container == "series":
        unit = Decimal(dice.between(1, 9)).scaleb(-dice.domain(field.name).decimals)
        all_but = {day: Decimal(each) + unit for day, each in value.items()}
        return dice.choice((all_but, dice.series(field.name, map(Date.fromisoformat, value))))
    if field.container == "map":
        return dict(zip(value, reversed(value.values()), strict=True))
    if field.container:
        return value[:-1] or ([1200 + 1500 - value[0]] if field.kind == "integer" else None)
    if field.choices:
        return dice.choice(field.choices)
    return _SCALARS[field.kind](dice, field.name, value)


def _number(dice: Dice, name: str, value: Any) -> Decimal:
    number = Decimal(value)
    steps = (1, -1, Decimal("0.5") if isinstance(value, str) else 2)
    last_digit = Decimal(1).scaleb(-dice.domain(name).decimals)
    near = number + dice.choice((*steps, last_digit, last_digit))
    return dice.choice((dice.value(name), near)) if dice.domain(name).usual else abs(near)


def _date(dice: Dice, _: str, value: str) -> Date:
    day = Date.fromisoformat(value) + DAY * dice.choice((1, -1, 3, -3, 7, -7, 31))
    return dice.trading.following(day)


_SCALARS: dict[str, Any] = {
    "boolean": lambda _dice, _name, value: not value,
    "date": _date,
    "decimal": _number,
    "grade": lambda dice, *_: dice.choice(("4", "5")),
    "integer": lambda *given: int(_number(*given)),
    "month": lambda dice, _, value: add_months(value, dice.choice((1, 2, 3, 12))),
    "time": lambda dice, *_: dice.time(),
}
