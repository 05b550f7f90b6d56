import json
from pathlib import Path

import pytest
from tools.near_misses import KEYS, asked, system_with, trial

from b3_adapters import Unsupported
from b3_adapters.reference import Reference
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.impact.change_cases import ChangeCases
from b3_conformance.model.settings import Settings
from b3_reference.readings import READINGS
from batch_system import fill
from support import COMMAND, cli, exec_spec, gate

TICK = "[parameters]\nBGI.tick = 0.10"
MID_MONTH = (
    'from_series = "2027-10"\n[parameters]\nBGI.expiry_rule = "day-of-month"\nBGI.expiry_day = 15'
)
CAPS = "[parameters]\nnormal-trading.cap_bp = 6\ndirect-trading.cap_bp = 9"


def amendment(body, effective="2027-03-01", name="change.toml"):
    Path(name).write_text(f'source = "a test"\neffective = {effective}\n{body}\n')
    return name


def cases_of(body):
    return ChangeCases(Change.of(*amended_rules([amendment(body)], {})), Settings())


def having(body, effective="2027-03-01", readings=None, edition=None):
    names = [amendment(body, effective, "theirs.toml")]
    return Reference(amended_rules(names, readings or {}, edition)[0])


@pytest.mark.parametrize("key", KEYS[5::90])
@pytest.mark.slow
def test_a_sample_of_parameters_has_no_near_miss_that_passes_and_could_be_shown(key):
    outcomes = [outcome for outcome, _ in trial(key)]
    if key == "D18-call.premium_calendar":  # B3's practice makes its two calendars alike.
        assert outcomes[0] == "right system: cannot tell"
    else:
        assert outcomes[0] == "right system: ready" and "near miss: not ready" in outcomes
    assert not [each for each in outcomes if "SHOWS IT" in each]


@pytest.mark.parametrize(
    "body",
    [
        TICK,
        MID_MONTH,
        CAPS,
        '[[holidays]]\nname = "New"\ndate = 2027-06-15\nevery_year = true',
        '[[holidays]]\nname = "Gone"\ndate = 2027-04-21\nremove = true',
    ],
)
@pytest.mark.slow
def test_the_right_system_is_ready_under_any_reading_and_no_near_miss_is(body):
    cases = cases_of(body)
    last = {name: options[-1] for name, options in READINGS.items()}
    assert asked(cases, having(body)).ready and asked(cases, having(body, readings=last)).ready
    told = [miss for miss in cases.generated.misses if miss not in cases.generated.untold]
    assert len(told) > 3
    assert not [str(m) for m in told if asked(cases, system_with(m, cases.rules)).ready]


def test_a_change_taken_late_or_in_one_method_is_not_ready():
    cases, late, right = cases_of(TICK), having(TICK, "2027-03-02"), having(TICK)
    assert "is applied late, from 2027-03-02" in asked(cases, late).looks_like[0]

    def in_part(method, params):
        return (Reference() if method == "orders.validate" else right)(method, params)

    assert asked(cases, in_part).looks_like == [
        "In orders.validate (BGI), as if BGI.tick is not applied."
    ]
    assert not gate(late, amend=["change.toml"], select=["BGI"], only="scenarios").conforms


@pytest.mark.parametrize("series", ["2027-09", "2027-11"])
@pytest.mark.slow
def test_a_change_taken_from_another_series_is_not_ready(series):
    assert not asked(cases_of(MID_MONTH), having(MID_MONTH.replace("2027-10", series))).ready


def test_a_system_need_not_have_the_siblings_and_may_have_the_later_changes():
    right = having(TICK)

    def cattle_only(method, params):
        if params.get("contract", "BGI") != "BGI":
            raise Unsupported("only BGI")
        return right(method, params)

    assert asked(cases_of(TICK), cattle_only).ready
    body = "[parameters]\nT10.quote_decimals = 4"
    assert asked(cases_of(body), having(body, edition="current")).ready


def test_what_no_request_can_show_is_said():
    unseen = amendment('[parameters]\nSJC.ex_pit_until = "notice-window"')
    finished = cli("diff", "--amend", unseen, "--adapter", "reference")
    assert finished.status == 1 and "CANNOT TELL" in finished.out
    # A series has the terms of its month's first day, so a day in the middle leaves no trace.
    blurred = amendment("[parameters]\nCCM.expiry_day = 20", "2027-03-10")
    finished = cli("diff", "--amend", blurred, "--adapter", "reference")
    assert finished.status == 0 and " is ready" not in finished.out
    assert "CCM.expiry_day is applied late, from 2027-03-11" in finished.out


def test_several_systems_stand_in_one_table_and_cases_under_the_clause_that_changed():
    half = amendment(CAPS.rpartition("\n")[0], name="half.toml")
    systems = ("--adapter", "reference", "--adapter", exec_spec(*COMMAND, "serve", "--amend", half))
    assert cli("diff", "--amend", amendment(CAPS), *systems, "--out", "out").status == 1
    impact = json.loads(Path("out/diff.json").read_text())
    assert [each["by_change"]["direct-trading.cap_bp"] for each in impact["systems"]] == [
        "ready",
        "not ready",
    ]
    assert {case["clause"] for case in impact["cases"]} == {"oc081.4.2"}


@pytest.mark.parametrize(("effective", "status"), [("2027-03-01", 0), ("2027-03-02", 1)])
def test_a_batch_system_is_found_ready_through_a_questionnaire(effective, status):
    change = amendment(CAPS)
    assert cli("questionnaire", "--amend", change, "--level", "core", "--out", "q").status == 0
    fill(Path("q"), having(CAPS, effective))
    assert cli("diff", "--adapter", "answers:q").status == status
    assert cli("run", "--adapter", "answers:q").status == status
    assert "has no amendments" in cli("certify", "--adapter", "answers:q", "--out", "r").err
    amendment(CAPS.replace("6", "5"))
    assert "made for other amendments" in cli("diff", "--adapter", "answers:q").err


def test_a_change_that_shows_only_in_an_optional_field_is_not_called_ready_without_it():
    cases = cases_of('[parameters]\nSJC.adjustment = "in-price"')
    assert not asked(cases, Reference()).ready
