"""Calculate: a form made from the protocol's schema, and the answer with its working."""

import re

from flask import Blueprint, abort, render_template, request

from b3_adapters.protocol.fields import Field, param_fields
from b3_adapters.protocol.methods import METHODS, paragraphs_about
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.model.levels import Edition
from b3_conformance.reports import answers
from b3_conformance.reports.language import spoken
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.steps import vocabulary
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.command_line_values import typed_pairs

pages = Blueprint("calculate", __name__)
TOPICS = {
    "fees": "Lending and repo fees",
    "lending": "Securities lending",
    "rates": "Rates and indexes",
    "futures": "Futures",
    "options": "Options",
    "contract,orders": "Contracts and orders",
    "fx,margin": "Currency and margin",
    "coffee": "Delivery of coffee",
    "calendar": "Calendars",
}


def chosen_edition() -> Edition:
    return "current" if request.values.get("edition") == "current" else "issued"


def question(method: str) -> str:
    phrase = vocabulary("when", spoken().code)[method]
    return phrase[0].upper() + phrase[1:]


@pages.get("/calculate")
def choose() -> str:
    groups = {
        title: {m: question(m) for m in METHODS if m.partition(".")[0] in starts.split(",")}
        for starts, title in TOPICS.items()
    }
    return render_template("questions.html", groups=groups, about=paragraphs_about)


@pages.get("/calculate/<method>")
def form(method: str) -> str:
    if method not in METHODS:
        abort(404)
    say, fields = spoken(), param_fields(method)
    given = {name: request.args.get(name, "").strip() for name in fields}
    found, fault = None, ""
    if "go" in request.args:
        pairs = [f"{name}={_one_line(fields[name], text)}" for name, text in given.items() if text]
        try:
            params = typed_pairs(method, pairs, "comma" if say.portuguese else "point", "dmy")
            found = answers.answer(method, params, amended_rules([], {}, chosen_edition())[0])
        except CannotRun as error:
            fault = str(error)
    answered = [case for case in all_cases() if case.method == method and case.expected.result]
    examples = {name: value for case in answered[::-1] for name, value in case.params.items()}
    return render_template(
        "calculate.html",
        method=method,
        question=question(method),
        fields=fields.values(),
        given=given,
        examples=examples,
        edition=chosen_edition(),
        found=found,
        fault=fault,
    )


def _one_line(field: Field, text: str) -> str:
    """Two columns pasted from a spreadsheet are pairs."""
    if not field.container:
        return text
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    if field.container != "list":
        lines = [re.sub(r"^([^\s:=;]+)[\s;]+(?=[-0-9])", r"\1: ", line) for line in lines]
    return "; ".join(lines) + ";"
