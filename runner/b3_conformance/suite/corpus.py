"""The corpus: requests that a long search found to put most conditions together. No answers."""

import lzma
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from functools import cache

import msgspec

from b3_conformance.model.levels import NO_TRAITS, Traits, traits_of
from b3_conformance.model.registers import FEATURES
from b3_conformance.topics.random_choices import Params

PATH = FEATURES / "corpus.jsonl.xz"


@cache
def by_method() -> Mapping[str, Sequence[Params]]:
    """Those that reach most come first, and a twin stands straight after its fellow."""
    found: dict[str, list[Params]] = defaultdict(list)
    lines = lzma.decompress(PATH.read_bytes())
    for method, params in msgspec.json.Decoder(tuple[str, Params]).decode_lines(lines):
        found[method].append(params)
    return found


def requests(method: str, contracts: Container[str], without: Traits = NO_TRAITS) -> list[Params]:
    """Whether one is refused is known only once it is answered."""
    wanted = (p for p in by_method().get(method, ()) if p.get("contract", "") in contracts)
    return [params for params in wanted if not (without and traits_of(params, False) & without)]


def sizes(targets: Iterable[tuple[str, str]], without: Traits = NO_TRAITS) -> dict[str, int]:
    """How many requests each method has for these of its contracts."""
    contracts = defaultdict(set)
    for method, contract in sorted(targets):
        contracts[method].add(contract)
    return {method: len(requests(method, each, without)) for method, each in contracts.items()}


def write(corpus: Mapping[str, Sequence[Params]]) -> None:
    lines = [(method, params) for method in sorted(corpus) for params in corpus[method]]
    PATH.write_bytes(lzma.compress(msgspec.json.Encoder().encode_lines(lines), preset=9))
