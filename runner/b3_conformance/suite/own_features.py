"""A firm's own feature files, which need no tags or ids."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from msgspec.structs import replace

from b3_conformance.model import registers
from b3_conformance.model.cases import OWN, Case
from b3_conformance.suite import features, lint
from b3_conformance.suite.features import FeatureError, Scenario
from b3_conformance.suite.models import Models
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_reference.readings import READINGS

_MAX_BYTES, _PROBLEMS_SHOWN = 8 * 1024 * 1024, 20


def own_cases(places: Sequence[str]) -> list[Case]:
    """Raises `CannotRun` with every fault of form, so that one round of edits can mend them."""
    cases: list[Case] = []
    problems: list[str] = []
    for path in {path.resolve(): path for place in places for path in _files(Path(place))}.values():
        found, faults = _read(path)
        cases += found
        problems += faults
    if problems:
        more = [f"and {len(problems) - _PROBLEMS_SHOWN} more"] * (len(problems) > _PROBLEMS_SHOWN)
        lines = ["your feature files need mending", *problems[:_PROBLEMS_SHOWN], *more]
        raise CannotRun("\n".join([*lines, "`b3-conformance list steps` shows every step."]))
    return list(_filed(cases)) if cases else []


def _files(place: Path) -> list[Path]:
    if place.is_file():
        return [place]
    if not place.is_dir():
        raise CannotRun(f"features: there is no folder {place}")
    found = [
        path
        for path in sorted(place.rglob("*"))
        if not any(part.startswith(".") for part in path.relative_to(place).parts)
        if re.search(r"\.feature(\.txt)?$", path.name, re.IGNORECASE) and path.is_file()
    ]
    if not found:
        raise CannotRun(f"features: {place} holds no .feature file")
    return found


def _read(path: Path) -> tuple[list[Case], list[str]]:
    name = path.as_posix()
    # A word processor or a chat leaves spaces that do not break.
    text = files.read_text(path, _MAX_BYTES).replace("\u00a0", " ")
    try:
        feature = features.parse_text(name, text)
    except FeatureError as error:
        return [], [str(error)]
    cases, problems = [], list(lint.misspelt_keywords(name, feature))
    for scenario in features.scenarios_in(name, feature):
        problems += lint.table_problems(scenario)
        for example in features.examples_of(scenario):
            try:
                cases.append(_case(path, scenario, example))
            except FeatureError as error:
                problems.append(str(error))
                break
    problems += (f"{name}:{c.line}: {fault}" for c in cases for fault in lint.value_problems(c))
    return cases, problems or [f"{name}: it has no scenario"] * (not cases)


def _case(path: Path, scenario: Scenario, example: features.Example) -> Case:
    draft = features.drafted(scenario, example)
    named = example.row.get("id") or "".join(features.suffixes(example.tags, "id.")[-1:])
    return Case(
        id=f"{OWN}-{_slug(named or f'{path.stem} {scenario.title}')}",
        clause=next((tag for tag in example.tags if tag in registers.clauses()), ""),
        title=scenario.title,
        method=draft.method,
        params=draft.params,
        expected=draft.expected,
        source=OWN,
        assumes=_assumed(scenario, example),
        file=scenario.file,
        line=example.line,
    )


def _assumed(scenario: Scenario, example: features.Example) -> dict[str, str]:
    pairs = [tag.partition(".")[::2] for tag in features.suffixes(example.tags, "reading.")]
    for name, option in pairs:
        if option not in READINGS.get(name, ()):
            cause = f"@reading.{name}.{option} is no option of a reading"
            raise FeatureError(scenario.file, example.line, cause)
    return dict(pairs)


def _slug(text: str) -> str:
    bare = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[a-z0-9]+", bare.lower()))[:80].strip("-") or "case"


def _filed(cases: Sequence[Case]) -> Iterator[Case]:
    """Each with an id of its own, and its method's clause if it names none."""
    written, taken, repeats = features.all_cases(), set(), Counter[str]()
    models = Models(written)
    for case in cases:
        case_id = case.id
        while case_id in taken:
            repeats[case.id] += 1
            case_id = f"{case.id}-{repeats[case.id] + 1}"
        taken.add(case_id)
        fitting = (each for each in models.targets if each[0] == case.method)
        target = case.target if case.target in models.targets else next(fitting)
        yield replace(case, id=case_id, clause=case.clause or models.clause(*target))
