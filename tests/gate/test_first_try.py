"""The tool that measures the gate on a blind set of mistakes."""

import json

import pytest
from tools import first_try


def fine(days_late, condition):
    """A mistake that charges a day less, with a request that is meant to show it."""
    params = {"party": "buyer", "settlement_value": "1000.00", "days_late": days_late}
    new = f"daily * (days_late - ({condition})),"
    patch = first_try.Patch("b3_reference/coffee/charges.py", "daily * days_late,", new)
    return first_try.Mistake("one", "", "coffee.fine", json.dumps(params), [patch])


@pytest.mark.parametrize(
    ("mistake", "fate"),
    [
        (fine(30, "days_late > 20"), first_try.SCENARIOS),
        (fine(3, "days_late > 20"), "not shown: its answer is right under any reading"),
        (fine(400, "days_late > 365"), "not shown: days_late is outside its domain"),
        pytest.param(
            fine(173, "days_late == 173 and settlement_value == 1000"),
            first_try.MISSED,
            marks=pytest.mark.slow,
        ),
    ],
)
def test_what_becomes_of_a_mistake(mistake, fate):
    assert first_try.fate(mistake) == fate
