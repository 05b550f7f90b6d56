import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import HOSTILE, cli, python_adapter

INCIDENT = """\
Feature: Incidentes de liquidação
  @ticket-4711
  Scenario: A Consciência Negra conta como feriado
    Given the date is 2025-11-20
    When the date is looked up in the calendars
    Then it is not a business day

  Scenario Outline: Counts
    Given the period starts on 2024-01-02
    And the period ends before <end>
    When the business days are counted
    Then the count is <days>
    Examples:
      | end        | days |
      | 2024-01-03 | 1    |
      | 2024-01-09 | 5    |
"""
NARROW = ("--select", "081-001")


def own(text=INCIDENT, encoding="utf-8"):
    Path("ours/2025").mkdir(parents=True, exist_ok=True)
    Path("ours/2025/incident.feature").write_text(text, encoding=encoding)
    return "--features", "ours"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_they_run_beside_any_selection_and_are_reported_apart(encoding):
    finished = cli("run", *own(INCIDENT.replace("\n", "\r\n"), encoding), *NARROW, "--out", "out")
    assert finished.status == 0, finished
    assert "1 of 1 cases passed. Your own scenarios: 3 of 3 passed." in finished.out
    results = json.loads(Path("out/results.json").read_text())
    assert [case["id"] for case in results["own_cases"]] == [
        "own-incident-a-consciencia-negra-conta-como-feriado",
        "own-incident-counts",
        "own-incident-counts-2",
    ]
    assert len(results["cases"]) == 1


def test_one_that_fails_fails_the_gate_and_can_be_rerun_and_waived():
    wrong = (
        "--adapter",
        python_adapter('if params.get("end") == "2024-01-09":\n    result["business_days"] = 4'),
    )
    finished = cli("run", *wrong, *own(), *NARROW, "--write-waivers", "w.toml")
    assert finished.status == 1
    assert "== Your own scenarios (cases: 1)" in finished.out
    assert "ours/2025/incident.feature:16" in finished.out
    assert "--features ours --select own-incident-counts-2" in finished.out
    assert "0 of 1 passed" in cli("run", *wrong, *own(), "--select", "own-incident-counts-2").out
    assert cli("run", *wrong, *own(), *NARROW, "--waivers", "w.toml").status == 0


def test_one_that_disagrees_with_the_reference_is_pointed_out():
    finished = cli("run", *own(INCIDENT.replace("| 5 ", "| 6 ")), *NARROW)
    assert finished.status == 1
    assert "incident.feature:16 disagrees with the reference" in finished.out
    assert "you expect 6, and it gives 5" in finished.out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "the date is looked up in the calendars",
            "the date is lookd up in the calendars",
            ':5: "When the date is lookd up in the calendars" is not in the vocabulary; '
            'did you mean "the date is looked up in the calendars"',
        ),
        ("2025-11-20", "20/11/2025", ':3: date: expected a real date, as "2024-05-31"'),
        ("    Given the date is 2025-11-20\n", "", 'add "Given the date is ..."'),
        ("    Then it is not a business day\n", "", ":3: a scenario needs a Then"),
        (
            "    Then it is not",
            "    Thn it is not",
            ':6: "Thn it is not a business day" must start with',
        ),
        ("| 5    |", "| 5 | 6 |", ":16: this row has more or fewer cells"),
        ("    Examples:\n", "", 'put "Examples:"'),
        ("Feature: Incidentes de liquidação\n", "", 'must start with "Feature:"'),
    ],
)
def test_a_fault_of_form_says_where_and_what_to_do(old, new, message):
    finished = cli("run", *own(INCIDENT.replace(old, new)), *NARROW)
    assert finished.status == 2
    assert message in finished.err


def test_a_folder_with_no_features_is_an_error():
    Path("empty").mkdir()
    assert "holds no .feature file" in cli("run", "--features", "empty").err
    assert "there is no folder" in cli("run", "--features", "gone").err


def test_they_come_from_the_settings_and_never_enter_a_record():
    own(INCIDENT.replace("| 5 ", "| 6 "))
    Path("ours/settings.toml").write_text('features = "2025"\n')
    assert cli("run", "--config", "ours/settings.toml", *NARROW).status == 1
    profile = ("--profile", "calendar.day", "--out", "out")
    assert cli("certify", "--config", "ours/settings.toml", *profile).status == 0
    assert "incident" not in Path("out/certificate.json").read_text()


def test_their_words_stay_text():
    title = HOSTILE.partition("\r")[0]
    cli(
        "run",
        *own(INCIDENT.replace("Counts", title).replace("| 5 ", "| 6 ")),
        *NARROW,
        "--out",
        "out",
    )
    assert (
        "<img src=x" not in Path("out/report.html").read_text() + Path("out/report.md").read_text()
    )
    assert ElementTree.parse("out/junit.xml").getroot().get("failures") == "1"


def test_pytest_runs_them_and_takes_a_level():
    own(INCIDENT.replace("| 5 ", "| 6 "))
    flags = (
        "--b3-adapter reference --b3-features ours --b3-level core --b3-select 081-001,refusals -q"
    )
    ran = subprocess.run(
        [sys.executable, "-m", "pytest", *flags.split()], capture_output=True, text=True
    )
    assert "1 failed, 3 passed" in ran.stdout
    assert "disagrees with the reference" in ran.stdout
