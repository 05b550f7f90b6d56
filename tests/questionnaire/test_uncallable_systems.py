"""Two systems that cannot be called, written without sight of the reference."""

import json
import subprocess
from pathlib import Path

import pytest
from fee_workbook import add_formulas

from support import EXAMPLES, cli, needs

FEES = ("--profile", "lending-fees", "--level", "core", "--seed", 11)
CAPS = pytest.mark.parametrize(("cap", "status"), [(63, 0), (64, 1)])


def assert_record(answers, status):
    assert cli("certify", "--adapter", f"answers:{answers}", "--out", "record").status == status
    results = json.loads(Path("record/results.json").read_text())
    assert results["level"] == "core"
    outcomes = {case["outcome"] for case in results["cases"]} - {"other-reading"}
    assert outcomes == ({"passed", "failed"} if status else {"passed"})
    verified = cli("verify", "record")
    assert "Verified" in verified.out and verified.status == status


@needs("sqlite3")
@CAPS
def test_the_sql_example_earns_a_core_record_only_with_the_right_cap(cap, status):
    cli("questionnaire", *FEES, "--out", "q")
    script = (EXAMPLES / "lending-fees.sql").read_text("utf-8").replace("63)", f"{cap})")
    subprocess.run(["sqlite3"], input=script.encode(), cwd="q", check=True)
    assert_record("q", status)


@needs("soffice")
@CAPS
@pytest.mark.slow
def test_a_workbooks_formulas_earn_a_core_record_only_with_the_right_cap(cap, status):
    cli("questionnaire", *FEES, "--out", "q.xlsx")
    add_formulas("q.xlsx", normal_post_trading_cap_bp=cap)
    own_profile = f"-env:UserInstallation={Path('office').absolute().as_uri()}"
    convert = ("--headless", "--convert-to", "xlsx", "--outdir", "saved", "q.xlsx")
    subprocess.run(["soffice", own_profile, *convert], check=True, capture_output=True)
    assert_record("saved/q.xlsx", status)
