"""The reference as an ordinary library."""

import decimal
from datetime import date, datetime
from decimal import Decimal

import pytest
from freezegun import freeze_time

from b3_adapters.reference import Reference
from b3_conformance.model import registers
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import all_cases
from b3_reference import InvalidInput, Refusal, Rules, Working, calendars, lending
from b3_reference.parameters import published

LOAN = {
    "contract": "registered",
    "trade_date": date(2023, 1, 2),
    "end_date": date(2024, 1, 5),
    "ending": "renewal",
    "price": Decimal("25.00"),
    "quantity": 1000,
    "rate_pct": Decimal("1.5"),
}


def test_an_answer_gives_its_working():
    working = Working()
    answer = lending.remuneration(**LOAN | {"ending": "early"}, rules=Rules(working=working))
    assert answer == (251, Decimal("373.50"))
    assert "n: 251" in map(str, working.steps)
    assert "oc054.I.2.iv" in working.clauses
    assert working.readings == {"lending-days": "literal"}


def test_no_answer_depends_on_the_callers_decimal_context_or_clock():
    cases = all_cases()[::3]
    usual = [consult(case.method, case.params, Rules())[0] for case in cases]
    hostile = decimal.Context(
        prec=2, rounding=decimal.ROUND_UP, traps=[decimal.Inexact, decimal.Rounded]
    )
    with decimal.localcontext(hostile), freeze_time("2010-01-01"):
        assert [consult(case.method, case.params, Rules())[0] for case in cases] == usual


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("price", 25.0),
        ("price", Decimal("NaN")),
        ("price", Decimal("1e999999")),
        ("price", Decimal("1e-999999")),
        ("price", Decimal(0)),
        ("quantity", 0),
        ("quantity", True),
        ("quantity", 10**5000),
        ("rate_pct", Decimal(-100)),
        ("contract", "swap"),
        ("ending", "never"),
        ("trade_date", "2023-01-02"),
        ("trade_date", datetime(2023, 1, 2)),
        ("end_date", date(2022, 1, 1)),
    ],
    ids=lambda value: type(value).__name__,
)
def test_bad_arguments_are_named(field, value):
    with pytest.raises(InvalidInput, match=f"^{field}: "):
        lending.remuneration(**LOAN | {field: value})


def test_an_unknown_reading_is_refused():
    with pytest.raises(InvalidInput, match="literal, full-term"):
        Rules(readings={"lending-days": "all"})


def test_the_foreign_calendars():
    assert calendars.new_york_banks().is_open(date(2021, 12, 24))
    assert not calendars.new_york_banks().is_open(date(2022, 12, 26))
    assert calendars.new_york_banks().is_open(date(2024, 3, 29))
    assert not calendars.cme_grains().is_open(date(2023, 6, 19))
    assert not calendars.cme_grains().is_open(date(2024, 3, 29))
    assert calendars.cme_grains().is_open(date(2018, 12, 5))
    assert calendars.cme_grains().is_open(date(2025, 1, 9))


@pytest.mark.parametrize(
    "ask",
    [
        lambda: calendars.day(date=date(2000, 12, 31)),
        lambda: calendars.day(date=date(2100, 1, 1)),
        lambda: calendars.count(start=date(2099, 1, 1), end=date(2100, 1, 2)),
        lambda: calendars.shift(date=date(2024, 1, 2), days=10**9, calendar="business"),
        lambda: calendars.shift(date=date(2001, 1, 2), days=-1, calendar="trading"),
        lambda: calendars.cme_grains().is_open(date(2012, 12, 31)),
        lambda: calendars.new_york_banks().is_open(date(2100, 1, 4)),
    ],
)
def test_a_date_outside_a_calendar_is_refused(ask):
    with pytest.raises(Refusal) as refused:
        ask()
    assert refused.value.reason == "date-out-of-range"


def test_a_missing_market_value_is_named():
    request = {"index_date": "2024-06-03", "index_value": "1", "date": "2024-06-05"}
    with pytest.raises(Exception, match="di_rates_pct has no value for 2024-06-04") as refused:
        Reference()("rates.idi", request | {"di_rates_pct": {"2024-06-03": "10"}})
    assert refused.value.data == {
        "reason": "missing-market-data",
        "series": "di_rates_pct",
        "date": "2024-06-04",
    }


def test_every_parameter_and_every_working_cites_a_registered_clause():
    cited = {dated.clause for history in published().histories.values() for dated in history}
    for case in all_cases():
        expected, working = consult(case.method, case.params, Rules())
        assert working.clauses or expected.refusal, case.id
        cited.update(working.clauses)
    assert cited <= registers.clauses().keys()
