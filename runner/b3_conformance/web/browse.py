"""Browse: from a circular to an annex, a clause, its rule, its scenarios and its readings."""

from collections import defaultdict

from flask import Blueprint, abort, render_template, request

from b3_conformance.gate.selection import clause_labels, with_ids
from b3_conformance.model import registers
from b3_conformance.reports.feature_files import outlines
from b3_conformance.reports.language import spoken
from b3_conformance.suite.features import COVER, all_cases
from b3_conformance.tables.word_matching import words_of

pages = Blueprint("browse", __name__)


@pages.get("/browse")
def circulars() -> str:
    say, wanted = spoken(), request.args.get("q", "").strip()[:200]
    by_circular = defaultdict(list)
    for annex in registers.clause_register().annexes:
        by_circular[annex.circular].append(annex)

    def text(clause: str) -> str:
        annex = registers.annex_by_clause()[clause]
        parts = (say.clause(clause), say.rule(clause), say.of(annex, "title"), *annex.contracts)
        return f" {' '.join(words_of(' '.join(parts)))} "

    words = words_of(wanted)
    texts = {clause: text(clause) for clause in registers.clauses()} if words else {}
    cited = [clause for clause in texts if with_ids(wanted).lower() in clause_labels(clause)]
    found = cited or [c for c, each in texts.items() if all(f" {word}" in each for word in words)]
    clauses = [registers.clauses()[clause] for clause in found]
    return render_template("browse.html", by_circular=by_circular, wanted=wanted, clauses=clauses)


@pages.get("/browse/annex/<name>")
def annex(name: str) -> str:
    found = next((each for each in registers.clause_register().annexes if each.id == name), None)
    return render_template("annex.html", annex=found or abort(404))


@pages.get("/browse/clause/<name>")
def clause(name: str) -> str:
    found, say = registers.clauses().get(name) or abort(404), spoken()
    cases = [case for case in all_cases() if case.clause == name]
    by_title = defaultdict(list)
    for case in cases:
        by_title[
            "More cases, chosen by search" if case.file.endswith(COVER) else case.title
        ].append(case)
    readings = {name for case in cases for name in case.assumes}
    return render_template(
        "clause.html",
        clause=found,
        annex=registers.annex_by_clause()[name],
        reason=registers.clause_register().reasons.get(found.not_testable or ""),
        scenarios=[
            (title, len(its), list(outlines(its, say))[1:]) for title, its in by_title.items()
        ],
        readings={name: each for name, each in registers.readings().items() if name in readings},
    )
