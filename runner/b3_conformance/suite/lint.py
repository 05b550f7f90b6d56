"""Finds faults in the form of feature files, above all those that pytest-bdd passes in silence.

It does not consult the reference, so that whoever derives expected values can run it:
`python -m b3_conformance.suite.lint [FILE...]`.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import msgspec

from b3_adapters.protocol.errors import REFUSAL_REASONS, ProtocolError
from b3_adapters.protocol.fields import result_fields
from b3_adapters.protocol.validation import suggestion, typed_params
from b3_adapters.protocol.values import DECIMAL_PATTERN
from b3_conformance.model import registers
from b3_conformance.model.cases import ANY_REASON, Case
from b3_conformance.suite import features
from b3_conformance.suite.features import FeatureError, Node, Scenario
from b3_conformance.suite.steps import vocabulary

_ID = re.compile(r"[A-Za-z0-9]+(-[A-Za-z0-9]+)+")
_KEYWORD_LIKE = re.compile(
    r"^\s*(?:[\w ]{4,18}:|@|\||(?:giv\w*|wh?[ae]h?n|th?[ae]h?n|an?d|adn) (?:the|it|today) )",
    re.IGNORECASE | re.MULTILINE,
)


def lint_files(paths: Iterable[Path]) -> list[str]:
    problems: list[str] = []
    cases: list[Case] = []
    for path in paths:
        try:
            scenarios = list(features.scenarios(path))
            problems += misspelt_keywords(features.file_name(path), features.parse(path))
        except FeatureError as error:
            problems.append(str(error))
            continue
        problems += _repeated_titles(scenarios)
        for scenario in scenarios:
            problems += table_problems(scenario)
            try:
                cases += features.cases_of(scenario)
            except FeatureError as error:
                problems.append(str(error))
    problems += (f"{c.file}:{c.line}: {problem}" for c in cases for problem in _case_problems(c))
    return problems + list(_repeats(cases))


def lint_coverage(cases: Iterable[Case]) -> Iterator[str]:
    """Every clause is tested or has its reason, and every option of a reading has a probe."""
    cases = list(cases)
    tested = {case.clause for case in cases}
    for clause in registers.clauses().values():
        if clause.not_testable is None and clause.id not in tested:
            yield f"{clause.id} has no case, and no reason why it is not testable"
        elif clause.not_testable not in (None, *registers.clause_register().reasons):
            yield f"{clause.id} gives an unknown reason: {clause.not_testable}"
    yield from _probe_problems(cases)


def _probe_problems(cases: list[Case]) -> Iterator[str]:
    """A run may select one contract, or one method of it, and must still find its options."""
    probed: dict[tuple[str, str], set[str]] = defaultdict(set)
    asked: dict[tuple[str, str], set[str]] = defaultdict(set)
    for case in cases:
        annex = registers.annex_by_clause()[case.clause]
        contracts = [case.target[1]] if case.target[1] else annex.contracts or [annex.circular]
        for name, option in case.assumes.items():
            asked[name, " ".join(case.target).strip()].add(option)
            for contract in contracts:
                probed[name, contract].update([option] * (case.probes == name))
    for kind, found in (("probe", probed), ("case", asked)):
        for (name, subject), options in found.items():
            lacking = (each for each in registers.readings()[name].options if each not in options)
            yield from (f"{name}={option} has no {kind} for {subject}" for option in lacking)
    unused = registers.readings().keys() - {name for name, _ in asked}
    yield from (f"{name} has no probe" for name in sorted(unused))


def misspelt_keywords(file: str, node: Node) -> Iterator[str]:
    # Gherkin takes a misspelt keyword, and all that follows it, as free description.
    if found := _KEYWORD_LIKE.search(node.get("description", "")):
        line = node["location"]["line"]
        yield f'{file}:{line}: "{found[0].strip()}" in a description looks like a misspelt keyword'
    children = [part for child in node.get("children", []) for part in child.values()]
    for child in children + node.get("examples", []):
        yield from misspelt_keywords(file, child)


def _repeated_titles(scenarios: list[Scenario]) -> Iterator[str]:
    titles = Counter((scenario.file, scenario.node["name"]) for scenario in scenarios)
    return (
        f'{file}: the title "{name}" is repeated' for (file, name), n in titles.items() if n > 1
    )


def table_problems(scenario: Scenario) -> Iterator[str]:
    used = {name for step in scenario.steps for name in features.PLACEHOLDER.findall(step["text"])}
    for examples in scenario.node["examples"]:
        where = f"{scenario.file}:{examples['location']['line']}"
        if not examples["tableBody"]:
            yield f"{where}: Examples has no rows"
            continue
        columns = [cell["value"] for cell in examples["tableHeader"]["cells"]]
        for column in columns:
            if column not in {*used, "id", "catches", "detecta"} or columns.count(column) > 1:
                yield f'{where}: the column "{column}" is repeated or used by no step'


def _case_problems(case: Case) -> Iterator[str]:
    if not _ID.fullmatch(case.id):
        yield f'the id "{case.id}" is not letters and digits joined by hyphens'
    if case.id in registers.retired():
        yield f"the id {case.id} is retired, and is never used again"
    if not case.catches:
        yield "say which mistake it catches, in a catches column or the scenario's description"
    clause = registers.clauses().get(case.clause)
    if clause is None or clause.not_testable:
        yield f"@{case.clause} is not a testable clause of the register"
    for name, option in case.assumes.items():
        if name not in registers.readings() or option not in registers.readings()[name].options:
            yield f"{name}={option} is not in the reading register"
    if case.probes and case.probes not in case.assumes:
        yield f"a probe of {case.probes} must assume one of its options"
    yield from value_problems(case)


def value_problems(case: Case) -> Iterator[str]:
    try:
        typed_params(case.method, case.params)
    except ProtocolError as error:
        yield _for_a_step(str(error))
    yield from map(_for_a_step, _expectation_problems(case))


def _for_a_step(problem: str) -> str:
    """The protocol's messages speak of JSON."""
    lacking, _, method = problem.partition(": required by ")
    if method:
        steps = (
            f'"Given {vocabulary("given")[name].replace("{}", "...")}"'
            for name in lacking.split(", ")
        )
        return f"{problem}; add {', '.join(steps)}"
    return problem.replace(
        'a finite decimal in a string, as "1.25"',
        "a number with a point and no thousands, as 1234.56",
    )


def _expectation_problems(case: Case) -> Iterator[str]:
    fields = result_fields(case.method)
    if case.expected.refusal not in (None, ANY_REASON, *REFUSAL_REASONS):
        yield f'"{case.expected.refusal}" is not a reason for refusal' + suggestion(
            case.expected.refusal or "", REFUSAL_REASONS
        )
    for name, value in case.expected.result.items():
        try:
            msgspec.convert(value, fields[name].annotation)
        except msgspec.ValidationError:
            yield f"{name}: expected {fields[name].shape}; got {value}"
    for name, tolerance in case.expected.tolerance.items():
        if fields[name].kind != "decimal" or not re.match(DECIMAL_PATTERN, tolerance):
            yield f"{name}: a tolerance is a decimal, on a decimal"


def _repeats(cases: list[Case]) -> Iterator[str]:
    seen: dict[object, Case] = {}
    for case in cases:
        whole = (case.clause, case.method, case.params, case.expected, case.assumes)
        # A twin has to stand beside its twin, wherever else it stands.
        same = (
            []
            if case.file.endswith(features.COVER)
            else [msgspec.json.encode(whole, order="sorted")]
        )
        for key in (case.id, *same):
            if (first := seen.setdefault(key, case)) is not case:
                what = "id" if key == case.id else "request and expectation"
                yield f"{case.file}:{case.line}: repeats the {what} of {first.file}:{first.line}"


if __name__ == "__main__":
    found = lint_files([Path(name).resolve() for name in sys.argv[1:]] or features.feature_files())
    print("\n".join(found) or "no problems")
    sys.exit(bool(found))
