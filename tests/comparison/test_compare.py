import json
from pathlib import Path

import pytest

from support import cli, python_adapter


def results(name, *cases, **more):
    entries = [
        {"id": f"c-{n}", "clause": "oc999.1", **case} for n, case in enumerate(cases) if case
    ]
    Path(name).write_text(json.dumps({"format": 1, "cases": entries, **more}))
    return name


@pytest.mark.parametrize(
    ("old", "new", "heading", "status"),
    [
        ("passed", "failed", "Newly failing", 1),
        ("passed", "error", "Newly failing", 1),
        ("passed", "waived", "Newly failing", 1),
        ("unsupported", "failed", "Newly failing", 0),
        ("passed", "unsupported", "No longer supported", 1),
        ("passed", "not-run", "No longer run", 1),
        ("failed", "passed", "Fixed", 0),
        ("unsupported", "passed", "Newly supported", 0),
        (None, "failed", "Added", 0),
        ("passed", None, "Removed", 0),
        ("failed", "waived", "No difference", 0),
        ("passed", "other-reading", "No difference", 0),
    ],
)
def test_each_kind_of_change(old, new, heading, status):
    runs = (
        results(name, outcome and {"outcome": outcome})
        for name, outcome in (("a", old), ("b", new))
    )
    finished = cli("compare", *runs)
    assert finished.status == status
    assert heading in finished.out


def test_a_changed_expectation_across_suite_versions():
    old, new = ({"outcome": "passed", "expected": {"result": {"days": n}}} for n in (1, 2))
    later = results("b", new | {"a_later_field": 1}, suite={"version": "9.0", "digest": "abc"})
    finished = cli("compare", results("a", old), later)
    assert (finished.status, "Expectation changed: 1\noc999.1\n  c-0" in finished.out) == (0, True)


def test_two_real_runs():
    spec = python_adapter('if params == {"date": "2020-07-09"}:\n    result["trading_day"] = False')
    cli("run", "--select", "calendar", "--out", "old")
    cli("run", "--select", "calendar", "--out", "new", "--adapter", spec)
    finished = cli("compare", "old/results.json", "new")
    assert finished.status == 1
    assert "== Newly failing: 1\n" in finished.out
    assert "(calendar.trading-day): Trading day\n  cal-074  passed -> failed" in finished.out


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("", "truncated"),
        ("[]", "no format number"),
        ('{"format": 2}', "has format 2"),
        ('{"format": 1}', "cases"),
    ],
)
def test_a_bad_file_is_exit_2(content, told):
    Path("bad.json").write_text(content)
    finished = cli("compare", results("a"), "bad.json")
    assert finished.status == 2
    assert told in finished.err
