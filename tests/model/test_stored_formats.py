"""Files that users stored with format 1 open whole. The fixtures are never regenerated."""

import datetime
import gzip
import json
from pathlib import Path

import msgspec

from b3_conformance.gate.waivers import read_waivers
from b3_conformance.model.certificate import checksum, read_certificate
from b3_conformance.model.results import read_results
from b3_conformance.model.settings import load_settings
from support import FIXTURES, cli

STORED = FIXTURES / "format-1"


def unpacked(name):
    Path(name).write_bytes(gzip.decompress((STORED / f"{name}.gz").read_bytes()))
    return json.loads(Path(name).read_bytes())


def holds(opened, stored):
    """Whether nothing stored was lost. A later version may add keys."""
    if isinstance(stored, dict):
        return all(key in opened and holds(opened[key], value) for key, value in stored.items())
    if isinstance(stored, list):
        return len(opened) == len(stored) and all(map(holds, opened, stored))
    return opened == stored


def as_json(opened):
    return json.loads(msgspec.json.encode(opened))


def test_results():
    stored = unpacked("results.json")
    assert holds(as_json(read_results(Path("results.json"))), stored)
    cli("run", "--select", "oc081.4.2", "--only", "scenarios", "--out", "now")
    compared = cli("compare", "results.json", "now")
    assert compared.status == 0
    assert "fixed" in compared.out.lower()


def test_a_certificate():
    stored = unpacked("certificate.json")
    certificate = read_certificate(Path())
    assert holds(as_json(certificate), stored)
    assert checksum(certificate) == stored["checksum"]
    assert "Record of reference 0.1.0" in cli("verify", ".").out


def test_waivers():
    by_clause, by_id = read_waivers(STORED / "waivers.toml")
    assert (by_clause.clause, by_clause.owner) == ("oc081.4.3", "Billing")
    assert by_clause.expires == datetime.date(2099, 12, 31)
    assert (by_id.id, by_id.reason) == ("081-001", "Under review")


def test_an_amendment():
    def answer(*question):
        return cli("ask", *question, "--amend", STORED / "amendment.toml").out

    assert "business_day = yes\ntrading_day = no" in answer("calendar.day", "date=2029-06-15")
    loan = "mode=otc trade_date=2027-03-01 end_date=2027-04-01 price=1 quantity=1 rate_pct=50"
    assert "the cap, 0.01," in answer("fees.lending", *loan.split())


def test_settings():
    settings = load_settings(STORED / "settings.toml")
    assert holds(
        as_json(settings),
        {
            "only": "scenarios",
            "select": ["oc081"],
            "shard": "1/2",
            "timeout": 2.5,
            "allow-unsupported": True,
            "out": str(STORED / "out"),
            "waivers": str(STORED / "waivers.toml"),
            "amend": [str(STORED / "amendment.toml")],
            "follow": "b3",
            "readings": {"rounding-ties": "half-even"},
            "headers": {"Authorization": "B3_TOKEN"},
            "seed": 7,
            "examples": 120,
            "fuzz": 10,
            "lang": "pt-BR",
        },
    )
