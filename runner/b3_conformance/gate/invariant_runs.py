"""Runs an invariant on seeded examples, which are asked together so that they are pipelined.

They come from the seed alone, whatever libraries are installed, so that a record can be checked
years later. If one fails, hypothesis looks for a plainer one with the adapter in the loop.
"""

import contextlib
import random
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from b3_adapters.transports.connection import Connection, Exchange, Request
from b3_conformance.model.judging import Verdict
from b3_conformance.model.levels import (
    EXTRAORDINARY_HOLIDAYS,
    NO_TRAITS,
    REFUSALS,
    Traits,
    traits_of,
)
from b3_conformance.model.reference_answers import some_reading_refuses
from b3_conformance.topics.invariant import Finding, Invariant, judge_example, judge_examples
from b3_conformance.topics.random_choices import Dice
from b3_reference import Rules

MAX_SHRINKS = 400
ENOUGH_EXAMPLES = 100
"""A run of fewer goes on to this many, if none of them met the invariant's precondition."""
_ATTEMPTS = 20
_ROLL_BYTES = 4
_TAPE_BYTES = 96 * _ROLL_BYTES


class _Fails(Exception):
    pass


class Draw(NamedTuple):
    """What settles an invariant's examples."""

    seed: int
    examples: int
    without: Traits = NO_TRAITS


def run_invariant(
    invariant: Invariant, connection: Connection, rules: Rules, draw: Draw
) -> Finding:
    for method in invariant.methods:
        if method not in connection.description.methods:
            return Finding(Verdict("unsupported", f"describe does not list {method}"), [])
    drawn = seeded_examples(invariant, rules, draw)
    finding = judge_examples(invariant, ask_examples(connection, drawn), rules)
    if finding.verdict.outcome != "failed":
        return finding
    if finding.counterexample:
        return _plainer(finding, invariant, connection, rules, draw) if connection.live else finding
    if draw.examples < ENOUGH_EXAMPLES:
        return run_invariant(invariant, connection, rules, draw._replace(examples=ENOUGH_EXAMPLES))
    return finding


def seeded_examples(invariant: Invariant, rules: Rules, draw: Draw) -> list[list[Request]]:
    source = random.Random(f"{draw.seed}-{invariant.id}")
    tapes = (source.randbytes(_TAPE_BYTES) for _ in range(_ATTEMPTS * draw.examples))
    drawn = (_example(invariant, tape, rules, draw.without) for tape in tapes)
    return list(islice(filter(None, drawn), draw.examples))


def is_without(traits: Traits, example: Sequence[Request | Exchange], rules: Rules) -> bool:
    if any(traits_of(each.params) & traits for each in example):
        return False
    refused = (some_reading_refuses(each.method, each.params, rules) for each in example)
    return REFUSALS not in traits or not any(refused)


def ask_examples(
    connection: Connection, examples: Sequence[Sequence[Request]]
) -> list[list[Exchange]]:
    requests = [request for example in examples for request in example]
    exchanges = (
        Exchange(request.method, request.params, reply, request.today)
        for request, reply in zip(requests, connection.ask_all(requests), strict=True)
    )
    return [list(islice(exchanges, len(example))) for example in examples]


def _example(invariant: Invariant, tape: bytes, rules: Rules, without: Traits) -> list[Request]:
    """The rolls are read off one string of bytes. Empty if it has one of those traits.

    Hypothesis draws bytes evenly and shrinks them towards zero. Its integers shrink as well, but
    they lean so far towards small and repeated values that most examples would be trivial.
    """
    pieces = (tape[start : start + _ROLL_BYTES] for start in range(0, len(tape), _ROLL_BYTES))

    def roll(most: int) -> int:
        share = int.from_bytes(next(pieces, b"")) / 256**_ROLL_BYTES
        # A long range overshoots at both ends, so that each end comes up often.
        margin = most // 25
        return min(max(int(share * (most + 1 + 2 * margin)) - margin, 0), most)

    with_holidays = EXTRAORDINARY_HOLIDAYS not in without
    dice = Dice(roll, replace(rules, readings={}), with_holidays=with_holidays)
    contract = dice.choice(invariant.contracts or ("",))
    requests = invariant.requests(dice.about(invariant.methods[0], contract), contract)
    return requests if is_without(without, requests, rules) else []


def _plainer(
    finding: Finding, invariant: Invariant, connection: Connection, rules: Rules, draw: Draw
) -> Finding:
    # Slow to import, and a run that passes never needs it.
    import hypothesis  # noqa: PLC0415

    tried: dict[str, Finding | None] = {}

    @hypothesis.seed(f"{draw.seed}-{invariant.id}")
    @hypothesis.settings(
        max_examples=ENOUGH_EXAMPLES,
        phases=[hypothesis.Phase.generate, hypothesis.Phase.shrink],
        database=None,
        deadline=None,
        derandomize=False,
        print_blob=False,
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(hypothesis.strategies.binary(min_size=_TAPE_BYTES, max_size=_TAPE_BYTES))
    def attempt(tape: bytes) -> None:
        nonlocal finding
        requests = _example(invariant, tape, rules, draw.without)
        key = repr(requests)
        if requests and key not in tried and len(tried) < MAX_SHRINKS:
            (exchanges,) = ask_examples(connection, [requests])
            verdict = judge_example(invariant, exchanges, rules)
            fails = verdict and verdict.outcome == "failed"
            tried[key] = (
                Finding(verdict, finding.examples, exchanges) if verdict and fails else None
            )
        if failing := tried.get(key):
            finding = failing  # Hypothesis ends by replaying the smallest.
            raise _Fails

    with contextlib.suppress(_Fails):
        attempt()
    return finding
