from pathlib import Path

import pytest

from b3_conformance.suite import steps
from b3_conformance.suite.lint import lint_files

SCENARIO = """
    @derived
    Scenario Outline: A count
      Given the period starts on 2024-01-02
      And the period ends before <end>
      When the business days are counted
      Then the count is <days>

      Examples:
        | id  | end        | days | catches   |
        | t-1 | 2024-01-03 | 1    | a day out |
"""
FEATURE = f"Feature: Test\n\n  @calendar.business-day\n  Rule: Counts\n{SCENARIO}"
ROW = "        | t-1 | 2024-01-03 | 1    | a day out |\n"


def problems(text):
    Path("test.feature").write_text(text, encoding="utf-8")
    return "\n".join(lint_files([Path("test.feature").resolve()]))


def test_a_sound_file_has_no_problem():
    assert problems(FEATURE) == ""
    assert problems("\ufeff" + FEATURE.replace("\n", "\r\n")) == ""


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        (ROW, ROW + SCENARIO.replace("t-1", "t-2"), 'the title "A count" is repeated'),
        ("      Then the count is <days>\n", "", "needs a Then"),
        ("Given the", "Givn the", "misspelt keyword"),
        ("    @derived\n    Scenario Outline:", "    Scenaro Outline:", "misspelt keyword"),
        ("When the", "Whn the", "test.feature:1"),
        (ROW, "", "Examples has no rows"),
        ("<days>", "<dias>", "<dias> has no column"),
        ("is <days>", "is 1", 'the column "days" is repeated or used by no step'),
        ("the count is", "the tally is", "not in the vocabulary"),
        ("the count is", "the amount is", "amount plays no part"),
        ("2024-01-03", "2024-02-30", "end: expected a real date"),
        ("| 1    |", "| one  |", "business_days: expected an integer"),
        ("    @derived\n", "", "exactly one of @stated"),
        ("@calendar.business-day", "@oc054.I.11", "not a testable clause"),
        ("@derived", "@derived @reading.cdi-days.never", "not in the reading register"),
        (ROW, ROW + ROW.replace("03 | 1", "04 | 2"), "repeats the id"),
        (ROW, ROW + ROW.replace("t-1", "t-2"), "repeats the request"),
    ],
)
def test_each_fault_is_found(old, new, problem):
    assert old in FEATURE
    assert problem in problems(FEATURE.replace(old, new))


def test_a_sentence_that_two_steps_match_is_found(monkeypatch):
    monkeypatch.setitem(steps.WHEN, "calendar.day", "the business days are counted")
    steps.match_step.cache_clear()
    assert "matches several steps" in problems(FEATURE)
