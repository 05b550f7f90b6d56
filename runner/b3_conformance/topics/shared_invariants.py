"""Makers of invariants that any topic may use."""

from collections.abc import Callable, Sequence

from b3_adapters.protocol.fields import result_fields
from b3_adapters.transports.connection import Request
from b3_conformance.model import registers
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.invariant import Answer, Invariant, require
from b3_conformance.topics.random_choices import Date, Dice
from b3_reference import Rules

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
    first, second = (answer.exchange for answer in answers)
    known = result_fields(first.method)
    before, after = (
        {name: value for name, value in (each.reply.result or {}).items() if name in known}
        for each in (first, second)
    )
    require(before == after, f"the answer changed between {first.today} and {second.today}")
    return bool(before)
