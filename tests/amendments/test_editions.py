import json
import subprocess
import sys
from pathlib import Path

import pytest

from b3_adapters.reference import Reference
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import LATER, amended_rules, later_changes
from b3_conformance.gate.cases_a_change_alters import affected_written
from b3_conformance.gate.telling_cases import readers
from b3_conformance.suite.features import LATER_CHANGES, all_cases, read_cases
from b3_conformance.suite.open_points import is_unsettled
from b3_reference import Rules
from support import COMMAND, cli, exec_spec, gate

CURRENT = amended_rules([], {}, "current")[0]
PREMIUM = ("options.premium", "contract=CPM", "month=2026-12", "premium=40", "quantity=1")


def test_no_case_of_the_circulars_is_altered_or_lies_in_a_span_of_doubt():
    change = Change(Rules(), CURRENT, later_changes(), [])
    assert not list(affected_written(change, all_cases()))
    cases = (*all_cases(), *read_cases(LATER_CHANGES))
    assert not [
        case.id
        for case in cases
        if is_unsettled(case.method, case.params, CURRENT, case.expected.result)
    ]
    assert is_unsettled("contract.terms", {"contract": "DAP", "date": "2024-09-02"}, CURRENT)


@pytest.mark.parametrize("name", LATER)
def test_a_system_without_one_later_change_fails_the_current_edition_in_each_method(name):
    others = amended_rules([each for each in LATER if each != name], {})[0]
    results = gate(Reference(others), edition="current", select=["now-*"])
    assert {case.method for case in results.cases if case.outcome == "failed"} == {*LATER[name][1]}
    (key,) = amended_rules([name], {})[1][0].values
    assert {method for method, _ in readers()[key]} == {*LATER[name][1]}


def test_ask_names_a_later_change_that_would_alter_its_answer():
    issued = cli("ask", *PREMIUM, "trade_date=2026-11-03").out
    assert "amount = 4000.00" in issued and "--edition current" in issued
    current = cli("ask", *PREMIUM, "trade_date=2026-11-03", "--edition", "current").out
    assert "amount = 40.00" in current and "Note" not in current
    assert "Note" not in cli("ask", *PREMIUM, "trade_date=2025-05-23").out
    order = ("ask", "orders.validate", "DAPK35", "price=7.615")
    refused = json.loads(cli(*order, "date=2024-09-02", "--json").out)
    assert "between 2024-04-27 and 2025-02-03" in refused["notes"][0]
    assert cli(*order, "date=2025-02-03", "--edition", "current").status == 0


def test_audit_names_it_too():
    Path("t.csv").write_text(
        "contract,month,trade_date,premium,quantity,amount\nCPM,2026-12,2026-11-03,40,1,40.00\n"
    )
    issued = cli("audit", "t.csv")
    assert issued.status == 1 and "--edition current" in issued.out
    assert cli("audit", "t.csv", "--edition", "current").status == 0


@pytest.mark.parametrize(("served", "status"), [("current", 0), ("issued", 1)])
def test_a_record_states_its_edition(served, status):
    system = exec_spec(*COMMAND, "serve", "--edition", served)
    scope = ("--edition", "current", "--profile", "CPM:options.premium")
    assert cli("certify", "--adapter", system, *scope, "--out", "out").status == status
    assert json.loads(Path("out/results.json").read_text())["edition"] == "current"
    assert "current edition" in Path("out/badge.svg").read_text()
    assert "Edition: current" in Path("out/report.html").read_text()
    assert "Verified" in cli("verify", "out").out


def test_the_edition_in_pytest_and_in_the_settings():
    Path("b3-conformance.toml").write_text('edition = "current"')
    assert cli("run", "--select", "now-*").status == 0
    Path("b3-conformance.toml").unlink()
    options = ("--b3-adapter", "reference", "--b3-edition", "current", "--b3-select", "now-*")
    ran = subprocess.run([sys.executable, "-m", "pytest", *options], capture_output=True, text=True)
    assert f"{len(read_cases(LATER_CHANGES))} passed" in ran.stdout


def test_the_timeline_is_in_order_and_sourced():
    entries = cli("list", "changes").out.split("\n\n")
    assert entries == sorted(entries) and len(entries) > len(LATER)
    assert all("How sure: " in each and "Last checked: 20" in each for each in entries)
