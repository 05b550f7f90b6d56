from pathlib import Path

import pytest

from support import cli, outcomes, python_adapter

WRONG_ON_ONE_DAY = """
if params == {"date": "2020-07-09"}:
    result["trading_day"] = False
"""


def run(waivers, *more, select="calendar"):
    Path("waivers.toml").write_text(waivers)
    arguments = [
        "--select",
        select,
        "--only",
        "scenarios",
        "--out",
        "out",
        "--waivers",
        "waivers.toml",
    ]
    return cli("run", "--adapter", python_adapter(WRONG_ON_ONE_DAY), *arguments, *more)


def waiver(subject='id = "cal-074"', more=""):
    return f'[[waiver]]\n{subject}\nreason = "known"\n{more}\n'


@pytest.mark.parametrize(
    "waivers",
    [
        waiver(),
        waiver('clause = "calendar.trading-day"'),
        waiver(more='owner = "ops"\nexpires = 2099-01-01'),
    ],
)
def test_a_waived_case_runs_and_does_not_fail_the_gate(waivers):
    finished = run(waivers)
    assert (finished.status, outcomes()["cal-074"]) == (0, "waived")
    assert "Waived failures: 1" in finished.out


@pytest.mark.parametrize(
    ("waivers", "told"),
    [
        (waiver() + waiver('id = "cal-001"'), "cal-001 is stale"),
        (waiver() + waiver('clause = "calendar.as-of"'), "calendar.as-of is stale"),
        (waiver() + waiver('id = "cal-999"'), "cal-999 matches no case"),
        (waiver() + waiver('clause = "calendar.trading"'), "matches no case"),
        (waiver(more="expires = 2020-01-01"), "expired on 2020-01-01"),
    ],
)
def test_a_waiver_that_is_no_longer_true_fails_the_gate(waivers, told):
    finished = run(waivers)
    assert finished.status == 1
    assert told in finished.out


def test_a_waiver_outside_the_selection_or_shard_is_left_alone():
    assert run(waiver(), select="cal-001").status == 0
    by_clause = waiver('clause = "calendar.trading-day"')
    assert [run(by_clause, "--shard", shard).status for shard in ("1/2", "2/2")] == [0, 0]


@pytest.mark.parametrize(
    ("waivers", "told"),
    [
        ('[[waiver]]\nid = "cal-074"', "reason"),
        (waiver(more='clause = "calendar"'), "either id or clause"),
        (waiver(more="expire = 2030-01-01"), "did you mean expires?"),
        (waiver(more='expires = "01/02/2030"'), "2026-12-31"),
        ("[[waivers]]", "did you mean waiver?"),
    ],
)
def test_a_bad_waiver_is_named(waivers, told):
    finished = run(waivers)
    assert finished.status == 2
    assert told in finished.err


def test_the_first_file_is_written_once_and_makes_the_gate_pass():
    spec = python_adapter(
        WRONG_ON_ONE_DAY + """if "end" in params:\n    raise Unsupported('"no"\\n\\x7f\\\\')"""
    )
    arguments = ["run", "--adapter", spec, "--select", "calendar"]
    assert cli(*arguments, "--write-waivers", "new.toml").status == 1
    assert cli(*arguments, "--waivers", "new.toml").status == 0
    assert cli(*arguments, "--write-waivers", "new.toml").status == 2
