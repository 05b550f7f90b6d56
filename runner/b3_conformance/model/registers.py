"""The registers of clauses, readings and retired cases, which stand beside the feature files."""

import tomllib
from collections.abc import Mapping
from functools import cache

import msgspec
from msgspec import Struct

from b3_conformance.support.files import shipped_folder

FEATURES = shipped_folder("features")
AREAS = {
    "calendars": "calendars",
    "lending": "054/2024",
    "lending-fees": "081/2022",
    "government-bond-fees": "100/2022",
    "rates": "055/2024",
    "commodities": "056/2024",
}
"""The profiles, each with its circular. Any single contract is a profile too."""


class Clause(Struct, forbid_unknown_fields=True):
    id: str
    title: str
    title_pt: str
    rule: str = ""
    """What a tested clause says, in our own words."""
    rule_pt: str = ""
    not_testable: str | None = None
    """A key of the register's `reasons`."""


class Annex(Struct, forbid_unknown_fields=True):
    id: str
    circular: str
    name: str
    title: str
    title_pt: str
    contracts: list[str]
    clauses: list[Clause]

    @property
    def family(self) -> str:
        """What a firm may run as one system. Each family follows readings of its own."""
        if self.circular not in ("055/2024", "056/2024") or not self.contracts:
            return self.circular
        product, _, right = self.contracts[0].partition("-")
        return f"{'DI1' if product == 'D11' else product} options" if right else product


class Reason(Struct, forbid_unknown_fields=True):
    text: str
    text_pt: str


class ClauseRegister(Struct, forbid_unknown_fields=True):
    reasons: dict[str, Reason]
    annexes: list[Annex]


class Reading(Struct, forbid_unknown_fields=True):
    question: str
    question_pt: str
    options: dict[str, str]
    """What each option means. The first is the default."""
    options_pt: dict[str, str]
    evidence: str = ""


class _Retired(Struct, forbid_unknown_fields=True):
    ids: list[str]
    reason: str


@cache
def clause_register() -> ClauseRegister:
    return msgspec.convert(_toml("clauses.toml"), ClauseRegister)


@cache
def clauses() -> Mapping[str, Clause]:
    return {clause.id: clause for annex in clause_register().annexes for clause in annex.clauses}


@cache
def annex_by_clause() -> Mapping[str, Annex]:
    return {clause.id: annex for annex in clause_register().annexes for clause in annex.clauses}


@cache
def look_up(clause: str) -> tuple[Annex, Clause]:
    """Reads one annex alone, since the whole register would slow the start of `ask`."""
    annex = _annex(next(text for text in _annex_texts() if f'"{clause}",' in text))
    return annex, next(each for each in annex.clauses if each.id == clause)


@cache
def _annex_texts() -> list[str]:
    return (FEATURES / "clauses.toml").read_text(encoding="utf-8").split("[[annexes]]")[1:]


@cache
def _annex(text: str) -> Annex:
    return msgspec.convert(tomllib.loads(text), Annex)


def family_of(clause: str) -> str:
    return _families()[clause]


@cache
def _families() -> Mapping[str, str]:
    return {clause: annex.family for clause, annex in annex_by_clause().items()}


@cache
def retired() -> Mapping[str, str]:
    """Each id that once named a case, with the reason why it no longer does."""
    entries = msgspec.convert(_toml("retired.toml")["retired"], list[_Retired])
    return {case_id: entry.reason for entry in entries for case_id in entry.ids}


@cache
def readings() -> Mapping[str, Reading]:
    return msgspec.convert(_toml("readings.toml"), dict[str, Reading])


@cache
def meanings() -> Mapping[str, str]:
    """Of each parameter of the rules, by its name."""
    return msgspec.convert(_toml("meanings.toml"), dict[str, str])


def _toml(name: str) -> dict[str, object]:
    return tomllib.loads((FEATURES / name).read_text(encoding="utf-8"))
