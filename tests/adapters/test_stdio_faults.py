import json
import signal
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

import pytest

from b3_conformance.suite.features import all_cases
from support import COMMAND, FIXTURES, cli, exec_spec, is_running, outcomes, python_adapter

VICTIM = "cal-074"
TRIGGER = '"date":"2020-07-09"}'


def unruly(how, trigger=TRIGGER):
    return exec_spec(sys.executable, FIXTURES / "unruly_adapter.py", how, trigger)


def run(spec, select="calendar"):
    return cli(
        "run",
        "--adapter",
        spec,
        "--select",
        select,
        "--only",
        "scenarios",
        "--timeout",
        1,
        "--out",
        "out",
    )


def not_passed():
    return {case_id: outcome for case_id, outcome in outcomes().items() if outcome != "passed"}


@pytest.mark.parametrize(
    ("how", "told"),
    [
        ("crash", "the ledger is locked"),
        ("hang", "gave no answer in 1 s"),
        ("stop-reading", "gave no answer in 1 s"),
        ("ignore", "gave no answer in 1 s"),
        ("garble", "last stray output"),
        ("endless-chatter", "still here"),
        ("endless-line", "over the limit of 1048576 bytes"),
        ("deep", "32 levels"),
        ("twice", "answered twice"),
        ("wrong-type", "expected true or false"),
        ("not-an-object", "needs a result object"),
    ],
)
def test_a_fault_costs_only_its_case(how, told):
    finished = run(unruly(how))
    assert finished.status == 1
    assert not_passed() == {VICTIM: "error"}
    assert told in finished.out
    pids = Path("pids").read_text().split() if how == "hang" else []
    assert not any(is_running(int(pid)) for pid in pids)


@pytest.mark.parametrize("how", ["chatter", "flood-stderr", "out-of-order", "windows"])
def test_harmless_oddities_cost_nothing(how):
    finished = run(unruly(how))
    assert finished.status == 0
    assert ("Warning" in finished.out) == (how == "chatter")


def test_a_crash_that_does_not_recur_still_fails_the_gate():
    assert run(unruly("crash-once")).status == 1
    assert list(not_passed().values()) == ["error"]


def test_a_method_that_keeps_crashing_is_given_up_and_the_others_go_on():
    assert run(unruly("crash", "calendar.shift")).status == 1
    shifts = {case.id for case in all_cases() if case.method == "calendar.shift"}
    assert not_passed().keys() == shifts
    assert Counter(not_passed().values()) == {"error": 3, "not-run": len(shifts) - 3}


@pytest.mark.parametrize("crash", ["os._exit(1)", "1 / 0"])
def test_a_crash_is_no_refusal(crash):
    refusal = next(case for case in all_cases() if case.expected.refusal == "term-too-long")
    Path("crashing.py").write_text(
        "import os\nfrom b3_adapters.reference import Reference\n"
        f"def answer(method, params):\n    return {crash} if params == {refusal.params} "
        "else Reference()(method, params)\n"
    )
    assert run("python:crashing:answer", refusal.id).status == 1
    assert outcomes() == {refusal.id: "error"}


def test_a_python_adapter_may_print():
    assert run(python_adapter('print("hello")')).status == 0


@pytest.mark.parametrize(
    ("spec", "told"),
    [
        ("exec:no-such-program", "cannot start no-such-program"),
        ("exec:", "needs a command"),
        ("exec:node 'unclosed", "cannot split"),
        (exec_spec(sys.executable, "-c", "exit('no licence')"), "no licence"),
        (
            exec_spec(sys.executable, "-c", """print('{"id": 1, "result": {"protocol": 2}}')"""),
            "protocol 2",
        ),
        ("python:no_such_module:answer", "No module named 'no_such_module'"),
        ("python:os:sep", "an adapter is a callable"),
        ("quantlb", "did you mean quantlib?"),
    ],
)
def test_an_adapter_that_does_not_start_is_exit_2(spec, told):
    finished = run(spec)
    assert finished.status == 2
    assert told in finished.err


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_keeps_the_finished_results_and_leaves_no_process(how):
    arguments = [
        "run",
        "--adapter",
        unruly("hang"),
        "--select",
        "calendar",
        "--timeout",
        "50",
        "--out",
        "out",
    ]

    def interruptible():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(
        [*COMMAND, *arguments], stdout=subprocess.PIPE, text=True, preexec_fn=interruptible
    ) as gate:
        while not (Path("pids").exists() and Path("pids").read_text()):
            assert gate.poll() is None
            time.sleep(0.05)
        time.sleep(0.5)
        gate.send_signal(how)
        assert "Incomplete" in gate.stdout.read()
    assert gate.returncode == 2
    results = json.loads(Path("out/results.json").read_text())
    assert (results["complete"], results["conforms"]) == (False, False)
    assert set(outcomes().values()) == {"passed", "not-run"}
    assert not any(is_running(int(pid)) for pid in Path("pids").read_text().split())


def test_a_python_adapter_keeps_its_event_loop_and_its_date_class_under_the_set_clock():
    Path("modern.py").write_text(
        """
import asyncio
from datetime import date
import msgspec
from b3_adapters.reference import Reference

async def answer(method, params):
    await asyncio.wait_for(asyncio.sleep(0.001), 5)
    assert type(msgspec.convert("2024-01-02", date)) is date is type(date.today())
    assert params.get("as_of", str(date.today())) == str(date.today())
    return Reference()(method, params)

def blocking(method, params):
    return asyncio.run(answer(method, params))
"""
    )
    for name in ("answer", "blocking"):
        assert run(f"python:modern:{name}", "calendar.as-of").status == 0
