"""Every invariant can fail: each is given an adapter that breaks it."""

import datetime
from decimal import Decimal

import pytest

from b3_adapters.reference import Reference
from b3_adapters.transports.in_process import InProcess
from b3_conformance.gate.invariant_runs import Draw, run_invariant
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_reference import Rules
from support import cli, gate, python_adapter


def moved(days):
    def breach(params, result):
        field = "maturity" if "maturity" in result else "expiry"
        by = days * bool(params.get("extraordinary_holidays"))
        return {field: str(datetime.date.fromisoformat(result[field]) + datetime.timedelta(by))}

    return breach


def scaled(field, factor, when=lambda params: True):
    return lambda p, result: {field: f"{Decimal(result[field]) * factor:f}"} if when(p) else {}


def is_untidy(params):
    return any(list(v) != sorted(v) for v in params.values() if isinstance(v, list | dict))


def by_the_clock(_, result):
    today = datetime.date.today()
    changed = {"business_days": today.year, "maturity": str(today), "expiry": str(today)}
    changed |= dict.fromkeys(("trading_fee", "fee", "amount", "unit_price"), str(today.year))
    return {name: value for name, value in changed.items() if name in result}


BREACHES = {
    "untidy": lambda params, result: dict.fromkeys(list(result)[: is_untidy(params)]),
    "scale": lambda _, result: {
        name: f"{Decimal(result[name]) + 1:f}"
        for name in result.keys() & {"amount", "fee", "post_trading_fee"}
    },
    "additive": lambda _, result: {"business_days": result["business_days"] + 1},
    "shift": lambda _, result: {"business_days": 0},
    "holiday": lambda params, _: {"business_days": 3},
    "clock": by_the_clock,
    "postponement": moved(14),
    "monotonic": lambda p, _: {
        "amount": str(1 / Decimal(p.get("quantity", 1))),
        "unit_price": p["rate_pct"],
    },
    "chain": lambda params, result: {"days": result["days"] - params.get("renewed", 0)},
    "floor-cap": lambda _, result: {"post_trading_fee": "0", "fee_rate": "0.00051"},
    "transition": scaled(
        "post_trading_fee", 2, lambda p: p["trade_date"] < "2022-11-11" < p["end_date"]
    ),
    "zero-sum": lambda _, result: {"amount": result["amount"].lstrip("-")},
    "telescope": scaled("amount", 2, lambda params: "previous_price" in params),
    "parity": scaled("amount", 2),
    "one-strike": lambda *_: {"amount": "1"},
    "never-earlier": moved(-14),
    "moved-expiry": moved(14),
    "mean": scaled("price", Decimal("1.2")),
    "within-future": lambda params, _: (
        {"expiry": "2099-01-01"} if "-" in params["contract"] else {}
    ),
    "pass-through": scaled("amount", Decimal("1.01")),
    "ageing": lambda params, _: {
        "ageing_discount_pct": params["certificate_date"].replace("-", "")
    },
}


def breaking(breach):
    def adapter(method, params):
        result = Reference()(method, params)
        return result if method == "describe" else result | breach(params, result)

    return adapter


@pytest.mark.parametrize("invariant", INVARIANTS, ids=lambda invariant: invariant.id)
def test_it_fails_when_it_is_broken(invariant, monkeypatch):
    monkeypatch.setattr("b3_conformance.gate.invariant_runs.MAX_SHRINKS", 0)
    (breach,) = (each for name, each in BREACHES.items() if invariant.id.endswith(f"-{name}"))
    with InProcess(breaking(breach)) as connection:
        finding = run_invariant(invariant, connection, Rules(), Draw(0, 30))
    assert finding.verdict.outcome == "failed"
    assert finding.counterexample


def test_a_counterexample_is_shrunk_and_the_same_for_the_same_seed():
    too_much = breaking(scaled("post_trading_fee", 1000, lambda params: params["quantity"] > 500))
    first, second = (gate(too_much, select=["inv-081-floor-cap"], seed=7).cases for _ in range(2))
    assert first == second
    (exchange,) = first[0].counterexample
    plainest = {"mode": "normal", "trade_date": "2022-07-07", "price": "2.00", "rate_pct": "0.20"}
    assert exchange.params.items() >= plainest.items()


def test_an_invariant_whose_precondition_is_never_met_fails():
    pays_nothing = breaking(lambda *_: {"amount": "0"})
    (entry,) = gate(pays_nothing, select=["inv-054-I-monotonic"]).cases
    assert entry.outcome == "failed"
    assert "met the precondition" in entry.message


def test_an_adapter_that_reads_the_clock_is_caught_and_shown():
    spec = python_adapter(
        """
if method == "calendar.count":
    result = Reference()(method, {"as_of": str(datetime.date.today()), **params})
"""
    )
    finished = cli("run", "--adapter", spec, "--select", "calendar")
    assert "inv-cal-clock  FAILED" in finished.out
    assert "Counterexample: calendar.count start=" in finished.out


def test_a_refusal_that_a_fair_reading_gives_breaks_no_invariant():
    rules = Rules(readings={"maturity-without-trading": "stays"})
    (invariant,) = (each for each in INVARIANTS if each.id == "inv-056-I-zero-sum")
    with InProcess(Reference(rules)) as connection:
        findings = (run_invariant(invariant, connection, Rules(), Draw(n, 25)) for n in range(400))
        finding = next(
            found
            for found in findings
            if any(exchange.reply.error for example in found.examples for exchange in example)
        )
    assert finding.verdict.outcome == "passed"
