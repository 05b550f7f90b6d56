"""A system that refuses nothing and knows no extraordinary holiday earns the core level."""

import json
from pathlib import Path

import pytest

from b3_adapters import Refused, Unsupported
from b3_adapters.protocol.errors import InvalidParams
from b3_adapters.reference import Reference
from b3_conformance.gate.invariant_runs import Draw, seeded_examples
from b3_conformance.gate.planning import make_plan
from b3_conformance.gate.selection import select
from b3_conformance.model.levels import LEFT_OUT
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_reference import Rules
from b3_reference.readings import READINGS
from mistakes import CATALOGUE
from support import cli, gate, python_adapter, reseal

NO_HOLIDAYS = 'result = Reference()(method, params | {"extraordinary_holidays": None})'
WRONG_FEE = 'if params.get("mode") == "otc":\n    result["trading_fee"] = "1"'


def plain_calculator(position=0):
    """It breaks on what core leaves out, and has no method that only accepts or refuses."""
    options = {name: each[min(position, len(each) - 1)] for name, each in READINGS.items()}
    reference = Reference(Rules(readings=options))

    def adapter(method, params):
        if params.keys() & {"extraordinary_holidays", "as_of"}:
            raise InvalidParams("no such input")
        try:
            result = reference(method, params)
        except Refused:
            raise InvalidParams("no refusals") from None
        if "accepted" in result:
            raise Unsupported(method)
        return result

    return adapter


def blocking(results):
    return [(case.id, case.message) for case in results.cases if results.blocks(case)]


def test_a_plain_calculator_conforms_at_core():
    assert blocking(gate(plain_calculator(), level="core", fuzz=1500, examples=5)) == []


@pytest.mark.parametrize("position", [1, 9])
def test_any_reading_conforms_at_core(position):
    options = {name: each[min(position, len(each) - 1)] for name, each in READINGS.items()}
    results = gate(Reference(Rules(readings=options)), level="core", fuzz=1500, examples=5)
    assert blocking(results) == []


def test_a_wrong_calculation_still_fails_at_core():
    wrong = CATALOGUE["fee-truncated"].adapter
    assert not gate(wrong, level="core", select=["oc081"], only="scenarios").conforms


def test_an_invariant_is_marked_just_when_it_has_no_core_example():
    draw = Draw(0, 1, LEFT_OUT["core"])
    empty = {each.id for each in INVARIANTS if not seeded_examples(each, Rules(), draw)}
    assert empty == {each.id for each in INVARIANTS if each.traits}


def test_a_failed_full_run_says_what_it_would_earn():
    finished = cli(
        "run",
        "--adapter",
        python_adapter(NO_HOLIDAYS),
        "--select",
        "oc081,calendars",
        "--fuzz",
        300,
    )
    assert finished.status == 1
    assert "would earn a record, at level core: lending-fees, calendars." in finished.out


def test_it_is_not_told_that_it_would_earn_what_it_gets_wrong():
    def adapter(method, params):
        result = Reference()(method, params)
        rare = method == "calendar.count" and result["business_days"] % 97 == 96
        return {"business_days": 0} if rare else result

    earned = gate(adapter, select=["calendars,oc081"], fuzz=3000).would_earn
    assert {level: set(names) for level, names in earned.items()} == {
        "full": {"lending-fees", "calendar.day", "calendar.shift"}
    }


def ids(expression):
    return {case.id for case in select([expression], all_cases())}


def test_parentheses_and_traits_select():
    assert ids("(DI1 or DAP) and contract.dates") == ids(
        "DI1 and contract.dates,DAP and contract.dates"
    )
    assert ids("oc081 or oc100 and refusals") == ids("oc081") | ids("oc100") & ids("refusals")
    assert ids("refusals") == {case.id for case in all_cases() if case.expected.refusal}
    assert ids("as-of") == {case.id for case in all_cases() if "as_of" in case.params}
    plain = make_plan(Settings(select=["not(refusals,extraordinary-holidays or as-of)"]))
    core = make_plan(Settings(level="core"))
    assert (plain.cases, plain.without, plain.fresh) == (core.cases, core.without, core.fresh)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("(DI1 or DAP", "not closed"),
        ("DI1)", "closes nothing"),
        ("DI1 and", "missing at the end"),
        ("()", "missing before"),
        ("(" * 5000, "over the limit"),
        ("DI1 DAP", "join words"),
    ],
)
def test_a_malformed_selection_is_named(expression, cause):
    with pytest.raises(CannotRun, match=cause):
        ids(expression)


def test_list_and_export_take_a_level():
    assert "inv-cal-holiday" in cli("list", "cases", "--select", "calendars").out
    assert "inv-cal-holiday" not in cli("list", "cases", "--level", "core").out
    assert "DI1:rates.unit_price" in cli("list", "profiles", "--level", "core").out
    exported = [json.loads(line) for line in cli("export", "--level", "core").out.splitlines()]
    assert exported
    assert not any("refusal" in case["expected"] or "as_of" in case["params"] for case in exported)


def test_a_narrow_record_says_what_it_leaves_out():
    narrow = ("--profile", "rates.unit_price and di1", "--level", "core", "--out", "out")
    assert cli("certify", "--adapter", python_adapter(NO_HOLIDAYS), *narrow).status == 0
    record = json.loads(Path("out/certificate.json").read_text())
    assert list(record["profiles"]) == ["DI1:rates.unit_price"]
    asked = {
        (c["method"], c["params"]["contract"]) for c in record["results"]["cases"] if "params" in c
    }
    assert asked == {("rates.unit_price", "DI1")}
    assert "DI1:rates.unit_price only, core level" in Path("out/badge.svg").read_text()
    first_page = Path("out/report.html").read_text().partition('<section id="map">')[0]
    for text in (first_page, Path("out/report.md").read_text(), cli("verify", "out").out):
        assert "Level: core" in text
        assert "Left out: refusals; extraordinary holidays" in text
        assert "the rest of rates" in text

    reseal(lambda record: record["results"].update(level="full"))
    assert "NOT VERIFIED" in cli("verify", "out").out


def test_a_method_of_refusals_alone_is_no_core_profile():
    finished = cli("certify", "--profile", "orders.validate", "--level", "core", "--out", "out")
    assert (finished.status, "all about refusals" in finished.err) == (2, True)


def test_an_answer_that_lacks_a_field_is_judged_on_the_others():
    lacking = 'result.pop("payer", None)\n'
    scope = ("--select", "oc081", "--fuzz", 0, "--allow-unsupported", "--out", "out")
    assert (
        "fees.lending lacks: payer" in cli("run", "--adapter", python_adapter(lacking), *scope).out
    )
    assert "fees.lending lacks: payer" in Path("out/report.html").read_text()
    assert cli("run", "--adapter", python_adapter(lacking + WRONG_FEE), *scope).status == 1
