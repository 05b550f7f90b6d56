"""Requests that differ from another in one input, which find ignored inputs and bad caches."""

from decimal import Decimal
from typing import Any

from dateutil.relativedelta import relativedelta

from b3_adapters.protocol.fields import Field, param_fields
from b3_conformance.model.domains import outside_domains
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params, as_json
from b3_conformance.topics.realism import is_realistic
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.months import add_months

_EITHER_CALENDAR = (Date(2023, 11, 30), Date(2024, 1, 31))
"""Before 20 November was known to be a holiday, and after."""
_LATEST = Date(2099, 12, 1)


def neighbour(dice: Dice, params: Params, name: str) -> Params | None:
    """Of a request in JSON. None if the roll gave the same value, or one outside a domain."""
    method = dice.subject[0]
    field = param_fields(method)[name]
    value = None if not field.required and dice.one_in(3) else _another(dice, field, params[name])
    other = as_json(params | {name: value})
    if name == "contract":  # Another contract has other domains.
        return None if other == params or any(outside_domains(method, other)) else other
    return other if other != params and is_realistic(dice, params, other) else None


def _another(dice: Dice, field: Field, value: Any) -> Any:
    if field.container == "series":
        unit = Decimal(dice.between(1, 9)).scaleb(-dice.domain(field.name).decimals)
        all_but = {day: Decimal(each) + unit for day, each in value.items()}
        others = dice.choice((all_but, dice.series(field.name, map(Date.fromisoformat, value))))
        corrected = dict([dice.choice(list(as_json({"rows": others})["rows"].items()))])
        return value | corrected if dice.roll(1) else others
    if field.container == "map":
        return dict(zip(value, reversed(value.values()), strict=True))
    if field.name == HOLIDAYS and len({*value}) > 2 and dice.roll(2):
        return _corrected_inside(dice, value)
    if field.name == "as_of":
        return dice.choice(_EITHER_CALENDAR)
    if field.container:
        return value[:-1] or ([1200 + 1500 - value[0]] if field.kind == "integer" else None)
    if field.choices:
        return dice.choice(field.choices)
    return _SCALARS[field.kind](dice, field.name, value)


def _corrected_inside(dice: Dice, holidays: list[str]) -> list[str]:
    """As long as it was, and with the same first and last days."""
    first, *inner, last = sorted({*holidays})
    old = dice.choice(inner)
    near = (Date.fromisoformat(day) + DAY * n for day in (old, first, last) for n in range(-7, 8))
    free = [day for day in map(str, near) if first < day < last and day not in holidays]
    new = dice.choice(free[:4] or [old])
    return [new if day == old else day for day in holidays]


def _number(dice: Dice, name: str, value: Any) -> Decimal:
    number = Decimal(value)
    steps = (1, -1, Decimal("0.5") if isinstance(value, str) else 2)
    last_digit = Decimal(1).scaleb(-dice.domain(name).decimals)
    near = number + dice.choice((*steps, last_digit, last_digit))
    return dice.choice((dice.value(name), near)) if dice.domain(name).usual else abs(near)


def _date(dice: Dice, _: str, value: str) -> Date:
    days, months = dice.choice(((1, 0), (-1, 0), (3, 0), (-3, 0), (7, 0), (-7, 0), (0, 1), (0, 12)))
    day = Date.fromisoformat(value) + relativedelta(days=days, months=months)
    return dice.trading.following(min(day, _LATEST))


_SCALARS: dict[str, Any] = {
    "boolean": lambda _dice, _name, value: not value,
    "date": _date,
    "decimal": _number,
    "grade": lambda dice, *_: dice.choice(("4", "5")),
    "integer": lambda *given: int(_number(*given)),
    "month": lambda dice, _, value: add_months(value, dice.choice((1, 2, 3, 12, 120))),
    "time": lambda dice, *_: dice.time(),
}
