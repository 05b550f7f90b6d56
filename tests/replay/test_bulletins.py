"""B3's tables of settlement prices. The figures here are made up, but for the PU."""

from pathlib import Path

import pytest

from support import cli, python_adapter

PORTUGUESE = """\
Uma descrição;do arquivo

Instrumento financeiro;Preço mínimo;Preço máximo;Preço médio;Ajuste;Ajuste de referência;\
Ajuste do dia anterior;Valor do ajuste por contrato (R$);Quantidade de contratos;Volume financeiro
DI1F27;-;-;-;76010,54;10,8;76000;10,54;1.200;-
ICFZ24;-;-;-;210,5;-;210;256,17;-;-
ICFH25;-;-;-;208;-;209;-512,34;-;-
BGIK24C023000;2,5;2,5;2,5;-;-;-;-;1.000;825000
WINM24;-;-;-;128000;-;127000;200;-;-"""
ENGLISH = """\
Ticker symbol;Minimum price;Maximum price;Trade average price;Adjusted quote;Adjusted quote tax;\
Previous adjusted quote tax;Settlement value per contract (R$);Financial instrument quantity;\
National financial volume
""" + "\n".join(PORTUGUESE.splitlines()[3:]).translate(str.maketrans(".,", ",."))
PAGE = """<html><meta charset="iso-8859-1"><table><tr><td>ATUALIZADO EM: 26/04/2024</td></tr>
</table><table><tr><td>Mercadoria<td>Vct<td>Pre&ccedil;o de Ajuste Anterior<td>Preço de Ajuste Atual
<td>Valor do Ajuste por Contrato (R$)
<tr><td>BGI - Boi gordo<td>K24<td>230,00<td>231,00<td>330,00
<tr><td><td>M24<td>232,00<td>230,00<td>660,00
<tr><td>DOL - Dólar<td>K24<td>5.100,0<td>5.110,0<td>500,00</table></html>"""


def replay(text, *more, name="boletim_20240426.csv", encoding="utf-8"):
    Path(name).write_text(text, encoding=encoding)
    return cli("replay", name, *more)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
@pytest.mark.parametrize(
    ("text", "figures"), [(PORTUGUESE, 5), (ENGLISH, 5), (PAGE, 2)], ids=range(3)
)
def test_each_form_is_read(text, figures, encoding):
    finished = replay(text, encoding=encoding)
    assert finished.status == 0, finished
    assert f"{figures} of {figures} of B3's figures matched" in finished.out


@pytest.mark.parametrize("field", ["amount", "amount_brl", "unit_price"])
def test_a_wrong_system_misses(field):
    spec = python_adapter(f'if "{field}" in result:\n    result["{field}"] = "1"')
    assert replay(PORTUGUESE, "--adapter", spec).status == 1


def test_the_date_comes_from_the_name_or_the_flag():
    assert "give the session with --date" in replay(PORTUGUESE, name="b.csv").err
    assert replay(PORTUGUESE, "--date", "26/04/2024", name="b.csv").status == 0
    assert replay(PORTUGUESE, name="b_26-04-2024.csv").status == 0
    assert "no session on 2024-04-27" in replay(PORTUGUESE, name="b_2024-04-27.csv").err
    assert "says that it is of 2024-04-26" in replay(PAGE, "--date", "2024-04-25").err


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (PORTUGUESE.partition("DI1")[0] + "Nenhum resultado", "a bulletin with no entries"),
        (PORTUGUESE.partition("DI1")[0] + PORTUGUESE.splitlines()[-1], "none of them of these"),
        (PORTUGUESE.partition(";-512")[0], "line 6"),
        ("date,value\n2024-04-26,1\n", "not of settlement prices"),
        ('{"taxa": 1}', "seems to be JSON"),
    ],
    ids=range(5),
)
def test_what_cannot_be_checked_is_no_pass(text, told):
    finished = replay(text)
    assert finished.status == 2 and told in finished.err


def test_b3s_own_downloads_replay_clean(market):
    folder = market / "downloads"
    names = (
        "consolidados_20261030.csv",
        "trade-information-consolidated-sample.csv",
        "ajustes_20250213.html",
    )
    issued = cli("replay", *(folder / name for name in names))
    assert issued.status == 0 and "--edition current" in issued.out
    assert "52 of 52" in cli("replay", folder / names[0], "--edition", "current").out
    assert (
        "4 of 4" in cli("replay", folder / "bdm-derivatives-sample.csv", "--date", "2026-09-11").out
    )
