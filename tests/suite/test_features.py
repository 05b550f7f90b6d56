from gherkin.parser import Parser
from msgspec.structs import replace

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_conformance.model import registers
from b3_conformance.model.cases import Expectation
from b3_conformance.suite import features
from b3_conformance.suite.fairness import unfairness
from b3_conformance.suite.gherkin_scanner import Scanner
from b3_conformance.suite.lint import lint_coverage, lint_files
from b3_conformance.suite.steps import Draft, match_step, sentences
from b3_conformance.topics import catalogue
from b3_reference.readings import READINGS

CASES = features.all_cases()


def test_the_features_are_well_formed():
    assert lint_files(features.feature_files()) == []


def test_the_quick_scanner_reads_cells_as_gherkin_does():
    def cells(source):
        outline = Parser().parse(source)["feature"]["children"][0]["scenario"]
        return [[c["value"] for c in row["cells"]] for row in outline["examples"][0]["tableBody"]]

    rows = "| a | b |\n|| \u00a0x y\t| ignored\n  | p\\|q | r\\ns |\r\n"
    text = f"Feature: F\nScenario Outline: S\nGiven a\nExamples:\n{rows}"
    assert cells(Scanner(text)) == cells(text) == [["", "x y"], ["p|q", "r\ns"]]


def test_every_clause_is_tested_or_has_its_reason():
    assert list(lint_coverage(CASES)) == []


def test_a_clause_with_neither_is_found():
    without = [case for case in CASES if case.clause != "oc081.4.3"]
    assert "oc081.4.3 has no case, and no reason why it is not testable" in lint_coverage(without)


def test_every_case_is_fair_under_every_reading():
    assert [(case.id, problem) for case in CASES for problem in unfairness(case)] == []


def test_an_unfair_case_is_found():
    tagged = next(case for case in CASES if "lending-days" in case.assumes)
    assert "the reference disagrees" in next(unfairness(replace(tagged, assumes={})))
    plain = next(case for case in CASES if "amount" in case.expected.result and not case.assumes)
    assert "not needed" in next(unfairness(replace(plain, assumes={"cdi-days": "literal"})))
    loose = Expectation(plain.expected.result, {"amount": "5"})
    assert "tolerance" in next(unfairness(replace(plain, expected=loose)))


def test_the_register_and_the_reference_have_the_same_readings():
    register = registers.readings()
    assert [(name, tuple(reading.options)) for name, reading in register.items()] == list(
        READINGS.items()
    )
    assert all(list(reading.options) == list(reading.options_pt) for reading in register.values())


def test_every_method_and_result_field_has_a_case():
    asked = {(case.method, field) for case in CASES for field in case.expected.result}
    assert {(method, field) for method in METHODS for field in result_fields(method)} == asked


def test_every_field_has_its_portuguese_term():
    fields = {
        name for method in METHODS for name in (*param_fields(method), *result_fields(method))
    }
    assert fields == catalogue.FIELDS_PT.keys()


def test_a_case_written_as_steps_reads_back_the_same():
    for case in CASES:
        draft, keyword = Draft(), ""
        for line in sentences(case):
            word, _, sentence = line.partition(" ")
            keyword = keyword if word == "And" else word.lower()
            draft.apply(match_step(keyword, sentence))
        assert (draft.method, draft.params, draft.expected) == (
            case.method,
            case.params,
            case.expected,
        )
