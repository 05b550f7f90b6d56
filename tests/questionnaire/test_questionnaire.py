import datetime
import json
import random
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

from b3_adapters.reference import Reference
from b3_reference import Rules
from b3_reference.readings import READINGS
from batch_system import fill, save
from support import cli, old_fee_table, rows_of

FEES = ("--profile", "lending-fees", "--level", "core", "--seed", 7)
TABLE = Path("q/fees.lending.csv")
RESULTS = ("trading_fee", "post_trading_fee")


@pytest.fixture(scope="module")
def answered(tmp_path_factory):
    folder = tmp_path_factory.mktemp("answered") / "q"
    assert cli("questionnaire", *FEES, "--out", folder).status == 0
    fill(folder, Reference())
    return folder


@pytest.fixture
def rows(answered):
    shutil.copytree(answered, "q")
    return rows_of(TABLE)


def run(*more, path="q"):
    return cli("run", "--adapter", f"answers:{path}", *more)


def test_it_holds_no_expected_value_and_is_never_overwritten():
    assert cli("questionnaire", *FEES, "--out", "q").status == 0
    assert {row[name] for row in rows_of(TABLE) for name in (*RESULTS, "payer", "refusal")} == {""}
    assert "may hold answers" in cli("questionnaire", *FEES, "--out", "q").err
    assert "name an .xlsx file" in cli("questionnaire", *FEES, "--out", "q.csv").err
    finished = run()
    assert (finished.status, "== Not run: its row is empty" in finished.out) == (1, True)


def test_its_answers_earn_a_record_that_says_where_they_came_from(rows):
    page = Path("q/README.txt")
    page.write_text(
        page.read_text().replace("System name: ", "System name: Tarifação: v2"), "cp1252"
    )
    assert cli("certify", "--adapter", "answers:q", "--out", "out").status == 0
    verified = cli("verify", "out", "--adapter", "answers:q")
    assert verified.status == 0
    assert "Record of Tarifação: v2" in verified.out
    for text in (verified.out, Path("out/report.html").read_text()):
        assert "The answers came from a file" in text
    assert "by questionnaire" in Path("out/badge.svg").read_text()
    assert (
        "is of level core"
        in cli("certify", "--adapter", "answers:q", "--level", "full", "--out", "o").err
    )


def test_wrong_answers_fail_and_a_case_can_be_rerun(rows):
    fill(Path("q"), old_fee_table)
    finished = run()
    assert (finished.status, "== The old fee table" in finished.out) == (1, True)
    rerun = re.search(r"Rerun: +b3-conformance (.*)", finished.out)[1]
    assert "0 of 1 cases passed" in cli(*rerun.split()).out


@pytest.mark.parametrize("position", [0, 9])
def test_series_lists_refusals_and_any_reading_go_through(position):
    options = {name: each[min(position, len(each) - 1)] for name, each in READINGS.items()}
    profiles = (
        "DAP:futures.daily_settlement,coffee.allocation,calendar.shift,registered:lending.renewal"
    )
    assert cli("questionnaire", "--profile", profiles, "--seed", position, "--out", "q").status == 0
    fill(Path("q"), Reference(Rules(readings=options)))
    assert cli("certify", "--adapter", "answers:q", "--out", "out").status == 0

    series = rows_of(Path("q/series.csv"))
    save(Path("q/series.csv"), [series[0] | {"value": "99"}, *series[1:]])
    assert "series.csv, cell C2 (value)" in run().err


def brazilian(row, names):
    changed = {name: row[name].replace(".", ",") for name in names}
    days = (name for name in names if name.endswith("_date"))
    return row | changed | {name: "/".join(row[name].split("-")[::-1]) for name in days}


def noisy(row):
    return row | {name: repr((float(row[name]) + 0.1) - 0.1) for name in RESULTS}


WAYS = {
    "all Brazilian": lambda row: brazilian(row, [*row][1:]),
    "results Brazilian": lambda row: brazilian(row, RESULTS),
    "float noise": noisy,
    "added and reordered": lambda row: {"Obs": "ok; conferido", **dict(reversed(row.items()))},
    "ids and results alone": lambda row: {name: row[name] for name in ("id", "payer", *RESULTS)},
    "upper case": lambda row: {name.upper(): text.upper() for name, text in row.items()},
}


@pytest.mark.parametrize("way", WAYS)
def test_answers_come_back_as_people_save_them(rows, way):
    random.Random(0).shuffle(rows)
    save(TABLE, [*map(WAYS[way], rows)], "cp1252", delimiter=";")
    finished = run()
    assert finished.status == 0, finished


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"price": "25.01"}, 'cell E2 (price): it was 25.00, and is "25.01"'),
        ({"end_date": ""}, "cell D2 (end_date): it was 2024-07-03, and is empty"),
        ({"id": "081-9999"}, 'cell A2 (id): "081-9999" is no question\'s id'),
    ],
)
def test_an_edited_question_is_an_error_that_names_the_cell(rows, change, message):
    save(TABLE, [rows[0] | change, *rows[1:]])
    finished = run()
    assert (finished.status, message in finished.err) == (2, True), finished


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (dict.fromkeys((*RESULTS, "payer"), ""), "Not run: its row is empty (cases: 1)"),
        ({"trading_fee": "#VALUE!"}, "cell H2 (trading_fee): expected a number"),
        ({"refusal": "term-too-long"}, "both results and a refusal"),
        ({"post_trading_fee": "1,5"}, "got 1.5"),
    ],
)
def test_a_bad_answer_costs_its_case(rows, change, message):
    save(TABLE, [rows[0] | change, *rows[1:]])
    finished = run()
    assert (finished.status, message in finished.out) == (1, True), finished


def test_a_row_that_is_gone_or_answered_twice_is_no_pass(rows):
    save(TABLE, rows[1:])
    assert "Not run: its row is gone" in run().out
    save(TABLE, [*rows, rows[0] | {"trading_fee": "1"}])
    assert "stands twice" in run().err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Level: core", "Level: full", "were edited"),
        ("Suite: b3-conformance 0", "Suite: b3-conformance 9", "install that version"),
    ],
)
def test_its_scope_cannot_be_edited(rows, old, new, message):
    page = Path("q/README.txt")
    page.write_text(page.read_text().replace(old, new))
    assert message in run().err


def test_a_workbook_has_real_dates_and_numbers_and_comes_back_with_a_title(answered):
    assert cli("questionnaire", *FEES, "--out", "q.xlsx").status == 0
    book = openpyxl.load_workbook("q.xlsx")
    assert book.sheetnames == ["README", "fees.lending"]
    sheet = book["fees.lending"]
    assert [cell.value for cell in sheet[2][2:6]] == [
        datetime.datetime(2024, 6, 3),
        datetime.datetime(2024, 7, 3),
        25,
        40000,
    ]
    for line, row in enumerate(rows_of(answered / TABLE.name), 2):
        for column, each in zip(
            "HIJ", [*(float(noisy(row)[n]) for n in RESULTS), row["payer"]], strict=True
        ):
            sheet[f"{column}{line}"] = each
    sheet.append(["Total", None, None, None, None, 12345])
    sheet.insert_rows(1, 2)
    sheet["A1"] = "Tarifas, conferidas"
    book.save("q.xlsx")
    assert run(path="q.xlsx").status == 0
    sheet["F4"] = 1
    book.save("q.xlsx")
    assert "sheet fees.lending, cell F4 (quantity)" in run(path="q.xlsx").err


def test_export_writes_what_the_extension_says():
    for name in ("cases.csv", "cases.json", "cases.jsonl", "cases.xlsx"):
        assert cli("export", "--select", "081-001,081-002", "--out", name).status == 0
    first = rows_of(Path("cases.csv"))[0]
    as_json = json.loads(Path("cases.json").read_text())
    assert as_json == [json.loads(line) for line in Path("cases.jsonl").read_text().splitlines()]
    assert (first["id"], first["quantity"]) == ("081-001", "40000")
    assert (
        first["expected_post_trading_fee"] == as_json[0]["expected"]["result"]["post_trading_fee"]
    )
    assert openpyxl.load_workbook("cases.xlsx").active["A3"].value == "081-002"
    assert cli("export", "--out", "cases.ods").status == 2


def test_column_names_may_be_written_as_words(rows):
    header, body = Path(TABLE).read_text().split("\n", 1)
    Path(TABLE).write_text(f"{header.replace('_', ' ').title()}\n{body}")
    assert run().status == 0
