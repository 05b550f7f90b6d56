"""Turns feature files into cases."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.errors import ParserError
from gherkin.parser import Parser

from b3_conformance.model.cases import Case
from b3_conformance.model.levels import Edition
from b3_conformance.model.registers import FEATURES
from b3_conformance.suite.gherkin_scanner import Scanner
from b3_conformance.suite.steps import Draft, StepError, UnknownStep, advice, match_step
from b3_conformance.support.errors import CannotRun

SOURCES = ("stated", "published", "derived")
COVER = "cover.feature"
"""In each folder, the rows that `make cover` chose."""
LATER_CHANGES = FEATURES / "editions" / "current.feature"
PLACEHOLDER = re.compile(r"<([^<>]+)>")
_KEYWORDS = {"Context": "given", "Action": "when", "Outcome": "then"}
_NOT_CLAUSES = (*SOURCES, "id.", "reading.", "probe.")

Node = dict[str, Any]


class FeatureError(CannotRun):
    def __init__(self, file: str, line: int, cause: object) -> None:
        super().__init__(f"{file}:{line}: {cause}")


class Scenario(NamedTuple):
    """A scenario of the syntax tree, with the steps and tags that it inherits."""

    file: str
    node: Node
    steps: list[Node]
    tags: list[str]
    lang: str = "en"

    @property
    def title(self) -> str:
        return str(self.node["name"])


class Example(NamedTuple):
    """A row of an outline, or a plain scenario with no row."""

    tags: list[str]
    row: dict[str, str]
    line: int


def feature_files() -> list[Path]:
    return sorted(set(FEATURES.glob("*/*.feature")) - {LATER_CHANGES})


@cache
def all_cases() -> tuple[Case, ...]:
    return tuple(case for path in feature_files() for case in read_cases(path))


@cache
def cases_of_edition(edition: Edition | None) -> tuple[Case, ...]:
    """Those of the circulars are dated where the editions agree, so they are in both."""
    return (*all_cases(), *(read_cases(LATER_CHANGES) if edition == "current" else ()))


def read_cases(path: Path) -> list[Case]:
    return [case for scenario in scenarios(path) for case in cases_of(scenario)]


def file_name(path: Path) -> str:
    return f"features/{path.parent.name}/{path.name}"


def parse(path: Path) -> Node:
    try:
        return parse_text(file_name(path), path.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError as error:
        raise FeatureError(file_name(path), 1, error) from None


def parse_text(file: str, text: str) -> Node:
    parser = Parser()
    parser.stop_at_first_error = True
    try:
        document = parser.parse(Scanner(re.sub(r"(?im)^(#\s*language:\s*pt)[-_]br", r"\1", text)))
    except ParserError as error:
        line = getattr(error, "location", {}).get("line", 1)
        raise FeatureError(file, line, _in_plain_words(str(error))) from None
    if "feature" not in document:
        raise FeatureError(file, 1, "the file has no Feature")
    return dict(document["feature"])


def _in_plain_words(complaint: str) -> str:
    cause = complaint.partition("): ")[2]
    if "inconsistent cell count" in cause:
        return "this row has more or fewer cells than its table's header"
    if not (found := re.match(r"expected: (.*), got '(.*)'", cause, re.DOTALL)):
        return cause or complaint
    if "#FeatureLine" in found[1]:
        return f'the file must start with "Feature:" and a title, not with "{found[2][:60]}"'
    return f'"{found[2][:60]}" must start with Given, When, Then, And, Scenario: or Examples:'


def scenarios(path: Path) -> Iterator[Scenario]:
    return scenarios_in(file_name(path), parse(path))


def scenarios_in(file: str, feature: Node) -> Iterator[Scenario]:
    lang = "pt-BR" if feature.get("language") == "pt" else "en"
    return (each._replace(lang=lang) for each in _walk(file, feature, [], []))


def _walk(file: str, parent: Node, steps: list[Node], tags: list[str]) -> Iterator[Scenario]:
    tags = tags + _tags(parent)
    for child in parent["children"]:
        if "background" in child:
            steps = steps + child["background"]["steps"]
        elif "rule" in child:
            yield from _walk(file, child["rule"], steps, tags)
        else:
            node = child["scenario"]
            yield Scenario(file, node, steps + node["steps"], tags + _tags(node))


def examples_of(scenario: Scenario) -> Iterator[Example]:
    if not scenario.node["examples"]:
        yield Example(scenario.tags, {}, scenario.node["location"]["line"])
    for examples in scenario.node["examples"]:
        for row in examples["tableBody"]:
            cells = zip(examples["tableHeader"]["cells"], row["cells"], strict=True)
            values = {column["value"]: cell["value"] for column, cell in cells}
            yield Example(scenario.tags + _tags(examples), values, row["location"]["line"])


def cases_of(scenario: Scenario) -> Iterator[Case]:
    return (_case(scenario, example) for example in examples_of(scenario))


def drafted(scenario: Scenario, example: Example) -> Draft:
    def fill(placeholder: re.Match[str]) -> str:
        if placeholder[1] not in example.row:
            hint = "" if example.row else '; put "Examples:" and a table below the steps'
            raise StepError(f"{placeholder[0]} has no column{hint}")
        return example.row[placeholder[1]]

    draft, keyword = Draft(scenario.lang), "given"
    for step in scenario.steps:
        keyword = _KEYWORDS.get(step["keywordType"], keyword)
        try:
            if step.keys() & {"dataTable", "docString"}:
                raise StepError('a step takes no table; put "Examples:" on the line above it')
            text = PLACEHOLDER.sub(fill, step["text"])
            draft.apply(match_step(keyword, text.removeprefix("que "), scenario.lang))
        except StepError as error:
            line = example.line if example.row and "<" in step["text"] else step["location"]["line"]
            texts = [each["text"] for each in scenario.steps]
            hint = (
                advice(keyword, step["text"], texts, scenario.lang)
                if isinstance(error, UnknownStep)
                else ""
            )
            raise FeatureError(scenario.file, line, f"{error}{hint}") from None
    if bool(draft.expected.result) == bool(draft.expected.refusal):
        cause = "a scenario needs a Then: either results or one refusal"
        raise FeatureError(scenario.file, example.line, cause)
    return draft


def _case(scenario: Scenario, example: Example) -> Case:
    (tags, row, line), draft = example, drafted(scenario, example)
    try:
        return Case(
            id=row.get("id") or _only(suffixes(tags, "id."), "id (a column, or an @id. tag)"),
            clause=_only([tag for tag in tags if not tag.startswith(_NOT_CLAUSES)], "clause tag"),
            title=scenario.title,
            method=draft.method,
            params=draft.params,
            expected=draft.expected,
            source=_only([tag for tag in tags if tag in SOURCES], f"of @{', @'.join(SOURCES)}"),
            catches=row.get("catches", " ".join(scenario.node["description"].split())),
            assumes=dict(tag.partition(".")[::2] for tag in suffixes(tags, "reading.")),
            probes=next(iter(suffixes(tags, "probe.")), None),
            file=scenario.file,
            line=line,
        )
    except StepError as error:
        raise FeatureError(scenario.file, line, error) from None


def _tags(node: Node) -> list[str]:
    return [tag["name"].removeprefix("@") for tag in node["tags"]]


def suffixes(tags: list[str], prefix: str) -> list[str]:
    return [tag.removeprefix(prefix) for tag in tags if tag.startswith(prefix)]


def _only(found: list[str], what: str) -> str:
    if len(found) != 1:
        raise StepError(f"a case needs exactly one {what}; it has {', '.join(found) or 'none'}")
    return found[0]
