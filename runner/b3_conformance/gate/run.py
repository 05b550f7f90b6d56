"""One run of the gate against one adapter."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from b3_adapters.specs import public_form
from b3_adapters.transports.connection import Connection, Reply
from b3_conformance.gate import probing, result_entries, scope, waivers
from b3_conformance.gate.diagnosis import prefer_common_causes
from b3_conformance.gate.fuzzing import drawn, fuzz
from b3_conformance.gate.invariant_runs import is_without, run_invariant
from b3_conformance.gate.planning import Plan
from b3_conformance.gate.selection import Item, at_level
from b3_conformance.model.cases import OWN, Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.judging import Outcome, Verdict
from b3_conformance.model.levels import LEFT_OUT, Level
from b3_conformance.model.registers import AREAS
from b3_conformance.model.results import FORMAT, CaseResult, Named, Results, Suite, tally
from b3_conformance.model.settings import Settings
from b3_conformance.suite.digest import suite_digest
from b3_conformance.suite.generated_cases import as_held
from b3_conformance.suite.models import Models
from b3_conformance.support import progress
from b3_conformance.support.escaping import THIS_SHELL
from b3_conformance.topics.invariant import Finding, Invariant, judge_example
from b3_reference import __version__

_RERUN_FLAGS = (
    "follow",
    "timeout",
    "seed",
    "examples",
    "ca_cert",
    "client_cert",
    "client_key",
    "level",
    "edition",
)
_NO_FAULT = ("passed", "other-reading")


class Run:
    """Asks the probes, and then judges cases and invariants under the readings found."""

    def __init__(self, plan: Plan, connection: Connection) -> None:
        self.plan, self.connection = plan, connection
        self.started = datetime.datetime.now(datetime.UTC).replace(microsecond=0)
        self.held = Held(plan.rules, plan.settings.pins())
        self.replies: dict[str, Reply] = {}
        """Replies already in hand, by case id: the probes', or those of a record."""
        self.findings: dict[str, Finding] = {}
        self._models = Models(plan.models) if plan.profiles or plan.settings.amend else None
        self._written = set(map(str.lower, plan.suite if plan.own else ()))
        self._fuzz_lapses: dict[object, tuple[Case, Outcome]] = {}
        # This is how they stay if the run is interrupted.
        self.entries = {
            c.id: result_entries.unasked(c, "not-run") for c in (*plan.cases, *plan.own)
        }
        for invariant in plan.invariants:
            self.record(invariant, Finding(Verdict("not-run"), []))

    def probe(self) -> None:
        probes = self.plan.probes
        unasked = [case for case in probes if case.id not in self.replies]
        self.replies |= {c.id: reply for c, reply in probing.ask_cases(self.connection, unasked)}
        answered = [(case, self.replies[case.id]) for case in probes]
        self.held = probing.detect(answered, self.held.base, self.held.pins)

    def judge(self, cases: Sequence[Case], advance: Callable[[int], None] = lambda _: None) -> None:
        to_ask = []
        for case in map(self._as_held, cases):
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

    def _as_held(self, case: Case) -> Case:
        return as_held(case, self._models, self.held, self.plan.without) if self._models else case

    def _enter(self, case: Case, reply: Reply) -> None:
        entry = result_entries.of_case(case, reply, self.held.rules(case.clause))
        # A firm wants all of its own cases, but an exported one stays as the suite has it.
        of_the_suite = case.source != OWN or case.id.removeprefix(f"{OWN}-") in self._written
        entry.optional = of_the_suite and self.plan.is_optional(case)
        self.entries[case.id] = entry

    def check(self, invariant: Invariant) -> None:
        rules = self.held.rules(invariant.clause)
        self.record(invariant, run_invariant(invariant, self.connection, rules, self.plan.draw))

    def record(self, invariant: Invariant, finding: Finding) -> None:
        self.findings[invariant.id] = finding
        self.entries[invariant.id] = result_entries.of_invariant(invariant, finding)

    def all_planned(self, check: Callable[[Invariant], None] | None = None) -> None:
        """`check` takes the place of running an invariant."""
        plan = self.plan
        self.probe()
        with drawn(plan, self.held, plan.fresh) as fresh:
            with progress.phase("Scenarios", len(plan.cases) + len(plan.own)) as advance:
                self.judge([*plan.cases, *plan.own], advance)
            with progress.phase("Invariants", len(plan.invariants)) as advance:
                for invariant in plan.invariants:
                    (check or self.check)(invariant)
                    advance(1)
            if plan.fresh:
                with progress.phase("Fresh cases", sum(plan.fresh.values())) as advance:
                    self._compare(fresh, advance)

    def compare(
        self, wanted: Mapping[str, int], advance: Callable[[int], None] = lambda _: None
    ) -> list[CaseResult]:
        """With the reference, on so many fresh cases of each method."""
        with drawn(self.plan, self.held, wanted) as fresh:
            return self._compare(fresh, advance)

    def _compare(self, fresh: Iterable[Case], advance: Callable[[int], None]) -> list[CaseResult]:
        def judged(case: Case, outcome: Outcome) -> None:
            advance(1)
            if outcome != "passed":
                kind = (case.target, case.clause, case.traits, self.plan.is_optional(case), outcome)
                self._fuzz_lapses[kind] = case, outcome

        entries = list(fuzz(self.plan, self.connection, self.held, fresh, judged))
        self.entries |= {entry.id: entry for entry in entries}
        return entries

    def _lapses(self, level: Level) -> Iterator[Item]:
        """What would keep a record of this level from conforming."""
        written = ((case, self.entries[case.id].outcome) for case in self.plan.cases)
        for case, outcome in (*written, *self._fuzz_lapses.values()):
            excused = outcome == "unsupported" and self.plan.is_optional(case, level)
            if not (excused or outcome in _NO_FAULT or case.traits & LEFT_OUT[level]):
                yield case
        for each in at_level(self.plan.invariants, level):
            (verdict, examples, _), rules = self.findings[each.id], self.held.rules(each.clause)
            within = (e for e in examples if is_without(LEFT_OUT[level], e, rules))
            verdicts = filter(None, (judge_example(each, example, rules) for example in within))
            whole = level == self.plan.level or not examples
            if verdict[0] != "passed" and (whole or any(v[0] != "passed" for v in verdicts)):
                yield each

    def _would_earn(self) -> dict[Level, list[str]]:
        levels = (level for level in LEFT_OUT if self.plan.without <= LEFT_OUT[level])
        return scope.would_earn(self.entries, {level: self._lapses(level) for level in levels})

    def results(self, complete: bool = True) -> Results:
        settings, described = self.plan.settings, self.connection.description
        plan, own = self.plan, {case.id for case in self.plan.own}
        results = Results(
            format=FORMAT,
            complete=complete,
            implementation=Named(described.name, described.version),
            adapter=public_form(settings.adapter),
            suite=Suite(__version__, suite_digest()),
            started=self.started,
            seed=settings.seed,
            selection=settings.select
            or list(plan.profiles) * (not AREAS.keys() <= plan.profiles.keys()),
            edition=settings.edition or "issued",
            level=plan.level,
            left_out=scope.left_out({case.id for case in plan.models}, plan.level, plan.without),
            only=settings.only or "",
            shard=settings.shard,
            fuzz=settings.fuzz or 0,
            allow_unsupported=settings.allow_unsupported,
            amendments=settings.amend,
            rerun=rerun_command(settings),
            shell=THIS_SHELL,
            readings=self.held.summary(),
            families=self.held.families,
            warnings=self.plan.warnings + self.connection.warnings,
            cases=[entry for entry in self.entries.values() if entry.id not in own],
            own_cases=[entry for entry in self.entries.values() if entry.id in own],
        )
        prefer_common_causes(results.all_cases)
        if complete and any(map(results.blocks, results.cases)) and not settings.amend:
            results.would_earn = self._would_earn()
        if complete:
            _apply_waivers(plan, results)
        blocked = any(map(results.blocks, results.all_cases))
        if results.all_cases and not blocked and not tally(results.all_cases)["passed"]:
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
    for case in results.all_cases:
        waivers.waive(case, plan.waivers, today)
    suite = plan.suite | {case.id: waivers.clause_of(case) for case in results.all_cases}
    outcomes = {case.id: case.outcome for case in results.all_cases}
    results.problems += waivers.waiver_problems(plan.waivers, suite, outcomes, today)


def rerun_command(settings: Settings) -> list[str]:
    """The command that asks the same adapter in the same way, without a selection."""
    usual = Settings()
    flags = [
        ("--adapter", public_form(settings.adapter)),
        *(("--header", f"{name}={variable}") for name, variable in settings.headers.items()),
        *(("--reading", f"{name}={option}") for name, option in settings.readings.items()),
        *(("--amend", name) for name in settings.amend),
        *(("--features", name) for name in settings.features),
        *(
            (f"--{name.replace('_', '-')}", str(getattr(settings, name)))
            for name in _RERUN_FLAGS
            if getattr(settings, name) != getattr(usual, name)
        ),
    ]
    return ["b3-conformance", "run", *(word for flag in flags for word in flag)]
