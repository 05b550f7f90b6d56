"""Units, signs, currencies and layouts: a table is read as it is meant, or the audit says why not."""

import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest

from b3_conformance.support import workers
from support import COMMAND, cli, needs

# A year of 252 Dias Úteis on R$ 2 million, so the fees are 2% and 18% of the rate: 1.5% a year.
HEAD = "Id;Modalidade;Contratação;Liquidação;Preço;Qtde;Taxa;Tarifa de negociação;Tarifa de pós-negociação"
ROW = "A;Normal;02/01/2023;05/01/2024;10,00;200.000;1,5;600,00;5.400,00"
LOAN = f"{HEAD}\n{ROW}\n"
# R$ 0.50 an arroba, on 330 arrobas, on 4 contracts.
CATTLE = "Ativo;Data;C/V;Qtde;Ajuste anterior;Ajuste atual;Valor do ajuste\nBGIZ24;14/08/2024;V;4;240,00;240,50;-660,00\n"
# 90000.00 x 1.0003926 = 90035.33, and the buyer of the rate gains 35.33 a contract.
DI1 = "Ativo;Data;C/V;Qtde;Ajuste anterior;Ajuste atual;Valor do ajuste\nDI1F26;14/08/2024;C;10;90.000,00;90.000,00;353,30\n"


def audit(text, *more, name="table.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return cli("audit", name, *more)


def edited(text, *edits):
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def assert_agrees(finished, rows=1):
    assert finished.status == 0, finished.out + finished.err
    assert finished.out.endswith(f"{rows} agree, 0 differ, 0 bad.\n")


@pytest.mark.parametrize(
    "text",
    [
        edited(LOAN, "Taxa;", "Taxa (bps);", ";1,5;", ";150;"),
        edited(LOAN, "Taxa;", "Taxa em bp;", ";1,5;", ";150;"),
        edited(LOAN, "Taxa;", "Taxa (fração);", ";1,5;", ";0,015;"),
        edited(LOAN, "Taxa;", "Taxa % a.m.;", ";1,5;", ";0,12414877;"),
        edited(LOAN, "Qtde", "Qtde (em milhares)", "200.000", "200"),
        edited(LOAN, "Qtde", "Quantidade [x1000]", "200.000", "200"),
        edited(LOAN, "Preço", "Preço (centavos)", "10,00", "1000"),
        edited(LOAN, "pós-negociação", "pós-negociação (R$ mil)", "5.400,00", "5,4"),
        edited(
            LOAN,
            "Id;",
            "Nº Oper.;",
            "Modalidade",
            "Modal.",
            "Contratação",
            "Dt. Contrat.",
            "Liquidação",
            "Dt Liq",
        ),
        edited(LOAN, "Tarifa de negociação", "Emolumentos", "600,00", "600,00 D"),
        edited(LOAN, "02/01/2023", "02/01/2023 09:15", "05/01/2024", "2024-01-05T18:00:00Z"),
        edited(LOAN, "Liquidação", "Vencimento;Liquidação", "05/01/2024", "05/06/2024;05/01/2024"),
        edited(
            LOAN,
            "Qtde;Taxa",
            "Qtde;Taxa",
            "\nA;",
            "\n;;;;R$;mil;% a.a.;R$;R$\nA;",
            "200.000",
            "200",
        ),
        f"Id;Modalidade;Datas;;Preço;Qtde;Taxa;Tarifa (R$);\n;;Contratação;Liquidação;;;(% a.a.);Negociação;Pós-negociação\n{ROW}",
        f"{LOAN};;;;;200.000;;600,00;5.400,00\nTotal Normal;;;;;;;600,00;\nPágina:;1\nGerado em:;06/01/2024\n",
        edited(CATTLE, "Valor do ajuste", "Vlr. Aj.;D/C", "-660,00", "660,00;Débito"),
        edited(CATTLE, "Valor do ajuste", "Valor do ajuste;Tipo", "-660,00", "660,00;D"),
        edited(CATTLE, "-660,00", "R$ 660,00D"),
        edited(CATTLE, "Ativo", "Mercadoria;Vencto", "BGIZ24", "BGI;DEZ24"),
        edited(CATTLE, "Ativo", "Ativo;Vencimento", "BGIZ24", "BGI Z24;30/12/2024"),
        edited(CATTLE, "Ajuste anterior", "Preço negociado")
        + "WINV24;14/08/2024;C;1;130.000;-;x\nPETR4;14/08/2024;C;1;;;\n",
    ],
    ids=range(21),
)
def test_a_table_is_read_as_it_is_meant(text):
    assert_agrees(audit(text))


@pytest.mark.parametrize(
    ("text", "status", "told"),
    [
        (
            edited(CATTLE, "Valor do ajuste", "Valor do ajuste;D/C", "-660,00", "660,00;C"),
            1,
            "amount is 660.00, expected -660.00",
        ),
        (edited(CATTLE, "-660,00", "-660,00 C"), 2, "marked as a credit"),
        (edited(CATTLE, "-660,00", "-US$ 660,00"), 1, "amount is US$ -660.00, expected R$ -660.00"),
        (edited(CATTLE, "do ajuste", "do ajuste (USD)"), 1, "expected R$"),
        (edited(CATTLE, "240,50", "US$ 240,50"), 2, "the quote is in R$"),
        (
            edited(CATTLE, "240,00;240,50", "24.000,00;24.050,00"),
            2,
            '--unit "Ajuste anterior=as-is"',
        ),
        (edited(CATTLE, "BGIZ24", "BGIZ2"), 2, "BAD ROW"),
        (edited(CATTLE, "BGIZ24", "WDOZ24"), 2, "Left out: 1 rows of other instruments: WDO"),
        (edited(CATTLE, "Valor do ajuste", "Lançamento"), 2, 'there is money in "Lançamento"'),
        (edited(DI1, "90.000,00;90.000,00", "11,20;11,25"), 2, "looks like a rate and not a PU"),
        ("Ativo;Data;Taxa\nDAPK35;14/08/2024;0,0612\n", 2, "look like fractions"),
        (edited(LOAN, "Taxa;", "Taxa (% do CDI);"), 2, "cannot be given in of the CDI"),
        (edited(LOAN, ";1,5;", ";0,015;"), 1, "WARNING: column Taxa"),
        (edited(LOAN, "02/01/2023", "2023-01-03T01:00:00Z"), 2, "another day in Brasília"),
        (f"{LOAN}Total Return FIM;Normal;;;10,00;100;1,5;1,00;9,00\n", 2, "1 bad"),
        (f"{LOAN}SOMA3;;;;;;;1,00;9,00\n", 2, "1 bad"),
        (edited(LOAN, "Id;", "Custódia;", "\nA;", "\n12,50;"), 0, 'NOT CHECKED: "Custódia"'),
        (edited(LOAN, "Tarifa de negociação", "Cobrado"), 2, "NOT CHECKED: trading_fee"),
        (LOAN, 0, "No date shows that the day comes first"),
        ("%PDF-1.7", 2, "seems to be a PDF document"),
    ],
    ids=range(20),
)
def test_nothing_is_misread_or_passed_in_silence(text, status, told):
    finished = audit(text)
    assert finished.status == status and told in finished.out + finished.err, finished


def test_a_unit_can_be_stated_insisted_on_or_saved():
    fractions = "Ativo;Data;Tx;PU\nDI1F27;26/04/2024;0,108;76.010,54\n"
    assert_agrees(audit(fractions, "--unit", "Tx=fraction"))
    assert audit(fractions, "--unit", "rate_pct=as-is").status == 1
    assert "no column or series" in audit(fractions, "--unit", "Yield=bp").err
    Path("b3-conformance.toml").write_text(
        '[columns]\n"Nosso valor" = "unit_price"\nAbsent = "price"\n[units]\nTx = "fraction"'
    )
    assert_agrees(audit(fractions.replace("PU", "Nosso valor")))


def test_a_di1_trade_in_a_column_of_prices_is_a_rate():
    trade = edited(
        DI1, "Ajuste anterior", "Preço negociado", "DI1F26;14/08/2024", "DI1F27;26/04/2024"
    )
    assert_agrees(audit(edited(trade, "90.000,00;90.000,00;353,30", "10,8;76.000,54;100,00")))


@pytest.mark.parametrize(
    ("series", "choice"),
    [
        ('"data";"valor"\n"13/08/2024";"0,039270"\n', ""),
        ("Data;12 - Taxa de juros - CDI - % a.d.\n13/08/2024;0,039270\nFonte;BCB\n", ""),
        ('[{"data":"13/08/2024","valor":"0.039270"}]', ""),
        ("Data;Fator diário\n13/08/2024;1,00039270\n", ""),
        (
            '{"taxa":"10,40","dataTaxa":"13/08/2024","indice":"42.000,00","dataIndice":"14/08/2024"}',
            "",
        ),
        ("Título\nData;Selic;DI\n13/08/2024;10,50;10,40\n", "#di"),
        ("Data;Selic;DI\n13/08/2024;10,50;10,40\n", "#3"),
    ],
    ids=range(7),
)
def test_the_di_rate_as_it_is_downloaded(series, choice):
    Path("di").write_text(series, encoding="utf-8")
    assert_agrees(audit(DI1, "--series", f"di_rates_pct=di{choice}"))


@pytest.mark.parametrize(
    ("series", "told"),
    [
        ("13/08/2024;0,1040\n", "looks like a fraction"),
        ("13/08/2024;1,00039270\n", "looks like a daily factor"),
        ('[{"data":"01/08/2024","valor":"10.4"},{"data":"01/07/2024","valor":"10.4"}]', "monthly"),
        (
            "cotacaoCompra,cotacaoVenda,dataHoraCotacao\n5.1,5.2,2024-08-13 13:00:00\n",
            "exchange rates",
        ),
        ('{"a": 1}', "no list of dated values"),
        ("<a>\n</a>", "an XML document"),
    ],
    ids=range(6),
)
def test_a_series_that_is_something_else_is_named(series, told):
    Path("di").write_text(series)
    finished = audit(DI1, "--series", "di_rates_pct=di")
    assert finished.status == 2 and told in finished.err


BULLETINS = (
    '{"value":[{"cotacaoCompra":5.3,"cotacaoVenda":5.31,"dataHoraCotacao":"2024-08-14 10:09:16.8","tipoBoletim":"Abertura"},'
    '{"cotacaoCompra":5.4,"cotacaoVenda":5.4321,"dataHoraCotacao":"2024-08-14 13:03:30.6","tipoBoletim":"Fechamento PTAX"}]}'
)


@pytest.mark.parametrize(
    "series",
    [
        BULLETINS,
        'cotacaoCompra,cotacaoVenda,dataHoraCotacao\n"5,4","5,4321",2024-08-14 13:09:35.629\n',
        "14082024;220;A;USD;5,4000;5,4321;1,0000;1,0000\n14082024;978;B;EUR;6,0;6,1;1,1;1,1\n",
    ],
    ids=range(3),
)
def test_the_ptax_is_the_closing_selling_rate(series):
    Path("ptax").write_text(series)
    note = edited(
        CATTLE, "BGIZ24", "T10Z24", "V;4;240,00;240,50;-660,00", "C;1;110,000;111,000;5.432,10"
    )
    assert_agrees(audit(note, "--series", "ptax=ptax"))
    Path("ptax").write_text(BULLETINS.replace("Fechamento PTAX", "Intermediário"))
    assert "no closing bulletin" in audit(note, "--series", "ptax=ptax").err


def workbook(*more_rows):
    book = openpyxl.Workbook()
    first = ["A", "Normal", "02/01/2023", "05/01/2024", 10, 200_000, 0.015, 600, 5400]
    for row in (HEAD.split(";"), first, *more_rows):
        book.active.append(row)
    book.active["G2"].number_format = "0.00%"
    book.save("t.xlsx")


def test_formulas_with_no_stored_value_are_named():
    workbook([f"={letter}2" for letter in "ABCDEFGHI"], [None] * 7 + ["=H2", "=I2"])
    finished = cli("audit", "t.xlsx")
    assert finished.status == 2 and finished.out.count("formula has no stored value") == 2


@needs("soffice")
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_other_workbooks_keep_their_percent_cells(kind):
    workbook([f"={letter}2" for letter in "ABCDEF"] + [1.5, "=H2", "=I2"])
    own_profile = f"-env:UserInstallation={Path('office').absolute().as_uri()}"
    subprocess.run(
        ["soffice", own_profile, "--headless", "--convert-to", kind, "t.xlsx"], check=True
    )
    assert_agrees(cli("audit", f"t.{kind}"), rows=2)


def test_a_page_saved_as_xls_and_a_zipped_table():
    rows = (f"<tr><td>{'<td>'.join(line.split(';'))}" for line in (HEAD, ROW))
    assert_agrees(audit(f"<html><table>{''.join(rows)}</table>", name="t.xls"))
    with zipfile.ZipFile("t.zip", "w") as archive:
        archive.writestr("t.csv", LOAN)
    assert "zip archive, which needs unpacking" in cli("audit", "t.zip").err


def test_a_workbook_is_written_with_numbers_as_numbers():
    audit(edited(LOAN, "\nA;", "\n007;"), "--out", "back.xlsx")
    row = [cell.value for cell in openpyxl.load_workbook("back.xlsx").active[2]]
    assert (row[0], row[2].year, row[4:11]) == (
        "007",
        2023,
        [10, 200_000, 1.5, 600, 5400, 600, 5400],
    )


@pytest.mark.skipif(workers.useful_workers() < 2, reason="there is one core, or no fork")
def test_a_long_table_keeps_its_order_over_several_processes():
    rows = [
        ROW.replace("A;", f"L{n};").replace("600,00", "600,00" if n % 997 else "1,00")
        for n in range(32_000)
    ]
    Path("long.csv").write_text("\n".join([HEAD, *rows]), encoding="utf-8")
    ran = subprocess.run(
        [*COMMAND, "audit", "long.csv", "--out", "back.csv"], capture_output=True, text=True
    )
    told = [line.split(":")[0] for line in ran.stdout.splitlines() if line.startswith("line")]
    assert told == [f"line {n + 2}, id L{n}" for n in range(0, 32_000, 997)]
    assert "19200000.00" in ran.stdout and ran.stdout.endswith("31967 agree, 33 differ, 0 bad.\n")
    back = Path("back.csv").read_text(encoding="utf-8-sig").splitlines()[1:]
    assert all(line.startswith(row) for line, row in zip(back, rows, strict=True))


def test_b3s_lending_exports_are_not_taken_for_another_table(market):
    for export in (market / "lending").iterdir():
        finished = cli("audit", export)
        assert finished.status == 2 and "B3's public lending exports" in finished.err


def test_sgs_12_turns_back_into_the_published_di_rates(market):
    from b3_conformance.tables.series import read_series

    ours, published = (
        read_series([f"di_rates_pct={market / name}"], None, None, {})["di_rates_pct"].values
        for name in ("downloads/sgs12_cdi.csv", "di_rates.csv")
    )
    both = ours.keys() & published.keys()
    assert len(both) > 1000 and all(float(ours[day]) == float(published[day]) for day in both)
