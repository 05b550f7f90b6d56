"""Mutates the reference with cosmic-ray's operators. The written cases alone are the tests.

Each mutant is imported in a forked process, which takes a fraction of cosmic-ray's own runner.
The argument is the size of a seeded sample. All the mutants take over an hour on two cores.
"""

import ast
import importlib
import importlib.machinery
import multiprocessing
import os
import random
import resource
import signal
import sys
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import starmap
from pathlib import Path
from types import CodeType, FrameType
from typing import Any, NamedTuple

from cosmic_ray import plugins
from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code

import b3_reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case
from b3_conformance.model.judging import judge
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import all_cases
from tools.mutation import (
    EACH_OPTION,
    Survivor,
    explained,
    replace_section,
    survivor_table,
    witnesses,
)

PACKAGE = Path(b3_reference.__file__).parent
# These check arguments and terms, keep records, or are held to the plain path by property tests.
_LEFT_OUT = ("inputs.py", "working.py", "clauses.py", "terms.py", "compat_0_1.py", "fast/")
_SECONDS = {"caught": 20, "witnessed": 60}
_WITNESSED = "A generated request shows a difference that no written case does."
_SAMPLE = 600
_MEMORY = 4 * 1024**3

Trial = tuple[Mapping[str, str], Case]
"""The readings that a system follows, and a case put to it."""


class Mutant(NamedTuple):
    file: str
    function: str
    line: int
    operator: str
    occurrence: int

    @property
    def source(self) -> str:
        original = (PACKAGE / self.file).read_text("utf-8")
        return str(mutate_code(original, plugins.get_operator(self.operator)(), self.occurrence))

    def __str__(self) -> str:
        changed = self.source.splitlines()[self.line - 1].strip()
        change = "decorator removed" if self.operator.endswith("Decorator") else changed
        return f"{self.file} {self.function}: {change}"


def mutants() -> Iterator[Mutant]:
    names = [
        name for name in plugins.operator_names() if not plugins.get_operator(name).arguments()
    ]
    for path in sorted(PACKAGE.rglob("*.py")):
        file, source = path.relative_to(PACKAGE).as_posix(), path.read_text("utf-8")
        if file.startswith(_LEFT_OUT):
            continue
        tree, nodes = ast.parse(source), list(ast_nodes(get_ast(source)))
        hints = [
            getattr(n, part, None) for n in ast.walk(tree) for part in ("annotation", "returns")
        ]
        spans = [((h.lineno, h.col_offset), (h.end_lineno, h.end_col_offset)) for h in hints if h]
        functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]
        for name in names:
            operator = plugins.get_operator(name)()
            starts = (start for node in nodes for start, _ in operator.mutation_positions(node))
            for occurrence, start in enumerate(starts):
                if not any(first <= start < last for first, last in spans):
                    inside = (
                        f.name for f in functions if f.lineno <= start[0] <= (f.end_lineno or 0)
                    )
                    yield Mutant(file, next(inside, ""), start[0], name, occurrence)


@cache
def _methods_by_function() -> dict[tuple[str, str], set[str]]:
    """Which methods reach each function, so that the likeliest cases are tried first."""
    reached = defaultdict(set)
    for case in all_cases():

        def note(frame: FrameType, event: str, _: object, method: str = case.method) -> None:
            if event == "call":
                reached[frame.f_code.co_filename, frame.f_code.co_name].add(method)

        sys.setprofile(note)
        consult(case.method, case.params, b3_reference.Rules(readings=case.assumes))
        sys.setprofile(None)
    return reached


def _fails_any(mutant: Mutant, trials: Iterable[Trial], seconds: int) -> bool:
    """A crash, or a hang, counts as a failure."""
    source, path = mutant.source, str(PACKAGE / mutant.file)
    if child := os.fork():
        return os.waitpid(child, 0)[1] != 0
    try:
        warnings.simplefilter("ignore", SyntaxWarning)
        signal.alarm(seconds)
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        adapter, rules = _import_with(path, source)

        def passes(followed: Mapping[str, str], case: Case) -> bool:
            reference = adapter(rules(readings={**followed, **case.assumes}))
            reply = Reply.of(outcome(reference, case.method, case.params))
            return judge(case.method, case.expected, reply).outcome == "passed"

        os._exit(not all(starmap(passes, trials)))
    finally:
        os._exit(1)


def _import_with(path: str, source: str) -> tuple[Any, Any]:
    loader: Any = importlib.machinery.SourceFileLoader
    usual = loader.get_code

    def get_code(self: Any, name: str) -> CodeType:
        return compile(source, path, "exec") if self.path == path else usual(self, name)

    loader.get_code = get_code
    for name in [n for n in sys.modules if n.startswith(("b3_reference", "b3_adapters.reference"))]:
        del sys.modules[name]
    module = importlib.import_module("b3_adapters.reference")
    return module.Reference, module.Rules


_witnesses = cache(witnesses)


def _fate(mutant: Mutant) -> str:
    likely = _methods_by_function().get((str(PACKAGE / mutant.file), mutant.function))
    written = sorted(all_cases(), key=lambda case: case.method not in (likely or ()))
    # A case that assumes nothing is also put to a system that follows other options.
    under_each = [
        (followed, case)
        for followed in EACH_OPTION
        for case in written
        if followed is EACH_OPTION[0] or not likely or case.method in likely
    ]
    generated: list[Trial] = [({}, c) for c in _witnesses() if not likely or c.method in likely]
    for fate, trials in (("caught", under_each), ("witnessed", generated)):
        if _fails_any(mutant, trials, _SECONDS[fate]):
            return fate
    return "survived"


def main(sample: int) -> None:
    possible = list(mutants())
    every = sorted(random.Random(0).sample(possible, min(sample, len(possible))))
    _methods_by_function(), _witnesses()  # Before forking, so that each is made once.
    with multiprocessing.get_context("fork").Pool() as pool:
        fates = pool.map(_fate, every, chunksize=8)
    left = [
        (str(mutant), fate) for mutant, fate in zip(every, fates, strict=True) if fate != "caught"
    ]
    report(len(possible), len(every), left)


def report(possible: int, total: int, left: list[tuple[str, str]]) -> None:
    found = [
        Survivor(each.text, _WITNESSED, gap=True) if fate == "witnessed" and not each.gap else each
        for each, (_, fate) in zip(explained("code", [t for t, _ in left]), left, strict=True)
    ]
    for each in found:
        print(each.text, "|", each.reason)
    gaps = sum(each.gap for each in found)
    caught = total - len(left)
    summary = (
        f"`python -m tools.mutate_code` tries a random {total} of {possible} mutants. "
        f"The written cases catch {caught}.\n"
        f"Of the other {len(left)}, {gaps} can change an answer, so "
        f"**{caught / (caught + gaps):.1%}** of those that can are caught\n"
        f"({caught / total:.1%} of all). The aim is 95%.\n\n"
    )
    replace_section("Code", summary + survivor_table(found))
    print(summary)
    sys.exit(caught / (caught + gaps) < 0.95)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else _SAMPLE)
