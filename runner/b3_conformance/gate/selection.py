"""Chooses cases by circular, annex, clause, contract, method or id."""

import fnmatch
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, TypeAlias, TypeVar, cast

from b3_adapters.protocol.validation import suggestion
from b3_conformance.model import registers
from b3_conformance.model.cases import Case
from b3_conformance.support.errors import CannotRun

if TYPE_CHECKING:
    from b3_conformance.topics.invariant import Invariant

Item: TypeAlias = "Case | Invariant"
T = TypeVar("T", bound="Case | Invariant")


def contracts_of(item: Item) -> Sequence[str]:
    """Those that it names, or else those of its annex."""
    if isinstance(item, Case):
        own = [item.params["contract"]] if "contract" in item.params else []
    else:
        own = list(item.contracts)
    return own or registers.annex_by_clause()[item.clause].contracts


def labels(item: Item, contract: str | None = None) -> set[str]:
    """Every word that selects it, in lower case; for an invariant, on one of its contracts."""
    methods = [item.method] if isinstance(item, Case) else item.methods
    areas = [method.partition(".")[0] for method in methods]
    words = (item.id, *([contract] if contract else contracts_of(item)), *methods, *areas)
    return {*map(str.lower, words), *_clause_labels(item.clause)}


@cache
def _clause_labels(clause: str) -> frozenset[str]:
    parts = clause.lower().split(".")
    prefixes = [".".join(parts[:length]) for length in range(1, len(parts) + 1)]
    circular = registers.annex_by_clause()[clause].circular
    short = [prefix.removeprefix("oc") for prefix in prefixes]
    return frozenset([*prefixes, *short, circular, circular.replace("/", "-")])


def select(expressions: Sequence[str], suite: Sequence[T]) -> list[T]:
    """An invariant is narrowed to the chosen contracts, and left out if it needs any other."""
    if not expressions:
        return list(suite)
    chosen = _chosen(expressions, suite)
    items: list[Item] = []
    for item in suite:
        kept = tuple(each for each in _asked_about(item) if (item.id, each) in chosen)
        if isinstance(item, Case) or not item.contracts:
            items += [item] * len(kept)
        elif set(item.also_asks) < set(kept):
            items.append(item._replace(contracts=tuple(c for c in item.contracts if c in kept)))
    return cast(list[T], items)


def _asked_about(item: Item) -> Sequence[str]:
    return [""] if isinstance(item, Case) else [*item.contracts, *item.also_asks] or [""]


def _chosen(expressions: Sequence[str], suite: Sequence[Item]) -> set[tuple[str, str]]:
    """Alternatives are joined by commas or `or`; within one, `and` and `not` narrow it."""
    labelled = {(i.id, each): labels(i, each) for i in suite for each in _asked_about(i)}
    # A retired id or clause selects nothing, and is no error.
    labelled |= {(name, ""): {name.lower()} for name in registers.retired()}
    known = set().union(*labelled.values())
    chosen: set[tuple[str, str]] = set()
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
    return chosen


def retirement_notes(expressions: Sequence[str]) -> Iterator[str]:
    """For each retired id that the selection names."""
    words = {word.removeprefix("@") for word in re.split(r"[,\s]+", " ".join(expressions).lower())}
    for name, reason in registers.retired().items() if expressions else ():
        if any(fnmatch.fnmatchcase(name.lower(), word) for word in words):
            yield f"{name} is retired: {reason}"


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
