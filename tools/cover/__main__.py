"""Adds the rows that the cover lacks to each circular's `cover.feature`. Needs Node.js.

Their expected values come from the JavaScript implementation, which was written without sight of
the reference. Where the two disagree nothing is written, and the circular has to decide.
"""

import gc
import shlex
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from itertools import chain as joined
from pathlib import Path

from msgspec.structs import replace

from b3_adapters.specs import connect
from b3_conformance.model import registers
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.judging import judge
from b3_conformance.suite.features import COVER, all_cases
from tools import ROOT
from tools.cover.marks import Mark
from tools.cover.search import Search
from tools.cover.twins import twin_mark
from tools.cover.writing import outlines, shape

_JAVASCRIPT = ROOT / "adapters" / "examples" / "javascript" / "adapter.mjs"
_HEAD = """Feature: {}: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.
"""


def new_rows(method: str) -> list[Case]:
    search = Search([case for case in all_cases() if case.method == method])
    chains = search.chains()
    holders = Counter(mark for chain in chains for each in chain for mark in each.marks)
    twins: list[Case] = []
    singles: list[Case] = []
    for chain in chains:
        for position, each in enumerate(chain):
            twin = twin_mark(chain[position - 1].case, each.case) if position else None
            own = [m for m in each.marks - search.already if holders[m] == 1]
            catches = _catches(twin, own)
            rows = twins if len(chain) > 1 else singles
            rows += (replace(variant, catches=catches) for variant in each.variants or ())
    return twins + sorted(singles, key=lambda case: (shape(case), list(case.assumes.items())))


def _catches(twin: Mark | None, own: list[Mark]) -> str:
    texts = sorted(
        {mark.text for mark in own}, key=lambda text: (" with " in text, len(text), text)
    )
    if twin:
        texts.insert(0, f"{twin.text.removeprefix('a twin in ')} ignored")
    return "; ".join(texts[:2]) or "the first of two twins"


def derived(rows: Sequence[Case]) -> Iterator[tuple[int, Case]]:
    by_readings = defaultdict(list)
    for position, case in enumerate(rows):
        by_readings[frozenset(case.assumes.items())].append(position)
    for readings, positions in by_readings.items():
        flags = [word for pair in readings for word in ("--reading", "=".join(pair))]
        with connect(f"exec:{shlex.join(['node', str(_JAVASCRIPT), *flags])}", 60) as connection:
            replies = connection.ask_all([rows[position].request for position in positions])
        for position, reply in zip(positions, replies, strict=True):
            case = rows[position]
            verdict = judge(case.method, case.expected, reply)
            if verdict.outcome != "passed":
                sys.exit(f"{case.method} {case.params} under {case.assumes}: {verdict.message}")
            result = {name: (reply.result or {})[name] for name in case.expected.result}
            expected = Expectation(result, case.expected.tolerance, case.expected.refusal)
            yield position, replace(case, expected=expected)


def append(rows: Sequence[Case]) -> None:
    by_folder = defaultdict(list)
    for case in rows:
        by_folder[registers.annex_by_clause()[case.clause].circular].append(case)
    used = [*(case.id for case in all_cases()), *registers.retired()]
    for circular, cases in by_folder.items():
        prefix = f"{circular[:3]}-C-"
        last = max(
            (int(each.removeprefix(prefix)) for each in used if each.startswith(prefix)), default=0
        )
        named = [replace(case, id=f"{prefix}{n:03}") for n, case in enumerate(cases, last + 1)]
        path = Path(registers.FEATURES, circular.replace("/", "-"), COVER)
        text = path.read_text(encoding="utf-8") if path.exists() else _HEAD.format(circular)
        path.write_text(text + "".join(outlines(named)), encoding="utf-8")


if __name__ == "__main__":
    methods = sys.argv[1:] or list(dict.fromkeys(case.method for case in all_cases()))
    gc.set_threshold(50_000)
    with ProcessPoolExecutor() as workers:
        found = list(joined.from_iterable(workers.map(new_rows, methods)))
    append([case for _, case in sorted(derived(found), key=lambda pair: pair[0])])
    print(f"{len(found)} rows added", *Counter(case.method for case in found).items())
