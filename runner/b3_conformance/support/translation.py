"""Puts finished English text into Portuguese, from the gettext catalogues in `locale/`.

Results are stored in English, and a report in either language is made from them. So a message is
recognised by its template, and the values that were put into it are translated in their turn.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

Code: TypeAlias = Literal["en", "pt-BR"]
SPOKEN: ContextVar[Code] = ContextVar("spoken", default="en")
"""The language of the command, or of the page, at hand."""
LOCALE = Path(__file__).resolve().parents[1] / "locale" / "pt_BR" / "LC_MESSAGES"
PLACEHOLDER = re.compile(r"\{(\w+)\}")
VERBATIM = re.compile(
    r"(path|file|folder|out|place|header|column|titles|id|version|spec|seed|line|year|first_year"
    r"|last_year|flag|shown|key|word|url|address|command|digest|ticker)[0-9]*"
)
"""The placeholders that hold a user's own text, or a number that is a name."""
_BREAK = re.compile(r"; |: |(?<=\S\S)\. (?=[A-Z])")
_WORD = re.compile(r"[^\W\d_]{2,}")
_NUMBER = re.compile(r"([-+]?)([0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)(?:\.([0-9]+))?(\.\.\.|%)?")
_DATE = re.compile(r"([0-9]{4})-([0-9]{2})(?:-([0-9]{2}))?(?:T([0-9:]{5}))?")
_LONGEST, _DEEPEST = 2000, 12


class _Template(NamedTuple):
    letters: int
    words: frozenset[str]
    pattern: str
    portuguese: str


def core_of(text: str) -> str:
    """Without the punctuation that joins it to its neighbours."""
    return _edges(text)[1]


def _edges(text: str) -> tuple[str, str, str]:
    core = text.lstrip(" \t\n;,.:") if not re.match(r"\.\w", text) else text
    bare = core.rstrip(" \t\n;,.:")
    return text[: len(text) - len(core)], bare, core[len(bare) :]


@cache
def catalogue(domain: str) -> Mapping[str, str]:
    # Slow to import, and English has no use for it.
    from babel.messages.pofile import read_po  # noqa: PLC0415

    with (LOCALE / f"{domain}.po").open("rb") as file:
        return {str(m.id): str(m.string) for m in read_po(file) if m.id and m.string}


@cache
def _templates() -> Mapping[str, list[_Template]]:
    """Each under its longest word."""
    index = defaultdict(list)
    for english, portuguese in catalogue("messages").items():
        parts = PLACEHOLDER.split(english)
        if len(parts) > 1 and (words := _WORD.findall(" ".join(parts[::2]))):
            pieces = [
                re.escape(part)
                if not n % 2
                else f"(?P={part})"
                if part in parts[1:n:2]
                else f"(?P<{part}>.*?)"
                for n, part in enumerate(parts)
            ]
            template = _Template(
                len("".join(parts[::2])), frozenset(words), "".join(pieces), portuguese
            )
            index[max(words, key=len)].append(template)
    return index


def brazilian(text: str) -> str | None:
    """A number, a date or a month, written the Brazilian way. None for anything else."""
    if found := _DATE.fullmatch(text):
        year, month, day, time = found.groups()
        return "/".join(filter(None, (day, month, year))) + (f" {time}" if time else "")
    if not (found := _NUMBER.fullmatch(text)):
        return None
    sign, whole, fraction, after = found.groups()
    if whole.startswith("0") and whole != "0":
        return text
    grouped = fraction or "," in whole or len(whole) > 4
    digits = whole.replace(",", "")
    whole = re.sub(r"\B(?=([0-9]{3})+$)", ".", digits) if grouped else digits
    return sign + whole + (f",{fraction}" if fraction else "") + (after or "")


class Translator:
    def __init__(self, terms: Mapping[str, str]) -> None:
        """`terms` has the words for the names and values that messages mention."""
        self._terms, self._exact = terms, catalogue("messages")

    def __call__(self, text: str) -> str:
        return "\n".join(self._text(line, 0) for line in text.split("\n"))

    def _text(self, text: str, depth: int) -> str:
        before, core, after = _edges(text)
        if not core or len(core) > _LONGEST or depth > _DEEPEST:
            return text
        return before + self._core(core, depth + 1) + after

    def _core(self, text: str, depth: int) -> str:
        if found := self._exact.get(text) or self._filled(text, depth, "none"):
            return found
        breaks = list(_BREAK.finditer(text))
        for each in reversed(breaks):
            start = text[: each.start()]
            if (found := self._exact.get(start) or self._filled(start, depth, "none")) and len(
                start
            ) > 24:
                return found + each[0] + self._part(text[each.end() :], depth)
        if found := self._filled(text, depth, "last"):
            return found
        if breaks:
            start, rest = text[: breaks[0].start()], text[breaks[0].end() :]
            whole = self._filled(text, depth, "any") if breaks[1:] else None
            return whole or self._part(start, depth) + breaks[0][0] + self._part(rest, depth)
        if ", " in text and (depth > 1 or re.match(r"line [0-9]", text)):
            parts = [self._part(each, depth) for each in text.split(", ")]
            return (
                "; " if any(re.fullmatch(r"-?[0-9.]+,[0-9.]+", p) for p in parts) else ", "
            ).join(parts)
        return self._filled(text, depth, "any") or text

    def _part(self, text: str, depth: int) -> str:
        before, core, after = ("", text, "") if text.endswith("...") else _edges(text)
        words = core.split(" ")
        if found := brazilian(core) or self._terms.get(core):
            return before + found + after
        if len(words) == 2 and words[0] in self._terms:
            second = brazilian(words[1]) or self._terms.get(words[1]) or self._exact.get(words[1])
            if second:
                return f"{before}{self._terms[words[0]]} {second}{after}"
        return self._text(text, depth)

    def _filled(self, text: str, depth: int, may_break: str) -> str | None:
        """By the longest template that fits, if its values have breaks only where they may."""
        for template, values in _matches(text):
            tested = list(values.values())[: {"none": None, "last": -1, "any": 0}[may_break]]
            sure = may_break == "none" or template.letters >= (12 if may_break == "last" else 24)
            if sure and not any(map(_BREAK.search, tested)):
                value = partial(self._value, values=values, depth=depth)
                return PLACEHOLDER.sub(value, template.portuguese)
        return None

    def _value(self, at: re.Match[str], values: Mapping[str, str], depth: int) -> str:
        value, before, after = (
            values.get(at[1], at[0]),
            at.string[: at.start()],
            at.string[at.end() :],
        )
        to_be_typed = re.search(r'(=|"|#|`|--[a-z-]+ )$', before) or after.startswith(("=", '"'))
        return value if to_be_typed or VERBATIM.fullmatch(at[1]) else self._part(value, depth)


def _matches(text: str) -> Iterator[tuple[_Template, dict[str, str]]]:
    words, index = set(_WORD.findall(text)), _templates()
    fitting = [each for word in words for each in index.get(word, ()) if each.words <= words]
    for template in sorted(fitting, key=lambda each: (-each.letters, each.pattern)):
        if found := _compiled(template.pattern).fullmatch(text):
            yield template, found.groupdict()


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.DOTALL)
