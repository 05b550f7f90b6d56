"""Readings are found for each family, from no more than the selection needs."""

import pytest

from b3_adapters import Unsupported
from b3_adapters.reference import Reference
from b3_reference import Rules
from support import cli, gate, outcomes, python_adapter


def under(**readings):
    return Reference(Rules(readings={n.replace("_", "-"): o for n, o in readings.items()}))


@pytest.mark.parametrize(
    ("select", "allowed"),
    [
        ("DI1", lambda _, params: params["contract"] == "DI1"),
        ("D17-put", lambda _, params: params["contract"] == "D17-put"),
        ("margin.due and BGI-put", lambda method, _: method == "margin.due"),
        ("calendars", lambda method, _: method.startswith("calendar.")),
    ],
)
def test_nothing_is_asked_outside_the_selection(select, allowed):
    asked = []

    def listening(method, params):
        asked.extend([(method, params)] * (method != "describe"))
        return Reference()(method, params)

    assert gate(listening, select=[select], fuzz=50, examples=5).conforms
    assert all(allowed(*request) for request in asked)


def test_shards_find_the_same_readings():
    text = under(no_session_settlement="text", new_york_holiday="text")
    runs = [gate(text, select=["BGI*"], shard=f"{k}/7", examples=5) for k in range(1, 8)]
    assert all(run.conforms and run.families == runs[0].families for run in runs)


def test_each_family_follows_options_of_its_own():
    def two_systems(method, params):
        other = params.get("contract") in ("DAP", "ICF") or method.startswith("coffee.")
        chosen = under(rounding_ties="half-even", maturity_without_trading="stays")
        return (chosen if other else Reference())(method, params)

    results = gate(two_systems, select=["DI1,DAP,ICF,054"], fuzz=600, examples=10)
    assert results.conforms
    ties = [results.families[name]["rounding-ties"].option for name in ("DI1", "DAP")]
    rolls = [results.families[name]["maturity-without-trading"] for name in ("054/2024", "ICF")]
    assert (ties, [each.option for each in rolls]) == (["half-up", "half-even"], ["rolls", "stays"])


def test_a_system_with_one_method_is_probed_on_that_method():
    text = under(no_session_settlement="text", premium_day="business-day")

    def premiums_only(method, params):
        if method not in ("describe", "options.premium"):
            raise Unsupported("only premiums")
        return text(method, params)

    assert gate(premiums_only, select=["056"], allow_unsupported=True, only="scenarios").conforms


def test_the_rerun_command_holds_a_case_to_the_option_found_in_the_whole_run():
    spec = python_adapter(
        """
if params.get("contract") == "registered-etf":
    from b3_reference import Rules
    result = Reference(Rules(readings={"lending-days": "full-term"}))(method, params)
"""
    )
    finished = cli("run", "--adapter", spec, "--select", "lending.remuneration")
    rerun = next(line for line in finished.out.splitlines() if "Rerun:" in line).split()[2:]
    assert cli(*rerun, "--out", "out").status == 1
    assert list(outcomes().values()) == ["failed"]
