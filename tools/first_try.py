"""Puts a set of mistakes, written without sight of the suite, to the gate. Run it once on a set.

    python -m tools.first_try SET.toml [--check]

Each `[[mistake]]` has an `id`, a `description`, the `method` and the `params` (as JSON) of a
request that shows it, and `[[mistake.patch]]` entries: a `file` under `b3_reference/` or
`b3_adapters/`, an `old` text that stands there once, and the `new`. One that needs state may name
the params that are `asked_before`. `--check` tries only the requests, so a writer may use it.
"""

import json
import shlex
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import msgspec
from msgspec import Struct

from b3_adapters.specs import connect
from b3_adapters.transports.connection import Request
from b3_conformance.model.cases import ANY_REASON, Expectation
from b3_conformance.model.domains import outside_domains
from b3_conformance.model.judging import judge
from b3_conformance.model.reference_answers import consult, every_combination
from b3_conformance.suite.open_points import bound_part
from b3_conformance.support.workers import cores
from b3_reference import Rules
from tools import ROOT

SCENARIOS, GATE, MISSED = "caught by the scenarios", "caught by the rest of the gate", "MISSED"
# The shortcuts would answer in place of a patched rule.
_SERVER = """from b3_adapters.reference import Reference
from b3_adapters.transports.stdio_server import serve_stdio
from b3_reference import shortcuts

shortcuts.count = shortcuts.unit_price = lambda *_: None
serve_stdio(Reference())
"""


class Patch(Struct, forbid_unknown_fields=True):
    file: str
    old: str
    new: str


class Mistake(Struct, forbid_unknown_fields=True):
    id: str
    description: str
    method: str
    params: str
    patch: list[Patch]
    asked_before: str = ""


def read(path: Path) -> list[Mistake]:
    return msgspec.convert(tomllib.loads(path.read_text("utf-8"))["mistake"], list[Mistake])


@contextmanager
def adapter_with(mistake: Mistake) -> Iterator[str]:
    """The spec of a copy of the reference that makes this mistake."""
    with tempfile.TemporaryDirectory() as name:
        for package in (ROOT / "reference" / "b3_reference", ROOT / "adapters" / "b3_adapters"):
            shutil.copytree(package, Path(name, package.name))
        for patch in mistake.patch:
            path = Path(name, patch.file)
            text = path.read_text("utf-8")
            if text.count(patch.old) != 1:
                sys.exit(f"{mistake.id}: `old` is {text.count(patch.old)} times in {patch.file}")
            path.write_text(text.replace(patch.old, patch.new), "utf-8")
        server = Path(name, "server.py")
        server.write_text(_SERVER, "utf-8")
        yield f"exec:{shlex.join([sys.executable, str(server)])}"


def why_not_shown(mistake: Mistake, adapter: str) -> str | None:
    """Its request must be one that a system is held to, and be wrong under every reading."""
    method, params = mistake.method, json.loads(mistake.params)
    if outside := list(outside_domains(method, params)):
        return f"{outside[0]} is outside its domain"
    before = [json.loads(mistake.asked_before)] if mistake.asked_before else []
    with connect(adapter, 60) as connection:
        reply = connection.ask_all([Request(method, each) for each in (*before, params)])[-1]
    for choices in every_combination(method, params, Rules()):
        rules = Rules(readings=choices)
        right = bound_part(method, params, consult(method, params, rules)[0], rules)
        if not right.result and not right.refusal:
            return "it is on an open point"
        right = Expectation(refusal=ANY_REASON) if right.refusal else right
        if judge(method, right, reply).outcome not in ("failed", "error"):
            return f"its answer is right under {dict(choices) or 'any reading'}"
    return None


def _fails(adapter: str, *flags: str) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "b3_conformance", "run", "--adapter", adapter, *flags]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode > 1:
        sys.exit(done.stderr)
    return bool(done.returncode)


def fate(mistake: Mistake, check_only: bool = False) -> str:
    with adapter_with(mistake) as adapter:
        if reason := why_not_shown(mistake, adapter):
            return f"not shown: {reason}"
        if check_only:
            return "shown"
        # Its own method's scenarios come first only because they are quicker.
        selections = (("--select", mistake.method), ())
        if any(_fails(adapter, "--only", "scenarios", *each) for each in selections):
            return SCENARIOS
        return GATE if _fails(adapter) else MISSED


if __name__ == "__main__":
    mistakes = [m for path in sys.argv[1:] if path != "--check" for m in read(Path(path))]
    fates: Counter[str] = Counter()
    with ThreadPoolExecutor(cores()) as workers:
        found = workers.map(lambda each: fate(each, "--check" in sys.argv), mistakes)
        for each, result in zip(mistakes, found, strict=True):
            print(f"{each.id}: {result}", flush=True)
            fates[result] += 1
    print(f"Of {len(mistakes)}:", ", ".join(f"{count} {name}" for name, count in fates.items()))
