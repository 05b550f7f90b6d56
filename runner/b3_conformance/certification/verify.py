"""Checks a record by drawing its verdicts again from its answers."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from b3_adapters.protocol.methods import METHODS, description
from b3_adapters.transports.connection import Connection, Exchange, Reply, Request
from b3_conformance.certification.certify import certification_plan, examine
from b3_conformance.certification.earlier_records import earlier_faults, rules_then
from b3_conformance.certification.releases import mark, release_of
from b3_conformance.gate.invariant_runs import ENOUGH_EXAMPLES, ask_examples, seeded_examples
from b3_conformance.gate.probing import ask_cases
from b3_conformance.gate.profiles import chosen_profiles
from b3_conformance.gate.run import Run
from b3_conformance.model.cases import Case
from b3_conformance.model.certificate import Certificate, checksum
from b3_conformance.model.judging import Verdict, judge
from b3_conformance.model.results import CaseResult, Named, Results, Suite
from b3_conformance.model.settings import Settings
from b3_conformance.reports.folder import report_files
from b3_conformance.reports.language import Language
from b3_conformance.suite.digest import suite_digest
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.invariant import Finding, Invariant, judge_examples
from b3_reference import __version__

_ASKED = ("id", "clause", "title", "method", "params", "expected", "source")


class _Silent(Connection):
    """Stands for the system when only the record may speak."""

    def _describe(self) -> Reply:
        return Reply(result=description("", "", METHODS))

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        return enumerate([Reply(skipped="the record has no answer")] * len(requests))


def is_of_this_suite(certificate: Certificate) -> bool:
    return certificate.results.suite == Suite(__version__, suite_digest())


def record_faults(folder: Path, certificate: Certificate) -> Iterator[str]:
    """Everything in which the record differs from what its own answers lead to."""
    made_with = certificate.results.suite
    if certificate.checksum != checksum(certificate):
        yield "its checksum does not match its content"
    if not certificate.results.complete:
        yield "the run was interrupted"
    elif not certificate.profiles:
        yield "it names no profile"
    elif is_of_this_suite(certificate):
        yield from _faults_on_redoing(folder, certificate)
    elif release := release_of(made_with):
        yield from earlier_faults(folder, certificate, release)
    else:
        yield (
            f"it was made with a different suite, which is no release known here: "
            f"{made_with.version} ({made_with.digest[:16]}); this is {__version__} "
            f"({suite_digest()[:16]}). If that is a later version, install it"
        )


def live_faults(certificate: Certificate, system: Connection) -> Iterator[str]:
    """Asks the system every recorded request, and names each case that ends otherwise."""
    results = certificate.results
    invariants = {invariant.id: invariant for invariant in INVARIANTS}
    cases = [
        Case(**{name: getattr(case, name) for name in _ASKED}) for case in results.cases if case.got
    ]
    with system as connection:
        live = {
            case.id: judge(case.method, case.expected, reply)
            for case, reply in ask_cases(connection, cases)
        }
        # With no examples on record, an unsupported invariant has nothing to ask again.
        for case in (case for case in results.cases if certificate.examples.get(case.id)):
            again = ask_examples(connection, _requests(certificate.examples[case.id]))
            held = rules_then(results, case.clause)
            live[case.id] = judge_examples(invariants[case.id], again, held).verdict
    then, now = results.implementation, Named(*connection.description[:2])
    if then != now:
        yield f"the record is of {then.name} {then.version}; the system is {now.name} {now.version}"
    for case in results.cases:
        if case.id in live and live[case.id].outcome != case.outcome:
            outcome, message = live[case.id]
            yield f"{case.id}: recorded as {case.outcome}, now {outcome}. {message}"


def _faults_on_redoing(folder: Path, certificate: Certificate) -> Iterator[str]:
    results, profiles = certificate.results, list(certificate.profiles)
    pins = {name: each.option for name, each in results.readings.items() if each.how == "pinned"}
    try:
        if chosen_profiles(profiles, results.level) != profiles:
            raise CannotRun("its profiles are not spelt as the suite spells them")
        plan = certification_plan(
            Settings(readings=pins, edition=results.edition, level=results.level),
            profiles,
            results.seed,
        )
    except CannotRun as error:
        yield str(error)
        return
    with _Silent() as nobody:
        run = Run(plan, nobody)
        run.replies = certificate.replies()
        again = examine(run, lambda invariant: _rejudge(run, certificate, invariant))
    yield from list(_differences(certificate, again)) or _altered_reports(folder, certificate)


def _rejudge(run: Run, certificate: Certificate, invariant: Invariant) -> None:
    examples, draw = certificate.examples.get(invariant.id, []), run.plan.draw
    if len(examples) == ENOUGH_EXAMPLES:
        draw = draw._replace(examples=ENOUGH_EXAMPLES)
    rules = run.held.rules(invariant.clause)
    if not examples:
        finding = Finding(Verdict("unsupported"), examples)
    elif _requests(examples) != seeded_examples(invariant, rules, draw):
        finding = Finding(Verdict("not-run"), [])
    else:
        finding = judge_examples(invariant, examples, rules)
    run.record(invariant, finding)


def _requests(examples: Sequence[Sequence[Exchange]]) -> list[list[Request]]:
    return [[Request(e.method, e.params, e.today) for e in example] for example in examples]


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
        "the scope": (_scope(recorded.results), _scope(again.results)),
        "the readings followed": (recorded.results.readings, again.results.readings),
        "a family's readings": (recorded.results.families, again.results.families),
        "what it would earn": (recorded.results.would_earn, again.results.would_earn),
        "a probe": (recorded.probes, again.probes),
        "a profile's verdict": (recorded.profiles, again.profiles),
        "a clause's verdict": (recorded.clauses, again.clauses),
    }
    for what, (claim_made, drawn) in verdicts.items():
        if claim_made != drawn:
            yield f"{what} is not what the answers give"


def _scope(results: Results) -> tuple[object, ...]:
    narrowing = (results.only, results.shard, results.allow_unsupported, results.amendments)
    return results.selection, results.left_out, results.own_cases, *narrowing


def _question(case: CaseResult) -> tuple[object, ...]:
    return mark(case), case.kind, case.optional, case.examples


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
