"""Turns feature files into cases."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.errors import ParserError
from gherkin.parser import Parser

from b3_conformance.model.cases import Case
from b3_conformance.model.registers import FEATURES
from b3_conformance.suite.gherkin_scanner import Scanner
from b3_conformance.suite.steps import Draft, StepError, match_step
from b3_conformance.support.errors import CannotRun

SOURCES = ("stated", "published", "derived")
COVER = "cover.feature"
"""In each folder, the rows that `make cover` chose."""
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


def feature_files() -> list[Path]:
    return sorted(FEATURES.glob("*/*.feature"))


@cache
def all_cases() -> tuple[Case, ...]:
    return tuple(case for path in feature_files() for case in read_cases(path))


def read_cases(path: Path) -> list[Case]:
    return [case for scenario in scenarios(path) for case in cases_of(scenario)]


def file_name(path: Path) -> str:
    return f"features/{path.parent.name}/{path.name}"


def parse(path: Path) -> Node:
    parser = Parser()
    parser.stop_at_first_error = True
    try:
        document = parser.parse(Scanner(path.read_text(encoding="utf-8-sig")))
    except (ParserError, UnicodeDecodeError) as error:
        raise FeatureError(file_name(path), 1, error) from None
    if "feature" not in document:
        raise FeatureError(file_name(path), 1, "the file has no Feature")
    return dict(document["feature"])


def scenarios(path: Path) -> Iterator[Scenario]:
    return _walk(file_name(path), parse(path), [], [])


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


def cases_of(scenario: Scenario) -> Iterator[Case]:
    if not scenario.node["examples"]:
        yield _case(scenario, scenario.tags, {}, scenario.node["location"]["line"])
    for examples in scenario.node["examples"]:
        for row in examples["tableBody"]:
            cells = zip(examples["tableHeader"]["cells"], row["cells"], strict=True)
            values = {column["value"]: cell["value"] for column, cell in cells}
            yield _case(scenario, scenario.tags + _tags(examples), values, row["location"]["line"])


def _case(scenario: Scenario, tags: list[str], row: dict[str, str], line: int) -> Case:
    def fill(placeholder: re.Match[str]) -> str:
        if placeholder[1] not in row:
            raise StepError(f"{placeholder[0]} has no column")
        return row[placeholder[1]]

    draft = Draft()
    keyword = "given"
    try:
        for step in scenario.steps:
            keyword = _KEYWORDS.get(step["keywordType"], keyword)
            draft.apply(match_step(keyword, PLACEHOLDER.sub(fill, step["text"])))
        if bool(draft.expected.result) == bool(draft.expected.refusal):
            raise StepError("a scenario needs a Then: either results or one refusal")
        return Case(
            id=row.get("id") or _only(_suffixes(tags, "id."), "id (a column, or an @id. tag)"),
            clause=_only([tag for tag in tags if not tag.startswith(_NOT_CLAUSES)], "clause tag"),
            title=scenario.node["name"],
            method=draft.method,
            params=draft.params,
            expected=draft.expected,
            source=_only([tag for tag in tags if tag in SOURCES], f"of @{', @'.join(SOURCES)}"),
            catches=row.get("catches", " ".join(scenario.node["description"].split())),
            assumes=dict(tag.partition(".")[::2] for tag in _suffixes(tags, "reading.")),
            probes=next(iter(_suffixes(tags, "probe.")), None),
            file=scenario.file,
            line=line,
        )
    except StepError as error:
        raise FeatureError(scenario.file, line, error) from None


def _tags(node: Node) -> list[str]:
    return [tag["name"].removeprefix("@") for tag in node["tags"]]


def _suffixes(tags: list[str], prefix: str) -> list[str]:
    return [tag.removeprefix(prefix) for tag in tags if tag.startswith(prefix)]


def _only(found: list[str], what: str) -> str:
    if len(found) != 1:
        raise StepError(f"a case needs exactly one {what}; it has {', '.join(found) or 'none'}")
    return found[0]
