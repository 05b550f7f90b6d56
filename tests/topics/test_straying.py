"""Straying requests reach what the domains state, stay within them, and find close calls."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tools.cover.days import runs

from b3_adapters.protocol.fields import param_fields
from b3_adapters.protocol.methods import METHODS
from b3_conformance.model.domains import domain_of, outside_domains
from b3_conformance.model.held_readings import Held
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.generated_cases import fresh_cases
from b3_conformance.suite.models import Models
from b3_conformance.topics.catalogue import spot_at
from b3_conformance.topics.random_choices import Dice
from b3_conformance.topics.realism import is_realistic
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.straying import close_calls
from b3_reference import Rules
from b3_reference.readings import READINGS

HOLIDAYS = "extraordinary_holidays"
LOAN = {"trade_date": "2025-06-02", "end_date": "2025-07-02", "price": "37.43", "quantity": 125300}
EARLY = {"contract": "registered", "trade_date": "2025-03-10", "agreed_maturity": "2025-06-10"}
EARLY |= {"quantity": 900, "requested_by": "borrower", "requested_quantity": 400}
EARLY |= {"request_date": "2025-04-10"}


@cache
def fresh():
    held = Held(Rules(), {name: options[0] for name, options in READINGS.items()})
    return list(fresh_cases(all_cases(), dict.fromkeys(METHODS, 70), 5, held))


def holidays_of(case):
    return list(map(date.fromisoformat, case.params.get(HOLIDAYS, ())))


def test_fresh_cases_stay_within_the_domains():
    assert {case.method for case in fresh()} == METHODS.keys()
    assert [c.params for c in fresh() if any(outside_domains(c.method, c.params))] == []
    for case in fresh():
        days = dates_among(param_fields(case.method), case.params)
        days["month"] = date.fromisoformat(f"{case.params.get('month', '2025-01')}-01")
        for name, day in days.items():
            domain = domain_of(*case.target, name)
            if name != "month" and domain.after and not domain.usual:
                assert domain.least <= (day - days[domain.after]).days <= domain.most, case.params


def test_their_holidays_reach_the_stated_limits_and_no_further():
    assert max(len(holidays_of(case)) for case in fresh()) == 20
    assert max(len(run) for case in fresh() for run in runs(holidays_of(case))) == 7


def test_no_case_sends_a_time_that_belongs_to_another_contract():
    cases = [*all_cases(), *fresh()]
    for name, owner in (("decision_time", "CPM"), ("new_york_time", "T10")):
        assert {c.params.get("contract", "CPM") for c in cases if name in c.params} == {owner}


@pytest.mark.parametrize(
    ("change", "realistic"),
    [
        ({"request_date": "2025-06-20"}, True),
        ({"agreed_maturity": "2025-06-19"}, True),
        ({"request_date": "2025-06-19"}, False),
        ({"request_date": "2025-03-07"}, False),
        ({HOLIDAYS: ["2025-04-10"]}, False),
        ({HOLIDAYS: ["2025-12-31"]}, False),
        ({HOLIDAYS: [f"2025-05-{day:02}" for day in range(5, 14)]}, True),
        ({HOLIDAYS: [f"2025-05-{day:02}" for day in range(5, 15)]}, False),
        ({"quantity": 399}, True),
        ({"quantity": 398}, False),
    ],
)
def test_what_a_system_would_get(change, realistic):
    dice = Dice.seeded(0).about("lending.early_settlement", "registered")
    assert is_realistic(dice, EARLY, EARLY | change) == realistic


def test_nothing_is_asked_about_a_loan_that_could_not_exist():
    models, method = Models(all_cases()), "lending.early_settlement"
    assert models.case("", method, EARLY | {"agreed_maturity": "2027-03-10"}, Rules())
    assert not models.case("", method, EARLY | {"agreed_maturity": "2027-03-11"}, Rules())


def stepped(method, params, step, times):
    for seed in range(times):
        dice = Dice.seeded(seed).about(method, params.get("contract", ""))
        if found := spot_at(replace(dice, thorough=True), params).after(step):
            yield found.params


def test_an_edge_is_found_on_both_sides():
    found = stepped("lending.early_settlement", EARLY, close_calls.to_an_edge, 150)
    # oc054.I.2.ii: from the Dia Útil after the trade to the second before the maturity.
    assert {"2025-03-10", "2025-03-11", "2025-06-06"} <= {each["request_date"] for each in found}


def test_an_amount_is_brought_within_a_hair_of_a_cent():
    loan = LOAN | {"contract": "registered", "ending": "renewal", "rate_pct": "7.34567"}
    found = list(stepped("lending.remuneration", loan, close_calls.to_a_close_rounding, 30))
    assert consult("lending.remuneration", loan, Rules())[0].result["days"] == 21
    a_share = Decimal("37.43") * (Decimal("1.0734567") ** (Decimal(21) / 252) - 1)
    past = [Fraction(a_share * params["quantity"] * 100) % 1 for params in found]
    assert all(min(each, 1 - each) <= Fraction(2, 1000) for each in past)
    assert min(past) < Fraction(1, 10_000) and max(past) > 1 - Fraction(1, 10_000)


@given(st.integers(0, 400), st.integers(1, 200), st.integers(0, 199), st.integers(0, 9))
def test_the_first_multiple_is_the_first(factor, modulus, low, width):
    low %= modulus
    high = min(low + width, modulus - 1)
    expected = next((n for n in range(modulus) if low <= n * factor % modulus <= high), None)
    assert close_calls.first_multiple(factor, modulus, low, high) == expected
