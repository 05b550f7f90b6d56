import json
import shlex
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from b3_adapters import Unsupported
from b3_adapters.reference import Reference
from b3_conformance.suite.features import all_cases
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_reference import Rules
from support import COMMAND, ROOT, cli, exec_spec, gate, outcomes, python_adapter

OLD_CAPS = """
if method == "fees.lending" and params["trade_date"] > "2023":
    result["post_trading_fee"] = "1.00"
"""


def test_the_reference_conforms_over_stdio_and_every_report_is_written():
    finished = cli("run", "--adapter", exec_spec(*COMMAND, "serve"), "--out", "out")
    assert finished.status == 0
    assert "Conforms." in finished.out
    written = [name for name in outcomes() if not name.startswith("fuzz-")]
    assert len(written) == len(all_cases()) + len(INVARIANTS)
    assert "Requests fuzzed: 19,000." in finished.out
    assert {path.name for path in Path("out").iterdir()} == {
        "results.json",
        "junit.xml",
        "report.md",
        "report.html",
        "badge.svg",
    }
    results = json.loads(Path("out/results.json").read_text())
    assert results["format"] == 1
    assert (
        min(case["examples"] for case in results["cases"] if case.get("kind") == "invariant") == 25
    )
    junit = ElementTree.parse("out/junit.xml").getroot()
    assert (junit.get("tests"), junit.get("failures")) == (str(len(outcomes())), "0")


def test_a_failure_says_everything_and_its_command_reruns_it():
    finished = cli(
        "run", "--adapter", python_adapter(OLD_CAPS), "--select", "oc081.4.2", "--only", "scenarios"
    )
    assert finished.status == 1
    block = dict(
        map(str.strip, line.split(":", 1))
        for line in finished.out.splitlines()[2:12]
        if ":" in line
    )
    assert block["Clause"].startswith("Circular 081/2022, Annex, item 4.2 (oc081.4.2)")
    file, line = block["File"].split(":")
    case_id = finished.out.splitlines()[1].split()[0]
    assert case_id in (ROOT / file).read_text().splitlines()[int(line) - 1]
    assert "mode=" in block["Inputs"]
    assert "post_trading_fee=" in block["Expected"]
    assert "post_trading_fee=1.00" in block["Got"]
    rerun = next(line for line in finished.out.splitlines() if "Rerun:" in line).split(":", 1)[1]
    again = cli(*shlex.split(rerun)[1:], "--out", "out")
    assert (again.status, outcomes()) == (1, {case_id: "failed"})


@pytest.mark.parametrize(
    ("follow", "told"), [("b3", "Follows B3's published"), ("text", "Follows the plain text")]
)
def test_either_way_of_reading_passes_and_is_told_apart(follow, told):
    pinned = cli("run", "--follow", follow, "--examples", 5, "--fuzz", 1000, "--out", "out")
    assert pinned.status == 0
    assert told in pinned.out
    assert told in Path("out/report.md").read_text()
    detected = cli(
        "run", "--adapter", exec_spec(*COMMAND, "serve", "--follow", follow), "--select", "DI1"
    )
    assert detected.status == 0
    assert told in detected.out


def test_a_pinned_reading_is_enforced():
    full_term = Reference(Rules(readings={"lending-days": "full-term"}))
    assert gate(full_term, select=["oc054.I.2.iv"]).conforms
    assert not gate(
        full_term, select=["oc054.I.2.iv"], readings={"lending-days": "literal"}
    ).conforms


def test_an_implementation_is_held_to_one_option_throughout():
    def inconsistent(method, params):
        option = "full-term" if params.get("contract") == "registered-etf" else "literal"
        return Reference(Rules(readings={"lending-days": option}))(method, params)

    results = gate(inconsistent, select=["054"], only="scenarios")
    assert {case.diagnosis for case in results.cases if case.outcome == "failed"} == {"reading"}


def test_a_reading_is_detected_from_the_contracts_that_are_supported():
    def ethanol_only(method, params):
        if method != "describe" and params.get("contract") != "ETH":
            raise Unsupported("only ETH")
        return Reference(Rules(readings={"index-window": "business-days"}))(method, params)

    results = gate(ethanol_only, select=["oc056.XIII.3"])
    assert results.conforms
    assert (results.readings["index-window"].how, results.readings["cdi-days"].how) == (
        "detected",
        "default",
    )


def test_the_gate_is_strict_about_what_is_unsupported():
    spec = python_adapter('result.pop("trading_day", None)\nresult["extra"] = [1]')
    arguments = ["run", "--adapter", spec, "--only", "scenarios", "--out", "out", "--select"]
    assert cli(*arguments, "calendar").status == 1
    assert set(outcomes().values()) == {"passed", "unsupported"}
    assert cli(*arguments, "calendar", "--allow-unsupported").status == 0
    nothing_passed = cli(*arguments, "cal-074", "--allow-unsupported")
    assert nothing_passed.status == 1
    assert ElementTree.parse("out/junit.xml").getroot().get("failures") == "1"


def test_decimals_are_compared_by_value_and_must_be_strings():
    def restyled(style):
        def adapter(method, params):
            result = Reference()(method, params)
            return result | ({"amount": style(result["amount"])} if "amount" in result else {})

        return {
            case.outcome for case in gate(adapter, select=["oc056.I.6.a.i"], only="scenarios").cases
        }

    assert restyled(lambda amount: f"{amount}000e0") == {"passed"}
    assert restyled(float) == restyled(lambda _: "NaN") == {"error"}


def test_a_python_adapter_runs_under_the_stated_today():
    spec = python_adapter(
        """
if "as_of" in params and str(datetime.date.today()) != params["as_of"]:
    raise Refused("after-deadline")
"""
    )
    assert (
        cli("run", "--adapter", spec, "--select", "calendar.as-of", "--only", "scenarios").status
        == 0
    )


@pytest.mark.parametrize(
    ("expression", "clauses"),
    [
        ("081", "oc081."),
        ("081/2022", "oc081."),
        ("oc054.I", "oc054.I."),
        ("@oc054.II.9.a", "oc054.II.9.a"),
        ("BGI-put", "oc056.XII."),
        ("icf", "oc056.XVI."),
        ("coffee.lot", "oc056.XVI."),
        ("cal-074", "calendar.trading-day"),
        ("055-II-0*", "oc055.II."),
        (
            "contract.dates and 055 and not D1* and not idi-* and not DI1 and not DAP and not CPM",
            "oc055.VIII.",
        ),
    ],
)
def test_selection(expression, clauses):
    cases = [json.loads(line) for line in cli("export", "--select", expression).out.splitlines()]
    assert cases
    assert all(case["clause"].startswith(clauses) for case in cases)


def test_shards_cover_the_selection_once():
    seen = []
    for shard in ("1/3", "2/3", "3/3"):
        assert cli("run", "--select", "081,calendar", "--shard", shard, "--out", "out").status == 0
        seen += outcomes()
    cli("run", "--select", "081", "--select", "calendar", "--out", "out")
    assert sorted(seen) == sorted(outcomes())


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["--select", "oc054.V"], '"oc054.v" selects no case'),
        (["--select", "DI1,nonsense"], '"nonsense" selects no case'),
        (["--select", "DI1 and BGI"], "selects no case"),
        (["--select", "oc054.I.11"], "is not testable"),
        (["--select", ""], "selects no case"),
        (["--shard", "3/2"], "shard: expected K/N"),
        (["--reading", "lending-days=all"], "literal, full-term"),
        (["--reading", "lending-days"], "NAME=OPTION"),
        (["--timeout", "0"], "timeout"),
        (["--timeout", "nan"], "timeout"),
        (["--waivers", "absent.toml"], "cannot read absent.toml"),
        (["--out", sys.executable], "cannot write"),
        (["--only", "all"], "--only"),
    ],
)
def test_bad_flags_are_exit_2(arguments, told):
    finished = cli("run", *arguments)
    assert finished.status == 2
    assert told in finished.err


@pytest.mark.parametrize("name", ["b3-conformance.toml", "pyproject.toml"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_settings_come_from_a_file_and_flags_win(name, encoding):
    header = "[tool.b3-conformance]\n" if name == "pyproject.toml" else ""
    text = f'# configuração\n{header}select = "cal-001"\nout = "out"\ntimeout = 2.5\n'
    Path(name).write_text(text, encoding=encoding, newline="\r\n")
    assert (cli("run").status, list(outcomes())) == (0, ["cal-001"])
    assert (cli("run", "--select", "cal-002").status, list(outcomes())) == (0, ["cal-002"])


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("allow_unsupported = true", "did you mean allow-unsupported?"),
        ('timeout = "soon"', "timeout"),
        ("format = 2", "has format 2"),
        ("select = [", "not valid TOML"),
    ],
)
def test_bad_settings_are_named(text, told):
    Path("b3-conformance.toml").write_text(text)
    finished = cli("run")
    assert finished.status == 2
    assert told in finished.err


def test_an_exec_command_in_settings_finds_its_script_from_another_folder():
    Path("project").mkdir()
    Path("project/adapter.py").write_text("from b3_conformance.cli import main\nmain()\n")
    Path("project/settings.toml").write_text(f'adapter = "exec:{sys.executable} adapter.py serve"')
    finished = cli("run", "--config", "project/settings.toml", "--select", "cal-001")
    assert finished.status == 0
    assert "own reference" not in finished.out


def test_a_run_says_when_it_asked_only_the_reference_and_how_much_it_fuzzed():
    finished = cli("run", "--select", "cal-001", "--fuzz", 30)
    assert "This is the suite's own reference" in finished.out
    assert "Requests fuzzed: 30." in finished.out


def test_github_gets_annotations_and_a_summary(monkeypatch):
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    Path("summary.md").write_text("an earlier step\n")
    finished = cli("run", "--adapter", python_adapter(OLD_CAPS), "--select", "oc081.4.2")
    assert "\n::error title=oc081.4.2%3A " in finished.out
    assert Path("summary.md").read_text().startswith("an earlier step\n# Report of conformance")


@pytest.mark.parametrize("examples", [1, 2, 3])
def test_the_reference_passes_on_few_examples(examples):
    assert gate(Reference(), only="invariants", examples=examples).conforms


@pytest.mark.parametrize("own", [True, False])
def test_a_run_of_the_reference_is_marked_as_a_self_test_everywhere(own, monkeypatch):
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    adapter = [] if own else ["--adapter", python_adapter("pass")]
    finished = cli("run", "--select", "cal-001", "--out", "out", *adapter)
    page = Path("out/report.html").read_text().partition("<main>")[2]
    files = ("summary.md", "out/report.md", "out/junit.xml", "out/badge.svg")
    tops = [page[:400], *(Path(name).read_text()[:400] for name in files)]
    assert finished.status == 0
    assert {"self-test" in text.lower() for text in (finished.out, *tops)} == {own}


JUNIT_10 = {
    "testsuites": {"name", "time", "tests", "failures", "errors"},
    "testsuite": {"name", "time", "tests", "failures", "errors", "skipped"},
    "testcase": {"name", "time", "classname"},
    **{tag: {"type", "message"} for tag in ("failure", "error", "skipped")},
}
"""Attributes that junit-10.xsd, of Jenkins's xUnit plugin, allows."""


def test_junit_has_only_what_jenkins_allows():
    cli("run", "--adapter", python_adapter(OLD_CAPS), "--select", "081", "--out", "out")
    elements = list(ElementTree.parse("out/junit.xml").iter())
    assert {"failure", "skipped"} <= {element.tag for element in elements}
    assert all(element.attrib.keys() <= JUNIT_10[element.tag] for element in elements)


def test_every_enumeration_of_the_schema_has_a_type():
    enumerations = []

    def collect(table):
        enumerations.extend([table] * bool({"enum", "const"} & table.keys()))
        return table

    json.loads(cli("export", "--schema").out, object_hook=collect)
    assert enumerations
    assert all("type" in each for each in enumerations)


def test_a_retired_id_can_still_be_listed_selected_waived_and_compared():
    retired = "054-III-070"
    assert f"{retired} is retired: " in cli("list", "cases", "--select", retired).out
    Path("waivers.toml").write_text(f'[[waiver]]\nid = "{retired}"\nreason = "known"\n')
    for select in (retired, f"{retired},cal-001", f"cal-001 and not {retired}"):
        finished = cli("run", "--select", select, "--waivers", "waivers.toml", "--out", "out")
        assert (finished.status, finished.out.count("is retired: ")) == (0, 2)
    old = {"format": 1, "cases": [{"id": retired, "clause": "oc054.III.3", "outcome": "passed"}]}
    Path("old.json").write_text(json.dumps(old))
    compared = cli("compare", "old.json", "out")
    assert (compared.status, "== Retired: 1" in compared.out) == (0, True)
