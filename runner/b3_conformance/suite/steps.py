"""The step definitions: what each Given, When and Then does to the case being drafted.

`b3-conformance run` and pytest-bdd both go through `match_step` and `Draft`.
"""

import difflib
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_conformance.model.cases import ANY_REASON, Case, Expectation
from b3_conformance.model.step_values import read_value, write_value
from b3_conformance.suite.brazilian_values import from_brazilian, to_brazilian
from b3_conformance.support.translation import catalogue
from b3_conformance.topics.catalogue import GIVEN, QUESTIONS, THEN

_UNITS = {"pct": "%", "kg": " kg", "m": " m", "bp": " bp"}
_SLOT = re.compile(r"\{(.*)\}")
_REFUSAL, _REFUSED = "<refusal>", "it is refused as {}"
REFUSED_ANYHOW = "it is refused"
"""For a request that more than one rule may forbid."""
_ABSENT = "none"
"""In a Given, leaves the field out of the request."""
_ABSENT_PT = "nenhum"
WITHIN = "within"
KEYWORDS = {
    "en": {"given": "Given", "when": "When", "then": "Then", "and": "And"},
    "pt-BR": {"given": "Dado que", "when": "Quando", "then": "Então", "and": "E"},
}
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


def in_language(text: str, lang: str) -> str:
    return text if lang == "en" else catalogue("steps").get(text, text)


@cache
def vocabulary(keyword: str, lang: str = "en") -> Mapping[str, str]:
    """The phrase for each subject of a keyword."""
    if lang != "en":
        return {of: in_language(text, lang) for of, text in vocabulary(keyword).items()}
    if keyword == "when":
        return WHEN
    fields_of = param_fields if keyword == "given" else result_fields
    table = {f.name: phrase(keyword, f) for m in WHEN for f in fields_of(m).values()}
    return table if keyword == "given" else table | {_REFUSAL: _REFUSED}


@cache
def _by_opening(keyword: str, lang: str) -> Mapping[str, list[tuple[str, list[str], str]]]:
    """Phrases by the words before their slot, each with its yes and no words and its ending."""
    index: dict[str, list[tuple[str, list[str], str]]] = {}
    for subject, text in vocabulary(keyword, lang).items():
        opening, slot, ending = _SLOT.split(text)
        index.setdefault(opening, []).append((subject, slot.split("|") if slot else [], ending))
    return index


@cache
def match_step(keyword: str, sentence: str, lang: str = "en") -> Step:
    """The one step that a sentence is, or a `StepError` if it is none or several."""
    if keyword == "when":
        found = [
            Step(keyword, m) for m, text in vocabulary(keyword, lang).items() if text == sentence
        ]
    elif (keyword, sentence) == ("then", in_language(REFUSED_ANYHOW, lang)):
        found = [Step(keyword, _REFUSAL, ANY_REASON)]
    else:
        found = _field_steps(keyword, sentence, lang)
    if len(found) != 1:
        cause = "matches several steps" if found else "is not in the vocabulary"
        raise UnknownStep(f'"{KEYWORDS[lang][keyword]} {sentence[:200]}" {cause}')
    return found[0]


def advice(keyword: str, sentence: str, scenario: Collection[str], lang: str = "en") -> str:
    """For an unknown step: the nearest that fits its scenario's question, or else all that do."""
    method = next(
        (method for method, text in vocabulary("when", lang).items() if text in scenario), ""
    )
    phrases = list(vocabulary(keyword, lang).values())
    if method and keyword != "when":
        fields = param_fields(method) if keyword == "given" else result_fields(method)
        phrases = [
            vocabulary(keyword, lang)[name] for name in (*fields, *[_REFUSAL] * (keyword == "then"))
        ]
    phrases = [text.replace("{}", "...") for text in phrases]
    bare = re.sub(r"[0-9][0-9.,/:-]*", "...", sentence[:200])
    if close := difflib.get_close_matches(bare, phrases, 1, 0.7):
        return f'; did you mean "{close[0]}"?'
    return f"; here it can be: {'; '.join(phrases)}" if method and keyword != "when" else ""


def _field_steps(keyword: str, sentence: str, lang: str) -> list[Step]:
    body, _, tolerance = (
        sentence.partition(f" {in_language(WITHIN, lang)} ")
        if keyword == "then"
        else (sentence, "", "")
    )
    found = []
    opening = ""
    for word in body.split(" ")[:12]:
        opening += f"{word} "
        for subject, yes_no, ending in _by_opening(keyword, lang).get(opening, ()):
            text = body[len(opening) :]
            # "none" needs no unit, so that a table can keep "%" in its cells or in its step.
            if not (text.endswith(ending) or text in (_ABSENT, _ABSENT_PT)):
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

    lang: str = "en"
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
            if text not in (_ABSENT, _ABSENT_PT):
                self.params[name] = self._value(self._field(param_fields(method), name), text)

    def _value(self, of: Field, text: str) -> Any:
        try:
            return read_value(of, text if self.lang == "en" else from_brazilian(of, text))
        except ValueError as error:
            raise StepError(f"{of.name}: {error}") from None

    def _expect(self, step: Step) -> None:
        of = self._field(result_fields(self.method), step.subject)
        if of.name in self.expected.result:
            raise StepError(f"{of.name} is expected twice")
        self.expected.result[of.name] = self._value(of, step.text)
        if step.tolerance not in (None, "0"):
            self.expected.tolerance[of.name] = str(self._value(of, str(step.tolerance)))

    def _field(self, fields: Mapping[str, Field], name: str) -> Field:
        if name not in fields:
            raise StepError(f'{name} plays no part when "{WHEN[self.method]}"')
        return fields[name]


class Sentence(NamedTuple):
    keyword: str
    subject: str
    parts: list[str]
    """Fixed words and values, in turn."""


def parts_of_steps(case: Case, lang: str = "en") -> list[Sentence]:
    """The steps that would draft this case."""
    expected, found = case.expected, []
    for name, value in case.params.items():
        if value not in ([], {}):
            parts = _parts("given", param_fields(case.method)[name], value, lang)
            found.append(Sentence("given", name, parts))
    found.append(Sentence("when", case.method, [vocabulary("when", lang)[case.method]]))
    for name, value in expected.result.items():
        parts = _parts("then", of := result_fields(case.method)[name], value, lang)
        if name in expected.tolerance:
            parts[-1] += f" {in_language(WITHIN, lang)} "
            parts += _parts("then", of, expected.tolerance[name], lang)[1:2]
        found.append(Sentence("then", name, parts))
    if expected.refusal == ANY_REASON:
        found.append(Sentence("then", "refusal", [in_language(REFUSED_ANYHOW, lang)]))
    elif expected.refusal:
        opening, _, ending = _SLOT.split(in_language(_REFUSED, lang))
        found.append(Sentence("then", "refusal", [opening, expected.refusal, ending]))
    return found


def with_keywords(steps: Sequence[Sentence], lang: str = "en") -> list[str]:
    keywords = [each.keyword for each in steps]
    return [
        f"{KEYWORDS[lang]['and' if each.keyword in keywords[:n] else each.keyword]} "
        f"{''.join(each.parts)}"
        for n, each in enumerate(steps)
    ]


def sentences(case: Case, lang: str = "en") -> list[str]:
    return with_keywords(parts_of_steps(case, lang), lang)


def _parts(keyword: str, of: Field, value: Any, lang: str) -> list[str]:
    opening, slot, ending = _SLOT.split(vocabulary(keyword, lang)[of.name])
    if slot:
        return [opening, slot.split("|")[not value], ending]
    return [opening, write_value(value) if lang == "en" else to_brazilian(of, value), ending]
