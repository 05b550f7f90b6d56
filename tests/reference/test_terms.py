"""The typed terms, and the link from each clause to its code."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

import b3_reference
from b3_adapters.protocol.methods import METHODS
from b3_conformance.model import registers
from b3_conformance.suite.features import all_cases
from b3_reference import InvalidInput, Rules, Working
from b3_reference.clauses import IMPLEMENTED_BY
from b3_reference.inputs import RULES
from b3_reference.parameters import Dated, conventions, published
from b3_reference.terms import Terms, latest_terms


def test_every_subject_has_terms_that_take_all_its_parameters():
    subjects = published().subjects
    assert subjects.keys() == conventions().keys()
    assert [latest_terms(Terms, name, Rules()).subject for name in subjects] == list(subjects)


@pytest.mark.parametrize(
    ("key", "value", "told"),
    [
        ("BGI.tik", Decimal(1), "BGI.tik: its terms have no such parameter"),
        ("BGI.tick", "0.05", "BGI.tick: expected a finite Decimal"),
        ("BGI.mean_calendar", "lunar", "expected one of business, trading"),
        ("BGI.holiday_move", "sideways", "sideways is no HolidayMove"),
        ("BGI.expiry_rule", "day-of-month", "BGI.expiry_day: expected an integer"),
    ],
)
def test_a_wrong_parameter_is_named_when_the_terms_are_built(key, value, told):
    changed = published().changed([(key, Dated(date.min, value, "oc056.X.1.terms"))])
    with pytest.raises(InvalidInput, match=told):
        latest_terms(Terms, "BGI", Rules(parameters=changed))


def test_terms_are_frozen():
    with pytest.raises(AttributeError):
        latest_terms(Terms, "BGI", Rules()).point_value = 1


def test_every_tested_clause_and_no_other_has_its_code():
    assert IMPLEMENTED_BY.keys() == {case.clause for case in all_cases()}


def test_a_search_for_a_clause_finds_its_code():
    files = Path(b3_reference.__file__).parent.rglob("*.py")
    words = set(" ".join(path.read_text("utf-8") for path in files).replace('"', " ").split())
    tested = {clause.id for clause in registers.clauses().values() if not clause.not_testable}
    assert tested <= words


def test_every_method_has_its_rule():
    assert RULES.keys() == METHODS.keys()


def test_what_the_first_release_offered_on_rules_still_works():
    rules = Rules(working=Working(), extraordinary_holidays=[date(2024, 6, 3)])
    terms = rules.terms("BGI", date(2024, 6, 3))
    terms.cite("3")
    rules.cite("oc056.X.5")
    assert (terms["tick"], "face_value" in terms) == (Decimal("0.05"), False)
    assert rules.undated_terms("CCM")["point_value"] == 450
    assert rules.cash(Decimal("1.239"), 2) == rules.step("same", Decimal("2.47"))
    rules.allow("price", Decimal("0.05"))
    assert rules.working.tolerances == {"amount": Decimal("0.02"), "price": Decimal("0.05")}
    assert rules.working.clauses[:3] == ["oc056.X.3", "oc056.X.5", "oc056.X.1.terms"]
    assert rules.moved_off_holiday(date(2024, 6, 3)) == date(2024, 6, 4)
    assert rules.landed(date(2024, 12, 24), -1) == date(2024, 12, 23)
