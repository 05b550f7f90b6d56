import gzip
import io
import zipfile
from pathlib import Path

import pytest

from support import EXAMPLES, cli, python_adapter

MONDAY, TUESDAY = (EXAMPLES / f"price-report-2024-06-0{day}.xml" for day in (3, 4))
DI_RATES = ["--series", f"di_rates_pct={EXAMPLES / 'di-rates.csv'}"]


def zipped(content, name="report.xml"):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr(name, content)
    return archive.getvalue()


def replay(content, *more):
    Path("report").write_bytes(content)
    return cli("replay", "report", *more)


@pytest.mark.parametrize(
    "pack",
    [
        bytes,
        gzip.compress,
        zipped,
        lambda xml: zipped(zipped(xml), "inner.zip"),
        lambda xml: b"\xef\xbb\xbf" + xml,
    ],
)
def test_a_report_is_read_however_it_is_packed(pack):
    finished = replay(pack(TUESDAY.read_bytes()))
    assert finished.status == 0
    assert "3 of 3 of B3's figures matched" in finished.out
    assert "it needs the entry of the session before" in finished.out


def test_corrected_prices_need_the_day_before_and_the_di_rates():
    assert "--series di_rates_pct=FILE" in cli("replay", MONDAY, TUESDAY).out
    finished = cli("replay", MONDAY, TUESDAY, *DI_RATES)
    assert finished.status == 0
    assert "Corrected previous price" in finished.out.split("Left out")[0]
    by_the_text = cli("replay", MONDAY, TUESDAY, *DI_RATES, "--follow", "text")
    assert by_the_text.status == 1
    assert "di1-factor" in by_the_text.out


def test_a_wrong_adapter_is_shown_its_miss():
    spec = python_adapter('if "unit_price" in result:\n    result["unit_price"] += "1"')
    finished = replay(TUESDAY.read_bytes(), "--adapter", spec)
    assert finished.status == 1
    assert "DI1F26-2024-06-04-pu  FAILED" in finished.out


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b"", "no element found"),
        (b"<Document/>", "holds no price entries"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities are not expanded"),
        (b"<a>" * 100, "nested over the limit"),
        (b"<a>" + b" " * 3_000_000, "with no element"),
        (gzip.compress(b"<a/>" * 1000)[:-20], "cannot be read"),
        (zipped(b"<a/>")[:-30], "cannot be read"),
        (zipped(zipped(zipped(zipped(zipped(zipped(b"<a/>")))))), "packed over the limit"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_exit_2(content, told):
    finished = replay(content)
    assert finished.status == 2
    assert told in finished.err


@pytest.mark.parametrize("pack", [zipped, gzip.compress])
def test_what_unpacks_past_the_limit_is_refused(pack, monkeypatch):
    monkeypatch.setattr("b3_conformance.replay.price_report.MAX_UNPACKED_BYTES", 500)
    assert "unpacks to over the limit" in replay(pack(TUESDAY.read_bytes())).err


def test_b3s_own_reports_replay_clean(market):
    reports = sorted((market / "price-reports").iterdir())
    assert len(reports) == 4
    finished = cli("replay", *reports)
    assert finished.status == 0
    assert "302 of 302 of B3's figures matched" in finished.out
