"""The test module that `pytest --b3-adapter` collects."""

import re
from collections.abc import Callable, Iterator, Sequence

import pytest
from msgspec.structs import replace
from pytest_bdd import parsers, scenario, step

from b3_adapters.transports.connection import AdapterError
from b3_conformance.gate.run import Run
from b3_conformance.model.cases import Case
from b3_conformance.pytest_route.session import GateSession, case_id_of
from b3_conformance.suite import features
from b3_conformance.suite.steps import Draft, match_step
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.catalogue import QUESTIONS
from b3_conformance.topics.invariant import Invariant


@pytest.fixture(scope="session")
def b3_session(request: pytest.FixtureRequest) -> GateSession:
    session = request.config.pluginmanager.get_plugin(GateSession.NAME)
    assert isinstance(session, GateSession)
    return session


@pytest.fixture(scope="session")
def b3_run(b3_session: GateSession) -> Iterator[Run]:
    try:
        with b3_session.plan.connection() as connection:
            run = Run(b3_session.plan, connection)
            run.probe()
            yield run
    except (AdapterError, CannotRun) as error:
        cause = "\n".join(map(plain, str(error).splitlines()))
    else:
        return
    pytest.fail(cause, pytrace=False)


@pytest.fixture
def draft() -> Draft:
    return Draft()


_ANY_SENTENCE = parsers.re("(?P<sentence>.+)")


@step(_ANY_SENTENCE, "given")
def _given(sentence: str, draft: Draft) -> None:
    draft.apply(match_step("given", sentence))


@step(_ANY_SENTENCE, "when")
def _when(sentence: str, draft: Draft) -> None:
    draft.apply(match_step("when", sentence))


@step(_ANY_SENTENCE, "then")
def _then(sentence: str, draft: Draft) -> None:
    draft.apply(match_step("then", sentence))


def _scenario_test() -> Callable[..., None]:
    def test(
        request: pytest.FixtureRequest, draft: Draft, b3_run: Run, b3_session: GateSession
    ) -> None:
        written = b3_session.cases[str(case_id_of(request.node))]
        case = replace(written, method=draft.method, params=draft.params, expected=draft.expected)
        b3_run.judge([case])
        b3_session.conclude(request, b3_run.entries[case.id])

    return test


def declare_scenarios(cases: Sequence[Case]) -> None:
    """Adds a test for each scenario with one of these cases. Parsing the rest takes seconds."""
    tests = {}
    for path in (*features.feature_files(), features.LATER_CHANGES):
        file = features.file_name(path)
        for title in dict.fromkeys(case.title for case in cases if case.file == file):
            name = "_".join(re.findall(r"\w+", f"test {path.parent.name} {path.stem} {title}"))
            assert name not in tests, f"two scenarios would be called {name}"
            tests[name] = scenario(str(path), title, features_base_dir="")(_scenario_test())
    globals().update(tests)


@pytest.mark.invariant
@pytest.mark.parametrize(
    "invariant",
    [
        pytest.param(each, id=each.id, marks=getattr(pytest.mark, each.clause))
        for each in INVARIANTS
    ],
)
def test_invariant(
    request: pytest.FixtureRequest, invariant: Invariant, b3_run: Run, b3_session: GateSession
) -> None:
    # The plan's own, which a selection may have narrowed to fewer contracts.
    b3_run.check(next(each for each in b3_run.plan.invariants if each.id == invariant.id))
    b3_session.conclude(request, b3_run.entries[invariant.id])


@pytest.mark.fresh
@pytest.mark.parametrize("method", QUESTIONS)
def test_fresh_cases(
    request: pytest.FixtureRequest, method: str, b3_run: Run, b3_session: GateSession
) -> None:
    b3_session.conclude(request, *b3_run.compare({method: b3_run.plan.fresh[method]}))


@pytest.mark.own
def test_own_scenario(
    request: pytest.FixtureRequest, own: str, b3_run: Run, b3_session: GateSession
) -> None:
    b3_run.judge([case for case in b3_run.plan.own if case.id == own])
    b3_session.conclude(request, b3_run.entries[own])
