import shutil
from pathlib import Path

import pytest

from b3_conformance.model.certificate import read_certificate
from b3_conformance.suite import corpus
from support import COMMAND, case_in, cli, exec_spec, outcomes, python_adapter, reseal

ONE_WRONG_DAY = """
if params == {"date": "2020-07-09"}:
    result["trading_day"] = False
"""


def certify(*more, folder="out"):
    return cli("certify", "--out", folder, *more)


@pytest.mark.slow
def test_the_reference_is_certified_for_every_profile_and_verifies_live():
    finished = certify("--adapter", exec_spec(*COMMAND, "serve", "--follow", "text"))
    assert finished.status == 0
    record = read_certificate(Path("out"))
    assert [profile.conforms for profile in record.profiles.values()] == [True] * 6
    assert set(record.clauses.values()) == {"passed"}
    assert record.results.readings["di1-factor"].option == "text"
    assert all(
        each.got or each.examples for each in record.results.cases if each.outcome == "passed"
    )
    verified = cli("verify", "out", "--adapter", exec_spec(*COMMAND, "serve", "--follow", "text"))
    assert verified.status == 0
    assert "self-attested" in verified.out
    assert "not B3's own certification" in verified.out


def test_each_run_has_a_new_seed_and_new_fresh_cases():
    records = []
    for folder in ("one", "two"):
        certify("--profile", "lending-fees", folder=folder)
        records.append(read_certificate(Path(folder)).results)
    assert records[0].seed != records[1].seed
    fresh = [
        [each.params for each in record.cases if each.kind == "generated"] for record in records
    ]
    drawn = [params for params in fresh[0] if params not in corpus.by_method()["fees.lending"]]
    assert len(drawn) > 200
    assert not [params for params in drawn if params in fresh[1]]


def test_an_adapter_that_memorised_the_public_rows_passes_them_and_is_not_certified():
    assert cli("export", "--select", "081", "--out", "cases.jsonl").status == 0
    Path("parrot.py").write_text(
        """
import json
KNOWN = {}
for case in map(json.loads, open("cases.jsonl")):
    if {"compound", "half-even"} & {*case.get("assumes", {}).values()}:
        continue
    request = json.dumps(case["params"], sort_keys=True)
    KNOWN.setdefault(request, {}).update(case["expected"]["result"])

def answer(method, params):
    if method == "describe":
        return {"protocol": 1, "name": "parrot", "version": "1", "methods": ["fees.lending"]}
    guess = {"trading_fee": "1", "post_trading_fee": "1", "payer": "borrower"}
    return KNOWN.get(json.dumps(params, sort_keys=True), guess)
"""
    )
    spec = "python:parrot:answer"
    assert cli("run", "--adapter", spec, "--select", "081", "--only", "scenarios").status == 0
    assert certify("--adapter", spec, "--profile", "lending-fees").status == 1
    fresh = [outcome for name, outcome in outcomes().items() if name.startswith("fresh-")]
    # The seed is new each time, and now and then a request strays onto a public row.
    assert fresh.count("failed") > 0.9 * len(fresh)


@pytest.mark.parametrize("contract", ["BGI-call", "IDI-put", "D11-call", "ICF", "electronic-d1"])
def test_a_single_contract_needs_no_other(contract):
    spec = python_adapter(
        f'if params.get("contract", "{contract}") != "{contract}":\n    raise Unsupported("no")'
    )
    assert certify("--adapter", spec, "--profile", contract.lower()).status == 0
    assert cli("verify", "out").status == 0


def test_one_failing_profile_fails_the_record_and_nothing_is_excused():
    Path("waivers.toml").write_text('[[waiver]]\nid = "cal-074"\nreason = "known"\n')
    Path("b3-conformance.toml").write_text(
        'waivers = "waivers.toml"\nallow-unsupported = true\nselect = "cal-001"'
    )
    spec = python_adapter(ONE_WRONG_DAY + 'result.pop("fee_rate", None)')
    finished = certify(
        "--adapter",
        spec,
        "--profile",
        "calendars,lending-fees",
        "--profile",
        "government-bond-fees",
    )
    assert finished.status == 1
    assert [profile.conforms for profile in read_certificate(Path("out")).profiles.values()] == [
        False,
        True,
        False,
    ]
    verified = cli("verify", "out")
    assert verified.status == 1
    assert "Verified" in verified.out


def repeat_one_example(record):
    examples = record["examples"]["inv-cal-additive"]
    examples[:] = [examples[0]] * len(examples)


def hide_failure(record):
    record["results"]["cases"].remove(case_in(record, "cal-074"))


@pytest.mark.parametrize(
    ("edit", "told"),
    [
        (
            lambda r: case_in(r, "cal-074").update(outcome="passed"),
            "cal-074: recorded as passed, but its answer gives failed",
        ),
        (
            lambda r: case_in(r, "cal-074")["expected"]["result"].update(trading_day=False),
            "cal-074: its clause",
        ),
        (lambda r: case_in(r, "cal-001").pop("got"), "cal-001: recorded as passed"),
        (hide_failure, "cal-074 was removed"),
        (
            lambda r: r["results"]["cases"].append(case_in(r, "cal-001") | {"id": "cal-999"}),
            "cal-999 was added",
        ),
        (lambda r: r["results"]["cases"].append(case_in(r, "cal-001")), "cal-001 was added"),
        (lambda r: r["results"].update(conforms=True), "the verdict is not"),
        (lambda r: r["results"].update(selection=[]), "the scope is not"),
        (lambda r: r["results"].update(seed=1), ": its clause, request, expectation"),
        (lambda r: r["profiles"]["calendars"].update(conforms=True), "a profile's verdict is not"),
        (lambda r: r["profiles"].update(lending=r["profiles"]["calendars"]), "was removed"),
        (
            lambda r: r["clauses"].update({"calendar.trading-day": "passed"}),
            "a clause's verdict is not",
        ),
        (lambda r: r["examples"]["inv-cal-additive"].pop(), "inv-cal-additive"),
        (lambda r: r["examples"]["inv-cal-additive"][0].pop(), "inv-cal-additive"),
        (lambda r: r["profiles"].clear(), "it names no profile"),
        (lambda r: r["results"].update(allow_unsupported=True), "the scope is not"),
        (lambda r: case_in(r, "cal-074").update(optional=True), "cal-074: its clause"),
        (repeat_one_example, "inv-cal-additive"),
        (lambda r: r["examples"]["inv-cal-shift"].reverse(), "inv-cal-shift"),
        (lambda r: r["results"]["suite"].update(digest="0" * 64), "a different suite"),
        (
            lambda r: r["results"]["implementation"].update(name="other"),
            "report.html is not the one",
        ),
    ],
)
def test_an_edit_is_found(edit, told, failing_record):
    shutil.copytree(failing_record, "out")
    reseal(edit)
    finished = cli("verify", "out")
    assert finished.status == 1
    assert "NOT VERIFIED" in finished.out
    assert told in finished.out


@pytest.fixture(scope="module")
def failing_record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("record")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        certify("--adapter", python_adapter(ONE_WRONG_DAY), "--profile", "calendars")
    return folder / "out"


@pytest.mark.parametrize(
    ("name", "damage", "told"),
    [
        ("certificate.json", lambda text: text[:-500], "truncated"),
        (
            "certificate.json",
            lambda text: text.replace('"name":"reference"', '"name":"other"'),
            "checksum",
        ),
        (
            "results.json",
            lambda text: text.replace('"failed"', '"passed"'),
            "results.json is not the one",
        ),
        (
            "report.html",
            lambda text: text.replace("Does not conform", "Conforms"),
            "report.html is not the one",
        ),
        ("badge.svg", lambda text: text[:100], "badge.svg is not the one"),
    ],
)
def test_a_damaged_file_is_found(name, damage, told, failing_record):
    path = Path(shutil.copytree(failing_record, "out")) / name
    path.write_text(damage(path.read_text()))
    finished = cli("verify", "out")
    assert finished.status == 1
    assert told in finished.out


def test_only_the_live_system_exposes_a_record_made_with_another():
    certify("--profile", "calendars")
    assert cli("verify", "out").status == 0
    live = cli("verify", "out", "--adapter", python_adapter(ONE_WRONG_DAY))
    assert live.status == 1
    assert "cal-074: recorded as passed, now failed" in live.out


def test_a_record_in_portuguese():
    finished = certify("--profile", "calendars", "--lang", "pt-BR")
    assert "Conforme." in finished.out
    assert "Registro de conformidade" in Path("out/report.md").read_text()
    assert "Dia de Sessão de Negociação" in Path("out/report.html").read_text()
    assert cli("verify", "out").status == 0


def test_what_cannot_be_certified_or_verified_is_exit_2():
    assert "did you mean lending?" in certify("--profile", "lendin").err
    assert cli("verify", "nowhere").status == 2


@pytest.mark.parametrize("command", [["certify", "--profile"], ["run", "--select"]])
def test_an_earlier_record_is_kept_and_still_verifies(command):
    certify("--profile", "lending-fees")
    first = Path("out/certificate.json").read_bytes()
    finished = cli(*command, "calendars", "--out", "out")
    (kept,) = Path("out/earlier").iterdir()
    assert str(kept) in finished.err
    assert (kept / "certificate.json").read_bytes() == first
    assert cli("verify", kept).status == 0


def test_an_adapter_without_the_optional_parts_is_certified_and_the_record_says_so():
    spec = python_adapter(
        """
from b3_adapters import InvalidParams
if method == "coffee.invoice":
    raise Unsupported("no invoices")
if method == "futures.daily_settlement" and "reference_rates" in params:
    raise InvalidParams("no such field")
"""
    )
    finished = certify("--adapter", spec, "--profile", "ICF")
    assert (finished.status, "Optional and unsupported" in finished.out) == (0, True)
    assert cli("verify", "out").status == 0
