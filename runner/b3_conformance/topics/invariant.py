"""What an invariant is: a way to make a few related requests, and a check on their answers."""

import decimal
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import msgspec

from b3_adapters.protocol.fields import result_fields
from b3_adapters.protocol.validation import typed_params
from b3_adapters.transports.connection import Exchange, Request
from b3_conformance.model import judging
from b3_conformance.model.judging import Verdict
from b3_conformance.model.levels import EXTRAORDINARY_HOLIDAYS, NO_TRAITS, Traits
from b3_conformance.model.reference_answers import some_reading_refuses
from b3_conformance.topics.random_choices import Dice, Params, as_json
from b3_reference import Refusal, Rules
from b3_reference.exact import EXACT


class Broken(Exception):
    """Ends the check of one example with a verdict other than a pass."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict


class _Refused(Exception):
    def __init__(self, exchange: Exchange) -> None:
        self.exchange = exchange


class Answer:
    """An exchange with typed values: `given` holds the parameters, and `[]` reads the result."""

    def __init__(self, exchange: Exchange) -> None:
        self.exchange = exchange
        self.given = typed_params(exchange.method, exchange.params)

    def __getitem__(self, name: str) -> Any:
        reply = self.exchange.reply
        if reply.result is None:
            raise _Refused(self.exchange)
        if reply.result.get(name) is None:
            raise Broken(Verdict("unsupported", f"the result has no {name}"))
        field = result_fields(self.exchange.method)[name]
        try:
            return judging.typed(field, reply.result[name])
        except msgspec.ValidationError:
            raise Broken(judging.malformed(field, reply.result[name])) from None


class Invariant(NamedTuple):
    id: str
    clause: str
    title: str
    methods: tuple[str, ...]
    contracts: tuple[str, ...]
    """Each example is about one of these. Empty if the methods take no contract."""
    requests: Callable[[Dice, str], list[Request]]
    check: Callable[[Sequence[Answer], Rules], bool]
    """Raises `Broken`, or says whether the example met the invariant's precondition."""
    also_asks: tuple[str, ...] = ()
    """Other contracts that every example asks about."""
    readings: tuple[str, ...] = ()
    """Those that its check consults. Its requests are the same under all."""
    traits: Traits = NO_TRAITS
    """What it is about, and cannot be checked without."""

    def about_holidays(self) -> "Invariant":
        return self._replace(traits=frozenset([EXTRAORDINARY_HOLIDAYS]))


class Finding(NamedTuple):
    verdict: Verdict
    examples: list[list[Exchange]]
    counterexample: Sequence[Exchange] = ()


def request(method: str, contract: str, params: Params, **changes: object) -> Request:
    return Request(method, as_json({"contract": contract, **params, **changes}))


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Broken(Verdict("failed", otherwise))


def judge_example(
    invariant: Invariant, exchanges: Sequence[Exchange], rules: Rules
) -> Verdict | None:
    """None if the example did not meet the precondition."""
    for exchange in exchanges:
        if trouble := judging.unanswered(exchange.reply):
            return trouble
    try:
        with decimal.localcontext(EXACT):
            met = invariant.check([Answer(exchange) for exchange in exchanges], rules)
    except Broken as broken:
        return broken.verdict
    except _Refused as refused:
        asked = refused.exchange
        if some_reading_refuses(asked.method, asked.params, rules):
            return None
        reason = judging.refusal_reason(asked.reply)
        return Verdict("failed", f"a valid request was refused as {reason}")
    except (Refusal, ArithmeticError) as error:
        return Verdict("failed", f"an answer is out of all range: {error}")
    return Verdict("passed") if met else None


def judge_examples(invariant: Invariant, examples: list[list[Exchange]], rules: Rules) -> Finding:
    verdicts = [judge_example(invariant, example, rules) for example in examples]
    for outcome in ("failed", "error", "not-run", "unsupported"):
        for verdict, example in zip(verdicts, examples, strict=True):
            if verdict and verdict.outcome == outcome:
                return Finding(verdict, examples, example)
    if not any(verdicts):
        cause = f"none of {len(examples)} examples met the precondition, so nothing was checked"
        return Finding(Verdict("failed", cause), examples)
    return Finding(Verdict("passed"), examples)
