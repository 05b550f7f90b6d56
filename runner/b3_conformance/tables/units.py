"""The unit that a header, or the user, states; and a value turned into the protocol's."""

import decimal
import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from b3_conformance.tables.numbers import currency_in
from b3_reference.exact import EXACT

AS_IS = "as-is"
_YEARLY = ("rate_pct", "rates_pct", "strike_pct", "target_before_pct", "target_after_pct")
_ROOTS = decimal.Context(prec=40)
_PATTERNS = {
    "of the CDI": r"%? ?(?:do |of (?:the )?)cdi|% ?cdi",
    "a year": r"a\.? ?a\.?|ao ano|anual|p\.? ?a\.?|(?:a|per) (?:year|annum)|yearly|base 252|252",
    "a month": r"a\.? ?m\.?|ao mes|mensal|p\.? ?m\.?|(?:a|per) month|monthly",
    "a day": r"a\.? ?d\.?|ao dia|(?:a|per) day",
    "a half-year": r"a\.? ?s\.?|ao semestre",
    "factor": r"fator(?: diario)?|(?:daily )?factor",
    "fraction": r"fracao|fraction|decimal|unitaria",
    "bp": r"bps?|p\.? ?b\.?|pontos?[- ]base|basis points?",
    "%": r"%|pct|percent(?:ual|age)?",
    "millions": r"mi|mm|milhao|milhoes|millions?|x ?1[., ]?000[., ]?000",
    "thousands": r"mil|milhar(?:es)?|thousands?|k|(?:x ?1[., ]?|')?000s?|1[.,]?000",
    "hundreds": r"centenas?|hundreds?|x ?100",
    "cents": r"centavos?|cents?",
    "": r"r\$|us?\$|\$|brl|usd|reais|dolar(?:es)?|dollars?|em|in|pontos?|pts?|points?|un|und"
    r"|unid(?:ades?)?|units?|acoes|acao|shares?|contratos?|contracts?|titulos?|sacas?|sc|@|kg|m"
    r"|arrobas?|por|per|dias?|days?|du|dd/mm/(?:aa|yy){1,2}|data|date",
}
_TOKEN = re.compile(
    "|".join(f"(?<![a-z0-9])({pattern})(?![a-z0-9])" for pattern in _PATTERNS.values()).replace(
        "(?<![a-z0-9])(%|", "(%|"
    )
)
_AT_THE_END = re.compile(
    r"(?i)(?:[\s_,-]+(?:em |in )?(?:us?\$|usd|r\$|bps?|mil|milhares|milh[oõ]es|thousands|centavos"
    r"|a\.?[amd]\.?|ao (?:ano|m[eê]s|dia)|mensal|anual)|\s*%)+\s*$"
)
_POWERS = {"millions": 6, "thousands": 3, "hundreds": 2, "cents": -2}
_PERIODS = {"a month": 12, "a day": 252, "a half-year": 2, "factor": 252}


class Unit(NamedTuple):
    words: frozenset[str] = frozenset()
    """Keys of `_PATTERNS`."""
    currency: str = ""
    unknown: str = ""
    insisted: bool = False
    """The user has named it, so the values are not doubted."""


def without_unit(title: str) -> str:
    return _AT_THE_END.sub("", title)


def unit_in(title: str) -> Unit:
    """From a header's brackets, or from its last words."""
    bracketed = re.findall(r"[(\[]([^)\]]*)[)\]]", title[:200])
    bare = re.sub(r"[(\[][^)\]]*[)\]]", " ", title[:200])
    factor = ["factor"] * bool(re.search(r"(?i)\bfa[c]?tor\b", bare))
    return unit_named(" ".join([*bracketed, bare[len(without_unit(bare)) :], *factor]))


def unit_named(text: str) -> Unit:
    bare = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()
    bare = bare.replace("_", " ")
    names = list(_PATTERNS)
    words = {names[(found.lastindex or 1) - 1] for found in _TOKEN.finditer(bare)} - {""}
    left = " ".join(_TOKEN.sub(" ", bare).replace("/", " ").split()).strip(" .,-")
    return Unit(frozenset(words), currency_in(text), left)


def only_a_unit(text: str) -> bool:
    return not unit_named(text.strip("()[] ")).unknown


class Conversion(NamedTuple):
    power: int = 0
    """Of ten."""
    periods: int = 1
    """How many times the rate compounds in a year."""
    less_one: bool = False

    def __call__(self, text: str, percent: bool = False) -> str:
        """A cell that shows a % is one already."""
        value = Decimal(text) - self.less_one
        value = value if percent else EXACT.scaleb(value, self.power)
        if self.periods > 1 and value > -100:
            value = yearly(value, self.periods, exact_daily=self.periods == 252)
        return f"{value:f}"


def yearly(rate_pct: Decimal, periods: int, exact_daily: bool = False) -> Decimal:
    """A daily rate that is a yearly one of two decimals, rounded, gives that one back."""
    grown = _ROOTS.power(_ROOTS.fma(rate_pct, Decimal("0.01"), 1), periods)
    full = _ROOTS.fma(min(grown, Decimal(10**9)), 100, -100)
    if exact_daily and is_a_daily_rate(rate_pct):
        return _ROOTS.quantize(full, Decimal("0.01"))
    return _ROOTS.normalize(_ROOTS.quantize(full, Decimal("1e-12")))


def is_a_daily_rate(rate_pct: Decimal) -> bool:
    """Whether it is how SGS 12 gives a yearly rate of two decimals: in % a day, with six."""
    if not 0 < rate_pct < 1:
        return False
    two_places = _ROOTS.quantize(yearly(rate_pct, 252), Decimal("0.01"))
    daily = _ROOTS.power(1 + two_places / 100, _ROOTS.divide(1, 252))
    return abs(_ROOTS.fma(daily, 100, -100) - rate_pct) <= Decimal("5.1e-7")


def own_unit(field: str) -> str:
    if field.endswith(_YEARLY):
        return "% a year"
    return "%" if field.endswith("_pct") else "basis points" if field.endswith("_bp") else ""


def conversion(unit: Unit, field: str) -> Conversion:
    """Raises `ValueError` for a unit that this field cannot have."""
    words = unit.words - {"a year"}
    if field == "cents_per_bushel":
        words -= {"cents"}
    if field == "cdi_share_pct":
        words -= {"of the CDI"}
    if field == "projection_pct":
        words -= {"a month"}
    # Each unit of a rate, as the power of ten that makes it a percentage.
    shares = {"%": 0, "bp": -2, "fraction": 2, "factor": 2}
    own = 0 if field.endswith("_pct") else 2 if field.endswith("_bp") else None
    own = -2 if field == "fee_rate" else own
    allowed = _POWERS.keys() if own is None else shares.keys() - {"factor"}
    if foreign := words - allowed - (_PERIODS.keys() if field.endswith(_YEARLY) else set()):
        raise ValueError(f"{field} cannot be given in {', '.join(sorted(foreign))}")
    if own is None:
        return Conversion(sum(_POWERS[word] for word in words))
    powers = {shares[word] for word in words & shares.keys()}
    periods = {_PERIODS[word] for word in words & _PERIODS.keys()}
    if len(powers) > 1 or len(periods) > 1:
        raise ValueError(f"{' and '.join(sorted(words))} cannot both hold")
    return Conversion(
        powers.pop() + own if powers else 0, max(periods, default=1), "factor" in words
    )


def described(unit: Unit) -> str:
    order = [*_PATTERNS]
    return " ".join(sorted(unit.words, key=lambda word: (word[:2] == "a ", order.index(word))))
