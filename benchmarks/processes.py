"""Whole processes: the gate, `audit`, and start-up."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from b3_conformance.suite.features import all_cases
from benchmarks import plain_audit, tables

COMMAND = str(Path(sys.executable).with_name("b3-conformance"))
_EMPTY_STEPS = """
from pytest_bdd import given, parsers, scenarios, then, when

scenarios("empty.feature")

@given(parsers.parse("a row {number}"))
@when("nothing is done")
@then("nothing is checked")
def _(): pass
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of its largest process."""


def cost(commands: dict[str, Sequence[object]], folder: Path, rounds: int) -> dict[str, Cost]:
    """The quickest of a few rounds, taken in turn. Each must exit as its table calls for."""
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[1])}
    # An installed package has its bytecode, as the baselines do; a checkout must write its own.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    for _ in range(rounds):
        for name, command in commands.items():
            started, quiet = time.perf_counter(), subprocess.DEVNULL
            words = list(map(str, command))
            child = subprocess.Popen(words, cwd=folder, env=environment, stdout=quiet, stderr=quiet)
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = status
            if os.waitstatus_to_exitcode(status) != (name == "differing"):
                sys.exit(f"{' '.join(words)} failed")
            costs[name].append(Cost(time.perf_counter() - started, usage.ru_maxrss / 1024))
    return {name: min(found) for name, found in costs.items()}


def gate(folder: Path) -> dict[str, Cost]:
    rows = "".join(f"      | {number} |\n" for number in range(len(all_cases())))
    (folder / "empty.feature").write_text(
        "Feature: Empty\n  Scenario Outline: Empty\n    Given a row <number>\n"
        "    When nothing is done\n    Then nothing is checked\n"
        f"    Examples:\n      | number |\n{rows}"
    )
    (folder / "test_empty.py").write_text(_EMPTY_STEPS)
    over_stdio = [COMMAND, "run", "--adapter", "exec:b3-conformance serve"]
    commands: dict[str, Sequence[object]] = {
        "pytest-bdd": [sys.executable, "-m", "pytest", "-q", "test_empty.py"],
        "scenarios": [*over_stdio, "--only", "scenarios", "--out", "out"],
        "default": over_stdio,
    }
    return cost(commands, folder, rounds=3)


def start_up(folder: Path) -> dict[str, Cost]:
    commands: dict[str, Sequence[object]] = {
        "pytest": [sys.executable, "-c", "import pytest"],
        "help": [COMMAND, "--help"],
        "ask": [
            COMMAND,
            "ask",
            "rates.unit_price",
            "DI1F27",
            "trade_date=2024-04-26",
            "rate_pct=10.8",
        ],
    }
    return cost(commands, folder, rounds=20)


def audit(folder: Path) -> dict[str, Cost]:
    names = list(plain_audit.SUMS)
    with ProcessPoolExecutor() as workers:
        list(workers.map(tables.write_table, [folder] * len(names), names))
    tables.write_variants(folder)
    series = tables.write_series(folder)
    commands: dict[str, Sequence[object]] = {}
    for name in (*names, "tenth", "differing"):
        if name in names[:-1]:
            commands[f"plain {name}"] = [sys.executable, "-m", "benchmarks.plain_audit", name]
        commands[name] = [
            COMMAND,
            "audit",
            f"{name}.csv",
            *series * (name in ("bonds", "positions")),
        ]
    return cost(commands, folder, rounds=1)
