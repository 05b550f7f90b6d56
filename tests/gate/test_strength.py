"""Wrong systems fail, and are told why."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from tools import mutate_parameters
from tools.mutation import UNEXPLAINED, explained

from b3_adapters.reference import Reference
from b3_adapters.transports.in_process import InProcess
from b3_conformance.gate import probing
from b3_conformance.model.judging import judge
from b3_conformance.suite.fairness import unfairness
from b3_conformance.suite.features import all_cases, read_cases
from b3_conformance.suite.lint import lint_files
from b3_reference import Rules
from mistakes import CATALOGUE
from support import cli, gate, old_fee_table, python_adapter


def failures(adapter, method):
    """The written cases of one method that it fails, under the readings it is found to follow."""
    with InProcess(adapter) as connection:
        written = [case for case in all_cases() if case.method == method]
        probes = probing.probes_for(probing.needs_of(written), written)
        held = probing.detect(probing.ask_cases(connection, probes), Rules(), {})
        cases = list(filter(held.applies, written))
        answered = probing.ask_cases(connection, cases)
        return [
            c.id for c, reply in answered if judge(method, c.expected, reply).outcome == "failed"
        ]


def test_the_catalogue_is_large_enough():
    assert len(CATALOGUE) >= 60


@pytest.mark.parametrize("name", CATALOGUE)
def test_the_scenarios_catch(name):
    mistake = CATALOGUE[name]
    assert failures(mistake.adapter, mistake.witness[0]), mistake.description


@pytest.mark.slow
def test_a_changed_parameter_is_caught_or_has_a_reason_to_survive():
    _, left = mutate_parameters.survivors()
    found = explained("parameters", [what for _, what, _ in left])
    assert [each.text for each in found if each.reason == UNEXPLAINED] == []


def sign_reversed(method, params):
    result = Reference()(method, params)
    return result | ({"amount": str(-Decimal(result["amount"]))} if "amount" in result else {})


def rewriting(**changes):
    return lambda method, params: Reference()(
        method, params | {n: v for n, v in changes.items() if n in params}
    )


@pytest.mark.parametrize(
    ("adapter", "select", "diagnosis"),
    [
        (sign_reversed, "oc056.X.2.b", "sign"),
        (rewriting(extraordinary_holidays=None), "oc055.I.4.a and contract.dates", "holiday"),
        (rewriting(calendar="business"), "calendar.shift", "calendar"),
        (rewriting(as_of=None), "calendar.as-of", "as-of"),
        (CATALOGUE["remuneration-rounded"].adapter, "lending.remuneration", "rounded"),
        (CATALOGUE["fee-truncated"].adapter, "oc081.4.2", "truncated"),
        (CATALOGUE["remuneration-in-floats"].adapter, "lending.remuneration", "floats"),
        (old_fee_table, "oc081.4.2", "old-table"),
        (CATALOGUE["fee-table-of-end-date"].adapter, "oc081.4.3", "new-table"),
        (CATALOGUE["no-20-november"].adapter, "calendar", "november"),
        (CATALOGUE["etf-amendment-two-days"].adapter, "lending.dates", "one-day"),
    ],
)
def test_a_known_mistake_is_named(adapter, select, diagnosis):
    found = [
        c.diagnosis
        for c in gate(adapter, select=[select], only="scenarios").cases
        if c.outcome == "failed"
    ]
    assert found.count(diagnosis) > len(found) / 2, found


def test_of_two_mistakes_that_fit_the_one_that_explains_more_is_named():
    def a_day_too_many(method, params):
        if method == "fees.lending":
            end = Rules().business.shift(date.fromisoformat(params["end_date"]), 1)
            params = params | {"end_date": str(end)}
        return Reference()(method, params)

    cases = gate(a_day_too_many, select=["oc081"], only="scenarios").cases
    doubtful = [case for case in cases if "november" in (case.diagnosis, *case.also_fits)]
    assert {case.diagnosis for case in doubtful} == {"one-day"}


def test_a_wrong_type_is_one_cause_whatever_the_values():
    spec = python_adapter('if "amount" in result:\n    result["amount"] = float(result["amount"])')
    finished = cli("run", "--adapter", spec, "--select", "options.premium", "--only", "scenarios")
    assert finished.out.count("== ") == 1


def test_failures_with_one_cause_are_grouped():
    spec = python_adapter(
        'if "amount" in result:\n    result["amount"] = "-" + result["amount"].strip("-")'
    )
    finished = cli("run", "--adapter", spec, "--select", "options.premium")
    assert finished.out.count("== ") == 1
    assert "== Sign reversed" in finished.out


def test_fuzzing_finds_what_no_scenario_does_and_writes_a_scenario_for_it():
    spec = python_adapter(
        """
if "amount" in result and params.get("quantity", 0) % 100 == 47 and "days" in result:
    result["days"] += 1
"""
    )
    arguments = ["run", "--adapter", spec, "--select", "oc054.I.2.iv", "--only", "scenarios"]
    assert cli(*arguments).status == 0
    finished = cli(*arguments, "--fuzz", 1500, "--seed", 3)
    assert finished.status == 1
    assert finished.out == cli(*arguments, "--fuzz", 1500, "--seed", 3).out

    pasted = finished.out[finished.out.index("    # Under") : finished.out.index("\n\nCircular")]
    assert "renewal" not in pasted.replace("ending is renewal", ""), (
        "an optional input was not shrunk away"
    )
    path = Path("pasted.feature").resolve()
    path.write_text(f"Feature: Pasted\n  @oc054.I.2.iv\n  Rule: Remuneration\n{pasted}")
    assert lint_files([path]) == []
    assert [list(unfairness(case)) for case in read_cases(path)] == [[]]
