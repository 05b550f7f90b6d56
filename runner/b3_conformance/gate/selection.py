"""Chooses cases by circular, annex, clause, contract, method or id."""

import fnmatch
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING, TypeAlias

from b3_adapters.protocol.validation import suggestion
from b3_conformance.errors import CannotRun
from b3_conformance.suite import registers
from b3_conformance.suite.cases import Case

if TYPE_CHECKING:
    from b3_conformance.invariants.model import Invariant

Item: TypeAlias = "Case | Invariant"


def contracts_of(item: Item) -> Sequence[str]:
    """Those that it names, or else those of its annex."""
    if isinstance(item, Case):
        own = [item.params["contract"]] if "contract" in item.params else []
    else:
        own = list(item.contracts)
    return own or registers.annex_by_clause()[item.clause].contracts


def labels(item: Item) -> set[str]:
    """Every word that selects it, in lower case."""
    methods = [item.method] if isinstance(item, Case) else item.methods
    areas = [method.partition(".")[0] for method in methods]
    words = (item.id, *contracts_of(item), *methods, *areas)
    return {*map(str.lower, words), *_clause_labels(item.clause)}


@cache
def _clause_labels(clause: str) -> frozenset[str]:
    parts = clause.lower().split(".")
    prefixes = [".".join(parts[:length]) for length in range(1, len(parts) + 1)]
    circular = registers.annex_by_clause()[clause].circular
    short = [prefix.removeprefix("oc") for prefix in prefixes]
    return frozenset([*prefixes, *short, circular, circular.replace("/", "-")])


def selector(expressions: Sequence[str], suite: Iterable[Item]) -> Callable[[Item], bool]:
    """Alternatives are joined by commas or `or`; within one, `and` and `not` narrow it."""
    if not expressions:
        return lambda _: True
    labelled = {item.id: labels(item) for item in suite}
    known = set().union(*labelled.values())
    chosen: set[str] = set()
    for alternative in re.split(r",|\s+or\s+", ",".join(expressions).lower()):
        ids = set(labelled)
        for term in re.split(r"\s+and\s+", alternative.strip()):
            word = term.removeprefix("not ").strip().removeprefix("@")
            words = set(fnmatch.filter(known, word)) if "*" in word else {word} & known
            if not words:
                raise CannotRun(f'"{word}" selects no case{_hint(word, known)}')
            matching = {case_id for case_id in ids if labelled[case_id] & words}
            ids = ids - matching if term.startswith("not ") else matching
        if not ids:
            raise CannotRun(f'"{alternative.strip()}" selects no case')
        chosen |= ids
    return lambda item: item.id in chosen


def _hint(word: str, known: set[str]) -> str:
    for clause in registers.clauses().values():
        if word in (clause.id.lower(), clause.id.lower().removeprefix("oc")):
            return f": {clause.id} is not testable"
    if " " in word:
        return "; join words with a comma, or with and"
    return suggestion(word, sorted(known))


def parse_shard(shard: str) -> tuple[int, int]:
    found = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", shard)
    if not found or not 1 <= int(found[1]) <= int(found[2]):
        raise CannotRun(f"shard: expected K/N with K from 1 to N, as 2/4; got {shard}")
    return int(found[1]), int(found[2])
