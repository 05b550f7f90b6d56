"""Finds where a request comes so near a rounding's boundary that lost digits would show."""

import sys
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import count
from types import FrameType
from typing import NamedTuple
from unittest import mock

from b3_adapters.protocol.fields import result_fields
from b3_conformance.model import judging
from b3_conformance.model.cases import Case
from b3_conformance.model.reference_answers import consult
from b3_conformance.topics.random_choices import Params
from b3_reference import exact
from b3_reference.rules import STANDARD
from tools.cover.telling_inputs import decimals_of, fails

_FINER = 6
_UNIT = 10**_FINER
_MOST_PLACES, _REPEATING = 8, 24
_PLACES_KEPT = (8, 12)
_DIGITS_OF_A_DOUBLE = 10**15
_BOUNDARIES = {"truncate": Fraction(0), "round_nearest": Fraction(1, 2)}
_BY_SIZE = {"below": "above", "above": "below"}
"""For a negative value, since a truncation goes towards zero."""
_PLUMBING = ("exact.py", "rules.py", "tolerances.py")
_locate = lru_cache(maxsize=100_000)(exact.locate)


class Rounding(NamedTuple):
    call: int
    name: str
    value: exact.Real | Decimal
    places: int
    boundary: Fraction
    """In the last place: 0 for a truncation, and a half for a rounding to the nearest."""


class Near(NamedTuple):
    call: int
    rounding: str
    side: str
    """`below`, `on` or `above` the boundary."""
    depth: int
    """How many more places it shares with the boundary."""
    value: exact.Real | Decimal
    places: int


def _roundings(method: str, params: Params) -> list[Rounding]:
    found: list[Rounding] = []
    calls = count(1)

    def watching(value: exact.Real | Decimal, places: int) -> tuple[int, bool]:
        call, caller = next(calls), sys._getframe(1)
        boundary = _BOUNDARIES.get(caller.f_code.co_name)
        if boundary is not None and places <= _MOST_PLACES:
            name = f"{_rule_of(caller)} to {places} decimals"
            found.append(Rounding(call, name, value, places, boundary))
        return _locate(value, places)

    with mock.patch.object(exact, "locate", watching):
        consult(method, params, STANDARD)
    return found


def near_misses(method: str, params: Params) -> list[Near]:
    found = {}
    # Of a rounding made for every day, a few days will do.
    for each in _roundings(method, params)[-12:]:
        halves, whole = _locate(each.value, each.places + _FINER)
        past = (halves // 2 - int(each.boundary * _UNIT)) % _UNIT
        if min(past, _UNIT - 1 - past) < _UNIT // 100:
            on = whole and not past and not halves % 2
            side = "on" if on else "above" if past < _UNIT // 2 else "below"
            gap = min(past, _UNIT - 1 - past)
            depth = _FINER - len(str(gap).lstrip("0"))
            near = Near(each.call, each.name, side, depth, each.value, each.places)
            found[near[1:4]] = near
    return list(found.values())


def is_finer_than_a_double(case: Case) -> bool:
    """A hair from a boundary that the most careful use of floats could not see."""
    for near in near_misses(case.method, case.params):
        size = abs(_locate(near.value, near.places)[0]) // 2
        if near.side != "on" and size * 10**near.depth > _DIGITS_OF_A_DOUBLE:
            return True
    return False


def _rule_of(frame: FrameType) -> str:
    while frame.f_back and (
        frame.f_code.co_filename.endswith(_PLUMBING) or frame.f_code.co_name.startswith("<")
    ):
        frame = frame.f_back
    return frame.f_code.co_name.strip("_").replace("_", " ")


def rounding_marks(case: Case) -> Iterator[str]:
    """Only where the case would fail if that one rounding went the other way."""
    for near in near_misses(case.method, case.params):
        if field := _field_that_tells(case, near):
            negative = _locate(near.value, near.places)[0] < 0
            side = _BY_SIZE.get(near.side, near.side) if negative else near.side
            where = f"{side} a boundary of {near.rounding}"
            yield f"{field} {'exactly' if near.side == 'on' else 'just'} {where}"
            yield from (f"{field} exact through a {part}" for part in _endless_parts(case, near))
            for depth in range(3, near.depth + 1) if near.side != "on" else ():
                yield f"{field} {where}, by under 1e-{depth} of the last place"


def _endless_parts(case: Case, near: Near) -> Iterator[str]:
    """What has no last digit, though the whole is exact: working it out first loses a hair."""
    whole = near.value
    if near.side == "on" and isinstance(whole, exact.Real):
        yield from ["root"] * bool(whole.power % whole.root and whole.base != 1 and whole.scale)
        for name, value in decimals_of(case):
            divides = exact.fits(exact.quotient(value, whole.divisor), _REPEATING)
            yield from [f"quotient of {name}"] * (not divides)


def _field_that_tells(case: Case, near: Near) -> str | None:
    calls = count(1)

    def slipping(value: exact.Real | Decimal, places: int) -> tuple[int, bool]:
        halves, whole = _locate(value, places)
        if next(calls) != near.call:
            return halves, whole
        return halves + (1 if near.side == "below" else -1), False

    with mock.patch.object(exact, "locate", slipping):
        slipped = consult(case.method, case.params, STANDARD)[0].result
    fields, expected = result_fields(case.method), case.expected
    return next(
        (
            name
            for name, right in expected.result.items()
            if name in slipped
            and name not in expected.tolerance
            and not judging.agrees(fields[name], right, slipped[name], None)
        ),
        None,
    )


def early_roundings(case: Case) -> Iterator[str]:
    """Where it would fail a system that rounds each power before multiplying by it."""
    times = exact.Real.__mul__
    for places in _PLACES_KEPT:

        def slipping(value: exact.Real, factor: Decimal | int, places: int = places) -> exact.Real:
            return times(exact.Real(exact.round_nearest(value, places)), factor)

        with mock.patch.multiple(exact.Real, __mul__=slipping, __rmul__=slipping):
            if not fails(case, case.params):
                return
        yield f"a power kept to {places} decimals"
