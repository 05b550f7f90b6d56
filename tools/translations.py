"""Brings the Portuguese catalogues up to date with the English, keeping what is translated."""

import ast
import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from b3_adapters.protocol.errors import REFUSAL_REASONS
from b3_adapters.protocol.methods import METHODS, paragraphs_about
from b3_conformance.amendments.editions import timeline
from b3_conformance.model import registers
from b3_conformance.reports.language import words
from b3_conformance.suite import steps
from b3_conformance.suite.features import COVER, cases_of_edition
from b3_conformance.support.translation import LOCALE, PLACEHOLDER, catalogue, core_of
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_reference.parameters import conventions
from tools import ROOT

_SOURCES = ("runner", "adapters/b3_adapters", "reference", "tools/cover")
_NOT_FOR_USERS = (
    "peers/",
    "starters/b3_adapter.py",
    "/questions.py",
    "protocol/openrpc.py",
    "fast/",
    "reports/github.py",
    "transports/http_server.py",
    "suite/fairness.py",
    "reports/junit.py",
    "pytest_plugin.py",
    "cover/writing.py",
    "cover/corpus",
    "cover/variety.py",
    "tables/word_matching.py",
    "tables/dates.py",
    "tables/numbers.py",
    "support/translation.py",
    "support/escaping.py",
)
_NOT_MESSAGES = {
    *(
        "_TITLES",
        "_PATTERNS",
        "_HEADERS",
        "KEYWORDS",
        "_KEYWORDS",
        "_FORMATS",
        "_SETTINGS",
        "__all__",
    ),
    *(
        "_STARTERS",
        "_ON_MONO",
        "_ON_DOTNET",
        "_OF_A_WAIT",
        "_BARE_PTAX",
        "_NO_REFUSAL",
        "_HEAD",
        "_OF_B3S_LENDING_EXPORTS",
    ),
}
_NOT_CALLS = {
    "implements",
    "compile",
    "fullmatch",
    "search",
    "match",
    "sub",
    "findall",
    "TypeVar",
    "cast",
    "split",
    "Literal",
}
_WORDS = re.compile(r"(?<![\w.-])(?:[A-Za-z][a-z]+|NOT|BAD|PU)(?![\w]|[.-]\w)")
_HEADER = """\
# b3-conformance in Brazilian Portuguese. These translations were made by models.
# Correct them with any gettext editor; `make translations` adds new entries and drops old ones.
# A {placeholder} must stay as it is."""


def _name(node: ast.expr) -> str:
    """For a placeholder: the word that says most about its value."""
    if isinstance(node, ast.Call):
        called = _name(node.func)
        through = called in (
            "join",
            "len",
            "map",
            "sorted",
            "str",
            "plain",
            "min",
            "max",
            "list",
            "lower",
        )
        return _name(node.args[-1]) if through and node.args else called
    if isinstance(node, ast.Subscript | ast.Starred):
        return _name(node.value)
    name = (
        node.id
        if isinstance(node, ast.Name)
        else node.attr
        if isinstance(node, ast.Attribute)
        else ""
    )
    return name.strip("_").lower() or "value"


def _template(node: ast.JoinedStr) -> str:
    text, used = "", Counter[str]()
    for part in node.values:
        if isinstance(part, ast.Constant):
            text += str(part.value)
        elif isinstance(part, ast.FormattedValue) and not text.endswith("}"):
            name = _name(part.value)
            used[name] += 1
            text += f"{{{name}{used[name] if used[name] > 1 else ''}}}"
    return text


def _texts(node: ast.AST, is_a_command: bool = False) -> Iterator[str]:
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        paragraphs = str(node.value.value).split("\n\n") if is_a_command else []
        yield from (" ".join(each.split()) for each in paragraphs)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif not _is_left_out(node):
        children: list[ast.AST] = list(ast.iter_child_nodes(node))
        if isinstance(node, ast.JoinedStr):
            yield _template(node)
            children = [part.value for part in node.values if isinstance(part, ast.FormattedValue)]
        is_a_command = isinstance(node, ast.FunctionDef) and node.name in ("command", "cli")
        for child in children:
            if child is not getattr(node, "annotation", None) and child is not getattr(
                node, "returns", None
            ):
                yield from _texts(child, is_a_command)


def _is_left_out(node: ast.AST) -> bool:
    if isinstance(node, ast.Assign):
        return _name(node.targets[0]) in {each.strip("_").lower() for each in _NOT_MESSAGES}
    is_left_out_call = isinstance(node, ast.Call) and _name(node.func) in map(str.lower, _NOT_CALLS)
    return isinstance(node, ast.Assert) or is_left_out_call


def _is_a_message(text: str, in_a_report: bool) -> bool:
    bare = PLACEHOLDER.sub(" ", text)
    found = _WORDS.findall(bare)
    if not found or re.search(r"\\|\[[0-9a-z]-|\?:|^(--[a-z-]+$|@|oc0|[a-z0-9-]+=)", text):
        return False
    return " " in text or (in_a_report and text.istitle())


def messages() -> Iterator[tuple[str, str]]:
    """Each with the file that it is in."""
    for path in sorted(path for folder in _SOURCES for path in (ROOT / folder).rglob("*")):
        name = path.relative_to(ROOT).as_posix()
        is_ours = not any(part in name for part in _NOT_FOR_USERS) or "questionnaire/" in name
        if path.suffix == ".py" and is_ours:
            is_shown = "runner/" in name and path.stem not in (
                "server",
                "file_kinds",
                "price_report",
            )
            texts = _texts(ast.parse(path.read_text("utf-8")))
            lines = (core_of(line) for text in texts for line in text.split("\n"))
            yield from ((each, name) for each in lines if _is_a_message(each, is_shown))
        elif path.suffix == ".html":
            marked = re.findall(r"""(?:\b_|say\.text)\((["'])(.+?)\1\)""", path.read_text("utf-8"))
            yield from ((core_of(text), name) for _, text in marked)
    others = [
        *words().values(),
        *REFUSAL_REASONS.values(),
        *registers.meanings().values(),
        *(paragraph for method in METHODS for paragraph in paragraphs_about(method)),
        *(
            text
            for _, change in timeline()
            for text in (change.title, change.source, change.certainty)
        ),
        *registers.retired().values(),
        "{method}, from {id}",
        *(name for name, its in conventions().items() if its["family"].endswith("fee-table")),
        *SINGLE_WORDS.split(),
    ]
    yield from ((core_of(text), "") for text in others if text)


SINGLE_WORDS = """
interrupted none nothing empty unchanged passes later earlier fixed added removed retired expiry
fixing maturity any points days day months years decimals metres thousands millions hundreds cents
factor fraction failed error unsupported passed series list map text trading given large small
negative true false before after on above below read write late early Saturday Sunday exactly just
plus and or root place name derived stated published generated invariant Case Currency
"""
"""Those that stand alone in a message's values, where nothing tells them from a key."""


def scenario_texts() -> Iterator[tuple[str, str]]:
    for case in cases_of_edition("current"):
        if not case.file.endswith(COVER):
            yield from ((core_of(text), case.file) for text in (case.title, case.catches) if text)
    yield from ((core_of(invariant.title), "") for invariant in INVARIANTS)


def step_phrases() -> Iterator[tuple[str, str]]:
    for keyword in ("given", "when", "then"):
        yield from ((text, "") for text in steps.vocabulary(keyword).values())
    yield from ((steps.REFUSED_ANYHOW, ""), (steps.WITHIN, ""))


def wanted() -> dict[str, dict[str, str]]:
    """By catalogue, each English text with the first file that has it."""
    found = {"messages": messages(), "scenarios": scenario_texts(), "steps": step_phrases()}
    every: dict[str, dict[str, str]] = {domain: {} for domain in found}
    for domain, texts in found.items():
        for text, file in texts:
            every[domain].setdefault(text, file)
    return every


def po_file(texts: Mapping[str, str], translated: Mapping[str, str]) -> bytes:
    new = Catalog("pt_BR", header_comment=_HEADER, project="b3-conformance", fuzzy=False)
    for text, file in texts.items():
        new.add(text, translated.get(text, ""), [(file, 0)] if file else [])
    written = io.BytesIO()
    write_po(written, new, width=100, include_lineno=False)
    # Babel's own header has the time of writing, and names people who do not exist.
    return re.sub(
        rb'(?m)^"(POT?-|Last-|Language-Team|Report-|Project-|Generated-).*\n',
        b"",
        written.getvalue(),
    )


if __name__ == "__main__":
    for domain, texts in wanted().items():
        path = Path(LOCALE, f"{domain}.po")
        known = catalogue(domain) if path.exists() else {}
        path.write_bytes(po_file(texts, known))
        print(f"{path.name}: {len(texts.keys() - known.keys())} of {len(texts)} need translating")
