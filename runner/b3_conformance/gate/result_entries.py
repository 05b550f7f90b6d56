"""From a case or an invariant, and what the adapter said, to its entry in the results."""

from typing import TYPE_CHECKING

from b3_adapters.transports.connection import Reply
from b3_conformance.gate.diagnosis import diagnoses
from b3_conformance.gate.notation_slips import notation_slip
from b3_conformance.model.cases import Case, is_optional
from b3_conformance.model.explanations import explanation
from b3_conformance.model.judging import Outcome, judge
from b3_conformance.model.reference_answers import consult
from b3_conformance.model.results import CaseResult
from b3_reference import Rules

if TYPE_CHECKING:
    from b3_conformance.topics.invariant import Finding, Invariant


def unasked(case: Case, outcome: Outcome) -> CaseResult:
    return CaseResult(
        id=case.id,
        clause=case.clause,
        outcome=outcome,
        kind="generated" if case.source == "generated" else "scenario",
        title=case.title,
        method=case.method,
        params=case.params,
        expected=case.expected,
        source=case.source,
        catches=case.catches,
        assumes=case.assumes,
        file=case.file,
        line=case.line,
        optional=is_optional(case.method, case.expected),
    )


def of_case(case: Case, reply: Reply, rules: Rules) -> CaseResult:
    verdict = judge(case.method, case.expected, reply)
    result = unasked(case, verdict.outcome)
    result.got, result.message = reply, verdict.message
    answer, working = consult(case.method, case.params, rules)
    result.working = list(map(str, working.steps))
    if verdict.outcome in ("failed", "error"):
        result.explanation = explanation(working, answer)
    if verdict.outcome == "failed":
        fitting = dict.fromkeys(diagnoses(case.method, case.params, case.expected, reply, rules))
        result.diagnosis, *result.also_fits = fitting or [""]
    elif verdict.outcome == "error":
        result.diagnosis = notation_slip([(case.method, reply)])
    return result


def of_invariant(invariant: "Invariant", finding: "Finding") -> CaseResult:
    return CaseResult(
        id=invariant.id,
        clause=invariant.clause,
        outcome=finding.verdict.outcome,
        kind="invariant",
        title=invariant.title,
        method=", ".join(invariant.methods),
        message=finding.verdict.message,
        diagnosis=notation_slip((each.method, each.reply) for each in finding.counterexample)
        if finding.verdict.outcome == "error"
        else "",
        examples=len(finding.examples),
        counterexample=list(finding.counterexample),
    )
