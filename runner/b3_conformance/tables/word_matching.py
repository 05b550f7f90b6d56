"""Matches headers and words to the protocol's, in either language and any case or accents."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from b3_conformance.topics import catalogue

ID, TICKER = "id", "ticker"
_OTHER_HEADERS = {
    ID: "identificador; número do negócio; número do contrato; id do contrato; trade id; loan id",
    TICKER: "código; código de negociação; instrumento; ativo; código IF; símbolo; symbol",
}
_BRACKETS = re.compile(r"\([^)]*\)|\[[^\]]*\]")
_FILLERS = {"de", "do", "da", "em", "the", "of", "in", "pct", "r", "brl", "aa", "a"}
_SHORT_FORMS = {"dt": "data", "tx": "taxa", "vl": "valor", "vlr": "valor"}
_RESULT_WORDS = ("result", "resultado")
_TICKER = re.compile(r"([A-Z][A-Z0-9]{2})([FGHJKMNQUVXZ])([0-9]{2})(?:([CP])[0-9]*)?")
_MONTH_LETTERS = "FGHJKMNQUVXZ"


def key(text: str) -> str:
    """Letters and digits only, so "Data de Negociação" and "data_negociacao" are one."""
    bare = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)).casefold()
    words = re.findall(r"[a-z0-9]+", "".join(c for c in bare if not unicodedata.combining(c)))
    return "".join(_SHORT_FORMS.get(w, w) for w in words if w not in _FILLERS) or "".join(words)


@cache
def _fields_by_key() -> Mapping[str, list[str]]:
    entries = catalogue.FIELDS_PT | _OTHER_HEADERS
    index: dict[str, list[str]] = {key(name): [] for name in entries}
    for name in entries:
        index[key(name)].append(name)
    for name, entry in entries.items():
        for term in catalogue.terms_of(entry):
            index.setdefault(key(term), []).append(name)
    return index


def fields_named(header: str) -> list[str]:
    """The fields that a header may stand for, likeliest first. A unit in brackets is ignored."""
    return _fields_by_key().get(key(_BRACKETS.sub("", header[:200])), [])


def results_named(header: str) -> list[str]:
    """For a header such as "result_date", which a method with a `date` on both sides needs."""
    for word in _RESULT_WORDS[::-1]:
        if header.casefold().strip().startswith(word):
            return fields_named(header.strip()[len(word) :])
    return []


def spellings(field: str) -> list[str]:
    return [key(field), *map(key, catalogue.terms_of(catalogue.FIELDS_PT.get(field, field)))]


@cache
def choices_by_key(choices: tuple[str, ...]) -> Mapping[str, str]:
    translated = {
        key(term): choice
        for choice in choices
        for term in catalogue.terms_of(catalogue.VALUES_PT.get(choice, choice))
    }
    return translated | {key(choice): choice for choice in choices}


def split_ticker(text: str) -> tuple[str, str] | None:
    """The contract and month of a ticker such as DI1F27 or BGIH26C033900."""
    found = _TICKER.fullmatch(text.strip().upper())
    if not found:
        return None
    product, letter, year, right = found.groups()
    suffix = "" if right is None or product == "CPM" else "-call" if right == "C" else "-put"
    return product + suffix, f"20{year}-{_MONTH_LETTERS.index(letter) + 1:02}"


def split_expiry_code(text: str) -> str | None:
    """The month of a code such as F27."""
    found = split_ticker(f"DI1{text.strip()}")
    return found[1] if found else None
