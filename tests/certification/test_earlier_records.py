"""Records made by version 0.1.0, whole and tampered with. The fixtures are never regenerated."""

import json
import tarfile
from pathlib import Path

import pytest
from tools.fingerprint import this_release

from b3_conformance.certification.releases import releases
from b3_conformance.model import registers
from b3_conformance.suite.features import cases_of_edition
from b3_reference import __version__
from support import FIXTURES, case_in, cli, python_adapter, reseal


def unpack(name):
    with tarfile.open(FIXTURES / "records-0.1.0" / f"{name}.tar.xz") as packed:
        for member in filter(tarfile.TarInfo.isfile, packed):
            Path("out").mkdir(exist_ok=True)
            Path("out", member.name).write_bytes(packed.extractfile(member).read())


def test_the_suite_is_the_one_released_under_its_version():
    assert releases().get(__version__) == this_release(), "a new version, then `make fingerprint`"


def test_every_released_id_is_still_a_case_or_is_retired():
    known = {case.id for case in cases_of_edition("current")} | registers.retired().keys()
    released = {i for release in releases().values() for i in release.cases}
    assert {i for i in released if not i.startswith("inv-")} <= known
    assert {i for i in released if i.startswith("inv-")} <= this_release().cases.keys()


def test_a_whole_record_verifies_and_says_what_was_not_redone():
    unpack("conforming")
    finished = cli("verify", "out")
    assert finished.status == 0
    assert "Not redone" in finished.out
    assert "and do not pass 0;" in finished.out


def test_a_whole_record_that_does_not_conform_is_verified_as_such():
    unpack("failing")
    finished = cli("verify", "out")
    assert (finished.status, "Verified" in finished.out) == (1, True)
    assert "do not pass 1;" in finished.out


def test_the_live_system_is_asked_the_recorded_requests():
    unpack("failing")
    named = 'result |= {"name": "a made-up system", "version": "1"} if method == "describe" else {}'
    finished = cli("verify", "out", "--adapter", python_adapter(named))
    assert finished.out.count("\n  - ") == 1
    assert "cal-074: recorded as failed, now passed" in finished.out


def drop(*prefixes):
    def edit(record):
        cases = record["results"]["cases"]
        cases[:] = [case for case in cases if not case["id"].startswith(prefixes)]

    return edit


def mend_answer_and_expectation(record):
    case = case_in(record, "fresh-lending-fees-1")
    case["expected"]["result"]["payer"] = case["got"]["result"]["payer"] = "lender"


def repeat_one_example(record):
    examples = record["examples"]["inv-081-floor-cap"]
    examples[:] = [examples[1]] * len(examples)


@pytest.mark.parametrize(
    ("edit", "told"),
    [
        (drop("081-001"), "081-001 was removed"),
        (drop("inv-081-clock"), "inv-081-clock was removed"),
        (drop("fresh-BGI-call-1"), "fresh cases of BGI-call"),
        (lambda r: (drop("fresh-")(r), r["profiles"].clear()), "it names no profile"),
        (lambda r: r["profiles"].update(rates=r["profiles"]["BGI-call"]), "was removed"),
        (lambda r: r["profiles"].update(all=r["profiles"]["BGI-call"]), "has no profile all"),
        (lambda r: case_in(r, "081-001")["params"].update(quantity=1), "081-001: its clause"),
        (lambda r: case_in(r, "081-001").update(assumes={"cdi-days": "literal"}), "081-001: its"),
        (lambda r: case_in(r, "081-001")["got"].update(result={}), "081-001: recorded as passed"),
        (mend_answer_and_expectation, "fresh-lending-fees-1: its clause"),
        (repeat_one_example, "inv-081-floor-cap"),
        (lambda r: r["results"]["readings"]["rounding-ties"].update(option="no"), "is no reading"),
        (lambda r: r["results"].update(selection=[]), "the scope"),
        (lambda r: r["profiles"]["BGI-call"].update(passed=1), "a profile's verdict"),
        (lambda r: r["results"]["suite"].update(digest="0"), "no release known"),
        (lambda r: r["results"]["implementation"].update(name="x"), "results.json is not the one"),
    ],
)
def test_an_edit_is_found(edit, told):
    unpack("conforming")
    reseal(edit)
    finished = cli("verify", "out")
    assert (finished.status, "NOT VERIFIED" in finished.out) == (1, True)
    assert told in finished.out


def test_a_failure_turned_into_a_pass_is_found():
    unpack("failing")
    reseal(lambda r: case_in(r, "cal-074").update(outcome="passed"))
    Path("out/results.json").write_text(
        json.dumps(json.loads(Path("out/certificate.json").read_text())["results"])
    )
    assert "cal-074: recorded as passed, but its answer gives failed" in cli("verify", "out").out
