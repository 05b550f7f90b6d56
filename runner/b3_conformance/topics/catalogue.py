"""Every topic's questions and words. A field's words stand with the first topic to use it.

A field with no phrase is phrased from its name: `trade_date` is "the trade date is {}" and
`rate_pct` is "the rate is {}%". `{a|b}` is a yes-or-no field: `a` for yes and `b` for no.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from b3_conformance.topics.calendars import questions as calendars
from b3_conformance.topics.coffee import questions as coffee
from b3_conformance.topics.commodities import questions as commodities
from b3_conformance.topics.contracts import questions as contracts
from b3_conformance.topics.fees import questions as fees
from b3_conformance.topics.lending import questions as lending
from b3_conformance.topics.random_choices import Dice, Params, as_json
from b3_conformance.topics.rates import questions as rates
from b3_conformance.topics.realism import is_short
from b3_conformance.topics.straying import strayed
from b3_conformance.topics.straying.spot import Spot
from b3_conformance.topics.untidiness import shuffled, with_surplus

T = TypeVar("T")
_TOPICS = (calendars, lending, fees, contracts, rates, commodities, coffee)


def _merged(tables: Iterable[Mapping[str, T]]) -> dict[str, T]:
    return {key: value for table in tables for key, value in table.items()}


QUESTIONS = _merged(topic.QUESTIONS for topic in _TOPICS)
GIVEN: dict[str, str] = _merged(topic.GIVEN for topic in _TOPICS)
THEN: dict[str, str] = _merged(topic.THEN for topic in _TOPICS)
FIELDS_PT: dict[str, str] = dict(sorted(_merged(topic.FIELDS_PT for topic in _TOPICS).items()))
VALUES_PT: dict[str, str] = dict(sorted(_merged(topic.VALUES_PT for topic in _TOPICS).items()))


def terms_of(entry: str) -> list[str]:
    """The first Portuguese term is the one shown; all are understood in tables and by `ask`."""
    return [term.strip() for term in entry.split(";")]


def generate(dice: Dice, method: str, contract: str) -> Params:
    """Parameters for a method, as JSON. `contract` is empty for a method that takes none."""
    dice = dice.about(method, contract)
    spot = spot_at(dice, usual(dice))
    if dice.one_in(3):
        spot = strayed(spot, dice.roll(1), 1)
    return spot.params


def explore(dice: Dice, written: Sequence[Params]) -> Iterator[Spot]:
    """A few requests further afield, from one start. The dice say of which method and contract.

    Half start from a known request, since those stand on the rule's edges.
    """
    known = written and dice.one_in(2)
    spot = start = spot_at(dice, dice.choice(written) if known else usual(dice))
    yield from [start] * (not known)
    for _ in range(2):
        origin = dice.choice((start, spot))
        if not is_short(origin.params):
            return
        in_time, in_value = dice.choice((1, 1, 2, 0)), dice.between(1, 2)
        far_enough = known and not dice.thorough  # And each step takes time.
        spot = strayed(origin, *((in_time % 2, 1) if far_enough else (in_time, in_value)))
        yield from [spot] * (spot is not origin)


def spot_at(dice: Dice, params: Params) -> Spot:
    return Spot(dice, params, partial(usual, dice))


def usual(dice: Dice) -> Params:
    """From the generator of the dice's method."""
    method, contract = dice.subject
    dice = replace(dice, magnified=True) if dice.one_in(8) else dice
    params = QUESTIONS[method].generate(dice, contract)
    params = with_surplus(dice, params) if dice.one_in(6) else params
    params = shuffled(dice, params) if dice.one_in(4) else params
    return as_json({"contract": contract, **params})
