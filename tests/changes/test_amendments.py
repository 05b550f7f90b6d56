import json
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from b3_conformance.changes.amendments import EXAMPLES as SHIPPED
from b3_conformance.changes.amendments import amended_rules
from b3_reference import fees
from support import COMMAND, EXAMPLES, cli, exec_spec, outcomes

LOWER_CAP = EXAMPLES / "lower-cap.toml"


def amendment(body, name="change.toml", effective="2025-03-03"):
    Path(name).write_text(f'source = "a test"\neffective = {effective}\n{body}\n')
    return name


def ask(*arguments):
    return json.loads(cli("ask", *arguments, "--json").out)["result"]


def test_a_parameter_changes_from_its_date_and_amendments_stack():
    stack = [
        "--amend",
        "di1-tick-2024",
        "--amend",
        amendment('[parameters]\n"DI1.tick_short" = "0.0005"'),
    ]
    ticks = [
        ask("contract.terms", "contract=DI1", f"date={day}", f"month={month}", *stack)["tick"]
        for day, month in [
            ("2024-11-29", "2025-01"),
            ("2024-12-02", "2025-01"),
            ("2025-03-05", "2025-04"),
        ]
    ]
    assert ticks == ["0.002", "0.001", "0.0005"]


def test_the_direction_of_a_holiday_move_and_an_added_holiday():
    forward = amendment('[parameters]\nBGI.holiday_move = "next-business-day"')
    question = ["contract.dates", "BGIH25", "extraordinary_holidays=2025-03-31"]
    assert (ask(*question)["expiry"], ask(*question, "--amend", forward)["expiry"]) == (
        "2025-03-28",
        "2025-04-01",
    )
    closed = amendment('[[holidays]]\nname = "New"\ndate = 2025-08-05\nevery_year = true')
    assert ask("calendar.day", "date=2026-08-05", "--amend", closed)["business_day"] is False
    assert (
        ask("calendar.day", "date=2026-08-05", "as_of=2025-03-02", "--amend", closed)[
            "business_day"
        ]
        is True
    )


def test_a_new_fee_table_follows_the_transition_rule():
    rules, _ = amended_rules([str(LOWER_CAP)], {})
    loan = {
        "mode": "otc",
        "price": Decimal(100),
        "quantity": 10_000,
        "rate_pct": Decimal(20),
        "rules": rules,
    }
    across = fees.lending(**loan, trade_date=date(2027, 2, 19), end_date=date(2027, 3, 5))
    # Five days at 120 bp and five at 100 bp, each day's fee on R$ 1 million added up.
    daily = [10**6 * (Decimal(base) ** (Decimal(1) / 252) - 1) for base in ("1.012", "1.01")]
    assert across.post_trading_fee == round(5 * sum(daily), 2)


def test_the_gate_under_an_amendment_passes_only_a_system_that_has_it():
    arguments = ["run", "--amend", LOWER_CAP, "--select", "081", "--out", "out"]
    assert (
        cli(*arguments, "--adapter", exec_spec(*COMMAND, "serve", "--amend", LOWER_CAP)).status == 0
    )
    assert cli(*arguments, "--adapter", exec_spec(*COMMAND, "serve")).status == 1
    assert all(
        name.startswith("change-") for name, outcome in outcomes().items() if outcome == "failed"
    )


def test_what_an_amendment_makes_false_is_replaced_or_left_out():
    higher = amendment("[parameters]\nnormal-post-trading.cap_bp = 200", effective="2023-01-02")
    finished = cli("run", "--amend", higher, "--select", "081")
    assert finished.status == 0
    assert "inv-081-floor-cap is left out" in finished.out


@pytest.mark.parametrize(
    ("body", "told"),
    [
        ("[parameters]\nBGI.tik = 0.1", "did you mean BGI.tick?"),
        ("[parameters]\notc-post-trading.cap_pct = 1", "the parameter is otc-post-trading.cap_bp"),
        ('[parameters]\notc-post-trading.cap_bp = "1.1%"', "wrong unit for cap_bp; write 110"),
        ("[parameters]\notc-post-trading.cap_bp = 0.011", "floor_bp (5) would be above cap_bp"),
        ("[parameters]\nBGI.tick = 0", "above 0"),
        ("[parameters]\nBGI.tick = nan", "expected a number"),
        ("[parameters]\nBGI.tick = 1e999999", "up to"),
        ('[parameters]\nBGI.tick = "0,05"', "a point for decimals"),
        ("[parameters]\nBGI.mean_days = 2.5", "a whole number"),
        ("[parameters]\nCCM.expiry_day = 31", "up to 28"),
        ("[parameters]\nCCM.months = [13]", "from 1 to 12"),
        ('[parameters]\nBGI.holiday_move = "next-busines-day"', "did you mean next-business-day?"),
        ('[parameters]\nBGI.expiry_rule = "copom"', "cannot be amended"),
        ('[parameters]\nICF.cut_off = "6pm"', "a time"),
        ('[[holidays]]\nname = "Past"\ndate = 2020-01-02', "before the effective date"),
        ("[[holiday]]", "did you mean holidays?"),
        ("", "changes nothing"),
    ],
)
def test_a_bad_amendment_is_refused_by_name(body, told):
    finished = cli("diff", "--amend", amendment(body))
    assert finished.status == 2
    assert told in finished.err


def test_a_conflict_is_refused():
    one, two = (
        amendment(f"[parameters]\nBGI.tick = {tick}", f"{tick}.toml") for tick in (0.1, 0.2)
    )
    assert "BGI.tick conflicts with 0.1.toml" in cli("diff", "--amend", one, "--amend", two).err
    rewritten = amendment("[parameters]\notc-post-trading.cap_bp = 99", effective="2022-11-14")
    assert "conflicts with oc081.4.2" in cli("diff", "--amend", rewritten).err


def diff(*arguments):
    finished = cli("diff", *arguments, "--out", "out")
    return finished, json.loads(Path("out/diff.json").read_text())


@pytest.mark.parametrize("example", sorted(path.stem for path in SHIPPED.glob("*.toml")))
def test_each_shipped_example_shows_its_change_on_both_sides(example):
    finished, impact = diff("--amend", example, "--adapter", "reference")
    assert finished.status == 0
    assert ("secondary sources" in finished.out) == example.startswith(("di1", "copom"))
    assert any(each["old"] != each["new"] for each in impact["parameters"])
    generated = {(case["side"], case["changes"]) for case in impact["cases"] if case["generated"]}
    assert {("before", False), ("after", True)} <= generated
    assert Path("out/diff.md").read_text().startswith("# ")


def test_a_system_without_the_change_is_not_ready():
    finished, impact = diff("--amend", LOWER_CAP, "--adapter", exec_spec(*COMMAND, "serve"))
    assert finished.status == 1
    assert "NOT READY" in finished.out
    assert {case["side"] for case in impact["cases"]} == {"before", "across", "after"}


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
