"""Runs the gate on each open-source peer, and prints what reports/peers.md is written from.

Each gets an environment of its own, because their requirements conflict. PYield needs Python 3.12
or later for its current version, so name one: `python -m tools.peers python3.13`.
"""

import datetime
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from b3_adapters.reference import Reference
from b3_adapters.specs import installed
from b3_adapters.transports.connection import Request
from b3_adapters.transports.stdio_client import Stdio
from b3_conformance.model.results import read_results, tally
from b3_conformance.reports import details
from tools import ROOT
from tools.install_check import environment

_DAYS_TO_2027 = 9496
PEERS = {
    "quantlib": ("QuantLib", "calendar"),
    "bizdays": ("bizdays", "calendar"),
    "holidays": ("holidays", "calendar"),
    "exchange-calendars": ("exchange_calendars", "calendar"),
    "pyield": ("pyield", "calendar,DI1 and contract.dates,DAP and contract.dates"),
    "dib3-utils": ("dib3-utils", "DI1 and contract.dates,DI1 and rates.unit_price"),
}


def main(python: str) -> None:
    for adapter, (package, selection) in PEERS.items():
        with tempfile.TemporaryDirectory() as scratch:
            programs = environment(Path(scratch), ROOT, package, python=python)
            _gate(programs, adapter, selection)
            _every_day(programs, adapter)


def _gate(programs: Path, adapter: str, selection: str) -> None:
    out = ROOT / "reports" / "out" / "peers" / adapter
    arguments = [
        "run",
        "--adapter",
        adapter,
        "--select",
        selection,
        "--timeout",
        "60",
        "--out",
        str(out),
    ]
    ran = subprocess.run(
        [programs / "b3-conformance", *arguments], cwd=programs, capture_output=True, text=True
    )
    if ran.returncode == 2:
        sys.exit(f"{adapter}: {ran.stderr}")
    results = read_results(out)
    print(f"{adapter} {results.implementation.version}: {dict(tally(results.cases))}")
    for case in results.cases:
        if case.outcome in ("failed", "error"):
            print(f"  {case.id} {details.assignments(case.params or {})}: {case.message}")


def _every_day(programs: Path, adapter: str) -> None:
    """Each day of the years whose sessions are known, against the reference."""
    days = [str(datetime.date(2001, 1, 1) + datetime.timedelta(n)) for n in range(_DAYS_TO_2027)]
    host = [
        str(programs / "python"),
        "-m",
        "b3_adapters.transports.python_host",
        installed()[adapter],
    ]
    with Stdio(host, timeout=60) as connection:
        replies = connection.ask_all([Request("calendar.day", {"date": day}) for day in days])
    wrong = defaultdict(list)
    for day, reply in zip(days, replies, strict=True):
        right = Reference()("calendar.day", {"date": day})
        for field, value in (reply.result or {}).items():
            if value != right[field]:
                wrong[f"{field} given as {value}"].append(day)
    for mistake, dates in wrong.items():
        print(f"  {mistake} wrongly on {len(dates)} days: {' '.join(dates)}")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else sys.executable)
