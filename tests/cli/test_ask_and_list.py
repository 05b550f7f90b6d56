import json
from importlib import import_module

import pytest

from b3_conformance.cli import COMMANDS
from support import cli

LOAN = ["contract=registered", "trade_date=2023-01-02", "end_date=2024-01-05", "ending=renewal"]
AMOUNTS = {"price": "25.00", "quantity": "1000", "rate_pct": "1.5"}


def remuneration(**changes):
    return cli("ask", "lending.remuneration", *LOAN, *map("=".join, (AMOUNTS | changes).items()))


def test_ask_gives_the_answer_its_working_and_its_clauses():
    finished = remuneration()
    assert finished.out.startswith("days = 252\namount = 375.00\n")
    assert "n: 252" in finished.out
    assert "oc054.I.2.iv" in finished.out.split("Clauses:")[1]


def test_ask_takes_a_tables_spellings():
    spelt = ["Mercado=Registro", "contratação=02/01/2023", "fim=05/01/2024", "motivo=renovação"]
    finished = cli(
        "ask", "lending.remuneration", *spelt, "preço=R$ 25,00", "qtd=1.000", "taxa=1,5%"
    )
    assert finished.out == remuneration().out
    ways = [
        ["DI1F25", "rate_pct=10.193"],
        ["contract=di1f25", "taxa=10,193"],
        ["contract=DI1", "month=jan/25", "taxa=10.193%"],
    ]
    for way in ways:
        # B3's own figure for DI1F25 on that day.
        assert cli("ask", "rates.unit_price", *way, "data=26/04/2024").out.startswith(
            "unit_price = 93553.69"
        )


@pytest.mark.parametrize(
    "rates",
    [
        "2024-06-03:0,2024-06-04:0.0",
        "03/06/2024=0; 04/06/2024=0,0",
        '{"2024-06-03": "0", "2024-06-04": "0"}',
    ],
)
def test_ask_takes_a_series(rates):
    decimal = "comma" if ";" in rates else "point"
    question = [
        "index_date=2024-06-03",
        "index_value=100",
        "date=2024-06-05",
        f"di_rates_pct={rates}",
    ]
    answer = json.loads(cli("ask", "rates.idi", *question, "--decimal", decimal, "--json").out)
    assert answer["result"] == {"index_value": "100.00"}


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("quantity", "0"),
        ("quantity", "1.5"),
        ("price", "NaN"),
        ("price", "1e999999"),
        ("price", "1,23"),
        ("prize", "1"),
    ],
)
def test_bad_input_names_its_field(field, value):
    finished = remuneration(**{field: value})
    assert finished.status == 2
    assert field in finished.err


def test_a_refusal_is_exit_1_with_its_reason():
    finished = cli("ask", "contract.dates", "contract=ICF", "month=2025-01")
    assert finished.status == 1
    assert finished.out.startswith("refused as month-not-listed")


@pytest.mark.parametrize(
    ("topic", "shown"),
    [
        ("clauses", "not testable"),
        ("cases", "inv-081-transition"),
        ("readings", "full-term"),
        ("methods", "gives: business_days"),
        ("parameters", "otc-post-trading.cap_bp"),
        ("steps", "Given today is {}"),
        ("adapters", "quantlib"),
    ],
)
def test_list(topic, shown):
    assert shown in cli("list", topic).out


def test_export_keeps_tolerances_and_readings():
    cases = [json.loads(line) for line in cli("export", "--select", "oc055.I.2.b").out.splitlines()]
    assert any(
        case.get("assumes") == {"di1-factor": "text"} and case["expected"].get("tolerance")
        for case in cases
    )
    assert json.loads(cli("export", "--schema").out)["openrpc"] == "1.3.2"


def test_the_help_lists_each_command_with_its_own_first_sentence():
    for name, summary in COMMANDS.items():
        assert import_module(f"b3_conformance.cli.{name}_command").command.help.startswith(summary)
    assert all(f"  {name} " in cli("--help").out for name in COMMANDS)


def test_a_clause_is_listed_with_its_code():
    assert "lending.postponement.postponed" in cli("list", "clauses", "--select", "054.I.10.a").out
