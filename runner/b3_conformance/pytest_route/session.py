"""The gate's state within one pytest process. Under xdist each worker has its own adapter."""

import datetime
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from b3_adapters.specs import ANSWERS
from b3_conformance.gate import waivers
from b3_conformance.gate.planning import make_plan
from b3_conformance.gate.run import rerun_command
from b3_conformance.model import registers
from b3_conformance.model.cases import OWN
from b3_conformance.model.results import CaseResult
from b3_conformance.model.settings import load_settings
from b3_conformance.reports import details
from b3_conformance.reports.language import Language
from b3_conformance.suite import features
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import THIS_SHELL, command_line, plain

SUITE_MODULE = Path(__file__).with_name("conformance.py")
_SINGLE = (
    "adapter",
    "only",
    "shard",
    "follow",
    "waivers",
    "timeout",
    "allow_unsupported",
    "fuzz",
    "level",
    "edition",
)
_RUNS_NO_TEST = ("collectonly", "setuponly", "setupplan", "showfixtures", "show_fixtures_per_test")


class GateSession:
    NAME = "b3-conformance-session"

    def __init__(self, config: pytest.Config) -> None:
        flags: dict[str, Any] = {name: config.getoption(f"b3_{name}") for name in _SINGLE}
        flags["select"] = tuple(config.getoption("b3_select") or ())
        flags["features"] = tuple(config.getoption("b3_features") or ())
        flags["readings"] = tuple(config.getoption("b3_reading") or ())
        try:
            settings = load_settings(**flags)
            if settings.amend:
                raise CannotRun("pytest runs the features as written; amendments need `run`")
            if settings.adapter.startswith(ANSWERS):
                raise CannotRun("a questionnaire needs `run` or `certify`")
            self.plan = make_plan(settings)
        except CannotRun as error:
            raise pytest.UsageError(plain(error)) from None
        self.cases = {case.id: case for case in self.plan.cases}
        self._selected = {*self.cases, *(invariant.id for invariant in self.plan.invariants)}
        self._selected |= {f"fuzz-{method}" for method in self.plan.fresh}
        self._selected |= {case.id for case in self.plan.own}
        self._outcomes: dict[str, str] = {}
        self._problems: list[str] = []

        # With no path on the command line the suite runs alone; with paths, beside them.
        asked_for = config.args if config.args_source == pytest.Config.ArgsSource.ARGS else []
        config.args[:] = dict.fromkeys([*asked_for, str(SUITE_MODULE)])
        for tag in _tags():
            config.addinivalue_line("markers", f"{tag}: a tag of b3-conformance")

    def conclude(self, request: pytest.FixtureRequest, *entries: CaseResult) -> None:
        """Ends a test as its entries say. A method's fresh cases have one for each clause."""
        for entry in entries:
            waivers.waive(entry, self.plan.waivers, datetime.date.today())
            request.node.user_properties += [("b3-id", entry.id), ("b3-outcome", entry.outcome)]
        judged = [entry for entry in entries if not self._is_excused(entry)]
        if failed := [entry for entry in judged if entry.outcome not in ("passed", "waived")]:
            pytest.fail("\n\n".join(map(self._failure, failed)), pytrace=False)
        if waived := [entry.waiver for entry in judged if entry.outcome == "waived"]:
            pytest.xfail(plain(waived[0]))
        if not judged:
            pytest.skip(entries[0].outcome if entries else "unsupported")

    def _is_excused(self, entry: CaseResult) -> bool:
        allowed = entry.optional or self.plan.settings.allow_unsupported
        return entry.outcome == "other-reading" or (entry.outcome == "unsupported" and allowed)

    def _failure(self, entry: CaseResult) -> str:
        settings = self.plan.settings
        rerun = details.selecting(rerun_command(settings), entry)
        if entry.kind == "generated":
            rerun = details.fuzzing(rerun_command(settings), settings.select, settings.fuzz or 0)
        return details.as_text(entry, command_line(rerun, THIS_SHELL), Language(settings.lang))

    def pytest_collectstart(self, collector: pytest.Collector) -> None:
        if isinstance(collector, pytest.Module) and collector.path == SUITE_MODULE:
            collector.obj.declare_scenarios(self.plan.cases)

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if metafunc.definition.path == SUITE_MODULE and "own" in metafunc.fixturenames:
            # With no parameter at all, pytest would show a skipped test.
            own = [case.id for case in self.plan.own] or [OWN]
            metafunc.parametrize("own", own)

    def pytest_collection_modifyitems(
        self, config: pytest.Config, items: list[pytest.Item]
    ) -> None:
        def left_out(item: pytest.Item) -> bool:
            return (case_id := case_id_of(item)) is not None and case_id not in self._selected

        config.hook.pytest_deselected(items=list(filter(left_out, items)))
        items[:] = [item for item in items if not left_out(item)]

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        ours = [str(v) for name, v in report.user_properties if name in ("b3-id", "b3-outcome")]
        self._outcomes |= dict(zip(ours[::2], ours[1::2], strict=True))

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        config = session.config
        if hasattr(config, "workerinput") or any(map(config.getoption, _RUNS_NO_TEST)):
            return
        plan, today = self.plan, datetime.date.today()
        fresh = {f"fuzz-{case.clause}-{case.method}": case.clause for case in plan.models}
        suite = plan.suite | {name: fresh[name] for name in self._outcomes.keys() & fresh.keys()}
        suite |= {case.id: "" for case in plan.own}
        self._problems = list(waivers.waiver_problems(plan.waivers, suite, self._outcomes, today))
        # A session that has failed may have stopped early, or be rerunning failures alone.
        otherwise_green = session.exitstatus == pytest.ExitCode.OK
        if otherwise_green and self._selected and "passed" not in self._outcomes.values():
            self._problems.append("no case passed" if self._outcomes else "none of its cases ran")
        if self._problems and otherwise_green:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        say = Language(self.plan.settings.lang)
        self_test = [f"{say('self-test')}. {say('own-reference')}"]
        for note in self.plan.warnings + self_test * (self.plan.settings.adapter == "reference"):
            terminalreporter.write_line(f"b3-conformance: {plain(note)}", yellow=True)
        for problem in self._problems:
            terminalreporter.write_line(f"b3-conformance: {plain(problem)}", red=True)


def case_id_of(item: pytest.Item) -> str | None:
    """From a test's Examples row, invariant or tag. None for a test that is not the suite's."""
    if item.path != SUITE_MODULE:
        return None
    callspec = getattr(item, "callspec", None)
    if callspec and "_pytest_bdd_example" in callspec.params:
        return str(callspec.params["_pytest_bdd_example"]["id"])
    if callspec and "method" in callspec.params:
        return f"fuzz-{callspec.params['method']}"
    if callspec and "own" in callspec.params:
        return str(callspec.params["own"])
    if callspec:
        return str(callspec.params["invariant"].id)
    tags = (mark.name for mark in item.iter_markers())
    return next((tag.removeprefix("id.") for tag in tags if tag.startswith("id.")), None)


def _tags() -> Iterator[str]:
    """Every tag, since pytest-bdd turns each into a marker."""
    yield from (*features.SOURCES, *registers.clauses(), "invariant", "fresh", OWN)
    for name, reading in registers.readings().items():
        yield from (f"probe.{name}", *(f"reading.{name}.{option}" for option in reading.options))
    yield from (f"id.{case.id}" for case in features.cases_of_edition("current"))
