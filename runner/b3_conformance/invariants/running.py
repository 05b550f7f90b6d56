"""Runs an invariant with hypothesis.

The examples are drawn first and asked together, so that they are pipelined. Only if one fails does
hypothesis run again, with the same seed and the adapter in the loop, to shrink it.
"""

import contextlib
from collections.abc import Callable, Sequence
from itertools import islice

import hypothesis
import msgspec
from hypothesis import HealthCheck, Phase, Verbosity
from hypothesis import strategies as st

from b3_adapters.transports.connection import Connection, Exchange, Request
from b3_conformance.generation.dice import Dice
from b3_conformance.invariants.model import Finding, Invariant, judge_example, judge_examples
from b3_conformance.judging import Verdict
from b3_reference import Rules

MAX_SHRINKS = 300
_ROLL_BYTES = 4
_TAPE_BYTES = 32 * _ROLL_BYTES


class _Fails(Exception):
    pass


def run_invariant(
    invariant: Invariant, connection: Connection, rules: Rules, seed: int, examples: int
) -> Finding:
    if missing := [
        name for name in invariant.methods if name not in connection.description.methods
    ]:
        return Finding(Verdict("unsupported", f"describe does not list {missing[0]}"), [])
    drawn: list[list[Request]] = []
    _explore(invariant, rules, seed, examples, [Phase.generate], drawn.append)
    finding = judge_examples(invariant, ask_examples(connection, drawn), rules)
    if finding.verdict.outcome != "failed" or not finding.counterexample:
        return finding

    tried: set[bytes] = set()
    failing: dict[bytes, tuple[Verdict, list[Exchange]]] = {}

    def attempt(requests: list[Request]) -> None:
        nonlocal finding
        key = msgspec.json.encode(requests)
        if key not in tried and len(tried) < examples + MAX_SHRINKS:
            (exchanges,) = ask_examples(connection, [requests])
            verdict = judge_example(invariant, exchanges, rules)
            tried.add(key)
            if verdict and verdict.outcome == "failed":
                failing[key] = verdict, exchanges
        if key in failing:
            # Hypothesis ends by replaying the smallest, so the last one to fail is kept.
            finding = Finding(failing[key][0], finding.examples, failing[key][1])
            raise _Fails

    with contextlib.suppress(_Fails):
        _explore(invariant, rules, seed, examples, [Phase.generate, Phase.shrink], attempt)
    return finding


def ask_examples(
    connection: Connection, examples: Sequence[Sequence[Request]]
) -> list[list[Exchange]]:
    requests = [request for example in examples for request in example]
    exchanges = (
        Exchange(request.method, request.params, reply, request.today)
        for request, reply in zip(requests, connection.ask_all(requests), strict=True)
    )
    return [list(islice(exchanges, len(example))) for example in examples]


def _dice(tape: bytes, rules: Rules) -> Dice:
    """Dice that read their rolls off one string of bytes.

    Hypothesis draws bytes evenly and shrinks them towards zero. Its integers shrink as well, but
    they lean so far towards small and repeated values that most examples would be trivial.
    """
    pieces = (tape[start : start + _ROLL_BYTES] for start in range(0, len(tape), _ROLL_BYTES))

    def roll(most: int) -> int:
        share = int.from_bytes(next(pieces, b"")) / 256**_ROLL_BYTES
        # A long range overshoots at both ends, so that each end comes up often.
        margin = most // 25
        return min(max(int(share * (most + 1 + 2 * margin)) - margin, 0), most)

    return Dice(roll, rules)


def _explore(
    invariant: Invariant,
    rules: Rules,
    seed: int,
    examples: int,
    phases: list[Phase],
    test: Callable[[list[Request]], None],
) -> None:
    @hypothesis.seed(f"{seed}-{invariant.id}")
    @hypothesis.settings(
        max_examples=examples,
        phases=phases,
        database=None,
        deadline=None,
        derandomize=False,
        print_blob=False,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        verbosity=Verbosity.quiet,
    )
    @hypothesis.given(st.binary(min_size=_TAPE_BYTES, max_size=_TAPE_BYTES))
    def explore(tape: bytes) -> None:
        dice = _dice(tape, rules)
        test(invariant.requests(dice, dice.choice(invariant.contracts or ("",))))

    explore()
