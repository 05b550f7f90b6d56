"""The step definitions: what each Given, When and Then does to the case being drafted.

`b3-conformance run` and pytest-bdd both go through `match_step` and `Draft`.
"""

import difflib
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_conformance.model.cases import ANY_REASON, Case, Expectation
from b3_conformance.model.step_values import read_value, write_value
from b3_conformance.topics.catalogue import GIVEN, QUESTIONS, THEN

_UNITS = {"pct": "%", "kg": " kg", "m": " m", "bp": " bp"}
_SLOT = re.compile(r"\{(.*)\}")
_REFUSAL, _REFUSED = "<refusal>", "it is refused as {}"
REFUSED_ANYHOW = "it is refused"
"""For a request that more than one rule may forbid."""
_ABSENT = "none"
"""In a Given, leaves the field out of the request."""
WHEN = {method: question.phrase for method, question in QUESTIONS.items()}


class StepError(ValueError):
    """A step that the vocabulary does not have, or that does not fit its scenario."""


class UnknownStep(StepError):
    pass


class Step(NamedTuple):
    keyword: str
    """`given`, `when` or `then`."""
    subject: str
    """A field, or for `when` a method."""
    text: str = ""
    tolerance: str | None = None


def phrase(keyword: str, of: Field) -> str:
    special = GIVEN if keyword == "given" else THEN
    if of.name in special:
        return special[of.name]
    *words, last = of.name.split("_")
    noun = " ".join(words if last in _UNITS else [*words, last])
    return f"the {noun} {'are' if of.container else 'is'} {{}}{_UNITS.get(last, '')}"


@cache
def vocabulary(keyword: str) -> Mapping[str, str]:
    """The phrase for each subject of a keyword."""
    if keyword == "when":
        return WHEN
    fields_of = param_fields if keyword == "given" else result_fields
    table = {f.name: phrase(keyword, f) for m in WHEN for f in fields_of(m).values()}
    return table if keyword == "given" else table | {_REFUSAL: _REFUSED}


@cache
def _by_opening(keyword: str) -> Mapping[str, list[tuple[str, list[str], str]]]:
    """Phrases by the words before their slot, each with its yes and no words and its ending."""
    index: dict[str, list[tuple[str, list[str], str]]] = {}
    for subject, text in vocabulary(keyword).items():
        opening, slot, ending = _SLOT.split(text)
        index.setdefault(opening, []).append((subject, slot.split("|") if slot else [], ending))
    return index


@cache
def match_step(keyword: str, sentence: str) -> Step:
    """The one step that a sentence is, or a `StepError` if it is none or several."""
    if keyword == "when":
        found = [Step(keyword, m) for m, text in WHEN.items() if text == sentence]
    elif (keyword, sentence) == ("then", REFUSED_ANYHOW):
        found = [Step(keyword, _REFUSAL, ANY_REASON)]
    else:
        found = _field_steps(keyword, sentence)
    if len(found) != 1:
        cause = "matches several steps" if found else "is not in the vocabulary"
        raise UnknownStep(f'"{keyword.title()} {sentence[:200]}" {cause}')
    return found[0]


def advice(keyword: str, sentence: str, scenario: Collection[str]) -> str:
    """For an unknown step: the nearest that fits its scenario's question, or else all that do."""
    method = next((method for method, text in WHEN.items() if text in scenario), "")
    phrases = list(vocabulary(keyword).values())
    if method and keyword != "when":
        fields = param_fields(method) if keyword == "given" else result_fields(method)
        phrases = [vocabulary(keyword)[name] for name in fields] + [_REFUSED] * (keyword == "then")
    phrases = [text.replace("{}", "...") for text in phrases]
    bare = re.sub(r"[0-9][0-9.,/:-]*", "...", sentence[:200])
    if close := difflib.get_close_matches(bare, phrases, 1, 0.7):
        return f'; did you mean "{close[0]}"?'
    return f"; here it can be: {'; '.join(phrases)}" if method and keyword != "when" else ""


def _field_steps(keyword: str, sentence: str) -> list[Step]:
    body, _, tolerance = sentence.partition(" within ") if keyword == "then" else (sentence, "", "")
    found = []
    opening = ""
    for word in body.split(" ")[:12]:
        opening += f"{word} "
        for subject, yes_no, ending in _by_opening(keyword).get(opening, ()):
            text = body[len(opening) :]
            # "none" needs no unit, so that a table can keep "%" in its cells or in its step.
            if not (text.endswith(ending) or text == _ABSENT):
                continue
            text = text.removesuffix(ending)
            if yes_no and text in yes_no:
                found.append(Step(keyword, subject, write_value(text == yes_no[0])))
            elif not yes_no and text:
                found.append(Step(keyword, subject, text, tolerance or None))
    return found


@dataclass
class Draft:
    """A scenario's request and expectation, as its steps build them."""

    given: dict[str, str] = field(default_factory=dict)
    method: str = ""
    params: dict[str, Any] = field(default_factory=dict)
    expected: Expectation = field(default_factory=Expectation)

    def apply(self, step: Step) -> None:
        if (step.keyword == "then") != bool(self.method):
            raise StepError("steps go in the order Given, one When, Then")
        if step.keyword == "given":
            self.given[step.subject] = step.text
        elif step.keyword == "when":
            self._ask(step.subject)
        elif step.subject == _REFUSAL:
            self.expected.refusal = step.text
        else:
            self._expect(step)

    def _ask(self, method: str) -> None:
        self.method = method
        for name, text in self.given.items():
            if text != _ABSENT:
                self.params[name] = read_value(self._field(param_fields(method), name), text)

    def _expect(self, step: Step) -> None:
        of = self._field(result_fields(self.method), step.subject)
        if of.name in self.expected.result:
            raise StepError(f"{of.name} is expected twice")
        self.expected.result[of.name] = read_value(of, step.text)
        if step.tolerance not in (None, "0"):
            self.expected.tolerance[of.name] = str(step.tolerance)

    def _field(self, fields: Mapping[str, Field], name: str) -> Field:
        if name not in fields:
            raise StepError(f'{name} plays no part when "{WHEN[self.method]}"')
        return fields[name]


def sentences(case: Case) -> list[str]:
    """The steps that would draft this case."""
    given = [
        _sentence(vocabulary("given")[name], value)
        for name, value in case.params.items()
        if value not in ([], {})
    ]
    expected = case.expected
    then = [
        _sentence(vocabulary("then")[name], value)
        + (f" within {expected.tolerance[name]}" if name in expected.tolerance else "")
        for name, value in expected.result.items()
    ] or [_REFUSED.format(expected.refusal)]
    groups = {"Given": given, "When": [WHEN[case.method]], "Then": then}
    return [
        f"{'And' if position else keyword} {text}"
        for keyword, texts in groups.items()
        for position, text in enumerate(texts)
    ]


def _sentence(template: str, value: Any) -> str:
    opening, slot, ending = _SLOT.split(template)
    return opening + (slot.split("|")[not value] if slot else write_value(value)) + ending
