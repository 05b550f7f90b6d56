"""Runs the chosen profiles, with fresh cases that no one can have memorised."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from b3_adapters.transports.connection import Exchange
from b3_conformance import progress
from b3_conformance.certification.profiles import AREAS, belongs
from b3_conformance.certification.record import FORMAT, Certificate, checksum
from b3_conformance.gate.planning import Plan, make_plan
from b3_conformance.gate.run import Run
from b3_conformance.generation.fresh import fresh_cases
from b3_conformance.invariants.model import Invariant
from b3_conformance.reports.overview import clause_verdicts
from b3_conformance.results import ProfileVerdict
from b3_conformance.settings import Settings
from b3_conformance.suite.cases import Case

FRESH_PER_METHOD = 50


def certification_plan(settings: Settings, profiles: Sequence[str], seed: int) -> Plan:
    """Of the settings, only the way to the adapter and the readings count: nothing is excused."""
    strict = Settings(
        adapter=settings.adapter,
        timeout=settings.timeout,
        headers=settings.headers,
        follow=settings.follow,
        readings=settings.readings,
        lang=settings.lang,
        seed=seed,
    )
    whole = make_plan(strict)

    def wanted(item: Case | Invariant) -> bool:
        return any(belongs(item, profile) for profile in profiles)

    cases, invariants = list(filter(wanted, whole.cases)), list(filter(wanted, whole.invariants))
    return replace(whole, cases=cases, invariants=invariants)


def examine(run: Run, profiles: Sequence[str], check: Callable[[Invariant], None]) -> Certificate:
    """`check` runs an invariant, or judges its recorded examples."""
    plan, complete = run.plan, True
    items: list[Case | Invariant] = [*plan.cases, *plan.invariants]
    members = {name: [item.id for item in items if belongs(item, name)] for name in profiles}
    try:
        run.probe()
        cases = list(plan.cases)
        for profile in profiles:
            fresh = _fresh(run, profile)
            members[profile] += (case.id for case in fresh)
            run.expect(fresh)
            cases += fresh
        with progress.phase("Scenarios and fresh cases", len(cases)) as advance:
            run.judge(cases, advance)
        with progress.phase("Invariants", len(plan.invariants)) as advance:
            for invariant in plan.invariants:
                check(invariant)
                advance(1)
    except KeyboardInterrupt:
        complete = False

    results = run.results(complete)
    results.selection = [] if set(AREAS) <= set(profiles) else list(profiles)
    certificate = Certificate(
        format=FORMAT,
        lang=plan.settings.lang,
        profiles={profile: _verdict(run, ids, complete) for profile, ids in members.items()},
        clauses=clause_verdicts(results),
        results=results,
        probes={
            case.id: Exchange(case.method, case.params, run.replies[case.id])
            for case in plan.probes
            if case.id in run.replies
        },
        examples={name: finding.examples for name, finding in run.findings.items()},
    )
    certificate.checksum = checksum(certificate)
    return certificate


def _fresh(run: Run, profile: str) -> list[Case]:
    written = [case for case in run.plan.cases if belongs(case, profile)]
    total = FRESH_PER_METHOD * len({case.method for case in written})
    return list(fresh_cases(written, total, run.plan.settings.seed, run.rules, f"fresh-{profile}"))


def _verdict(run: Run, ids: list[str], complete: bool) -> ProfileVerdict:
    outcomes = [run.entries[case_id].outcome for case_id in ids]
    passed, judged = outcomes.count("passed"), len(outcomes) - outcomes.count("other-reading")
    return ProfileVerdict(complete and 0 < passed == judged, passed, judged)
