"""The corpus stays within the domains, and a default run and a record ask all of it."""

from collections import Counter

import pytest

from b3_adapters.protocol.methods import METHODS
from b3_conformance.gate.fuzzing import drawn
from b3_conformance.gate.planning import FRESH_CASES, make_plan
from b3_conformance.model.domains import outside_domains
from b3_conformance.model.held_readings import Held
from b3_conformance.model.levels import LEFT_OUT
from b3_conformance.model.settings import Settings
from b3_conformance.suite import corpus
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.models import Models
from b3_reference import Rules
from b3_reference.readings import READINGS

HELD = Held(Rules(), {name: options[0] for name, options in READINGS.items()})


def asked(**settings):
    plan = make_plan(Settings(**settings))
    with drawn(plan, HELD, plan.fresh) as cases:
        return list(cases)


def test_each_request_is_within_the_domains_and_off_the_open_points():
    models = Models(all_cases())
    assert len(corpus.by_method().keys() & METHODS.keys()) > 40
    for method, requests in corpus.by_method().items():
        for params in requests:
            assert not any(outside_domains(method, params)), (method, params)
            assert models.case("", method, params, Rules()), (method, params)


def test_a_default_run_has_room_for_all_of_it_and_for_ten_thousand_drawn():
    sizes, fresh = corpus.sizes(Models(all_cases()).targets), make_plan(Settings()).fresh
    assert all(fresh[method] // 2 >= size for method, size in sizes.items())
    assert FRESH_CASES - sum(sizes.values()) >= 10_000


@pytest.mark.parametrize("select", ["fees.lending", "orders.validate and ICF"])
def test_a_selection_asks_its_own_part_whole(select):
    cases = asked(select=[select])
    ((method, contract),) = {case.target for case in cases}
    own = corpus.requests(method, [contract])
    assert len(own) > 20
    assert [case.params for case in cases[: len(own)]] == own


@pytest.mark.parametrize("level", ["core", "full"])
def test_so_many_are_asked_as_were_wanted_and_at_least_half_follow_the_seed(level):
    one, other = (asked(select=["oc081"], fuzz=70, seed=seed, level=level) for seed in (1, 2))
    assert len({case.id for case in one}) == len(one) == 70
    known = min(len(corpus.requests("fees.lending", [""], LEFT_OUT[level])), 35)
    alike = [a.params == b.params for a, b in zip(one, other, strict=True)]
    assert alike == [True] * known + [False] * (70 - known)
    assert any(case.traits for case in one) == (level == "full")


def test_a_profile_has_its_part_beside_those_drawn():
    generated = [
        c for c in make_plan(Settings(), ["lending-fees"]).cases if c.source == "generated"
    ]
    known = corpus.requests("fees.lending", [""])
    assert Counter(case.params in known for case in generated)[True] >= len(known)
    assert len(generated) == len(known) + 225
