"""Check a spreadsheet: upload, confirm how it was understood, watch, and read the findings."""

from collections.abc import Mapping
from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, send_file, url_for
from werkzeug.wrappers import Response

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.audit import summary
from b3_conformance.audit.running import DIAGNOSED_ROWS, Row, audit_table
from b3_conformance.reports import answers
from b3_conformance.reports.language import spoken
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import word_matching
from b3_conformance.tables.file_rows import candidates
from b3_conformance.tables.headers import Header, any_header, meanings
from b3_conformance.tables.numbers import read_number
from b3_conformance.tables.request_table import Table, TableOptions
from b3_conformance.web.calculate import chosen_edition, question
from b3_conformance.web.jobs import Job, desk

pages = Blueprint("spreadsheet", __name__)
SERIES = ("di_rates_pct", "ptax", "reference_rates", "ipca_pro_rata", "index")
UNITS = {
    "as-is": "exactly as written",
    "bp": "basis points",
    "fraction": "a fraction, as 0.108",
    "% a month": "% a month",
    "% a day": "% a day",
    "thousands": "thousands",
    "millions": "millions",
    "cents": "cents",
}
_IGNORED = "-"
_WORKBOOK_ROWS = 100_000


@pages.get("/spreadsheet")
def start() -> str:
    return render_template("upload.html", series=SERIES)


@pages.post("/spreadsheet")
def upload() -> Response:
    if not request.files.get("table"):
        raise CannotRun("Choose a table to check.")
    job = desk().new()
    given = (name for name in ("table", *SERIES) if request.files.get(name))
    job.facts["files"] = {name: job.keep(request.files[name], name) for name in given}
    return redirect(url_for(".confirm", name=job.name), 303)


@pages.route("/spreadsheet/<name>", methods=["GET", "POST"])
def confirm(name: str) -> str | Response:
    job, form = desk().job(name), request.form
    files = job.facts.get("files") or abort(404)
    sheets = [each.sheet for each in candidates(files["table"]) if each.sheet]
    sheet = form.get("sheet") or (sheets[0] if len(sheets) == 1 else None)
    header, table, fault = None, None, ""
    try:
        header = any_header(files["table"], sheet)
        table = Table(files["table"], _options(header, files, sheet))
    except CannotRun as error:
        fault = desk().told(error)
    if table and "check" in form:
        _start(job, table)
        return redirect(url_for(".findings", name=name), 303)
    header = table.header if table else header
    return render_template(
        "confirm.html",
        file=files["table"].name,
        series=[each for each in SERIES if each in files],
        sheets=sheets if len(sheets) > 1 else [],
        questions={method: question(method) for method in METHODS},
        method=table.method if table else "",
        columns=_columns(header, table) if header else [],
        choices=_choices(table.method if table else form.get("method", "")),
        units=UNITS,
        notes=[desk().told(note) for note in summary.notes(table)] if table else [],
        fault=fault,
        form=form,
    )


def _options(header: Header, files: Mapping[str, Path], sheet: str | None) -> TableOptions:
    form = request.form

    def by_column(kind: str) -> list[tuple[str, str]]:
        chosen = ((title, form.get(f"{kind}-{n}")) for n, title in enumerate(header.titles))
        return [(title, value) for title, value in chosen if value]

    named = [name for name in SERIES if name in files]
    series = (f"{name}={files[name]}#{form.get(f'column-{name}', '')}" for name in named)
    units = [*by_column("unit"), *((name, form.get(f"unit-{name}")) for name in named)]
    return TableOptions(
        method=form.get("method") or None,
        constants=[line.strip() for line in form.get("constants", "").splitlines() if line.strip()],
        columns=[f"{title}={field.strip(_IGNORED)}" for title, field in by_column("field")],
        sheet=sheet,
        series=list(series),
        decimal=form.get("decimal") or None,
        dates=form.get("dates") or None,
        units=[f"{title}={unit}" for title, unit in units if unit],
    )


def _columns(header: Header, table: Table | None) -> list[tuple[int, str, list[str], str, bool]]:
    """Each with a few of its values, the field that it was taken for, and whether a unit fits."""
    taken = {n: next(iter(meanings(title, {})), "") for n, title in enumerate(header.titles)}
    if table:
        layout = table.layout
        own = {word_matching.ID: layout.id_column, word_matching.ENTRY: layout.entry_column}
        places = (*layout.params.items(), *layout.results.items(), *own.items())
        taken = {place: name for name, place in places if place is not None}
    pairs = enumerate(zip(header.titles, header.sample(), strict=True))
    return [
        (n, title, values[:3], taken.get(n, ""), any(map(_is_a_number, values[:3])))
        for n, (title, values) in pairs
        if title
    ]


def _is_a_number(text: str) -> bool:
    return bool(read_number(text, "comma") or read_number(text, "point"))


def _choices(method: str) -> list[str]:
    methods = [method] if method in METHODS else METHODS
    names = {name for each in methods for name in (*param_fields(each), *result_fields(each))}
    others = (word_matching.ID, word_matching.TICKER, word_matching.ENTRY)
    return sorted({*names, *others}, key=lambda name: word_matching.key(spoken().field(name)))


def _start(job: Job, table: Table) -> None:
    rules, told = amended_rules([], {}, chosen_edition())[0], desk().told
    suffix = ".xlsx" if table.header.source.lines <= _WORKBOOK_ROWS else ".csv"
    out = job.folder / f"checked{suffix}"
    lines: list[str] = []
    rows: list[tuple[str, answers.Answer | None]] = []

    def watch(size: int, found: list[Row]) -> None:
        if not job.done:
            lines.clear()  # How the table is read was shown on the page before.
        job.advance(size)
        for text, asked in found[: DIAGNOSED_ROWS - len(rows)]:
            rows.append((text, answers.answer(table.method, asked, rules) if asked else None))

    def work() -> None:
        status = audit_table(table, rules, out, lambda line: lines.append(told(line)), watch)
        job.facts |= {"status": status, "lines": lines, "rows": rows, "out": out}

    job.total = table.header.source.lines
    job.start(work)


@pages.get("/spreadsheet/<name>/findings")
def findings(name: str) -> str:
    job = desk().job(name)
    return job.waiting_page() or render_template(
        "findings.html", name=name, most=DIAGNOSED_ROWS, **job.facts
    )


@pages.get("/spreadsheet/<name>/download")
def download(name: str) -> Response:
    return send_file(desk().job(name).facts.get("out") or abort(404), as_attachment=True)
