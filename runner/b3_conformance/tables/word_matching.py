"""Matches headers and words to the protocol's, in either language and any case or accents."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache

from b3_conformance.tables.units import without_unit
from b3_conformance.topics import catalogue

ID, TICKER, ENTRY = "id", "ticker", "debit_or_credit"
OTHER_HEADERS = {
    ID: "identificador; número do negócio; número do contrato; id do contrato; número da operação; "
    "trade id; loan id",
    TICKER: "código; código de negociação; código do ativo; instrumento; instrumento financeiro; "
    "ativo; papel; código IF; símbolo; symbol; ticker symbol",
    ENTRY: "D/C; C/D; débito/crédito; crédito/débito; sinal; indicador D/C; tipo de lançamento; "
    "debit/credit; DR/CR",
}
_BRACKETS = re.compile(r"\([^)]*\)|\[[^\]]*\]")
_FILLERS = {"de", "do", "da", "em", "the", "of", "in", "pct", "r", "brl", "aa", "a"}
_SHORT_FORMS = {
    short: word
    for word, shorts in {
        "data": "dt",
        "taxa": "tx",
        "valor": "vl vlr val",
        "codigo": "cod cd",
        "numero": "n no nr nro num",
        "quantidade": "qt qtd qtde qtdade quant",
        "preco": "pr prc px",
        "referencia": "ref",
        "anterior": "ant",
        "ajuste": "aj",
        "liquidacao": "liq",
        "negociacao": "neg",
        "vencimento": "vct vcto venc vencto",
        "operacao": "op oper",
    }.items()
    for short in shorts.split()
}
_RESULT_WORDS = ("result", "resultado")
_TICKER = re.compile(
    r"([A-Z][A-Z0-9]{2})[-_/ ]*([FGHJKMNQUVXZ])(?:20)?([0-9]{2})(?:[-_ ]?([CP])[-_ ]?[0-9]*)?"
)
_MONTH_LETTERS = "FGHJKMNQUVXZ"


def words_of(text: str) -> list[str]:
    bare = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)).casefold()
    words = re.findall(r"[a-z0-9]+", "".join(c for c in bare if not unicodedata.combining(c)))
    return [word for word in words if word not in _FILLERS] or words


def key(text: str) -> str:
    """Letters and digits only, so "Data de Negociação" and "data_negociacao" are one."""
    return "".join(words_of(text))


def in_full(header: str) -> tuple[str, ...]:
    return tuple(_SHORT_FORMS.get(word, word) for word in words_of(header[:200]))


@cache
def _fields_by_words() -> Mapping[tuple[str, ...], list[str]]:
    entries = catalogue.FIELDS_PT | OTHER_HEADERS
    index: dict[tuple[str, ...], list[str]] = {}
    for name in entries:
        index.setdefault(in_full(name), []).append(name)
    for name, entry in entries.items():
        for term in catalogue.terms_of(entry):
            index.setdefault(in_full(term), []).append(name)
    return index


@cache
def _fields_by_key() -> Mapping[str, list[str]]:
    index: dict[str, list[str]] = {}
    for words, names in _fields_by_words().items():
        index.setdefault("".join(words), []).extend(names)
    return index


@lru_cache(4096)
def fields_named(header: str) -> list[str]:
    """The fields that a header may stand for, likeliest first, whatever unit it gives."""
    bare = _BRACKETS.sub(" ", header[:200])
    for text in (bare, without_unit(bare)):
        if found := _fields_by_key().get("".join(in_full(text))):
            return found
    cut, words = words_of(" ".join(re.findall(r"(\w{3,})\.", bare))), in_full(without_unit(bare))
    return [
        name
        for term, names in (_fields_by_words().items() if cut else ())
        if len(term) == len(words)
        and all(a == b or (a in cut and b.startswith(a)) for a, b in zip(words, term, strict=True))
        for name in names
    ]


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
