"""Chooses cases by circular, annex, clause, contract, method, trait or id."""

import fnmatch
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, TypeAlias, TypeVar, cast

from b3_adapters.protocol.validation import suggestion
from b3_conformance.gate.selection_syntax import Reader, words_in
from b3_conformance.model import registers
from b3_conformance.model.cases import OWN, Case
from b3_conformance.model.levels import LEFT_OUT, TRAITS, Level
from b3_conformance.support.errors import CannotRun

if TYPE_CHECKING:
    from b3_conformance.topics.invariant import Invariant

Item: TypeAlias = "Case | Invariant"
_CITED = re.compile(
    r"(?i)(?:(?:of[ií]cio )?circular |oc )?([0-9]{3})/20[0-9]{2}(?:-\w+)?"
    r"(?:,? (?:anexo|annex)(?: ([IVX]+)\b)?)?(?:,? (?:item|cl[aá]usula|clause) ([0-9a-z.]+))?"
)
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
    if isinstance(item, Case) and item.source == OWN:
        return {item.id, OWN}
    methods = [item.method] if isinstance(item, Case) else item.methods
    areas = [method.partition(".")[0] for method in methods]
    words = (
        item.id,
        *([contract] if contract else contracts_of(item)),
        *methods,
        *areas,
        *item.traits,
    )
    return {*map(str.lower, words), *clause_labels(item.clause)}


@cache
def clause_labels(clause: str) -> frozenset[str]:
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
    labelled = {(i.id, each): labels(i, each) for i in suite for each in _asked_about(i)}
    # A retired id or clause selects nothing, and is no error.
    labelled |= {(name, ""): {name.lower()} for name in registers.retired()}
    known = set(TRAITS).union(*labelled.values())

    def matching(word: str) -> set[tuple[str, str]]:
        words = set(fnmatch.filter(known, word)) if "*" in word else {word} & known
        if not words:
            raise CannotRun(f'"{word[:200]}" selects no case{_hint(word, known)}')
        return {key for key, its in labelled.items() if not its.isdisjoint(words)}

    chosen: set[tuple[str, str]] = set()
    for expression in expressions:
        for text, found in Reader(with_ids(expression), set(labelled), matching).alternatives():
            if not found:
                raise CannotRun(f'"{text[:200]}" selects no case')
            chosen |= found
    return chosen


def with_ids(expression: str) -> str:
    """With each clause that is cited as people do, "054/2024, Anexo I, item 10.a", as its id."""

    def as_id(cited: re.Match[str]) -> str:
        return "oc" + ".".join(filter(None, cited.groups()))

    return _CITED.sub(as_id, expression)


def named_words(expressions: Sequence[str]) -> set[str]:
    return {word for expression in expressions for word in words_in(expression)}


def at_level(items: Sequence[T], level: Level | None) -> list[T]:
    return [item for item in items if not item.traits & LEFT_OUT[level or "full"]]


def retirement_notes(expressions: Sequence[str]) -> Iterator[str]:
    """For each retired id that the selection names."""
    words = named_words(expressions)
    for name, reason in registers.retired().items() if expressions else ():
        if any(fnmatch.fnmatchcase(name.lower(), word) for word in words):
            yield f"{name} is retired: {reason}"


def _hint(word: str, known: set[str]) -> str:
    for clause in registers.clauses().values():
        if word in (clause.id.lower(), clause.id.lower().removeprefix("oc")):
            return f": {clause.id} is not testable"
    return suggestion(word, sorted(known))


def parse_shard(shard: str) -> tuple[int, int]:
    found = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", shard)
    if not found or not 1 <= int(found[1]) <= int(found[2]):
        raise CannotRun(f"shard: expected K/N with K from 1 to N, as 2/4; got {shard}")
    return int(found[1]), int(found[2])
