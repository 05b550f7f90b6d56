"""The clause and reading registers, which stand beside the feature files."""

import tomllib
from collections.abc import Mapping
from functools import cache

import msgspec
from msgspec import Struct

from b3_conformance.files import shipped_folder

FEATURES = shipped_folder("features")


class Clause(Struct, forbid_unknown_fields=True):
    id: str
    title: str
    title_pt: str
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
def readings() -> Mapping[str, Reading]:
    """In the order in which a run settles them."""
    return msgspec.convert(_toml("readings.toml"), dict[str, Reading])


def _toml(name: str) -> dict[str, object]:
    return tomllib.loads((FEATURES / name).read_text(encoding="utf-8"))
