import json
from pathlib import Path

import pytest

from b3_conformance.amendments.amendment_files import EXAMPLES as SHIPPED
from support import COMMAND, EXAMPLES, cli, exec_spec

LOWER_CAP = EXAMPLES / "lower-cap.toml"


def diff(*arguments):
    finished = cli("diff", *arguments, "--out", "out")
    return finished, json.loads(Path("out/diff.json").read_text())


@pytest.mark.parametrize("example", sorted(path.stem for path in SHIPPED.glob("*.toml")))
@pytest.mark.slow
def test_each_shipped_example_shows_its_change_on_both_sides(example):
    finished, impact = diff("--amend", example, "--adapter", "reference")
    assert finished.status == 0
    assert ("secondary sources" in finished.out) == example.startswith(("di1", "copom", "dap"))
    assert any(each["old"] != each["new"] for each in impact["parameters"])
    generated = {(case["side"], case["changes"]) for case in impact["cases"] if case["generated"]}
    assert {("before", False), ("after", True)} <= generated
    assert Path("out/diff.md").read_text().startswith("# ")


def test_a_system_without_the_change_is_not_ready():
    finished, impact = diff("--amend", LOWER_CAP, "--adapter", exec_spec(*COMMAND, "serve"))
    assert finished.status == 1
    assert "NOT READY" in finished.out
    assert {case["side"] for case in impact["cases"] if case["generated"]} == {
        "before",
        "across",
        "after",
    }


def test_a_holiday_moves_each_date_its_own_way():
    _, impact = diff("--extraordinary-holiday", "2025-03-31", "01/04/2025")
    moves = {(m["contract"], m["what"]): (m["new"], m["direction"]) for m in impact["moves"]}
    assert moves["DI1", "expiry"] == ("2025-04-02", "later")
    assert (
        moves["DI1", "last trading day"] == moves["BGI-put", "expiry"] == ("2025-03-28", "earlier")
    )
    assert moves["T10", "expiry"] == moves["ETH", "final payment"] == ("2025-04-02", "later")
    assert moves["CCM", "payment of the adjustment of 2025-03-28"] == ("2025-04-02", "later")
    assert ("CCM", "expiry") not in moves
    maturities = {m["old"]: m["new"] for m in impact["moves"] if m["contract"] == "registered"}
    assert maturities["2025-04-01"] == "2025-04-03"
    assert max(maturities.values()) == "2025-04-07"  # The fourth Dia Útil after the holiday.


def test_a_book_gets_its_effect_by_row_and_in_total():
    Path("book.csv").write_text(
        "id,mode,trade_date,end_date,price,quantity,rate_pct\n"
        "<b>capped</b>,normal,2023-01-02,2024-01-05,25.00,40000,10\n"
        "cheap,normal,2023-01-02,2024-01-05,25.00,40000,1\n"
        "bad,normal,2023-01-02,2024-01-05,25.00,0,1\n"
    )
    finished, impact = diff("--amend", "cap-cut-2022", "--book", "book.csv")
    # A year on R$ 1 million: 100 bp before the cut and 70 after.
    assert [(row["old"], row["new"]) for row in impact["book"]["rows"]] == [
        ("10000.00", "7000.00"),
        ("2000.00", "2000.00"),
    ]
    assert impact["book"]["totals"][0]["difference"] == "-3000.00"
    assert (finished.status, len(impact["book"]["bad_rows"])) == (2, 1)
    page = Path("out/diff.html").read_text()
    assert (page.count("<rect"), page.count("<b>")) == (1, 0)
