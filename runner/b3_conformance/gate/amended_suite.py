"""The suite as it stands once amendments are laid over the rules."""

from collections.abc import Sequence

from b3_adapters.reference import Reference
from b3_adapters.transports.in_process import InProcess
from b3_conformance.amendments.amendment_files import Amendment
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.gate.cases_a_change_alters import affected_generated, affected_written
from b3_conformance.gate.invariant_runs import Draw, run_invariant
from b3_conformance.model.cases import Case
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases
from b3_conformance.topics.invariant import Invariant
from b3_reference import Rules
from b3_reference.parameters import published


def amended_cases(amendments: Sequence[Amendment], rules: Rules) -> list[Case]:
    """A written case whose answer changes takes the amended reference's, marked as generated."""
    change = Change.of(rules, amendments)
    from_published = change._replace(before=Rules(readings=rules.readings, parameters=published()))
    amended = {found.case.id: found.case for found in affected_written(from_published, all_cases())}
    generated = [found.case for found in affected_generated(change, all_cases())]
    return [*(amended.get(case.id, case) for case in all_cases()), *generated]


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
