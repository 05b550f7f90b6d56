"""One case as labelled lines of text."""

import shlex
from collections.abc import Iterator, Mapping
from typing import Any

from b3_adapters.protocol.errors import REFUSAL_REASONS
from b3_adapters.transports.connection import Reply
from b3_conformance.gate.diagnosis import DIAGNOSES
from b3_conformance.model.cases import FRESH, OWN, Expectation
from b3_conformance.model.judging import refusal_reason
from b3_conformance.model.results import CaseResult, Results
from b3_conformance.model.step_values import write_value
from b3_conformance.reports.language import Language
from b3_conformance.support.escaping import command_line, plain

_LONGEST_VALUE = 400
_ENGLISH = Language()


def assignments(values: Mapping[str, Any], say: Language = _ENGLISH) -> str:
    """In English, as `ask` takes them."""
    if say.portuguese:
        return "; ".join(f"{say.field(name)} = {_cut(say.value(v))}" for name, v in values.items())
    return " ".join(f"{name}={shlex.quote(_cut(write_value(v)))}" for name, v in values.items())


def expectation(expected: Expectation, say: Language) -> str:
    if expected.refusal:
        return _refusal(expected.refusal, say)
    within = [
        f"{say.field(name) if say.portuguese else name} {say('within')} {say.value(value)}"
        for name, value in expected.tolerance.items()
    ]
    return assignments(expected.result, say) + (f" ({', '.join(within)})" if within else "")


def answer(reply: Reply, say: Language) -> str:
    if reply.result is not None:
        return _cut(assignments(reply.result, say), 4 * _LONGEST_VALUE) or "{}"
    if reason := refusal_reason(reply):
        return _refusal(reason, say)
    return say.text(reply.fault or reply.skipped or "") or _cut(
        str((reply.error or {}).get("message", ""))
    )


def _refusal(reason: str, say: Language) -> str:
    meaning = say.portuguese and REFUSAL_REASONS.get(reason)
    return f"{say('refusal')}: {reason}" + (
        f" ({say.text(meaning).rstrip('.')})" if meaning else ""
    )


def diagnosis(key: str, say: Language) -> str:
    return say.exactly(DIAGNOSES.get(key, key))


def title(case: CaseResult, say: Language) -> str:
    return case.title if case.source == OWN else say.of_a_case(case.title)


def rerun_command(results: Results, case: CaseResult) -> str:
    if case.id.startswith(FRESH) and not results.from_a_file:
        # Only a record holds this request, so the way to ask it again is to verify the record.
        words = ["b3-conformance", "verify", ".", "--adapter", results.adapter]
    elif case.id.startswith("fuzz-"):
        words = fuzzing(results.rerun, results.selection, results.fuzz)
    else:
        words = selecting(results.rerun, case)
    return command_line(words, results.shell)


def fuzzing(command: list[str], selection: list[str], total: int) -> list[str]:
    scope = [word for expression in selection for word in ("--select", expression)]
    return [*command, *scope, "--fuzz", str(total)]


def selecting(command: list[str], case: CaseResult) -> list[str]:
    # Alone, the case would be taken as a sign that the system follows another option.
    pins = [f"{name}={option}" for name, option in case.assumes.items()]
    flags = [word for pin in pins if pin not in command for word in ("--reading", pin)]
    return [*command, *flags, "--select", case.id]


def labelled_lines(case: CaseResult, rerun: str, say: Language) -> list[tuple[str, str]]:
    return [(say(key), plain(text)) for key, text in _lines(case, rerun, say) if text]


def as_text(case: CaseResult, rerun: str, say: Language) -> str:
    lines = labelled_lines(case, rerun, say)
    width = max(len(label) for label, _ in lines) + 1
    body = [f"  {label + ':':{width}} {text}" for label, text in lines]
    pasted = [f"    {plain(line)}" for line in case.scenario.splitlines()]
    return "\n".join([f"{case.id}  {say(case.outcome).upper()}", *body, *pasted])


def _lines(case: CaseResult, rerun: str, say: Language) -> Iterator[tuple[str, str]]:
    yield "clause", say.clause(case.clause)
    yield "rule", say.rule(case.clause)
    yield "scenario", title(case, say)
    yield "file", case.file and f"{case.file}:{case.line}"
    if case.params is not None and case.expected:
        yield "inputs", f"{case.method} {assignments(case.params, say)}"
        yield "expected", expectation(case.expected, say)
    replies = [case.got] if case.got else [exchange.reply for exchange in case.counterexample]
    if case.got:
        yield "got", answer(case.got, say)
    for exchange in case.counterexample:
        yield "counterexample", f"{exchange.method} {assignments(exchange.params, say)}"
        yield "got", answer(exchange.reply, say)
    yield (
        "cause",
        "" if case.got and case.message == answer(case.got, _ENGLISH) else say.text(case.message),
    )
    yield "diagnosis", case.diagnosis and diagnosis(case.diagnosis, say)
    if case.outcome == "failed":
        yield "catches", say.of_a_case(case.catches)
        yield from (("step", say.sentence(line)) for line in case.explanation)
    for line in next((reply.stderr for reply in replies if reply.stderr), []):
        yield "stderr", line
    yield "waiver", case.waiver
    yield "rerun", rerun


def _cut(text: str, longest: int = _LONGEST_VALUE) -> str:
    return text if len(text) <= longest else f"{text[:longest]}..."
