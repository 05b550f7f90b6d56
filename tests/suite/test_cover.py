"""Every input has a domain, the written cases cover it, and fresh cases stay within it."""

from collections import Counter, defaultdict
from functools import cache
from itertools import pairwise

import pytest
from tools.cover import calendar_slips, landmarks, marks, twins
from tools.cover.search import Search

from b3_adapters.protocol.fields import param_fields
from b3_adapters.protocol.methods import METHODS
from b3_conformance.model.domains import domain_of
from b3_conformance.suite.features import COVER, all_cases
from b3_conformance.suite.models import Models
from b3_reference import Rules


@cache
def written(method):
    return [case for case in all_cases() if case.method == method]


def test_every_input_that_is_not_a_choice_has_a_domain():
    lacking = {
        (case.method, name)
        for case in all_cases()
        for name, field in param_fields(case.method).items()
        if name in case.params and not field.choices and field.kind != "boolean"
        if not domain_of(*case.target, name)
    }
    assert lacking == set()


@pytest.mark.parametrize("method", METHODS)
def test_the_cover_is_whole_and_has_no_spare_row(method):
    search = Search(written(method), effort=30)
    assert [each.case.params for chain in search.chains() for each in chain] == [], "make cover"

    cases, used = marks.under_defaults(written(method)), defaultdict(set)
    for case in cases:
        used[marks.group_of(case), case.target] |= (
            case.params.keys() if case.expected.result else set()
        )
    ends = {
        marks.Mark(*group, text)
        for (group, target), names in used.items()
        for name, domain in landmarks.numbers_of(*target)
        for text in landmarks.landmark_names(name, domain)
        if name in names
    }
    assert ends - search.already == set()

    holders = Counter(mark for each in search.marks.values() for mark in each)
    paired = {c.id for pair in pairwise(cases) if twins.twin_mark(*pair) for c in pair}
    spare = [
        case.id
        for case in cases
        if case.file.endswith(COVER) and case.id not in paired
        if all(holders[mark] > 1 for mark in search.marks[case.id])
    ]
    assert spare == []


def test_without_its_rows_the_cover_is_not_whole():
    own = [case for case in written("coffee.fine") if not case.file.endswith(COVER)]
    found = {mark.text for chain in Search(own, 30).chains() for c in chain for mark in c.marks}
    assert "days_late at its most" in found


@pytest.mark.parametrize(
    ("holiday", "slip"),
    [("2025-06-10", "a holiday lost"), ("2025-06-19", "a closed day taken")],
)
def test_a_calendar_slip_is_counted_only_where_it_would_fail_the_case(holiday, slip):
    def slips(quantity):
        loan = {"mode": "otc", "trade_date": "2025-06-02", "end_date": "2025-07-01", "price": "1"}
        loan |= {"quantity": quantity, "rate_pct": "2", "extraordinary_holidays": [holiday]}
        case = Models(written("fees.lending")).case("", "fees.lending", loan, Rules())
        return [text for text, _ in calendar_slips.slips(case) if text.startswith(slip)]

    assert slips(1_000_000) and not slips(1)
