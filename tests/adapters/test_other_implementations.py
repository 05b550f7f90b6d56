import json
from pathlib import Path

import pytest

from b3_reference.readings import READINGS
from support import ROOT, cli, exec_spec, needs

JAVASCRIPT = ROOT / "adapters" / "examples" / "javascript" / "adapter.mjs"
MASKED = ("premium-day", "moved-option-last-day", "index-window")
"""Two options of these can give a family the same answers."""


@needs("node")
@pytest.mark.parametrize("position", [0, 1, -1])
def test_javascript_passes_the_gate_and_fuzzing_under_every_option(position):
    chosen = {name: options[position] for name, options in READINGS.items()}
    flags = [word for pair in chosen.items() for word in ("--reading", "=".join(pair))]
    spec = exec_spec("node", JAVASCRIPT, *flags)
    finished = cli(
        "run",
        "--adapter",
        spec,
        "--fuzz",
        4000,
        "--seed",
        position + 1,
        "--examples",
        30,
        "--out",
        "out",
    )
    assert finished.status == 0, finished.out
    families = json.loads(Path("out/results.json").read_text())["families"].values()
    found = {(name, each["option"]) for family in families for name, each in family.items()}
    assert found >= {pair for pair in chosen.items() if pair[0] not in MASKED}


def test_quantlib_fails_for_its_own_mistakes():
    pytest.importorskip("QuantLib")
    finished = cli("run", "--adapter", "quantlib", "--select", "calendar", "--out", "out")
    assert finished.status == 1
    assert "date=2020-07-09" in finished.out
    cases = json.loads(Path("out/results.json").read_text())["cases"]
    wrong = [case for case in cases if case["outcome"] in ("failed", "error")]
    assert {case["clause"] for case in wrong} == {"calendar.trading-day"}
    days = {case["params"]["date"] for case in wrong if not case["id"].startswith("fuzz-")}
    assert days == {"2006-11-20", "2014-06-12", "2020-07-09", "2020-11-20"}


def test_a_holiday_given_to_quantlib_does_not_outlast_its_request():
    pytest.importorskip("QuantLib")
    from b3_adapters.peers.quantlib import adapter

    june = {"start": "2024-06-01", "end": "2024-07-01"}
    requests = [june, june | {"extraordinary_holidays": ["2024-06-12"]}, june]
    assert [adapter("calendar.count", each)["business_days"] for each in requests] == [20, 19, 20]
