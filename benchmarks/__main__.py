"""Prints the table of docs/performance.md. Name some groups to run only those."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tabulate import tabulate

from benchmarks import processes

Row = tuple[str, str, str, str, str]


def _verdict(figure: str, met: bool) -> str:
    return figure if met else f"{figure} (missed)"


def _gate(folder: Path) -> Iterator[Row]:
    plain, scenarios, default = (found.seconds for found in processes.gate(folder).values())
    against = f"pytest-bdd, as many empty rows: {plain:.1f} s"
    gain = _verdict(f"{plain / scenarios:.1f}x faster", plain / scenarios >= 3)
    yield "All scenarios over stdio, with reports", f"{scenarios:.1f} s", against, "3x faster", gain
    share = _verdict(f"{default / plain:.1f}x its time", default <= 1.5 * plain)
    yield (
        "The default `run` over stdio",
        f"{default:.1f} s",
        against,
        "at most 1.5x its time",
        share,
    )


def _calls(_: Path) -> Iterator[Row]:
    # Its libraries would swell the memory of processes started later.
    from benchmarks import calls  # noqa: PLC0415

    for work, speeds, target in (
        ("Business-day count", calls.counts(), 5),
        ("Rate to PU", calls.unit_prices(), 1),
    ):
        ours = speeds.pop("ours")
        against = ", ".join(f"{name}: {speed:,.0f}/s" for name, speed in speeds.items())
        gain = ours / max(speeds.values())
        yield (
            work,
            f"{ours:,.0f}/s",
            against,
            f"{target}x",
            _verdict(f"{gain:.1f}x", gain >= target),
        )


def _audit(folder: Path) -> Iterator[Row]:
    plain, million, tenth = processes.audit(folder).values()
    gain, growth = plain.seconds / million.seconds, million.seconds / tenth.seconds
    yield (
        "`audit`, a million loans",
        f"{million.seconds:.1f} s, {million.megabytes:.0f} MB",
        f"csv and plain Decimal: {plain.seconds:.1f} s",
        "2x faster, under 200 MB",
        _verdict(f"{gain:.1f}x faster", gain >= 2 and million.megabytes < 200),
    )
    ours = f"{tenth.seconds:.1f} s, {tenth.megabytes:.0f} MB"
    linear = _verdict(f"{growth:.1f}x the time", growth <= 11)
    yield "`audit`, 100,000 loans", ours, "the million above", "linear", linear


def _start_up(folder: Path) -> Iterator[Row]:
    pytest, *ours = (found.seconds for found in processes.start_up(folder).values())
    for work, seconds in zip(("`--help`", "`ask`"), ours, strict=True):
        share = _verdict(f"{seconds / pytest:.2f}x its time", seconds <= pytest)
        yield (
            work,
            f"{seconds * 1000:.0f} ms",
            f"importing pytest: {pytest * 1000:.0f} ms",
            "no slower",
            share,
        )


GROUPS = {"gate": _gate, "audit": _audit, "start-up": _start_up, "calls": _calls}

if unknown := set(sys.argv[1:]) - GROUPS.keys():
    sys.exit(f"no group {unknown.pop()}; there are {', '.join(GROUPS)}")
with tempfile.TemporaryDirectory() as scratch:
    rows = [row for name in sys.argv[1:] or GROUPS for row in GROUPS[name](Path(scratch))]
print(tabulate(rows, ["Work", "Ours", "Against", "Target", "Result"], tablefmt="github"))
