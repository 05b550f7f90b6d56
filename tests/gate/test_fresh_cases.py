"""Fresh cases in the default gate: when they run, what they find, and how they are waived."""

import os
from decimal import Decimal
from functools import partial
from operator import call
from pathlib import Path

import pytest

from b3_conformance.gate.planning import make_plan
from b3_conformance.model.held_readings import Held
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.generated_cases import fresh_cases
from b3_conformance.support.ahead import ahead
from b3_reference import Rules
from mistakes.ways import answering, asking, ignoring, on
from support import cli, gate, python_adapter

WRITTEN = {case.params["days_late"] for case in all_cases() if case.method == "coffee.fine"}
RARELY_WRONG = f"""
if method == "coffee.fine" and params["days_late"] in {set(range(17, 400, 10)) - WRITTEN}:
    result["amount"] = "0"
"""


@pytest.mark.parametrize(
    ("settings", "total"),
    [
        ({}, 19_000),
        ({"select": ["oc081"]}, 1_000),
        ({"select": ["oc081.4.2"]}, 0),
        ({"select": ["081-001"]}, 0),
        ({"fuzz": 0}, 0),
        ({"only": "scenarios"}, 0),
        ({"only": "invariants"}, 0),
        ({"only": "scenarios", "fuzz": 70}, 70),
    ],
)
def test_how_many_a_run_has(settings, total):
    assert sum(make_plan(Settings(**settings)).fresh.values()) == total


def test_shards_share_them_out():
    whole, *parts = (make_plan(Settings(shard=each)).fresh for each in ("", "1/2", "2/2"))
    assert parts[0] | parts[1] == whole
    assert not parts[0].keys() & parts[1].keys()


def test_another_process_draws_the_same_cases():
    held = Held(Rules(), {"transition-daily-fee": "compound"})
    draw = partial(fresh_cases, all_cases(), {"fees.lending": 60, "coffee.lot": 20}, 4, held)
    with ahead(draw) as there:
        assert list(there) == list(draw())


def _own_process():
    return [os.getpid()]


def test_work_is_done_elsewhere_or_failing_that_here(monkeypatch):
    with ahead(partial(map, call, [os.getpid])) as there:
        assert list(there) != _own_process()
    with ahead(_own_process) as here:  # The other process cannot import this module.
        assert list(here) == _own_process()
    monkeypatch.setattr("sys.executable", "no-such-python")
    with ahead(_own_process) as here:
        assert list(here) == _own_process()


def test_work_that_stops_halfway_is_finished_here():
    # The other process dies at the 700th item; this one has a module that it lacks.
    steps = [partial(int, n) for n in range(1200)]
    steps[700] = partial(eval, "__import__('sys').modules['pytest'] and 700")
    with ahead(partial(map, call, steps)) as items:
        assert list(items) == list(range(1200))


def test_they_fail_a_default_run_and_can_be_waived_by_clause():
    run = ("run", "--adapter", python_adapter(RARELY_WRONG), "--select", "coffee.fine")
    assert cli(*run, "--fuzz", 0).status == 0
    failed = cli(*run)
    assert failed.status == 1
    clause = failed.out.partition("fuzz-")[2].partition("-coffee.fine")[0]
    Path("waivers.toml").write_text(f'[[waiver]]\nclause = "{clause}"\nreason = "known"\n')
    assert cli(*run, "--waivers", "waivers.toml").status == 0


def in_32_bits(amount):
    return f"{Decimal((int(Decimal(amount) * 100) + 2**31) % 2**32 - 2**31) / 100:f}"


def last_row(params):
    before = [day for day in params["average_prices"] if day < params["trade_date"]]
    return {"average_prices": {day: params["average_prices"][day] for day in before[-1:]}}


@pytest.mark.parametrize(
    ("method", "faulty", "diagnosis"),
    [
        (
            "options.premium",
            answering(lambda _, r: {"amount": in_32_bits(r["amount"])}),
            "overflow",
        ),
        ("fees.lending", asking(lambda p: {"quantity": p["quantity"] % 2**32}), "overflow"),
        ("coffee.fine", asking(lambda p: {"days_late": min(p["days_late"], 20)}), "clipped"),
        (
            "lending.remuneration",
            asking(lambda p: {"rate_pct": str(min(Decimal(p["rate_pct"]), Decimal("99.99999")))}),
            "clipped",
        ),
        ("coffee.delivery_value", ignoring("freight"), "ignored"),
        ("lending.reference_price", asking(last_row), "order"),
    ],
)
def test_the_kind_of_mistake_is_named(method, faulty, diagnosis):
    results = gate(on(method, faulty), select=[method], only="scenarios", fuzz=300)
    found = [case.diagnosis for case in results.cases if case.outcome == "failed"]
    assert found.count(diagnosis) > len(found) / 2, found
