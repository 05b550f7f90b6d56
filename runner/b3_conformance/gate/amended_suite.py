"""The suite as it stands once amendments are laid over the rules."""

from collections.abc import Sequence
from dataclasses import replace

from b3_adapters.reference import Reference
from b3_adapters.transports.in_process import InProcess
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.gate import probing
from b3_conformance.gate.cases_a_change_alters import affected_generated, affected_written
from b3_conformance.gate.invariant_runs import Draw, run_invariant
from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.levels import LEFT_OUT, Edition
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases, cases_of_edition
from b3_conformance.suite.open_points import is_unsettled
from b3_conformance.topics.invariant import Invariant
from b3_reference import Rules


def amended_written(change: Change, edition: Edition | None) -> list[Case]:
    """A written case whose answer changes takes the amended reference's, marked as generated."""
    written, after = cases_of_edition(edition), replace(change.after, extraordinary_holidays=())
    as_written = amended_rules([], after.readings, edition)[0]
    since_written = Change(as_written, after, change.amendments, [])
    amended = {found.case.id: found.case for found in affected_written(since_written, written)}
    return [
        amended.get(case.id, case)
        for case in written
        if case.id in amended
        or not is_unsettled(case.method, case.params, after, case.expected.result)
    ]


def with_usual_readings(change: Change) -> Held:
    """Cases for a change are drawn before any probe is answered, so that a file can hold them."""
    probes = probing.probes_for(probing.needs_of(all_cases()), all_cases())
    return probing.presumed(probes, replace(change.after, extraordinary_holidays=()))


def amended_cases(change: Change, settings: Settings) -> tuple[list[Case], list[str]]:
    """With a warning for each near miss that they cannot show."""
    without = LEFT_OUT[settings.level or "full"]
    generated = affected_generated(change, with_usual_readings(change), without)
    cases = [*amended_written(change, settings.edition), *(each.case for each in generated.cases)]
    return cases, [
        f"no request was found that would fail a system in which {miss}"
        for miss in generated.untold
        if miss.worth_saying and not miss.beside_the_change
    ]


def still_true(
    invariants: Sequence[Invariant], rules: Rules, settings: Settings
) -> list[Invariant]:
    """Invariants quote the circulars' limits, so an amendment can make one false."""
    with InProcess(Reference(rules)) as reference:
        findings = (
            run_invariant(each, reference, rules, Draw(settings.seed, settings.examples))
            for each in invariants
        )
        return [
            i
            for i, found in zip(invariants, findings, strict=True)
            if found.verdict.outcome == "passed"
        ]
