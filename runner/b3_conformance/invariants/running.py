"""Runs an invariant with hypothesis.

The examples are drawn first and asked together, so that they are pipelined. Only if one fails does
hypothesis run again, with the same seed and the adapter in the loop, to shrink it.
"""

import contextlib
from collections.abc import Callable, Sequence
from functools import cache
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

MAX_SHRINKS = 150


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


@cache
def _up_to(most: int) -> st.SearchStrategy[int]:
    return st.integers(0, most)


def _explore(
    invariant: Invariant,
    rules: Rules,
    seed: int,
    examples: int,
    phases: list[Phase],
    test: Callable[[list[Request]], None],
) -> None:
    @st.composite
    def requests(draw: st.DrawFn) -> list[Request]:
        dice = Dice(lambda most: draw(_up_to(most)) if most else 0, rules)
        return invariant.requests(dice, dice.choice(invariant.contracts or ("",)))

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
    @hypothesis.given(requests())
    def explore(example: list[Request]) -> None:
        test(example)

    explore()
