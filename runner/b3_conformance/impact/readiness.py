"""Whether one system is ready for a change."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

from msgspec import Struct

from b3_adapters.specs import public_form
from b3_adapters.transports.connection import Connection, Reply
from b3_conformance.amendments.near_misses import NOT_APPLIED, NearMiss
from b3_conformance.gate import probing, result_entries
from b3_conformance.gate.cases_a_change_alters import Affected, Generated
from b3_conformance.gate.telling_cases import fails, reply_of, written_models
from b3_conformance.impact.change_cases import ChangeCases
from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.judging import judge
from b3_conformance.model.levels import may_lack
from b3_conformance.model.results import CaseResult, Named
from b3_conformance.suite.generated_cases import as_held

Standing = Literal["ready", "not ready", "cannot tell"]


class Readiness(Struct):
    implementation: Named
    ready: bool
    passed: int
    asked: int
    misses: list[CaseResult]
    standing: Standing
    by_change: dict[str, Standing]
    """For each changed parameter and holiday."""
    looks_like: list[str]
    """For each method with a miss, the near miss whose answers the system gives."""
    untold: list[str]
    """The near misses that no request was found to show."""


def readiness(cases: ChangeCases, connection: Connection) -> Readiness:
    answered = probing.ask_cases(connection, cases.probes)
    # A questionnaire holds the probes of its own questions alone.
    probed = ((case, reply) for case, reply in answered if not reply.skipped)
    held = probing.detect(probed, cases.rules, cases.settings.pins())
    generated = cases.generated_for(held) if connection.live else cases.generated
    affected = list(_to_ask(cases, generated, held, connection.live))
    asked = [each.case for each in affected]
    replies = {case.id: reply for case, reply in probing.ask_cases(connection, asked)}

    passes, failures = Counter[str](), Counter[str]()
    misses, passed = [], list[Case]()
    for each in affected:
        case, reply = each.case, replies[each.case.id]
        if judge(case.method, case.expected, reply).outcome == "passed":
            passed.append(case)
            passes.update(each.causes if each.changes else ())
            continue
        entry = result_entries.of_case(case, reply, held.rules(case.clause))
        if entry.outcome != "unsupported" or not _may_lack(cases, each, entry):
            misses.append(entry)
            failures.update(each.causes)

    def is_ruled_out(miss: NearMiss) -> bool:
        """Whether a system with it would have failed a case that this one passed."""
        return any(fails(case, reply_of(miss, case, held.rules(case.clause))) for case in passed)

    open_misses = untold(generated)
    if len(passed) < len(affected) and not misses:  # What it was let off may be all that tells.
        own = (m for m in generated.misses if m.worth_saying and not m.beside_the_change)
        open_misses += (str(m) for m in own if str(m) not in open_misses and not is_ruled_out(m))
    by_change: dict[str, Standing] = {}
    for miss in (each for each in generated.misses if each.how == NOT_APPLIED):
        shown = any(map(passes.get, miss.causes))
        shown = shown and (str(miss) not in open_misses or is_ruled_out(miss))
        shown = shown or not miss.worth_saying
        for cause in miss.causes:
            by_change[cause] = (
                "not ready" if failures[cause] else "ready" if shown else "cannot tell"
            )
    standing: Standing = (
        "ready" if passed and "cannot tell" not in by_change.values() else "cannot tell"
    )
    standing = "not ready" if misses else standing
    return Readiness(
        implementation=Named(*connection.description[:2]),
        ready=standing == "ready",
        passed=len(passed),
        asked=len(affected),
        misses=misses,
        standing=standing,
        by_change=by_change,
        looks_like=list(_looks_like(generated.misses, asked, replies, misses, held)),
        untold=open_misses,
    )


def tell_apart(systems: Sequence[Readiness], specs: Sequence[str]) -> None:
    """Systems that describe themselves alike are named by how they were reached too."""
    names = Counter(repr(each.implementation) for each in systems)
    for each, spec in zip(systems, specs, strict=True):
        if names[repr(each.implementation)] > 1:
            each.implementation.version += f" ({public_form(spec)[-60:]})"


def untold(generated: Generated) -> list[str]:
    return [str(miss) for miss in generated.untold if miss.worth_saying]


def _to_ask(cases: ChangeCases, generated: Generated, held: Held, live: bool) -> Iterator[Affected]:
    # A holiday can put a written case on an open point, which generated ones avoid.
    written = cases.written if live and not cases.change.closed_days else []
    for each in (*written, *generated.cases):
        case = as_held(each.case, written_models(), held, cases.without)
        if held.applies(case):
            yield each._replace(case=case)


def _may_lack(cases: ChangeCases, affected: Affected, entry: CaseResult) -> bool:
    settings = cases.settings
    at_this_level = may_lack(entry.method, settings.level or "full")
    return settings.allow_unsupported or entry.optional or affected.aside or at_this_level


def _looks_like(
    near_misses: Sequence[NearMiss],
    asked: Sequence[Case],
    replies: Mapping[str, Reply],
    misses: Sequence[CaseResult],
    held: Held,
) -> Iterator[str]:
    failed, by_target = {miss.id for miss in misses if miss.outcome == "failed"}, defaultdict(list)
    for case in asked:
        by_target[case.target].append(case)

    def explains(miss: NearMiss, case: Case) -> bool:
        reply = reply_of(miss, case, held.rules(case.clause))
        as_given = replies[case.id].result
        same = bool(reply.result) == bool(as_given)
        return fails(case, reply) == (case.id in failed) and same

    for (method, contract), its in by_target.items():
        if any(case.id in failed for case in its):
            fitting = (miss for miss in near_misses if all(explains(miss, case) for case in its))
            if found := next(fitting, None):
                yield f"In {f'{method} ({contract})' if contract else method}, as if {found}."
