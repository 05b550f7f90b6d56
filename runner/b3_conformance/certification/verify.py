"""Checks a record by drawing its verdicts again from its answers."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import msgspec

from b3_adapters.protocol.methods import METHODS, description
from b3_adapters.transports.connection import Connection, Reply, Request
from b3_conformance import files
from b3_conformance.certification.certify import certification_plan, examine
from b3_conformance.certification.profiles import chosen_profiles
from b3_conformance.certification.record import Certificate, checksum
from b3_conformance.gate.planning import Plan
from b3_conformance.gate.run import Run
from b3_conformance.invariants.model import Finding, Invariant, judge_examples
from b3_conformance.invariants.running import ask_examples
from b3_conformance.judging import Verdict
from b3_conformance.reports.folder import report_files
from b3_conformance.reports.language import Language
from b3_conformance.results import CaseResult
from b3_conformance.settings import Settings
from b3_conformance.suite.digest import suite_digest
from b3_reference import __version__


class _Silent(Connection):
    """Stands for the system when only the record may speak."""

    def _describe(self) -> Reply:
        return Reply(result=description("", "", METHODS))

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        return enumerate([Reply(skipped="the record has no answer")] * len(requests))


def other_suite(certificate: Certificate) -> str | None:
    made_with = certificate.results.suite
    if (made_with.version, made_with.digest) == (__version__, suite_digest()):
        return None
    return (
        f"it was made with a different suite: {made_with.version} ({made_with.digest[:16]}); this "
        f"is {__version__} ({suite_digest()[:16]}). Install that version to verify it"
    )


def record_faults(folder: Path, certificate: Certificate) -> Iterator[str]:
    """Everything in which the record differs from what its own answers lead to."""
    if certificate.checksum != checksum(certificate):
        yield "its checksum does not match its content"
    if not certificate.results.complete:
        yield "the run was interrupted"
        return
    with _Silent() as nobody:
        run = Run(_plan(certificate, Settings()), nobody)
        run.replies = certificate.replies()
        again = examine(run, list(certificate.profiles), lambda i: _rejudge(run, certificate, i))
    faults = list(_differences(certificate, again))
    yield from faults
    if not faults:
        yield from _altered_reports(folder, certificate)


def live_faults(certificate: Certificate, settings: Settings) -> Iterator[str]:
    """Asks the system every recorded request, and names each case that ends otherwise."""
    plan = _plan(certificate, settings)
    with plan.connection() as connection:
        run = Run(plan, connection)

        def ask_again(invariant: Invariant) -> None:
            recorded = certificate.examples.get(invariant.id, [])
            requests = [[Request(e.method, e.params, e.today) for e in each] for each in recorded]
            finding = judge_examples(invariant, ask_examples(connection, requests), run.rules)
            run.record(invariant, finding)

        live = examine(run, list(certificate.profiles), ask_again).results
    if not live.complete:
        raise KeyboardInterrupt
    then, now = certificate.results.implementation, live.implementation
    if then != now:
        yield f"the record is of {then.name} {then.version}; the system is {now.name} {now.version}"
    recorded = {case.id: case.outcome for case in certificate.results.cases}
    for case in live.cases:
        # With no examples on record, an unsupported invariant has nothing to ask again.
        if recorded.get(case.id) != case.outcome and (case.kind != "invariant" or case.examples):
            change = f"recorded as {recorded.get(case.id)}, now {case.outcome}"
            yield f"{case.id}: {change}. {case.message}"


def _plan(certificate: Certificate, settings: Settings) -> Plan:
    readings = certificate.results.readings
    pins = {
        name: followed.option for name, followed in readings.items() if followed.how == "pinned"
    }
    settings = msgspec.structs.replace(settings, follow=None, readings=pins)
    profiles = chosen_profiles(list(certificate.profiles))
    return certification_plan(settings, profiles, certificate.results.seed)


def _rejudge(run: Run, certificate: Certificate, invariant: Invariant) -> None:
    examples = certificate.examples.get(invariant.id, [])
    if not examples:
        finding = Finding(Verdict("unsupported"), examples)
    elif len(examples) < run.plan.settings.examples:
        finding = Finding(Verdict("not-run"), examples)
    else:
        try:
            finding = judge_examples(invariant, examples, run.rules)
        except Exception:  # An edited example can be anything, and so can what it causes.
            finding = Finding(Verdict("not-run"), examples)
    run.record(invariant, finding)


def _differences(recorded: Certificate, again: Certificate) -> Iterator[str]:
    claimed: dict[str, CaseResult] = {}
    for case in recorded.results.cases:
        if claimed.setdefault(case.id, case) is not case:
            yield f"{case.id} was added: it stands twice"
    for case in again.results.cases:
        claim = claimed.pop(case.id, None)
        if claim is None:
            yield f"{case.id} was removed"
        elif _question(claim) != _question(case):
            yield f"{case.id}: its clause, request, expectation or examples were changed"
        elif claim.outcome != case.outcome:
            yield f"{case.id}: recorded as {claim.outcome}, but its answer gives {case.outcome}"
    yield from (f"{case_id} was added" for case_id in claimed)
    verdicts = {
        "the verdict": (recorded.results.conforms, again.results.conforms),
        "the scope": (recorded.results.selection, again.results.selection),
        "the readings followed": (recorded.results.readings, again.results.readings),
        "a profile's verdict": (recorded.profiles, again.profiles),
        "a clause's verdict": (recorded.clauses, again.clauses),
    }
    for what, (claim_made, drawn) in verdicts.items():
        if claim_made != drawn:
            yield f"{what} is not what the answers give"


def _question(case: CaseResult) -> tuple[object, ...]:
    return case.clause, case.method, case.params, case.expected, case.examples


def _altered_reports(folder: Path, certificate: Certificate) -> Iterator[str]:
    say = Language(certificate.lang)
    for name, content in report_files(certificate.results, say, certificate.profiles):
        path = folder / name
        if not path.is_file():
            yield f"{name} is missing"
            continue
        with files.naming(path), path.open("rb") as file:
            found = file.read(2 * len(content))
        # Git on Windows may have changed the line endings.
        if found.replace(b"\r\n", b"\n") != content:
            yield f"{name} is not the one that this record gives"
