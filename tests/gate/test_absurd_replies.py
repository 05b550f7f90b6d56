"""No well-formed reply, however absurd, costs more than its case."""

import random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from b3_adapters import ProtocolError, Refused
from b3_adapters.protocol.fields import result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.reference import Reference
from b3_conformance.reports import terminal
from b3_conformance.reports.folder import report_files
from b3_conformance.reports.language import Language
from support import gate

ABSURD = {
    "date": ["0001-01-01", "9999-12-31", "2000-12-31", "2001-01-01", "2099-12-31", "2100-01-01"],
    "decimal": ["0", "-0", "1e999", "-1e999", "1e-999", "9" * 400, "." + "9" * 399, "-1"],
    "integer": [0, -1, 2**63, -(2**70), 10**300],
    "month": ["0000-01", "9999-12"],
    "moment": ["0000-01-00T00:00", "9999-12-99T23:59"],
    "boolean": [True, False],
    "text": ["", "x" * 5000],
}
anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=4,
)


def survives(adapter, select, lang="en"):
    results = gate(adapter, select=[select], fuzz=20, examples=15)
    assert results.complete
    assert all(content for _, content in report_files(results, Language(lang), {}))
    assert terminal.summary(results, Language(lang))
    return results


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=2, suppress_health_check=[HealthCheck.nested_given])
@given(st.integers(), st.lists(anything, min_size=1, max_size=4), st.sampled_from(["en", "pt-BR"]))
@pytest.mark.slow
def test_arbitrary_replies(method, seed, junk, lang):
    def absurd(asked, params):
        source = random.Random(f"{seed}{params}")
        try:
            result = Reference()(asked, params)
        except ProtocolError:
            result = {}
        if asked == "describe" or source.random() < 0.3:
            return result
        if source.random() < 0.05:
            raise Refused(source.choice(["after-deadline", "x" * 999]), "no", more=junk)
        field = source.choice(list(result_fields(asked).values()))
        value = source.choice(ABSURD[field.kind])
        value = {"": value, "list": [value], "map": {"A": value}}[field.container]
        return result | {field.name: source.choice([value] * 20 + junk)}

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("b3_conformance.gate.invariant_runs.MAX_SHRINKS", 0)
        survives(absurd, method, lang)


@pytest.mark.parametrize("day", ["0001-01-01", "9999-12-31"])
@pytest.mark.parametrize(("select", "field"), [("registered", "maturity"), ("BGI", "expiry")])
def test_a_date_at_the_end_of_time_fails_only_where_it_is_given(day, select, field):
    def adapter(method, params):
        result = Reference()(method, params)
        moved = field in result and params.get("extraordinary_holidays")
        return result | {field: day} if moved else result

    cases = survives(adapter, select).cases
    assert {case.kind for case in cases if case.outcome == "failed"} >= {"scenario", "invariant"}
    assert sum(case.outcome == "passed" for case in cases) > len(cases) / 3
