import json
import re
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from b3_adapters import ProtocolError
from b3_adapters.reference import Reference
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.amendments.parameter_values import amendable
from b3_conformance.model.registers import meanings
from b3_conformance.suite.features import all_cases
from b3_conformance.support.errors import CannotRun
from b3_reference import Rules, fees
from b3_reference.parameters import published
from b3_reference.terms import Terms, latest_terms, names_in_use, slots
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
        name.startswith(("change-", "fuzz-", "081-C-"))
        for name, outcome in outcomes().items()
        if outcome == "failed"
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
        ('[parameters]\nBGI.expiry_rule = "copom"', "expected one of day-of-month"),
        ('[parameters]\nBGI.family = "future"', "cannot be amended"),
        ('[parameters]\nBGI.expiry_rule = "day-of-month"', "also needs BGI.expiry_day, a whole"),
        ("[parameters]\nBGI.expiry_day = 15", "no effect unless BGI.expiry_rule changes too"),
        ('from_series = "2025-02"\n[parameters]\nBGI.tick = 1', "on or after the effective date"),
        ('from_series = "V27"\n[parameters]\nBGI.tick = 1', "from_series"),
        ('from_series = "2027-10"\n[parameters]\nbond-repo.cap_bp = 6', "of no listed contract"),
        ("not_before = 2026-01-01\n[parameters]\nBGI.tick = 1", "not_before is after"),
        ('[[holidays]]\nname = "x"\ndate = 2027-06-15\nremove = true', "is no holiday"),
        ("format = 3\n[parameters]\nBGI.tick = 1", "reads formats up to 2"),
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


MID_MONTH = (
    'from_series = "2027-10"\n[parameters]\nBGI.expiry_rule = "day-of-month"\nBGI.expiry_day = 15'
)


def test_a_convention_changes_from_a_series_on():
    change = amendment(f"format = 2\n{MID_MONTH}\nBGI.tick = 0.1", effective="2027-03-01")
    expiries = [
        ask("contract.dates", f"BGI{code}27", "--amend", change)["expiry"] for code in "UVX"
    ]
    # 15 November is a holiday.
    assert expiries == ["2027-09-30", "2027-10-15", "2027-11-16"]
    ticks = [
        ask("contract.terms", series, f"date={day}", "--amend", change)["tick"]
        for series, day in [
            ("BGIU27", "2027-03-01"),
            ("BGIV27", "2027-02-26"),
            ("BGIV27", "2027-03-01"),
        ]
    ]
    assert ticks == ["0.05", "0.05", "0.1"]
    assert cli("run", "--amend", change, "--select", "BGI", "--fuzz", 300).status == 0


@pytest.mark.parametrize("contract", ["DI1", "DAP", "T10", "BGI", "ICF", "SJC", "CCM-call", "CPM"])
def test_every_convention_on_offer_can_be_chosen(contract):
    """With any parameters that it needs, each request gets an answer or a protocol's error."""
    requests = {case.method: case.params for case in all_cases() if case.target[1] == contract}
    in_use = names_in_use(latest_terms(Terms, contract, Rules()))
    for name in sorted(in_use):
        for option in slots(contract)[name].options:
            body = f'[parameters]\n{contract}.{name} = "{option}"'
            while True:
                try:
                    rules = amended_rules([amendment(body, effective="2024-01-02")], {})[0]
                    break
                except CannotRun as error:
                    key = re.search(r"also needs (\S+),", str(error))[1]
                    ending = f".{key.rpartition('.')[2]}"
                    like = next(h for k, h in published().histories.items() if k.endswith(ending))
                    body += f'\n{key} = "{like[-1].value}"'
            for method, params in requests.items():
                with suppress(ProtocolError):
                    assert Reference(rules)(method, params)


@pytest.mark.parametrize(
    ("removed", "day", "business"),
    [
        ("date = 2027-04-21", "2027-04-21", True),
        ("date = 2027-04-21", "2028-04-21", False),
        ("date = 2027-05-27\nevery_year = true", "2028-06-15", True),  # Corpus Christi
        ("date = 2027-12-24", "2027-12-24", True),
        ("date = 2027-12-31", "2027-12-31", True),
    ],
)
def test_a_holiday_is_removed(removed, day, business):
    change = amendment(f'[[holidays]]\nname = "Gone"\nremove = true\n{removed}')
    answer = ask("calendar.day", f"date={day}", "--amend", change)
    assert (answer["business_day"], answer["trading_day"]) == (business, business)
    assert not ask("calendar.day", f"date={day}", "as_of=2025-01-02", "--amend", change)[
        "trading_day"
    ]


def test_parameters_are_listed_with_their_meaning_unit_and_values():
    listed = cli("list", "parameters", "--select", "BGI and expiry_*").out
    assert re.search(
        r"BGI.expiry_rule +last-session .*How the expiry is found.*day-of-month", listed
    )
    assert re.search(r"BGI.expiry_day +day .*up to 28", listed) and "CCM" not in listed
    assert "basis points" in cli("list", "parameters", "--select", "oc081.4.2").out
    assert {key.rpartition(".")[2] for key in amendable()} == meanings().keys()
    assert published().histories.keys() <= amendable().keys()
