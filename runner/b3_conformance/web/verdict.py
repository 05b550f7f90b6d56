"""Get a verdict: a questionnaire to download, and the record of the one handed back."""

import secrets
import shutil
from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, send_file, url_for
from werkzeug.wrappers import Response

from b3_adapters.specs import ANSWERS
from b3_conformance.certification.certify import certification_plan, examine, write_record
from b3_conformance.gate.profiles import chosen_profiles
from b3_conformance.gate.run import Run
from b3_conformance.model.levels import Level
from b3_conformance.model.registers import AREAS
from b3_conformance.model.settings import Settings
from b3_conformance.questionnaire.answers import Answers
from b3_conformance.questionnaire.questions import SEEDS, Scope, questions_of
from b3_conformance.questionnaire.writing import write_questionnaire
from b3_conformance.reports import overview, scope
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.translation import SPOKEN
from b3_conformance.web.calculate import chosen_edition
from b3_conformance.web.jobs import desk

pages = Blueprint("verdict", __name__)


@pages.get("/verdict")
def start() -> str:
    return render_template("verdict.html", areas=AREAS, made=None)


@pages.post("/verdict/questionnaire")
def make() -> Response:
    names = [
        *request.form.getlist("profile"),
        *filter(None, [request.form.get("other", "").strip()]),
    ]
    if not names:
        raise CannotRun("Choose at least one profile.")
    level: Level = "core" if request.form.get("level") == "core" else "full"
    asked = Scope(chosen_profiles(names, level), level, secrets.randbelow(SEEDS), chosen_edition())
    job = desk().new()

    def work() -> None:
        questions = questions_of(asked, asked.plan())
        write_questionnaire(job.folder / "questions.xlsx", questions)
        count = sum(len(sheet.rows) for sheet in questions.sheets.values())
        job.facts |= {"out": job.folder / "questions.xlsx", "count": count}

    job.start(work)
    return redirect(url_for(".questionnaire", name=job.name), 303)


@pages.get("/verdict/questionnaire/<name>")
def questionnaire(name: str) -> str:
    job = desk().job(name)
    return job.waiting_page() or render_template("verdict.html", areas=AREAS, made=job)


@pages.post("/verdict/record")
def hand_back() -> Response:
    if not request.files.get("answers"):
        raise CannotRun("Choose the questionnaire that was filled in.")
    job = desk().new()
    path, record = job.keep(request.files["answers"], "answers"), job.folder / "record"

    def work() -> None:
        # The only adapter that this door knows is the file that it was handed.
        with Answers(f"{ANSWERS}{path}", amend=None) as answers:
            settings = answers.settings(
                Settings(adapter=f"{ANSWERS}{path.name}", lang=SPOKEN.get())
            )
            plan = certification_plan(settings, answers.scope.profiles, answers.scope.seed)
            certificate = examine(Run(plan, answers))
        job.advance(0)
        write_record(record, certificate)
        packed = Path(shutil.make_archive(str(record), "zip", record))
        job.facts |= {
            "out": packed,
            "results": certificate.results,
            "profiles": certificate.profiles,
        }

    job.start(work)
    return redirect(url_for(".record", name=job.name), 303)


@pages.get("/verdict/record/<name>")
def record(name: str) -> str:
    job = desk().job(name)
    return job.waiting_page() or render_template(
        "record.html", name=name, overview=overview, scope=scope, **job.facts
    )


@pages.get("/verdict/record/<name>/report")
def report(name: str) -> Response:
    path = desk().job(name).folder / "record" / "report.html"
    response = send_file(path) if path.is_file() else abort(404)
    # The report states a policy of its own, which allows its one script.
    response.headers["Content-Security-Policy"] = "frame-ancestors 'none'"
    return response


@pages.get("/verdict/<name>/download")
def download(name: str) -> Response:
    return send_file(desk().job(name).facts.get("out") or abort(404), as_attachment=True)
