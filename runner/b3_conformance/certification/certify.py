"""Runs the chosen profiles, with fresh cases that no one can have memorised."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from b3_adapters.transports.connection import Exchange
from b3_conformance.gate.planning import Plan, make_plan
from b3_conformance.gate.run import Run
from b3_conformance.model.certificate import FORMAT, Certificate, checksum, write_certificate
from b3_conformance.model.results import CaseResult, ProfileVerdict, tally
from b3_conformance.model.settings import Settings
from b3_conformance.reports.folder import write_reports
from b3_conformance.reports.language import Language
from b3_conformance.reports.overview import clause_verdicts
from b3_conformance.topics.invariant import Invariant


def certification_plan(settings: Settings, profiles: Sequence[str], seed: int) -> Plan:
    """Of the settings, only adapter, edition, level and readings count: nothing is excused."""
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
        edition=settings.edition,
        level=settings.level,
        seed=seed,
    )
    return make_plan(strict, profiles)


def write_record(folder: Path, certificate: Certificate) -> None:
    write_certificate(folder, certificate)
    write_reports(folder, certificate.results, Language(certificate.lang), certificate.profiles)


def examine(run: Run, check: Callable[[Invariant], None] | None = None) -> Certificate:
    """`check` may judge an invariant's recorded examples, and not run it."""
    plan, complete = run.plan, True
    try:
        run.all_planned(check)
    except KeyboardInterrupt:
        complete = False

    results = run.results(complete)
    certificate = Certificate(
        format=FORMAT,
        lang=plan.settings.lang,
        profiles={
            profile: profile_verdict((run.entries[i] for i in ids), complete)
            for profile, ids in plan.profiles.items()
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


def profile_verdict(cases: Iterable[CaseResult], complete: bool = True) -> ProfileVerdict:
    counts = tally(case for case in cases if not (case.optional and case.outcome == "unsupported"))
    passed, judged = counts["passed"], counts.total() - counts["other-reading"]
    return ProfileVerdict(complete and 0 < passed == judged, passed, judged)
