"""`report.html`, one file that needs no network, and its badge."""

import base64
import hashlib
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

import msgspec
from markupsafe import Markup

from b3_adapters.protocol.errors import REFUSAL_REASONS
from b3_conformance.gate.diagnosis import DIAGNOSES, wrong_fields
from b3_conformance.model import registers
from b3_conformance.model.results import CaseResult, ProfileVerdict, Results, tally
from b3_conformance.reports import details, overview, scope
from b3_conformance.reports.language import Language
from b3_conformance.reports.rendering import asset, render
from b3_conformance.topics import catalogue

MARKS = {
    "passed": "✓",
    "failed": "✕",
    "error": "!",
    "unsupported": "?",
    "waived": "≈",
    "not-run": "…",
    "other-reading": "◦",
    "not-testable": "§",
    "not-selected": "·",
}
"""So that nothing is told by colour alone."""


def html_report(results: Results, say: Language, profiles: Mapping[str, ProfileVerdict]) -> str:
    by_circular: dict[str, Counter[str]] = defaultdict(Counter)
    for annex, counts in overview.annex_counts(results):
        by_circular[annex.circular] += counts
    register = registers.clause_register()
    annexes = [annex for annex in register.annexes if annex.circular in by_circular]
    untestable = defaultdict(list)
    for clause in (clause for annex in annexes for clause in annex.clauses if clause.not_testable):
        untestable[clause.not_testable].append(clause)
    script = asset("report.js")
    return render(
        "report.html",
        results=results,
        say=say,
        profiles=profiles,
        overview=overview,
        scope=scope,
        details=details,
        marks=MARKS,
        by_circular=by_circular,
        annexes=annexes,
        verdicts=overview.clause_verdicts(results),
        counts={
            c: tally(g) for c, g in overview.grouped(results.cases, lambda c: c.clause).items()
        },
        untestable=untestable,
        reasons=register.reasons,
        readings=registers.readings(),
        data=_script_data(_page_data(results, say)),
        style=asset("page.css") + asset("report.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def badge(results: Results, say: Language) -> str:
    label, verdict = "b3-conformance", overview.verdict(results, say).partition(":")[0].lower()
    covered, outcome = scope.on_a_badge(results, say), verdict
    verdict += f": {covered}"
    excused = any(
        case.outcome == "waived" or (case.outcome == "unsupported" and not case.optional)
        for case in results.cases
    )
    if results.conforms and excused:
        verdict += f" ({say('with-exceptions')})"
    colour = "#b42318" if not results.conforms else "#8a5a00" if excused else "#1a7f37"
    verdict += f", {say('by-questionnaire')}" * results.from_a_file
    if results.self_test:
        verdict = f"{say('self-test').lower()}, {verdict}"
        colour = "#59636e" if results.conforms else colour
    left, right = (round(len(text) * 6.6) + 14 for text in (label, verdict))
    texts = {"label": label, "verdict": verdict, "omissions": scope.omissions(results, say)}
    remarks = verdict.replace(f"{outcome}: {covered}", covered)
    return render(
        "badge.svg", colour=colour, left=left, right=right, scope=remarks, outcome=outcome, **texts
    )


def _page_data(results: Results, say: Language) -> dict[str, Any]:
    def shown(entries: Mapping[str, str]) -> dict[str, str]:
        return {
            key: catalogue.terms_of(entry)[0] for key, entry in entries.items() if say.portuguese
        }

    unpassed = [case for case in results.cases if case.outcome not in ("passed", "other-reading")]
    return {
        "cases": [_in_the_language(case, say) for case in results.cases],
        "portuguese": say.portuguese,
        "words": say.messages(),
        "fields": shown(catalogue.FIELDS_PT),
        "values": shown(catalogue.VALUES_PT),
        "reasons": {key: say.text(text) for key, text in REFUSAL_REASONS.items()},
        "marks": MARKS,
        "diagnoses": {key: details.diagnosis(key, say) for key in DIAGNOSES},
        "reruns": {case.id: details.rerun_command(results, case) for case in unpassed},
        "wrong": {
            case.id: list(wrong_fields(case.method, case.expected, case.got))
            for case in unpassed
            if case.outcome == "failed" and case.expected and case.got
        },
        "clauses": {
            clause.id: [
                say.clause(clause.id),
                registers.annex_by_clause()[clause.id].circular,
                say.rule(clause.id),
            ]
            for clause in registers.clauses().values()
        },
    }


def _in_the_language(case: CaseResult, say: Language) -> CaseResult:
    if not say.portuguese:
        return case
    return msgspec.structs.replace(
        case,
        title=details.title(case, say),
        catches=say.of_a_case(case.catches),
        message=say.text(case.message),
        explanation=list(map(say.sentence, case.explanation)),
        working=[],
    )


def _script_data(data: object) -> Markup:
    """JSON in which nothing can close the script element or open a comment."""
    return Markup(msgspec.json.encode(data).decode().replace("<", "\\u003c"))
