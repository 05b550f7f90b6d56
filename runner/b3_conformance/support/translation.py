"""Puts finished English text into Portuguese, from the gettext catalogues in `locale/`.

Results are stored in English, and a report in either language is made from them. So a message is
recognised by its template, and the values that were put into it are translated in their turn.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from functools import cache, lru_cache
from itertools import islice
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
_PROSE = re.compile(r"(?<![\w./-])[a-z]{2,}(?![\w/=-]|\.\w)")
"""A word that is no part of a name or a path."""
_ONLY_ENGLISH = {"and", "not", "is", "of", "to", "the", "in", "from", "with", "at"}
"""Some translation may quote one of these, which does not make it Portuguese."""
_TYPED_AFTER = re.compile(r'(=|"|#|`|--[a-z-]+ )$')
_LONGEST, _MOST_WORDS, _MOST_BREAKS = 2000, 160, 8
_TELLING = 10
"""A template with fewer letters of its own may fit by chance."""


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
    """Of the ways to take a text apart, it keeps the one that leaves the least English."""

    def __init__(self, terms: Mapping[str, str]) -> None:
        """`terms` has the words for the names and values that messages mention, which may also
        stay as they are, where they are to be typed."""
        self._terms, self._exact = terms, catalogue("messages")
        english, portuguese = (
            set(_PROSE.findall(PLACEHOLDER.sub(" ", " ".join(texts)).lower()))
            for texts in (self._exact.keys(), (*self._exact.values(), *terms.values()))
        )
        self._english = english - portuguese - terms.keys() | _ONLY_ENGLISH
        self._best = lru_cache(50_000)(self._best_of)

    def __call__(self, text: str) -> str:
        return "\n".join(map(self._text, text.split("\n")))

    def _text(self, text: str) -> str:
        before, core, after = _edges(text)
        too_long = len(core) > _LONGEST or core.count(" ") > _MOST_WORDS
        return before + self._best(core) + after if core and not too_long else text

    def _part(self, text: str) -> str:
        """A value within a message."""
        before, core, after = ("", text, "") if text.endswith("...") else _edges(text)
        items = [brazilian(each) or self._terms.get(each) for each in core.split(", ")]
        if not all(items):
            return self._text(text)
        return (
            before
            + (("; ") if "," in "".join(map(str, items)) else ", ").join(map(str, items))
            + after
        )

    def _left(self, text: str) -> int:
        return sum(word in self._english for word in _PROSE.findall(text.lower()))

    def _best_of(self, text: str) -> str:
        if text in self._exact:
            return self._exact[text]
        best, least = text, self._left(text) or 1
        for candidate, is_sure in self._candidates(text):
            if not (left := self._left(candidate)):
                return candidate
            # A guess that leaves some English may be mangling what a user or an adapter wrote.
            if is_sure and left < least:
                best, least = candidate, left
        return best

    def _candidates(self, text: str) -> Iterator[tuple[str, bool]]:
        matches = list(_matches(text))
        for template, values in (each for each in matches if each[0].letters >= _TELLING):
            yield self._filled(template, values), True
        breaks = list(_BREAK.finditer(text))[:_MOST_BREAKS]
        yield from ((self._parted(text, each), True) for each in breaks)
        for template, values in (each for each in matches if each[0].letters < _TELLING):
            yield self._filled(template, values), False
        if not breaks and (self._left(text) or text.partition(" ")[0] in self._terms):
            for each in islice(re.finditer(",? +", text), _MOST_BREAKS):
                yield self._parted(text, each), each[0] != " "

    def _parted(self, text: str, at: re.Match[str]) -> str:
        return self._part(text[: at.start()]) + at[0] + self._part(text[at.end() :])

    def _filled(self, template: _Template, values: Mapping[str, str]) -> str:
        def value(at: re.Match[str]) -> str:
            before, after = at.string[: at.start()], at.string[at.end() :]
            to_be_typed = _TYPED_AFTER.search(before) or after.startswith(("=", '"'))
            given = values.get(at[1], at[0])
            return given if to_be_typed or VERBATIM.fullmatch(at[1]) else self._part(given)

        return PLACEHOLDER.sub(value, template.portuguese)


def _matches(text: str) -> Iterator[tuple[_Template, dict[str, str]]]:
    """The longest templates first, each with its first values as short, then as long, as can be."""
    words, index = set(_WORD.findall(text)), _templates()
    fitting = [each for word in words for each in index.get(word, ()) if each.words <= words]
    for template in sorted(fitting, key=lambda each: (-each.letters, each.pattern)):
        if short := _compiled(template.pattern).fullmatch(text):
            yield template, short.groupdict()
            long = _compiled(template.pattern.replace(">.*?)", ">.*)")).fullmatch(text)
            if long and long.groups() != short.groups():
                yield template, long.groupdict()


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.DOTALL)
