"""Moves a request off its generator's beaten track, by steps that know nothing of its method.

A generator has its author's taste: a holiday where one is expected to matter, an optional input in
the branch for which it was meant. These steps reach the rest of the domains, and put together what
nobody thought to.
"""

from collections.abc import Iterable, Sequence
from itertools import islice

from b3_conformance.topics.straying import (
    choices,
    close_calls,
    dates,
    holidays,
    lists,
    numbers,
    series,
)
from b3_conformance.topics.straying.spot import NO_DATA, Spot, Step

_IN_TIME = (holidays.STEPS, dates.STEPS)
_IN_VALUE = (numbers.STEPS, choices.STEPS, series.STEPS, lists.STEPS)
_TRIES_FOR_A_STEP = 4


def strayed(start: Spot, in_time: int, in_value: int) -> Spot:
    """So many steps among its days, so many among its values, and perhaps one to a close call."""
    dice, trail = start.dice, [start]

    def take(steps: Iterable[Step]) -> None:
        trail.extend(islice(filter(None, map(trail[-1].after, steps)), 1))

    def any_of(kinds: Sequence[Sequence[Step]]) -> Iterable[Step]:
        return (dice.choice(dice.choice(kinds)) for _ in range(_TRIES_FOR_A_STEP))

    for _ in range(in_time):
        take(any_of(_IN_TIME))
    for _ in range(in_value):
        take(any_of(_IN_VALUE))
    if dice.one_in(5 if dice.thorough else 25):
        take([close_calls.to_an_edge] * _TRIES_FOR_A_STEP)
    elif dice.one_in(4 if dice.thorough else 6):
        take([close_calls.to_a_fine_edge])
    elif dice.one_in(2):
        take([close_calls.to_a_close_rounding])
    if trail[-1].answer.refusal == NO_DATA and start.answer.refusal != NO_DATA:
        take([series.refilled])
    end = next((spot for spot in reversed(trail[1:]) if spot.is_as_good_as(start)), start)
    return (end.after(series.with_a_gap) if dice.one_in(12) else None) or end
