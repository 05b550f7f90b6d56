import json
import re
from pathlib import Path

import openpyxl
import pytest
from tools.translations import wanted

from b3_conformance.cli import COMMANDS
from b3_conformance.model import registers
from b3_conformance.reports.language import Language
from b3_conformance.suite import steps
from b3_conformance.suite.features import COVER, all_cases, cases_of_edition
from b3_conformance.suite.own_features import own_cases
from b3_conformance.support.translation import PLACEHOLDER, catalogue
from support import COMMAND, EXAMPLES, cli, english_in, exec_spec, python_adapter

PT = Language("pt-BR")
PU = ("ask", "rates.unit_price", "DI1F27", "trade_date=2024-04-26", "rate_pct=10.8")
WRONG = 'result |= {name: "1.00" for name in ("amount", "trading_fee") if name in result}'


def in_portuguese(*arguments):
    finished = cli(*arguments, "--lang", "pt-BR")
    assert english_in(finished.out + finished.err) == []
    return finished


def test_no_translation_is_missing_or_stale():
    for domain, texts in wanted().items():
        translated = catalogue(domain)
        assert texts.keys() - translated.keys() == set(), "make translations, and translate"
        assert translated.keys() - texts.keys() == set(), "make translations"
        slots = PLACEHOLDER.findall if domain == "messages" else lambda text: text.count("{") * [1]
        assert [t for t in texts if set(slots(t)) != set(slots(translated[t]))] == []


def test_each_tested_clause_has_its_rule_in_both_languages():
    for clause in registers.clauses().values():
        assert bool(clause.rule) == bool(clause.rule_pt) == (not clause.not_testable), clause.id


@pytest.mark.parametrize(
    ("clause", "cited"),
    [
        ("oc054.I.10.a", "Ofício Circular 054/2024, Anexo I, item 10.a"),
        ("oc081.4.2", "Ofício Circular 081/2022, Anexo, item 4.2"),
        ("oc056.XVI.9.a.i", "Ofício Circular 056/2024, Anexo XVI, item 9.a.i"),
    ],
)
def test_a_clause_is_cited_as_people_do_and_selected_so(clause, cited):
    assert PT.citation(clause) == cited
    listed = in_portuguese("list", "clauses", "--select", cited).out
    assert clause in listed and PT.rule(clause) in listed


def test_the_working_can_be_followed_with_a_calculator():
    out = in_portuguese(*PU).out
    assert "= 76.010,54" in out and "(1 + 0,108)^(674/252) = 76.010,5" in out
    assert "n: 674" in out and "01/05/2024" in out and PT.rule("oc055.I.2.a") in out
    assert cli(*PU, "--json", "--lang", "pt-BR").out == cli(*PU, "--json").out
    assert json.loads(cli(*PU, "--json").out)["working"][-2] == "n: 674"


def test_every_formula_in_the_working_comes_to_what_it_says():
    from b3_conformance.model.reference_answers import consult
    from b3_reference import Rules

    checked = 0
    for case in all_cases()[::3]:
        for line in consult(case.method, case.params, Rules(readings=case.assumes))[1].account:
            found = re.search(r"(?:: |is )([-0-9.()x/^+ ]+) = (-?[0-9]+\.?[0-9]*)", str(line))
            if found:
                formula = found[1].replace("...", "").replace("x", "*").replace("^", "**")
                size = max(map(float, re.findall(r"[0-9]+\.?[0-9]*", formula)))
                assert eval(formula) == pytest.approx(
                    float(found[2]), rel=1e-9, abs=1e-6 + size * 1e-8
                ), str(line)
                checked += 1
    assert checked > 500


def test_terms_that_played_no_part_are_left_out():
    out = cli("ask", "orders.validate", "BGIZ24", "date=2024-06-03", "price=230.01").out
    assert "least step" in out and "expir" not in out


def test_every_cases_title_hint_and_working_are_translated():
    from b3_conformance.reports import answers
    from b3_reference import Rules

    for case in all_cases()[::7]:
        found = answers.answer(case.method, case.params, Rules(readings=case.assumes))
        texts = [PT.of_a_case(case.title), *map(PT.text, [*found.explanation, found.refused()])]
        assert english_in("\n".join(texts)) == [], case.id
    hints = {PT.of_a_case(case.catches) for case in all_cases() if case.file.endswith(COVER)}
    assert english_in("\n".join(hints)) == []


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_the_help(command):
    assert "Uso:" in (out := cli(*command.split(), "--help", "--lang", "pt-BR").out)
    assert english_in(re.sub(r"'[^']*'", "", out)) == []


@pytest.mark.parametrize(
    "arguments",
    [
        ("list", "parameters", "--select", "BGI"),
        ("list", "changes"),
        ("list", "readings"),
        ("list", "steps"),
        ("init", "examples"),
        ("audit", EXAMPLES / "loans.csv", "--out", "back.csv"),
        ("audit", EXAMPLES / "positions.csv", "--out", "back.csv"),
        ("replay", EXAMPLES / "price-report-2024-06-04.xml"),
        ("diff", "--amend", "copom-point-2025", "--adapter", exec_spec(*COMMAND, "serve")),
        ("diff", "--amend", "cap-cut-2022", "--book", EXAMPLES / "loans.csv"),
        ("ask", "fees.lending", "mode=otk"),
        ("ask", "fees.lendin"),
        ("run", "--selct", "x"),
        ("run", "--level", "half"),
        ("run", "--select", "oc099"),
        ("run", "--waivers", "absent.toml"),
        ("verify", "absent"),
        ("certify",),
    ],
    ids=lambda arguments: " ".join(map(str, arguments[:2]))[:20],
)
def test_each_command_and_its_errors(arguments):
    assert cli(*arguments, "--lang", "pt-BR")[1:] != ("", "")
    in_portuguese(*arguments)


def test_a_failed_record_is_portuguese_for_people_and_not_for_programs():
    scope = ("--adapter", python_adapter(WRONG), "--profile", "lending-fees")
    out = in_portuguese("certify", *scope, "--out", "out").out
    assert "Ofício Circular 081/2022, Anexo" in out and "Memória de cálculo" in out
    assert english_in(Path("out/report.md").read_text("utf-8").replace("\\", "")) == []
    assert "expected" in Path("out/junit.xml").read_text("utf-8")
    assert "Dias Úteis after" in Path("out/results.json").read_text("utf-8")
    assert in_portuguese("verify", "out").status == 1
    cli("run", "--select", "oc081", "--only", "scenarios", "--out", "good")
    assert in_portuguese("compare", "good", "out").status == 1


def test_the_language_comes_from_the_flag_the_environment_or_the_settings(monkeypatch):
    Path("b3-conformance.toml").write_text('lang = "pt-BR"')
    assert "76.010,54" in cli(*PU).out
    monkeypatch.setenv("B3_LANG", "en")
    assert "76010.54" in cli(*PU).out
    assert "76.010,54" in cli(*PU, "--lang=pt-BR").out


def test_a_questionnaire_in_portuguese_is_read_back_in_either_language():
    in_portuguese("questionnaire", "--profile", "lending.renewal", "--out", "q.xlsx")
    front = openpyxl.load_workbook("q.xlsx").worksheets[0]
    assert english_in("\n".join(str(cell) for row in front.values for cell in row)) == []
    assert ("its row is empty") in cli(
        "run", "--adapter", "answers:q.xlsx", "--only", "scenarios"
    ).out


def test_the_whole_suite_reads_back_from_portuguese_features_as_the_same_cases():
    in_portuguese("export", "--edition", "current", "--out", "features")
    assert Path("features/oc081.feature").read_text("utf-8").startswith("# language: pt\n")
    back = {case.id: case for case in own_cases(["features"])}
    for case in cases_of_edition("current"):
        own = back.pop(f"own-{case.id.lower()}")
        same = ("clause", "method", "params", "expected", "assumes")
        assert [getattr(own, name) for name in same] == [getattr(case, name) for name in same]
    assert not back


def test_exported_features_run_to_the_same_verdicts():
    old = 'source = "a test"\neffective = 2022-12-01\n[parameters]\notc-post-trading.cap_bp = 150'
    Path("old.toml").write_text(old)
    cli("export", "--select", "oc081", "--lang", "pt-BR", "--out", "fees.feature")
    system = exec_spec(
        *COMMAND, "serve", "--reading", "transition-daily-fee=compound", "--amend", "old.toml"
    )
    scope = ("--select", "oc081", "--only", "scenarios", "--features", "fees.feature")
    cli("run", "--adapter", system, *scope, "--out", "out")
    results = json.loads(Path("out/results.json").read_text("utf-8"))
    ours, theirs = (
        {c["id"].lower().removeprefix("own-"): c["outcome"] for c in results[key]}
        for key in ("cases", "own_cases")
    )
    assert ours == theirs and {*ours.values()} == {"passed", "failed", "other-reading"}


def test_a_number_that_could_be_read_in_two_ways_is_refused():
    phrase = steps.vocabulary("given", "pt-BR")["price"].format("1.250")
    when = steps.vocabulary("when", "pt-BR")["fees.lending"]
    lines = (
        "# language: pt",
        "Funcionalidade: a",
        "Cenário: b",
        (f"Dado que {phrase}"),
        f"Quando {when}",
    )
    Path("a.feature").write_text("\n".join(lines), "utf-8")
    assert "could be read in two ways" in cli("run", "--features", "a.feature").err


def test_a_questionnaires_legend_names_the_columns_and_choices_as_the_table_has_them():
    scope = ("--profile", "lending-fees", "--level", "core")
    assert cli("questionnaire", *scope, "--out", "legend", "--lang", "pt-BR").status == 0
    page = Path("legend/README.txt").read_text("utf-8")
    assert "\nrefusal: O motivo" in page and "borrower (tomador) / lender (doador)" in page
    assert "Result:" not in page and "Then run" not in page


def test_the_methods_are_listed_with_their_meaning_and_their_portuguese_names():
    listed = cli("list", "methods", "--lang", "pt-BR").out
    assert "As duas tarifas de um empréstimo" in listed and "rate_pct (taxa)" in listed
