"""One run of the gate against one adapter."""

import datetime
from collections.abc import Callable, Mapping, Sequence

from b3_adapters.specs import public_form
from b3_adapters.transports.connection import Connection, Reply
from b3_conformance.gate import probing, result_entries, waivers
from b3_conformance.gate.diagnosis import prefer_common_causes
from b3_conformance.gate.fuzzing import fuzz
from b3_conformance.gate.invariant_runs import run_invariant
from b3_conformance.gate.planning import Plan
from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.judging import Verdict
from b3_conformance.model.results import FORMAT, CaseResult, Named, Results, Suite, tally
from b3_conformance.model.settings import Settings
from b3_conformance.suite.digest import suite_digest
from b3_conformance.support import progress
from b3_conformance.topics.invariant import Finding, Invariant
from b3_reference import __version__

_RERUN_FLAGS = ("follow", "timeout", "seed", "examples", "ca_cert", "client_cert", "client_key")


class Run:
    """Asks the probes, and then judges cases and invariants under the readings found."""

    def __init__(self, plan: Plan, connection: Connection) -> None:
        self.plan, self.connection = plan, connection
        self.started = datetime.datetime.now(datetime.UTC).replace(microsecond=0)
        self.held = Held(plan.rules, plan.settings.pins())
        self.replies: dict[str, Reply] = {}
        """Replies already in hand, by case id: the probes', or those of a record."""
        self.findings: dict[str, Finding] = {}
        self.entries: dict[str, CaseResult] = {}
        self.expect(plan.cases)
        for invariant in plan.invariants:
            self.record(invariant, Finding(Verdict("not-run"), []))

    def expect(self, cases: Sequence[Case]) -> None:
        """Enters cases as not run, which is how they stay if the run is interrupted."""
        self.entries |= {case.id: result_entries.unasked(case, "not-run") for case in cases}

    def probe(self) -> None:
        probes = self.plan.probes
        unasked = [case for case in probes if case.id not in self.replies]
        self.replies |= {c.id: reply for c, reply in probing.ask_cases(self.connection, unasked)}
        answered = [(case, self.replies[case.id]) for case in probes]
        self.held = probing.detect(answered, self.held.base, self.held.pins)

    def judge(self, cases: Sequence[Case], advance: Callable[[int], None] = lambda _: None) -> None:
        to_ask = []
        for case in cases:
            if not self.held.applies(case):
                self.entries[case.id] = result_entries.unasked(case, "other-reading")
            elif case.id in self.replies:
                self._enter(case, self.replies[case.id])
            else:
                to_ask.append(case)
        advance(len(cases) - len(to_ask))
        for case, reply in probing.ask_cases(self.connection, to_ask):
            self._enter(case, reply)
            advance(1)

    def _enter(self, case: Case, reply: Reply) -> None:
        self.entries[case.id] = result_entries.of_case(case, reply, self.held.rules(case.clause))

    def check(self, invariant: Invariant) -> None:
        settings, rules = self.plan.settings, self.held.rules(invariant.clause)
        finding = run_invariant(invariant, self.connection, rules, settings.seed, settings.examples)
        self.record(invariant, finding)

    def record(self, invariant: Invariant, finding: Finding) -> None:
        self.findings[invariant.id] = finding
        self.entries[invariant.id] = result_entries.of_invariant(invariant, finding)

    def all_planned(self) -> None:
        plan = self.plan
        self.probe()
        with progress.phase("Scenarios", len(plan.cases)) as advance:
            self.judge(plan.cases, advance)
        with progress.phase("Invariants", len(plan.invariants)) as advance:
            for invariant in plan.invariants:
                self.check(invariant)
                advance(1)
        if plan.fresh:
            with progress.phase("Fresh cases", sum(plan.fresh.values())) as advance:
                self.compare(plan.fresh, advance)

    def compare(
        self, wanted: Mapping[str, int], advance: Callable[[int], None] = lambda _: None
    ) -> list[CaseResult]:
        """With the reference, on so many fresh cases of each method."""
        models, seed = self.plan.models, self.plan.settings.seed
        entries = list(fuzz(models, self.connection, self.held, wanted, seed, advance))
        self.entries |= {entry.id: entry for entry in entries}
        return entries

    def results(self, complete: bool = True) -> Results:
        settings, described = self.plan.settings, self.connection.description
        results = Results(
            format=FORMAT,
            complete=complete,
            implementation=Named(described.name, described.version),
            adapter=public_form(settings.adapter),
            suite=Suite(__version__, suite_digest()),
            started=self.started,
            seed=settings.seed,
            selection=settings.select,
            only=settings.only or "",
            shard=settings.shard,
            fuzz=settings.fuzz or 0,
            allow_unsupported=settings.allow_unsupported,
            amendments=settings.amend,
            rerun=rerun_command(settings),
            readings=self.held.summary(),
            families=self.held.families,
            warnings=self.plan.warnings + self.connection.warnings,
            cases=list(self.entries.values()),
        )
        prefer_common_causes(results.cases)
        if complete:
            _apply_waivers(self.plan, results)
        blocked = any(map(results.blocks, results.cases))
        if results.cases and not blocked and not tally(results.cases)["passed"]:
            results.problems.append("no case passed, and a run needs one to conform")
        results.conforms = complete and not blocked and not results.problems
        return results


def run_gate(plan: Plan, started: Connection | None = None) -> Results:
    """Ctrl-C ends the run early, with the results marked incomplete."""
    with started or plan.connection() as connection:
        run = Run(plan, connection)
        try:
            run.all_planned()
        except KeyboardInterrupt:
            return run.results(complete=False)
        return run.results()


def _apply_waivers(plan: Plan, results: Results) -> None:
    today = datetime.date.today()
    for case in results.cases:
        waivers.waive(case, plan.waivers, today)
    suite = plan.suite | {case.id: case.clause for case in results.cases}
    outcomes = {case.id: case.outcome for case in results.cases}
    results.problems += waivers.waiver_problems(plan.waivers, suite, outcomes, today)


def rerun_command(settings: Settings) -> list[str]:
    """The command that asks the same adapter in the same way, without a selection."""
    usual = Settings()
    flags = [
        ("--adapter", public_form(settings.adapter)),
        *(("--header", f"{name}={variable}") for name, variable in settings.headers.items()),
        *(("--reading", f"{name}={option}") for name, option in settings.readings.items()),
        *(("--amend", name) for name in settings.amend),
        *(
            (f"--{name.replace('_', '-')}", str(getattr(settings, name)))
            for name in _RERUN_FLAGS
            if getattr(settings, name) != getattr(usual, name)
        ),
    ]
    return ["b3-conformance", "run", *(word for flag in flags for word in flag)]
