"""The four journeys in Chromium: in English by pointer, in Portuguese by keyboard on a phone."""

import json
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest

from b3_adapters.reference import Reference
from b3_conformance.reports.language import Language
from support import COMMAND, EXAMPLES, cli, english_in


@pytest.fixture(scope="module")
def address():
    with subprocess.Popen(
        [*COMMAND, "web", "--no-browser"], stdout=subprocess.PIPE, text=True
    ) as run:
        yield run.stdout.readline().split()[-1]
        run.terminate()


class Visitor:
    def __init__(self, page, lang):
        self.page, self.say, self.by_keyboard = page, Language(lang), lang != "en"

    def reach(self, target):
        for _ in range(150 * self.by_keyboard):
            if target.evaluate("e => e === document.activeElement"):
                return
            self.page.keyboard.press("Tab")
        assert not self.by_keyboard, "the keyboard does not reach it"

    def activate(self, target, key="Enter"):
        self.reach(target.first)
        self.page.keyboard.press(key) if self.by_keyboard else target.first.click()

    def press(self, role, english):
        self.activate(self.page.get_by_role(role, name=self.say.text(english), exact=True))

    def go(self, target):
        with self.page.expect_navigation():
            self.activate(self.page.locator(target))
        self.look()

    def fill(self, **values):
        for name, value in values.items():
            self.reach(control := self.page.locator(f'[name="{name}"]'))
            is_a_list = control.evaluate("e => e.tagName") == "SELECT"
            control.select_option(value) if is_a_list else control.fill(value)

    def download(self, english):
        with self.page.expect_download() as started:
            self.press("link", english)
        started.value.save_as(started.value.suggested_filename)
        return started.value.suggested_filename

    def look(self):
        self.page.wait_for_selector("h1")
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        text = self.page.locator("body").inner_text()
        assert not (self.say.portuguese and english_in(text))
        return text


@pytest.fixture(params=[("en", 1200), ("pt-BR", 360)], ids=["desk", "phone"])
def visitor(browser, address, request):
    lang, width = request.param
    page, faults = browser.new_page(viewport={"width": width, "height": 800}), []
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
    page.goto(f"{address}?lang={lang}")
    yield Visitor(page, lang)
    page.close()
    assert faults == []


def test_calculate(visitor):
    visitor.go(".card[href='/calculate']")
    visitor.go("a[href='/calculate/rates.unit_price']")
    visitor.fill(
        contract="DI1", month="F27", trade_date="26/04/2024", rate_pct=visitor.say.value("10.8")
    )
    visitor.go("button")
    text = visitor.look()
    assert visitor.say.value("76010.54") in text and "^(674/252)" in text
    assert visitor.say.rule("oc055.I.2.a") in text


def test_check_a_spreadsheet(visitor):
    table = (EXAMPLES / "loans.csv").read_text("utf-8").replace("Quantidade", "Lote")
    Path("loans.csv").write_text(table, "utf-8")
    visitor.go(".card[href='/spreadsheet']")
    visitor.reach(visitor.page.locator("[name=table]"))
    visitor.page.set_input_files("[name=table]", "loans.csv")
    visitor.go("button")
    assert "Lote" in visitor.page.get_by_role("alert").inner_text()
    visitor.fill(**{"field-5": "quantity"})
    visitor.go("button[name=check]")
    visitor.page.wait_for_selector(".banner.bad")
    visitor.activate(visitor.page.locator(".rows summary"))
    assert visitor.look().count(f"[{visitor.say.text('The old fee table')}]") == 2
    assert "/252) - 1)" in visitor.look()
    sheet = openpyxl.load_workbook(visitor.download("Download the annotated table")).active
    assert [cell for row in sheet.values for cell in row].count(visitor.say("audit-differs")) == 2


@pytest.mark.slow
def test_get_a_verdict(visitor):
    visitor.go(".card[href='/verdict']")
    visitor.activate(visitor.page.locator("[value=lending-fees]"), "Space")
    visitor.go("form[action$=questionnaire] button")
    visitor.page.wait_for_selector("a[href$=download]")
    book = openpyxl.load_workbook(visitor.download("Download the questionnaire"))
    header, *rows = book["fees.lending"].rows
    names = [cell.value for cell in header]
    for row in rows:
        cells = dict(zip(names, row, strict=True))
        params = {n: str(cells[n].value).removesuffix(" 00:00:00") for n in names[1:7]}
        params["quantity"] = int(params["quantity"])
        for name, value in Reference()("fees.lending", params).items():
            cells[name].value = value
    book.save("filled.xlsx")
    visitor.page.set_input_files("[name=answers]", "filled.xlsx")
    visitor.go("form[action$=record] button")
    visitor.page.wait_for_selector(".banner.good")
    zipfile.ZipFile(visitor.download("Download the record")).extractall("record")
    assert cli("verify", "record").status == 0
    assert json.loads(Path("record/results.json").read_text())["adapter"] == "answers:filled.xlsx"
    visitor.go("a[href$=report]")
    assert visitor.page.locator("#list summary").count()


def test_browse(visitor):
    visitor.go(".card[href='/browse']")
    visitor.go("a[href$='oc054.I']")
    visitor.go("a[href$='oc054.I.10.a']")
    visitor.activate(visitor.page.locator("summary"))
    text = visitor.look()
    assert visitor.say.rule("oc054.I.10.a") in text and "postponement-calendar" in text
    assert "054-I-" in text
    visitor.go("nav a[href='/browse']")
    visitor.fill(q=visitor.say.citation("oc054.I.10.a"))
    visitor.go("button")
    assert visitor.page.locator(".rows code").all_text_contents() == ["oc054.I.10.a"]
