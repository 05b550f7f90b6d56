"""Runs the chosen profiles, with fresh cases that no one can have memorised."""

from collections.abc import Callable, Iterable, Sequence

from b3_adapters.transports.connection import Exchange
from b3_conformance.certification.profiles import belongs
from b3_conformance.gate.planning import Plan, make_plan
from b3_conformance.gate.run import Run
from b3_conformance.model.cases import Case
from b3_conformance.model.certificate import FORMAT, Certificate, checksum
from b3_conformance.model.registers import AREAS
from b3_conformance.model.results import CaseResult, ProfileVerdict, tally
from b3_conformance.model.settings import Settings
from b3_conformance.reports.overview import clause_verdicts
from b3_conformance.suite.generated_cases import fresh_cases, shares
from b3_conformance.support import progress
from b3_conformance.topics.invariant import Invariant

FRESH_PER_METHOD = 225


def certification_plan(settings: Settings, profiles: Sequence[str], seed: int) -> Plan:
    """Of the settings, only the way to the adapter and the readings count: nothing is excused."""
    strict = Settings(
        adapter=settings.adapter,
        timeout=settings.timeout,
        headers=settings.headers,
        ca_cert=settings.ca_cert,
        client_cert=settings.client_cert,
        client_key=settings.client_key,
        follow=settings.follow,
        readings=settings.readings,
        lang=settings.lang,
        seed=seed,
    )
    return make_plan(strict, lambda item: any(belongs(item, profile) for profile in profiles))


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
        profiles={
            profile: profile_verdict((run.entries[i] for i in ids), complete)
            for profile, ids in members.items()
        },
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
    return list(
        fresh_cases(
            written, shares(written, total), run.plan.settings.seed, run.held, f"fresh-{profile}"
        )
    )


def profile_verdict(cases: Iterable[CaseResult], complete: bool = True) -> ProfileVerdict:
    counts = tally(case for case in cases if not (case.optional and case.outcome == "unsupported"))
    passed, judged = counts["passed"], counts.total() - counts["other-reading"]
    return ProfileVerdict(complete and 0 < passed == judged, passed, judged)
