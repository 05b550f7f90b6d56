import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import cli, outcomes, python_adapter

OFF_BY_ONE = """
if method == "calendar.count" and params["start"] == "2022-09-01":
    result["business_days"] += 1
"""


def pytest_run(*arguments):
    command = [sys.executable, "-m", "pytest", "-q", "--strict-markers", "-W", "error", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.mark.slow
def test_pytest_under_xdist_gives_the_verdicts_of_run():
    spec = python_adapter(
        OFF_BY_ONE
        + """
if method == "coffee.fine":
    raise Unsupported("no fines")
if method == "fx.pass_through":
    result["amount"] = "1.00"
if method == "rates.idi":
    result["index_value"] = 1.5
"""
    )
    select = "calendar.count,coffee.fine,fx.pass_through,rates.idi"
    assert cli("run", "--adapter", spec, "--select", select, "--out", "out").status == 1
    flags = ("-n", "2", "--junitxml", "pytest.xml", "--tb=no")
    finished = pytest_run("--b3-adapter", spec, "--b3-select", select, *flags)
    assert finished.returncode == 1
    tests = ElementTree.parse("pytest.xml").iter("testcase")
    recorded = [p.get("value") for test in tests for p in test.iter("property")]
    assert dict(zip(recorded[::2], recorded[1::2], strict=True)) == outcomes()
    assert any(name.startswith("fuzz-") for name in outcomes())
    assert set(outcomes().values()) == {"passed", "failed", "error", "unsupported", "other-reading"}


def test_the_plugin_is_inert_unless_asked():
    Path("test_own.py").write_text(
        "import sys\n"
        "def test_own():\n"
        "    assert not [m for m in sys.modules if m.startswith(('b3_reference', 'b3_adapters'))]\n"
    )
    assert "1 passed in" in pytest_run().stdout


@pytest.mark.slow
def test_a_failure_shows_its_clause_and_a_waiver_excuses_it_until_it_is_stale():
    arguments = [
        "--b3-adapter",
        python_adapter(OFF_BY_ONE),
        "--b3-select",
        "calendars",
        "-m",
        "calendar.business-day and not invariant",
    ]
    failing = pytest_run(*arguments)
    assert failing.returncode == 1
    assert "Clause:" in failing.stdout
    assert "start=2022-09-01" in failing.stdout

    Path("waivers.toml").write_text(
        '[[waiver]]\nclause = "calendar.business-day"\nreason = "known"\n'
    )
    assert pytest_run(*arguments, "--b3-waivers", "waivers.toml").returncode == 0
    stale = pytest_run(
        "--b3-adapter", "reference", "--b3-select", "calendar", "--b3-waivers", "waivers.toml"
    )
    assert stale.returncode == 1
    assert "is stale" in stale.stdout


def test_a_run_in_which_nothing_passed_fails():
    spec = python_adapter('if method != "describe":\n    raise Unsupported("nothing")')
    finished = pytest_run("--b3-adapter", spec, "--b3-select", "cal-001", "--b3-allow-unsupported")
    assert finished.returncode == 1
    assert "no case passed" in finished.stdout


@pytest.mark.slow
def test_a_session_that_reruns_its_failures_does_not_say_that_no_case_passed():
    arguments = ["--b3-adapter", python_adapter(OFF_BY_ONE), "--b3-select", "calendar.count"]
    assert " passed" in pytest_run(*arguments).stdout
    again = pytest_run(*arguments, "--last-failed")
    assert (again.returncode, "no case passed" in again.stdout) == (1, False)
