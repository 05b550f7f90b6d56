"""`junit.xml`: a test suite for each annex, and a test case for each case."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from b3_conformance.model import registers
from b3_conformance.model.cases import OWN
from b3_conformance.model.results import CaseResult, Results
from b3_conformance.reports import details, overview
from b3_conformance.reports.language import Language
from b3_conformance.support.escaping import plain


def junit_report(results: Results) -> bytes:
    """It keeps to the attributes of junit-10.xsd, which Jenkins's xUnit plugin enforces."""
    mark = " (self-test)" if results.self_test else ""
    mark += Language().level(results.level)
    root = Element("testsuites", name=f"b3-conformance{mark}")
    by_annex = overview.grouped(results.cases, lambda c: registers.annex_by_clause()[c.clause].id)
    for annex, cases in (
        by_annex | ({OWN: results.own_cases} if results.own_cases else {})
    ).items():
        suite = SubElement(root, "testsuite", name=f"{annex}{mark}")
        for case in cases:
            _add_case(suite, case, results)
    # Without these, a CI page would show green for a run that the gate fails.
    problems = results.problems + ([] if results.complete else ["the run was interrupted"])
    if problems:
        suite = SubElement(root, "testsuite", name="gate")
        for problem in map(plain, problems):
            test = SubElement(suite, "testcase", classname="gate", name=problem)
            SubElement(test, "failure", message=problem)
    for element in (root, *root):
        found = Counter(descendant.tag for descendant in element.iter())
        totals = {
            "tests": "testcase",
            "failures": "failure",
            "errors": "error",
            "skipped": "skipped",
        }
        element.attrib |= {name: str(found[tag]) for name, tag in totals.items()}
    del root.attrib["skipped"]
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))


def _add_case(suite: Element, case: CaseResult, results: Results) -> None:
    group = case.file if case.source == OWN else case.clause
    test = SubElement(
        suite, "testcase", classname=plain(group), name=plain(f"{case.id} {case.title}")
    )
    if case.outcome == "passed":
        return
    message = plain(": ".join(filter(None, (case.outcome, case.waiver or case.message))))
    if not results.blocks(case):
        SubElement(test, "skipped", message=message)
        return
    tag = "error" if case.outcome in ("error", "not-run") else "failure"
    problem = SubElement(test, tag, message=message, type=case.outcome)
    problem.text = details.as_text(case, details.rerun_command(results, case), Language())
