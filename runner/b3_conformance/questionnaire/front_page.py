"""A questionnaire's first sheet: its scope, how to fill it in, and what each column means."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from b3_adapters.protocol.errors import REFUSAL_REASONS
from b3_adapters.protocol.fields import Field
from b3_adapters.protocol.methods import OPTIONAL, paragraphs_about
from b3_adapters.specs import ANSWERS
from b3_conformance.amendments.amendment_files import read_amendment
from b3_conformance.gate.profiles import chosen_profiles
from b3_conformance.model.levels import Edition, Level, may_lack
from b3_conformance.model.results import Named
from b3_conformance.questionnaire.questions import ID, REFUSAL, Questions, Scope, Sheet
from b3_conformance.reports.language import Language, spoken
from b3_conformance.suite import steps
from b3_conformance.suite.digest import suite_digest
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.cell_values import Cell, cleaned
from b3_conformance.topics.catalogue import FIELDS_PT, terms_of
from b3_reference import __version__

FORMAT = 1
SHEET, FILE = "README", "README.txt"
_NONE, _BETWEEN_FILES = "none", " | "
_NAME, _VERSION = "System name", "System version"
_LABELS = (
    _NAME,
    _VERSION,
    "Format",
    "Suite",
    "Edition",
    "Profiles",
    "Level",
    "Seed",
    "Amendments",
    "Changes",
    "Check",
)
_HOW = (
    "Each method has a table, and each row is a question. Put your system's answer in the empty "
    "columns, from its own calculation. An empty input is one that the question leaves out.",
    "Where the rules forbid what a row asks, leave its results empty and put the reason in the "
    "refusal column.",
    "You may sort rows and columns, add your own, use formulas, and write numbers and dates the "
    "Brazilian way. Keep each row's id and the names of the columns, and change no input.",
    "A row left empty is not run, and a record needs them all. Leave a result empty only where it "
    "does not apply. If your system lacks one, the others are judged, but it earns no record.",
    "A spreadsheet's number holds 15 digits: write a longer answer as text. Save a workbook with "
    "its formulas calculated.",
    "A list or a map is written in JSON. An input such as s12 names the rows of the series table "
    "that hold its dates and values. A series may have days that the question does not need.",
)
_KINDS = {
    "boolean": "true or false",
    "date": "a date",
    "decimal": "a decimal",
    "grade": "a coffee type, as 4-25",
    "integer": "a whole number",
    "moment": "a date and time, as 2024-05-31T16:00",
    "month": "a month, as 2024-05",
    "text": "text",
    "time": "a time, as 18:00",
}


class Heading(tuple[str, ...]):
    """A row to be set in bold."""


class _Kept(str):
    """A cell that is not to be translated."""


class FrontPage(NamedTuple):
    scope: Scope
    system: Named


def rows(questions: Questions) -> Iterator[Sequence[str]]:
    """In the language of the command. What is read back, or names a column, stays as it is."""
    say, values = spoken(), _scope_lines(questions.scope)
    for row in _rows(questions):
        cells = [str(cell) if isinstance(cell, _Kept) else say.text(cell) for cell in row]
        if len(row) == 2 and row[0] in values:
            cells = [say.exactly(row[0]), row[1]]
        yield Heading(cells) if isinstance(row, Heading) else cells


def _rows(questions: Questions) -> Iterator[Sequence[str]]:
    scope = questions.scope
    then = _Kept(spoken().exactly("Then run: ") + " ".join(next_command(scope, "PATH")))
    yield Heading(["A b3-conformance questionnaire"])
    yield ["The suite is independent: B3 neither made nor endorses it."]
    yield from ([], Heading(["Your system"]), [_NAME, ""], [_VERSION, ""])
    yield from ([], Heading(["Its scope, which must stay as it is"]))
    yield from map(list, _scope_lines(scope).items())
    yield from ([], Heading(["How to fill it in"]))
    yield from ([f"{number}.", text] for number, text in enumerate([*_HOW, then], 1))
    for sheet in questions.sheets.values():
        yield from ([], Heading([sheet.method, f"{len(sheet.rows)} questions"]))
        yield from _columns(sheet, scope.level)
    if scope.level == "core":
        yield from ([], Heading([_Kept(REFUSAL), "At this level, no question is to be refused."]))
    else:
        yield from ([], Heading(["Reasons for refusal"]))
        yield from ([_Kept(reason), text] for reason, text in REFUSAL_REASONS.items())


def next_command(scope: Scope, path: str) -> list[str]:
    adapter = ["--adapter", f"{ANSWERS}{path}", *["--lang", "pt-BR"] * spoken().portuguese]
    if not scope.amend:
        return ["b3-conformance", "certify", *adapter, "--out", "record"]
    return ["b3-conformance", "run" if scope.profiles else "diff", *adapter]


def _scope_lines(scope: Scope) -> dict[str, str]:
    lines = {
        "Format": str(FORMAT),
        "Suite": f"b3-conformance {__version__} ({suite_digest()[:16]})",
        "Edition": scope.edition,
        "Profiles": ", ".join(scope.profiles) or _NONE,
        "Level": scope.level,
        "Seed": str(scope.seed),
    }
    if scope.amend:
        changes = [
            (a.values, a.holidays, a.from_series, a.not_before)
            for a in map(read_amendment, scope.amend)
        ]
        lines["Amendments"] = _BETWEEN_FILES.join(scope.amend)
        lines["Changes"] = "c" + hashlib.sha256(repr(changes).encode()).hexdigest()[:12]
    checked = [value for label, value in lines.items() if label != "Amendments"]
    return lines | {"Check": "c" + hashlib.sha256(repr(checked).encode()).hexdigest()[:12]}


def _columns(sheet: Sheet, level: Level) -> Iterator[Sequence[str]]:
    yield from (["", paragraph] for paragraph in paragraphs_about(sheet.method))
    if sheet.method in OPTIONAL or may_lack(sheet.method, level):
        yield ["", "Optional: if your system has no such thing, leave the whole table empty."]
    yield [ID, "The question's id"]
    yield from ([_Kept(each.name), _meaning("Input", "given", each)] for each in sheet.inputs)
    yield from ([_Kept(n), _meaning("Result", "then", each)] for n, each in sheet.results.items())
    yield [_Kept(REFUSAL), "The reason, if your system refuses the question"]


def _meaning(role: str, keyword: str, field: Field) -> _Kept:
    say = spoken()
    phrase = steps.vocabulary(keyword, say.code)[field.name].replace("{}", "___")
    phrase = phrase.replace("|", " / ").replace("{", "").replace("}", "")
    kind = "one of these" if field.choices else _KINDS[field.kind]
    kind = say.text(f"a {field.container}, each value {kind}" if field.container else kind)
    words = (each + f" ({say.value(each)})" * (say.value(each) != each) for each in field.choices)
    kind += f": {' / '.join(words)}" * bool(field.choices)
    term = f" ({terms_of(FIELDS_PT.get(field.name, field.name))[0]})" * (not say.portuguese)
    return _Kept(f"{say.exactly(role)}: {phrase}{term}; {kind}")


def read(where: str, lines: Iterable[Sequence[Cell]], amend: Sequence[str] | None) -> FrontPage:
    pairs = ([*filter(None, map(cleaned, line)), "", ""][:2] for line in lines)
    found = dict(reversed([(label, value) for label, value in pairs]))
    if "Format" not in found:
        english = {Language("pt-BR").exactly(label): label for label in _LABELS}
        found = {english.get(label, label): value for label, value in found.items()}
    if not {"Format", "Suite", "Profiles", "Level", "Seed"} <= found.keys():
        raise CannotRun(f"{where} does not give a questionnaire's scope; was it edited or cut?")
    if found["Format"] != str(FORMAT):
        raise CannotRun(f"{where} has format {found['Format']}; this version reads format {FORMAT}")
    level: Level = "core" if found["Level"] == "core" else "full"
    seed = int(found["Seed"]) if found["Seed"].isdecimal() and len(found["Seed"]) < 17 else 0
    edition: Edition = "current" if found.get("Edition") == "current" else "issued"
    profiles = [] if found["Profiles"] == _NONE else found["Profiles"].split(", ")
    named = found.pop("Amendments", "")
    if named and amend is None:
        raise CannotRun("a record has no amendments; give this questionnaire to diff or run")
    scope = Scope(
        profiles, level, seed, edition, (amend or named.split(_BETWEEN_FILES)) if named else ()
    )
    due = _scope_lines(scope)
    if found["Suite"] != due["Suite"]:
        raise CannotRun(
            f"{where} was made by {found['Suite']}, and this is {due['Suite']}; "
            "install that version, or make a new questionnaire"
        )
    due.pop("Amendments", None)
    if named and found.get("Changes") != due["Changes"]:
        raise CannotRun(f"{where} was made for other amendments: {named}, as they were then")
    if any(found.get(label) != value for label, value in due.items()):
        raise CannotRun(f"{where}: its profiles, level or seed were edited; make a new one instead")
    chosen_profiles(scope.profiles, level)
    return FrontPage(scope, Named(found.get(_NAME, "")[:200], found.get(_VERSION, "")[:200]))
