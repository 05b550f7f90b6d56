"""Checks a record of an earlier release, whose generators and report templates are gone."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import msgspec

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.transports.connection import Reply
from b3_conformance.certification.certify import profile_verdict
from b3_conformance.certification.releases import Release, mark
from b3_conformance.gate import probing
from b3_conformance.gate.profiles import belongs
from b3_conformance.gate.selection import at_level
from b3_conformance.model import registers
from b3_conformance.model.cases import ANY_REASON, is_optional
from b3_conformance.model.certificate import Certificate
from b3_conformance.model.judging import judge
from b3_conformance.model.levels import may_lack
from b3_conformance.model.reference_answers import consult
from b3_conformance.model.registers import AREAS
from b3_conformance.model.results import CaseResult, Results, gravest, read_results
from b3_conformance.reports.folder import NAMES
from b3_conformance.reports.overview import grouped
from b3_conformance.suite.features import cases_of_edition
from b3_conformance.support.errors import CannotRun
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.invariant import judge_examples
from b3_reference import Rules
from b3_reference.readings import READINGS

NOT_REDONE = (
    "Not redone, since only that release can: drawing its fresh cases and its invariants' examples "
    "from the seed, and making its reports again. Of the reports only results.json was compared."
)
_BEFORE_A_READING = {
    "no-session-settlement": "text",
    "new-york-holiday": "text",
    "exchange-rate-day": "text",
}
"""What the reference did before each of these was a reading, where that is not the default."""
_FEWEST_DIFFERENT_EXAMPLES = 15


def earlier_faults(folder: Path, certificate: Certificate, release: Release) -> Iterator[str]:
    results = certificate.results
    if unknown := certificate.profiles.keys() - release.profiles_of(results).keys():
        yield f"{release.version} has no profile {min(unknown)}"
        return
    faults = [*_scope_faults(certificate, release), *_reading_faults(results, release)]
    if not faults:
        faults = [f for case in results.cases for f in _case_faults(certificate, case, release)]
    yield from faults or _verdict_faults(certificate, release)
    yield from (f"{name} is missing" for name in NAMES if not (folder / name).is_file())
    try:
        if (folder / "results.json").is_file() and read_results(folder) != results:
            yield "results.json is not the one that this record gives"
    except CannotRun as error:
        yield str(error)


def rules_then(results: Results, clause: str = "") -> Rules:
    """Today's rules, under the readings that the record's system was held to."""
    followed = results.readings | (
        results.followed_by(registers.family_of(clause)) if clause else {}
    )
    options = {name: each.option for name, each in followed.items() if name in READINGS}
    return Rules(readings=_BEFORE_A_READING | options)


def standing_today(certificate: Certificate) -> Iterator[str]:
    """How the recorded answers fare on today's written cases of the same profiles."""
    answers = {_question(e.method, e.params): e.reply for e in certificate.probes.values()} | {
        _question(c.method, c.params): c.got for c in certificate.results.cases if c.got
    }
    cases = [
        c
        for c in at_level(cases_of_edition(certificate.results.edition), certificate.results.level)
        if any(belongs(c, name) for name in certificate.profiles)
    ]
    replies = [(case, answers.get(_question(case.method, case.params))) for case in cases]
    answered = [(case, reply) for case, reply in replies if reply]
    held = probing.detect((each for each in answered if each[0].assumes), Rules(), {})
    judged = [(c, judge(c.method, c.expected, r)) for c, r in answered if held.applies(c)]
    failing = [(case, verdict) for case, verdict in judged if verdict.outcome != "passed"]
    unasked = sum(not reply and held.applies(case) for case, reply in replies)
    retired = sum(case.id in registers.retired() for case in certificate.results.cases)
    yield (
        f"Under today's suite: the recorded answers pass {len(judged) - len(failing)} written "
        f"cases and do not pass {len(failing)}; {unasked} were never asked, and {retired} of the "
        "record's are retired."
    )
    yield from (f"  {case.id}: {verdict.message}" for case, verdict in failing[:10])


def _question(method: str, params: object) -> bytes:
    return msgspec.json.encode((method, params), order="sorted")


def _fresh_of(results: Results, profile: str) -> list[CaseResult]:
    return [case for case in results.cases if case.id.rpartition("-")[0] == f"fresh-{profile}"]


def _scope_faults(certificate: Certificate, release: Release) -> Iterator[str]:
    results = certificate.results
    due = {
        case_id
        for name in certificate.profiles
        for case_id in release.profiles_of(results)[name].ids
    }
    for name in certificate.profiles:
        fresh, wanted = _fresh_of(results, name), release.profiles_of(results)[name]
        due |= {case.id for case in fresh}
        if len(fresh) != wanted.fresh or {case.method for case in fresh} != set(wanted.methods):
            yield f"fresh cases of {name} were removed or added: it must have {wanted.fresh}"
        elif "." not in name and _few_differ(fresh):
            yield f"the fresh cases of {name} repeat one another"
    found = Counter(case.id for case in results.cases)
    yield from (f"{case_id} was removed" for case_id in sorted(due - found.keys()))
    yield from (f"{i} was added" for i, times in found.items() if times > 1 or i not in due)
    whole = set(AREAS) <= certificate.profiles.keys()
    narrowed = results.only or results.shard or results.allow_unsupported or results.amendments
    if narrowed or results.selection != ([] if whole else list(certificate.profiles)):
        yield "the scope is not that of its profiles"


def _few_differ(fresh: list[CaseResult]) -> bool:
    # Some methods have only a handful of requests, so a few repeats are usual.
    return len({_question(case.method, case.params) for case in fresh}) < len(fresh) / 2


def _reading_faults(results: Results, release: Release) -> Iterator[str]:
    for followed in (results.readings, *(results.families or {}).values()):
        for name, each in followed.items():
            if each.option not in release.readings.get(name, ()):
                yield f"{name}={each.option} is no reading of {release.version}"
    if results.readings.keys() != release.readings.keys():
        yield "the readings followed are not all there"


def _case_faults(certificate: Certificate, case: CaseResult, release: Release) -> Iterator[str]:
    results = certificate.results
    marked, family = release.cases.get(case.id, (None, ""))
    outcome: str
    try:
        if marked is None and case.outcome == "other-reading":
            held = rules_then(results, case.clause).readings
            intact, outcome = not case.assumes.items() <= held.items(), case.outcome
        elif marked is None:
            intact, outcome = _is_the_references(case, results), _outcome(case)
        elif case.id.startswith("inv-"):
            intact, outcome = mark(case) == marked, _invariant_outcome(certificate, case, release)
        else:
            followed = results.followed_by(family)
            applies = all(
                option == (followed[name].option if name in followed else release.readings[name][0])
                for name, option in case.assumes.items()
            )
            intact, outcome = mark(case) == marked, _outcome(case) if applies else "other-reading"
    except (LookupError, ValueError, TypeError, ProtocolError):  # An edit can leave anything.
        intact, outcome = False, ""
    if not intact or (
        case.optional and not (_is_optional(case) or may_lack(case.method, results.level))
    ):
        yield f"{case.id}: its clause, request, expectation or examples were changed"
    elif outcome != case.outcome:
        yield f"{case.id}: recorded as {case.outcome}, but its answer gives {outcome}"


def _is_optional(case: CaseResult) -> bool:
    return bool(case.expected and is_optional(case.method, case.expected))


def _outcome(case: CaseResult) -> str:
    return (
        judge(case.method, case.expected, case.got).outcome
        if case.expected and case.got
        else "not-run"
    )


def _is_the_references(case: CaseResult, results: Results) -> bool:
    """A fresh case's expectation is still the reference's, under the readings of its day."""
    today = consult(case.method, case.params or {}, rules_then(results, case.clause))[0]
    then = case.expected
    if then is None or today.refusal or then.refusal:
        return bool(then and today.refusal and then.refusal == ANY_REASON)
    # One cent is also allowed across a change of fee table, which the reference does not report.
    allowed = {"fee": "0.01"} | today.tolerance
    return (
        bool(then.result)
        and then.tolerance.items() <= allowed.items()
        and judge(case.method, then, Reply(result=today.result)).outcome == "passed"
    )


def _invariant_outcome(certificate: Certificate, case: CaseResult, release: Release) -> str:
    examples = certificate.examples.get(case.id, [])
    if not examples:
        return "unsupported"
    (invariant,) = (each for each in INVARIANTS if each.id == case.id)
    asked = {_question("", [(e.method, e.params, e.today) for e in each]) for each in examples}
    its_own = all(
        each[0].method in invariant.methods
        and each[0].params.get("contract") in (None, *invariant.contracts)
        for each in examples
    )
    enough = len(examples) == case.examples >= release.examples
    if not (its_own and enough and len(asked) >= _FEWEST_DIFFERENT_EXAMPLES):
        raise ValueError
    rules = rules_then(certificate.results, case.clause)
    return judge_examples(invariant, examples, rules).verdict.outcome


def _verdict_faults(certificate: Certificate, release: Release) -> Iterator[str]:
    results = certificate.results
    by_id = {case.id: case for case in results.cases}
    profiles = {
        name: profile_verdict(
            [
                *map(by_id.__getitem__, release.profiles_of(results)[name].ids),
                *_fresh_of(results, name),
            ]
        )
        for name in certificate.profiles
    }
    by_clause = grouped(results.cases, lambda case: case.clause)
    if profiles != certificate.profiles:
        yield "a profile's verdict is not what the answers give"
    if certificate.clauses != {clause: gravest(cases) for clause, cases in by_clause.items()}:
        yield "a clause's verdict is not what the answers give"
    if results.conforms != all(profile.conforms for profile in profiles.values()):
        yield "the verdict is not what the answers give"
