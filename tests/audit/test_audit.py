import csv
import datetime
import tracemalloc
from pathlib import Path

import openpyxl
import pytest

from support import EXAMPLES, cli

# A year of 252 Dias Úteis, so each fee is its yearly rate on R$ 1,234,560.00. B has the old cap.
CLEAN = """\
id,mode,trade_date,end_date,price,quantity,rate_pct,post_trading_fee
A,normal,2023-01-02,2024-01-05,1234.56,1000,1.25,2777.76
B,otc,2023-01-02,2024-01-05,1234.56,1000,7.25,18518.40
"""
PORTUGUESE = """\
Relatório de empréstimos;;

Id;MODALIDADE;Data de Contratação;data de liquidacao;Preço (R$);Qtde;Taxa % a.a.;\
Tarifa de Pós-Negociação;Obs
A;Normal;02/01/2023;05/01/2024;R$ 1.234,56;1.000;1,25%;2.777,76;"duas
linhas"
;;;;;;;;
B;BALCÃO;2/1/23;45296;R$\u00a01.234,56 ;1000;7,25 %;R$ 18.518,40
Total;;;;;2.000;;21.296,16
Fonte: sistema de teste
"""
ENGLISH = """\
ID\tMode\tTrade Date\tEnd Date\tPrice\tQty\tRate (%)\tPost-trading fee\t
A\tNORMAL\t02/01/2023\t2024-01-05 00:00:00\t1,234.56\t1,000\t1.25%\t2777.7599999999998\t
B\tOTC\t20230102\t5-Jan-2024\t$1,234.56\t1000.0\t7.2499999999999991\t18,518.40\t
"""


def audit(text, *more, encoding="utf-8", newline="\n"):
    Path("table.csv").write_text(text, encoding=encoding, newline=newline)
    return cli("audit", "table.csv", *more)


def assert_same_as_clean(finished):
    assert finished.status == 1, finished.out + finished.err
    assert "id B: post_trading_fee is 18518.4" in finished.out
    assert "expected 14814.72, difference +3703.68 [The old fee table]" in finished.out
    assert "21296.16" in finished.out
    assert finished.out.endswith("2 rows: 1 agree, 1 differ, 0 bad.\n")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "text", [CLEAN, PORTUGUESE, ENGLISH], ids=["clean", "portuguese", "english"]
)
def test_a_table_as_it_is_really_saved(text, encoding, newline):
    assert_same_as_clean(audit(text, encoding=encoding, newline=newline))


def test_a_stray_byte_in_utf8_is_located():
    Path("table.csv").write_bytes(PORTUGUESE.encode().replace(b"duas", b"du\xe1s"))
    finished = cli("audit", "table.csv")
    assert finished.status == 2
    assert "is UTF-8, but line 4 is not" in finished.err


def test_a_workbook_with_dates_percent_cells_and_float_noise():
    book = openpyxl.Workbook()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet("Dados")
    for row in (["Empréstimos"], [], CLEAN.splitlines()[0].split(",")):
        sheet.append(row)
    for row_id, mode, rate, fee in (
        ("A", "normal", 0.0125, 2777.7599999999998),
        ("B", "otc", 0.0725, 18518.4),
    ):
        sheet.append(
            [row_id, mode, datetime.datetime(2023, 1, 2), 45296, 1234.56, 1000.0, rate, fee]
        )
        sheet.cell(sheet.max_row, 7).number_format = "0.00%"
    book.save("table.xlsx")
    assert_same_as_clean(cli("audit", "table.xlsx", "--out", "back.xlsx"))
    assert_same_as_clean(cli("audit", "back.xlsx"))
    book.copy_worksheet(sheet)
    book.save("table.xlsx")
    assert "choose with --sheet" in cli("audit", "table.xlsx").err
    assert_same_as_clean(cli("audit", "table.xlsx", "--sheet", "Dados"))


def test_an_ambiguous_number_names_its_column_and_the_flag():
    text = (
        "mode;trade_date;end_date;price;quantity;rate_pct\n"
        "otc;2023-01-02;2024-01-05;1.234;1000;10\n"
    )
    stopped = audit(text)
    assert stopped.status == 2
    assert '"1.234" in column price is ambiguous' in stopped.err
    assert "--decimal comma or --decimal point" in stopped.err
    assert ";14808,00;" in audit(text, "--decimal", "comma").out
    assert ";14.81;" in audit(text, "--decimal", "point").out
    late_evidence = (
        text + "otc;2023-01-02;2024-01-05;2;1;10\n" * 3000 + "otc;2023-01-02;2024-01-05;2,5;1;10\n"
    )
    assert ";14808,00;" in audit(late_evidence).out


def test_dates_with_the_month_first_need_the_flag():
    text = CLEAN.replace("2023-01-02", "12/30/2022").replace("2024-01-05", "01/04/2024")
    assert "--dates mdy" in audit(text).err
    assert_same_as_clean(audit(text, "--dates", "mdy"))


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("otc,2023-01-02", "otc,2023-02-30", "column trade_date: expected a real date"),
        ("otc,2023-01-02", "otc,2025-01-02", "column end_date: 2024-01-05 is before"),
        ("otc,2023-01-02", "otc,1999-01-02", "column trade_date: 1999-01-02 is outside"),
        ("1000,7.25", "0,7.25", "column quantity: expected 1 or more"),
        ("1000,7.25", "1.000,7.25", "may be 1 or 1000"),
        ("1000,7.25", "1.2E+11,7.25", "column quantity: expected a number"),
        ("1000,7.25", ",7.25", "column quantity: no value"),
        ("7.25", "#N/A", "column rate_pct: expected a number"),
        ("7.25", "7,25", "more cells than the header"),
        ("otc", "otk", "did you mean otc?"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_are_checked(old, new, told):
    finished = audit(CLEAN.replace(old, new))
    assert finished.status == 2
    assert "line 3, id B: BAD ROW" in finished.out
    assert told in finished.out
    assert finished.out.endswith("2 rows: 1 agree, 0 differ, 1 bad.\n")


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("", "no header"),
        (CLEAN.replace("quantity", "lot size"), "looks like fees.lending, which needs quantity"),
        (CLEAN.replace("post_trading_fee", "post_tradin_fee"), "is close to post_trading_fee"),
        (CLEAN.replace("id,", "cotação,"), "name the same field"),
        (CLEAN.replace("A,normal", '"A,normal'), "line 2: a quote is not closed"),
        ("contract,month\nDI1,2027-01\n", "choose with --method"),
        ("x" * 2_000_000, "over the limit"),
        ("PK\x03\x04 broken", "cannot be read as an .xlsx"),
    ],
    ids=range(8),
)
def test_a_table_that_cannot_be_understood_is_exit_2(text, told):
    finished = audit(text)
    assert finished.status == 2
    assert told in finished.err


def test_an_amount_in_an_unknown_column_is_said_to_go_unchecked():
    text = CLEAN.replace("post_trading_fee", "post_trading_fee,Emolumento X")
    assert "NOT CHECKED: trading_fee" in audit(text).out
    assert "NOT CHECKED" not in audit(CLEAN).out


def test_short_headers_and_the_accounting_zero_are_read():
    finished = audit(
        "Modalidade;Dt. Contratação;Dt. Liquidação;Preço;Qtde;Tx;Tarifa Negociação;Tarifa Pós\n"
        "Balcão;02/01/2023;05/01/2024;1.234,56;1000;7,25; R$   -  ;14.814,72\n"
    )
    assert finished.out.endswith("1 agree, 0 differ, 0 bad.\n"), finished.out + finished.err


def test_a_rate_kept_as_a_fraction_is_diagnosed():
    assert "[A rate in percent read as a fraction]" in audit(CLEAN.replace("1.25", "0.0125")).out


def test_dates_are_written_back_as_dates_and_only_to_formats_that_exist():
    audit(CLEAN, "--out", "checked.xlsx")
    assert openpyxl.load_workbook("checked.xlsx").active["C2"].value == datetime.datetime(
        2023, 1, 2
    )
    assert audit(CLEAN, "--out", "checked.xls").status == 2
    assert not Path("checked.xls").exists()


def test_flags_supply_what_the_columns_do_not():
    text = CLEAN.replace("quantity", "lot size").replace(",price", "").replace(",1234.56", "")
    assert_same_as_clean(audit(text, "--column", "lot size=quantity", "--set", "price=1234.56"))
    assert audit(CLEAN.splitlines()[0]).status == 2


def test_results_are_filled_in_from_tickers_and_a_side_file_and_then_agree():
    Path("di.csv").write_text("Taxa DI\nData;Valor\n03/06/2024;10,40%\n", encoding="utf-16")
    arguments = ["--series", "di_rates_pct=di.csv"]
    assert cli("audit", EXAMPLES / "positions.csv", *arguments, "--out", "filled.csv").status == 0
    # 85021.37 x 1.0003926 = 85054.75, and a buyer of the rate gains as the PU falls.
    assert "10326.00,BRL,2024-06-05,85054.75,filled" in Path("filled.csv").read_text()
    assert cli("audit", "filled.csv", *arguments).out.endswith("4 agree, 0 differ, 0 bad.\n")
    assert "di_rates_pct has no value for 2024-06-03" in cli("audit", "filled.csv").out


@pytest.mark.parametrize(
    "series",
    ["rate,date\n10.40,2024-06-03\n", "date,rate,source\n2024-06-03,10.40,final\n"],
    ids=["value first", "a remark"],
)
def test_a_side_file_may_be_laid_out_otherwise(series):
    Path("di.csv").write_text(series)
    finished = cli("audit", EXAMPLES / "positions.csv", "--series", "di_rates_pct=di.csv")
    assert "10326.00,BRL,2024-06-05,85054.75,filled" in finished.out


def test_a_side_file_with_two_values_a_day_is_refused():
    Path("di.csv").write_text("date,selic,di\n2024-06-03,10.50,10.40\n")
    finished = cli("audit", EXAMPLES / "positions.csv", "--series", "di_rates_pct=di.csv")
    assert (finished.status, "line 2: expected two columns" in finished.err) == (2, True)


def test_tolerances_readings_and_amendments_apply():
    text = (
        "ticker,date,side,quantity,trade_price,settlement_price,amount\n"
        "SJCX24,2024-06-04,buy,3,25.00,25.0001,{}\n"
    )
    assert [audit(text.format(amount)).status for amount in ("0.12", "0.16", "0.17")] == [0, 0, 1]
    loan = (
        "contract,trade_date,end_date,ending,price,quantity,rate_pct,amount\n"
        "registro,2023-01-02,2024-01-05,vencimento,25,1000,1.5,375\n"
    )
    assert [
        audit(loan, *more).status for more in ([], ["--reading", "lending-days=full-term"])
    ] == [1, 0]
    Path("old.toml").write_text(
        'source = "a test"\neffective = 2022-12-01\n[parameters]\notc-post-trading.cap_bp = 150'
    )
    assert audit(CLEAN, "--amend", "old.toml").status == 0


def test_no_cell_that_is_written_back_is_a_formula():
    text = CLEAN.replace("A,", "=1+1,").replace("B,", '"@SUM(1)",') + "-2+3,otc,x,,,,,-5.00\n"
    audit(text, "--out", "back.csv")
    with Path("back.csv").open(newline="") as file:
        rows = list(csv.reader(file))
    assert [row[0] for row in rows] == ["id", "'=1+1", "'@SUM(1)", "'-2+3"]
    assert (rows[2][8:10], rows[3][7]) == (["14814.72", "differs"], "-5.00")
    audit(text, "--out", "back.xlsx")
    cells = [cell for row in openpyxl.load_workbook("back.xlsx").active.rows for cell in row]
    assert "=1+1" in [cell.value for cell in cells]
    assert "f" not in {cell.data_type for cell in cells}
    assert audit(text, "--out", "table.csv").status == 2


def test_memory_does_not_grow_with_the_rows():
    def peak(rows):
        header, row, _ = CLEAN.splitlines(keepends=True)
        Path("long.csv").write_text(header + "".join(f"{n:0400}{row}" for n in range(rows)))
        tracemalloc.start()
        assert cli("audit", "long.csv", "--out", "back.csv").status == 0
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(6_000) < peak(2_500) + 100_000


def test_b3s_own_export_is_read(market):
    constants = ["--set", "end_date=10/10/2026", "--set", "price=10"]
    finished = cli(
        "audit",
        market / "lending" / "btb_trade_20260910.csv",
        *constants,
        "--method",
        "fees.lending",
    )
    assert finished.status == 0, finished.err
    assert "6 rows: 6 filled in" in finished.err
