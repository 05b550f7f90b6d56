"""Prints the table of docs/performance.md. Name some groups to run only those."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tabulate import tabulate

from b3_conformance.support.workers import useful_workers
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
    found = processes.audit(folder)
    count = useful_workers() + 1

    def ours(name: str) -> str:
        return f"{found[name].seconds:.1f} s, {count} x {found[name].megabytes:.0f} MB"

    for name, work, target in (
        ("fees", "lending fees", 5),
        ("remuneration", "remunerations", 3),
        ("bonds", "government-bond fees", 3),
        ("prices", "unit prices", 3),
    ):
        plain = found[f"plain {name}"].seconds
        gain, small = plain / found[name].seconds, count * found[name].megabytes < 200
        against = f"csv and plain Decimal: {plain:.1f} s"
        result = _verdict(f"{gain:.1f}x faster", gain >= target and small)
        yield f"`audit`, a million {work}", ours(name), against, f"{target}x faster", result
    for name, work, most in (
        ("positions", "a million daily settlements", 2),
        ("differing", "the fees with one row in ten wrong", 1.5),
        ("tenth", "100,000 lending fees", 0.15),
    ):
        share = found[name].seconds / found["fees"].seconds
        aim = "linear" if name == "tenth" else f"at most {most}x its time"
        result = _verdict(f"{share:.2f}x its time", share <= most)
        yield f"`audit`, {work}", ours(name), "our million fees", aim, result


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
