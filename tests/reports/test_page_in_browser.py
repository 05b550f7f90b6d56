import subprocess
from pathlib import Path

import pytest

from b3_adapters import Refused
from b3_adapters.reference import Reference
from b3_conformance.certification.certify import profile_verdict
from b3_conformance.model.registers import AREAS
from b3_conformance.reports.folder import write_reports
from b3_conformance.reports.html import html_report
from b3_conformance.reports.language import Language
from mistakes import CATALOGUE
from support import EXAMPLES, cli, english_in, gate, hostile_adapter, needs, old_fee_table


@pytest.fixture
def show(browser):
    page, faults = browser.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on(
        "request", lambda request: request.url.startswith("file:") or faults.append(request.url)
    )

    def open_report(results=None, lang="en", path="out/report.html"):
        if results:
            path = "report.html"
            Path(path).write_text(html_report(results, Language(lang), {}), encoding="utf-8")
        page.goto(Path(path).resolve().as_uri())
        return page

    yield open_report
    page.close()
    assert faults == []


@pytest.fixture(scope="module")
def stale_caps():
    return gate(old_fee_table, only="scenarios")


def listed(page):
    return page.locator("#list summary code").all_text_contents()


def test_the_verdict_comes_first_and_filters_narrow_the_cases(show, stale_caps):
    page = show(stale_caps)
    assert page.locator("h1").inner_text() == "✕ Does not conform"
    failed = [case.id for case in stale_caps.cases if case.outcome == "failed"]
    assert listed(page) == failed[:50]
    page.select_option("#outcome", "passed")
    page.select_option("#circular", "calendars")
    page.fill("#search", "2020-07-09")
    assert "cal-074" in listed(page)
    assert all(case_id.startswith("cal-") for case_id in listed(page))
    page.click("#clear")
    page.click("#more")
    assert len(listed(page)) == 100


def test_the_keyboard_leads_from_clause_to_case_to_working(show, stale_caps):
    page = show(stale_caps)
    page.focus('[data-clause="oc081.1"]')
    for key in ("End", "ArrowLeft"):
        page.keyboard.press(key)
    assert page.evaluate("document.activeElement.textContent") == "✕ 4.2"
    page.keyboard.press("Enter")
    assert page.input_value("#clause") == "oc081.4.2"
    while page.evaluate("document.activeElement.tagName") != "SUMMARY":
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    details = page.locator(".case").inner_text()
    for part in (
        "Inputs",
        "Expected",
        "Got",
        "How the reference works it out",
        "held between the floor",
        "The old fee table",
        "--select",
    ):
        assert part in details
    assert page.locator(".case .wrong").count()


def test_it_fits_a_phone(show, stale_caps):
    page = show(stale_caps)
    page.set_viewport_size({"width": 360, "height": 700})
    page.locator("#list summary").first.click()
    page.wait_for_selector(".case")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_portuguese_has_its_own_words_numbers_and_dates(show, stale_caps):
    page = show(stale_caps, "pt-BR")
    assert "Não conforme" in page.locator("h1").inner_text()
    page.locator("#list summary").first.click()
    details = page.locator(".case table").first.inner_text()
    assert "data de negociação" in details
    assert "/202" in details
    assert "." not in details.split("preço")[1].split("\n")[0].replace(".000", "")


@pytest.mark.slow
def test_a_page_with_every_case_failing_draws_one_page_of_them(show):
    def refuses_all(method, params):
        if method == "describe":
            return Reference()(method, params)
        raise Refused("left-to-b3")

    results = gate(refuses_all, only="scenarios")
    page = show(results)
    assert sum(case.outcome == "failed" for case in results.cases) > 3000
    assert len(listed(page)) == 50
    assert page.locator(".case").count() == 0


def test_a_hostile_adapter_is_only_text(show):
    cli("run", "--adapter", hostile_adapter(), "--select", "calendar", "--out", "out")
    page = show()
    page.evaluate("document.querySelectorAll('details').forEach((each) => { each.open = true; })")
    page.wait_for_selector(".case")
    assert page.locator("#implementation").inner_text().startswith("</script><script>window.hacked")
    assert "<img src=x" in page.locator("#list").inner_text()
    assert (page.evaluate("window.hacked"), page.locator("img").count()) == (None, 0)


@pytest.fixture(scope="module")
def failed_everywhere():
    """The longest summary: every profile, with failures and with readings that differ from B3's."""
    results = gate(CATALOGUE["no-20-november"].adapter, only="scenarios")
    return results, dict.fromkeys(AREAS, profile_verdict(results.cases))


@needs("pdftotext")
@pytest.mark.parametrize("lang", ["en", "pt-BR"])
def test_it_prints_with_a_one_page_summary(show, failed_everywhere, lang):
    results, profiles = failed_everywhere
    write_reports(Path("out"), results, Language(lang), profiles)
    show().pdf(path="report.pdf", prefer_css_page_size=True)
    text = subprocess.run(
        ["pdftotext", "report.pdf", "-"], capture_output=True, text=True, check=True
    ).stdout
    first, second, *_ = text.split("\f")
    say = Language(lang)
    assert say("does-not-conform") in first
    assert say("disclaimer")[:30] in first
    assert second.startswith(say("map"))
    assert say("clauses-failing") in text
    assert say("clear") not in text


def test_a_failure_explains_itself_in_portuguese_and_is_found_by_its_citation(show, stale_caps):
    page = show(stale_caps, "pt-BR")
    page.fill("#search", "oficio circular 081/2022 anexo item 4.2")
    by_citation = listed(page)
    page.fill("#search", "oc081.4.2")
    assert by_citation and by_citation == listed(page)
    page.locator("#list summary").first.click()
    text = page.locator("#list .case").inner_text()
    assert "Ofício Circular 081/2022, Anexo, item 4.2 (oc081.4.2)" in text
    assert Language("pt-BR").rule("oc081.4.2") in text and "/252) - 1) = " in text
    assert not english_in(text)


def test_a_changes_report_fits_a_phone(show):
    systems = ("--adapter", "reference", "--adapter", "reference")
    cli(
        "diff",
        "--amend",
        "cap-cut-2022",
        "--book",
        EXAMPLES / "loans.csv",
        *systems,
        "--out",
        "out",
    )
    page = show(path="out/diff.html")
    page.set_viewport_size({"width": 360, "height": 700})
    widths = (
        "[...document.querySelectorAll('html, .scroll')].map(e => e.scrollWidth - e.clientWidth)"
    )
    assert set(page.evaluate(widths)) == {0}
