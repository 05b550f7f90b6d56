"""A request as a system would see it if it had narrow fields, or misread a list."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import accumulate
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.domains import domain_of

Params = Mapping[str, Any]
_ROUND_LIMITS = (10, 20, 30, 50, 60, 90, 100, 180, 200, 250, 2**15 - 1, 2**31 - 1)
_TRIED_LIMITS = 10


def wrapped(number: int) -> set[int]:
    """What is left of it in 32 bits, with or without a sign, if that is not all of it."""
    return {number % 2**32, (number + 2**31) % 2**32 - 2**31} - {number}


def mishandled(method: str, params: Params) -> Iterator[tuple[str, Params]]:
    """Each with the key of its diagnosis."""
    for name, value in params.items():
        field = param_fields(method)[name]
        if field.container:
            yield from (("order", {**params, name: each}) for each in _taken_as_sorted(value))
        elif field.kind in ("integer", "decimal"):
            if isinstance(value, int):
                yield from (("overflow", {**params, name: each}) for each in wrapped(value))
            for limit in _limits(method, params, name):
                clipped = int(limit) if isinstance(value, int) else f"{limit:f}"
                yield "clipped", {**params, name: clipped}
        if not field.required and name not in ("extraordinary_holidays", "as_of"):
            yield "ignored", {**params, name: None}


def _limits(method: str, params: Params, name: str) -> list[Decimal]:
    """Round numbers, and rows of nines, between an unusual value and the usual ones."""
    domain, value = domain_of(method, params.get("contract", ""), name), Decimal(params[name])
    if not domain or not domain.usual:
        return []
    if value < 0:
        return [Decimal(0)]
    units = {Decimal(0), Decimal(1).scaleb(-domain.decimals)}
    nines = (10**digits - unit for digits in range(1, 11) for unit in units)
    limits = {*map(Decimal, _ROUND_LIMITS), *nines}
    return sorted(each for each in limits if domain.usual[1] <= each < value)[:_TRIED_LIMITS]


def _taken_as_sorted(value: Any) -> Iterator[Any]:
    keys = list(value)
    if keys == sorted(keys):
        return
    if isinstance(value, dict):
        yield dict(zip(sorted(keys), value.values(), strict=True))
        yield from ({key: value[key]} for key in (keys[0], keys[-1]))
    else:  # One pass over the list misses whatever comes after a later item.
        yield [
            key for key, latest in zip(keys, accumulate(keys, max), strict=True) if key == latest
        ]


def in_order(params: Params) -> dict[str, Any]:
    lists = {n: sorted(v) for n, v in params.items() if isinstance(v, list)}
    maps = {n: dict(sorted(v.items())) for n, v in params.items() if isinstance(v, dict)}
    return {**params, **lists, **maps}
