"""Makers of invariants that any topic may use."""

from collections.abc import Callable, Sequence
from typing import Any

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.transports.connection import Request
from b3_conformance.model import registers
from b3_conformance.topics.catalogue import QUESTIONS, generate
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.random_choices import Date, Dice, Params
from b3_conformance.topics.untidiness import HOLIDAYS, far_holiday, shuffled, with_surplus
from b3_reference import Rules
from b3_reference.exact import CENT

# Either side of each change of rule, and far from all of them.
_CLOCKS = (Date(2020, 1, 2), Date(2022, 11, 11), Date(2023, 12, 22), Date(2024, 12, 24))
_LATE_CLOCK = Date(2031, 7, 9)


def of_annex(
    annex_id: str,
    clause: str,
    name: str,
    title: str,
    method: str,
    requests: Callable[[Dice, str], list[Request]],
    check: Callable[[Sequence[Answer], Rules], bool],
) -> Invariant:
    """An invariant on the contracts of one annex, such as `oc055.I`."""
    contracts = tuple(registers.annex_by_clause()[f"{annex_id}.{clause}"].contracts)
    invariant_id = f"inv-{annex_id.removeprefix('oc').replace('.', '-')}-{name}"
    return Invariant(
        invariant_id, f"{annex_id}.{clause}", title, (method,), contracts, requests, check
    )


def timeless(
    name: str, clause: str, methods: tuple[str, ...], contracts: tuple[str, ...]
) -> Invariant:
    """A Python adapter is asked under two clocks; any other is simply asked twice."""

    def twice(dice: Dice, contract: str) -> list[Request]:
        method = dice.choice(methods)
        params = generate(dice, method, contract)
        params.pop("as_of", None)
        return [Request(method, params, day) for day in (dice.choice(_CLOCKS), _LATE_CLOCK)]

    title = "An answer does not depend on the clock, or on what was asked before"
    return Invariant(f"inv-{name}-clock", clause, title, methods, contracts, twice, _same_answer)


def _same_answer(answers: Sequence[Answer], _: Rules) -> bool:
    first, second = answers
    cause = f"the answer changed between {first.exchange.today} and {second.exchange.today}"
    require(_outcome(first) == _outcome(second), cause)
    return bool(first.exchange.reply.result)


def _outcome(answer: Answer) -> dict[str, Any] | None:
    """By value. None for a refusal, whose reason may be any of those that apply."""
    result = answer.exchange.reply.result
    fields = result_fields(answer.exchange.method)
    return result and {name: answer[name] for name in fields if result.get(name) is not None}


def untidy(annex_id: str, clause: str, method: str) -> Invariant:
    def variants(dice: Dice, contract: str) -> list[Request]:
        params, other = (_usual_inputs(dice, method, contract) for _ in range(2))
        spare = with_surplus(dice, params)
        if HOLIDAYS in params and dice.with_holidays:
            spare[HOLIDAYS] = [*(spare[HOLIDAYS] or ()), far_holiday(dice)]
        asked = (params, other, shuffled(dice, params), spare, params)
        return [request(method, _named(method, contract), each) for each in asked]

    title = "An answer stays the same with its lists shuffled, with surplus, and after another"
    name = f"{method.partition('.')[2].replace('_', '-')}-untidy"
    return of_annex(annex_id, clause, name, title, method, variants, _all_alike)


def _all_alike(answers: Sequence[Answer], _: Rules) -> bool:
    tidy, _other, *variants = answers
    causes = ("in another order", "with surplus rows or holidays", "when it was asked again")
    for variant, cause in zip(variants, causes, strict=True):
        require(_outcome(variant) == _outcome(tidy), f"the answer changed {cause}")
    return bool(tidy.exchange.reply.result)


def scales(annex_id: str, clause: str, method: str, field: str = "amount") -> Invariant:
    def two_sizes(dice: Dice, contract: str) -> list[Request]:
        params = _usual_inputs(dice, method, contract)
        times = min(dice.choice((2, 7, 100, 5000)), params["quantity"])
        part = params["quantity"] // times
        return [
            request(method, _named(method, contract), params, quantity=q)
            for q in (part, part * times)
        ]

    def in_proportion(answers: Sequence[Answer], _: Rules) -> bool:
        part, whole = answers
        if not part.exchange.reply.result and not whole.exchange.reply.result:
            return False
        times = whole.given["quantity"] // part.given["quantity"]
        # Each is rounded once, or once for each of two periods.
        off = abs(whole[field] - part[field] * times)
        require(off <= CENT * (times + 1), f"{whole[field]} is not {times} x {part[field]}")
        return times > 1 and bool(part[field])

    title = "An amount is in proportion to the quantity, up to its rounding"
    name = f"{method.partition('.')[2].replace('_', '-')}-scale"
    return of_annex(annex_id, clause, name, title, method, two_sizes, in_proportion)


def _usual_inputs(dice: Dice, method: str, contract: str) -> Params:
    """Without the one that an adapter may lack."""
    params: Params = QUESTIONS[method].generate(dice, contract)
    if "settlement_price" in params:
        params.pop("reference_rates", None)
    return params


def _named(method: str, contract: str) -> str:
    """A method that serves one contract alone does not take its name."""
    return contract if "contract" in param_fields(method) else ""
