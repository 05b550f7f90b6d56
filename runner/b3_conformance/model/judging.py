"""Judges one reply against what is expected of it."""

from decimal import Decimal
from typing import Any, Literal, NamedTuple, TypeAlias

import msgspec

from b3_adapters.protocol.errors import INVALID_PARAMS, REFUSED, UNSUPPORTED
from b3_adapters.protocol.fields import Field, result_fields
from b3_adapters.protocol.validation import shown
from b3_adapters.transports.connection import Reply
from b3_conformance.model.cases import ANY_REASON, Expectation, is_optional
from b3_conformance.model.step_values import write_value
from b3_reference.exact import EXACT

Outcome: TypeAlias = Literal[
    "passed", "failed", "unsupported", "error", "waived", "other-reading", "not-run"
]


class Verdict(NamedTuple):
    outcome: Outcome
    message: str = ""


def judge(method: str, expected: Expectation, reply: Reply) -> Verdict:
    if trouble := unanswered(reply):
        # An adapter that is older than an optional input takes it for a malformed one.
        unknown = (reply.error or {}).get("code") == INVALID_PARAMS and is_optional(
            method, expected
        )
        return trouble._replace(outcome="unsupported") if unknown else trouble
    if reply.result is None:
        reason = refusal_reason(reply)
        if expected.refusal in (reason, ANY_REASON):
            return Verdict("passed")
        wanted = f"a refusal as {expected.refusal}" if expected.refusal else "an answer"
        return Verdict("failed", f"expected {wanted}, got a refusal as {reason}")
    if expected.refusal:
        reason = "" if expected.refusal == ANY_REASON else f" as {expected.refusal}"
        return Verdict("failed", f"expected a refusal{reason}, got an answer")
    return _compare(method, expected, reply.result)


def unanswered(reply: Reply) -> Verdict | None:
    """The verdict on a reply that is neither a result nor a refusal by the rules."""
    if reply.skipped:
        return Verdict("not-run", reply.skipped)
    if reply.fault:
        return Verdict("error", reply.fault)
    if reply.error is None:
        return None
    code, message = reply.error["code"], str(reply.error.get("message", ""))[:500]
    if code == UNSUPPORTED:
        return Verdict("unsupported", message)
    if code != REFUSED:
        return Verdict("error", f"error {code}: {message}")
    return None if refusal_reason(reply) else Verdict("error", "a refusal needs data.reason")


def refusal_reason(reply: Reply) -> str | None:
    data = (reply.error or {}).get("data")
    reason = data.get("reason") if isinstance(data, dict) else None
    return reason[:80] if isinstance(reason, str) else None


def typed(field: Field, value: Any) -> Any:
    """A result's value as a date, decimal and so on. Raises `msgspec.ValidationError`."""
    # A well-formed word outside the choices is a wrong answer, not a malformed one.
    annotation = str if field.choices and not field.container else field.annotation
    return field.typed(msgspec.convert(value, annotation))


def malformed(field: Field, value: Any) -> Verdict:
    return Verdict("error", f"{field.name}: expected {field.shape}; got {shown(value)}")


def agrees(field: Field, wanted: Any, got: Any, tolerance: str | None = None) -> bool:
    """Raises `msgspec.ValidationError` if `got` is not of the field's type."""
    if got == wanted and type(got) is type(wanted) and not field.container:
        return True
    value, right = typed(field, got), typed(field, wanted)
    if field.kind == "decimal":
        return bool(EXACT.abs(EXACT.subtract(value, right)) <= Decimal(tolerance or 0))
    return bool(sorted(value) == sorted(right) if field.container == "list" else value == right)


def _compare(method: str, expected: Expectation, result: dict[str, Any]) -> Verdict:
    fields = result_fields(method)
    wrong, absent = [], []
    for name, wanted in expected.result.items():
        got, tolerance = result.get(name), expected.tolerance.get(name)
        try:
            if got is None:
                absent.append(name)
            elif not agrees(fields[name], wanted, got, tolerance):
                within = f" within {tolerance}" if tolerance else ""
                got_text = write_value(got)[:200]
                wrong.append(f"{name}: expected {write_value(wanted)}{within}, got {got_text}")
        except msgspec.ValidationError:
            return malformed(fields[name], got)
    # A wrong field fails the case even when another is missing.
    if wrong:
        return Verdict("failed", "; ".join(wrong))
    if absent:
        return Verdict("unsupported", f"the result has no {', '.join(absent)}")
    return Verdict("passed")
