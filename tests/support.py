"""What many tests need: the command line, the gate, and adapters that are wrong on purpose."""

import contextlib
import contextvars
import csv
import io
import json
import os
import re
import shlex
import shutil
import signal
import sys
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest

from b3_adapters.reference import Reference
from b3_adapters.transports.in_process import InProcess
from b3_conformance import cli as command_line
from b3_conformance.amendments.amendment_files import read_amendment
from b3_conformance.amendments.overlay import parameters_before
from b3_conformance.gate.planning import make_plan
from b3_conformance.gate.run import Run
from b3_conformance.model.certificate import checksum, read_certificate, write_certificate
from b3_conformance.model.settings import Settings
from b3_reference import Rules

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
FIXTURES = ROOT / "tests" / "fixtures"
COMMAND = [sys.executable, "-m", "b3_conformance"]


class Finished(NamedTuple):
    status: int
    out: str
    err: str


def cli(*arguments):
    """Runs the command in this process, which spares parsing the features again."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with (
        mock.patch.object(sys, "argv", ["b3-conformance", *map(str, arguments)]),
        mock.patch.object(signal, "signal"),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
        pytest.raises(SystemExit) as ending,
    ):
        contextvars.copy_context().run(command_line.main)
    finished = Finished(ending.value.code or 0, *(s.buffer.getvalue().decode() for s in (out, err)))
    assert "This is a bug" not in finished.err, finished.err
    return finished


def gate(handler, **settings):
    """The results of the gate on an adapter in this process."""
    with InProcess(handler) as connection:
        run = Run(make_plan(Settings(**{"fuzz": 0} | settings)), connection)
        run.all_planned()
        return run.results()


def outcomes(folder="out"):
    results = json.loads((Path(folder) / "results.json").read_text())
    return {case["id"]: case["outcome"] for case in results["cases"]}


def python_adapter(body):
    """The spec of the reference with some code run on each `method`, `params` and `result`."""
    name = f"adapter_{len(list(Path().glob('adapter_*.py')))}"
    lines = "\n".join(f"    {line}" for line in body.strip("\n").splitlines())
    Path(f"{name}.py").write_text(
        "import datetime, os, sys, time\n"
        "from b3_adapters import Refused, Unsupported\n"
        "from b3_adapters.reference import Reference\n"
        "def answer(method, params):\n"
        f"    result = Reference()(method, params)\n{lines}\n    return result\n"
    )
    return f"python:{name}:answer"


def exec_spec(*words):
    return f"exec:{shlex.join(map(str, words))}"


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def is_running(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    status = Path(f"/proc/{pid}/stat")
    return not (status.exists() and status.read_text().rpartition(") ")[2].startswith("Z"))


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


old_fee_table = Reference(Rules(parameters=parameters_before([read_amendment("cap-cut-2022")])))
"""A system that missed the 2022 cut in the caps."""

HOSTILE = (
    '</script><script>window.hacked=1</script><img src=x onerror="window.hacked=1"> '
    "[a](b) | `c` *d*\x1b[2J\x07\x00\u202e\r\n::set-output name=x::y\n##[error]z ]]> <!--"
)


def hostile_adapter():
    """Markup and control characters in its name, its errors, its results and its stderr."""
    return python_adapter(
        f"""
text = {HOSTILE!r}
if method == "describe":
    result |= {{"name": text, "version": text}}
elif params == {{"date": "2020-07-09"}}:
    print(text, flush=True)
    os._exit(3)
elif method == "calendar.count":
    raise Refused(text, text)
elif method == "calendar.shift":
    result = {{"date": text, text: text}}
"""
    )


def reseal(edit):
    """An edit by someone who also knows to put the checksum right."""
    path = Path("out/certificate.json")
    record = json.loads(path.read_text())
    edit(record)
    path.write_text(json.dumps(record))
    certificate = read_certificate(Path("out"))
    certificate.checksum = checksum(certificate)
    write_certificate(Path("out"), certificate)


def case_in(record, case_id):
    return next(each for each in record["results"]["cases"] if each["id"] == case_id)


def english_in(text):
    """The lines with a word that no Portuguese sentence has. Codes and paths do not count."""
    words = "the|is|are|and|of|to|with|not|from|has|this|it|expected|than|within|rows|cannot"
    common = rf"(?<![\w./<@-])({words})(?![\w=/>-]|\.\w)"
    return [line for line in text.splitlines() if re.search(common, line, re.IGNORECASE)]
