"""The cases of a change, under the usual readings and under those of any one system."""

from dataclasses import replace
from functools import cached_property

from b3_conformance.amendments.before_and_after import Change
from b3_conformance.gate import probing
from b3_conformance.gate.amended_suite import amended_written, with_usual_readings
from b3_conformance.gate.cases_a_change_alters import (
    Affected,
    Generated,
    affected_generated,
    affected_written,
)
from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.model.levels import LEFT_OUT
from b3_conformance.model.registers import family_of
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import cases_of_edition


class ChangeCases:
    def __init__(self, change: Change, settings: Settings) -> None:
        self.change, self.settings = change, settings
        self.rules = replace(change.after, extraordinary_holidays=())
        """Those of a system that is ready, which learns of such holidays from each request."""
        self.without = LEFT_OUT[settings.level or "full"]
        self.usual = with_usual_readings(change)
        self.generated = affected_generated(change, self.usual, self.without)
        self._under: dict[object, Generated] = {}

    @cached_property
    def written(self) -> list[Affected]:
        """Under any reading."""
        found = affected_written(self.change, cases_of_edition(self.settings.edition))
        return [each for each in found if not each.case.traits & self.without]

    @cached_property
    def targets(self) -> set[tuple[str, str]]:
        return {each.case.target for each in (*self.written, *self.generated.cases)}

    @cached_property
    def probes(self) -> list[Case]:
        amended = amended_written(self.change, self.settings.edition)
        suite = [case for case in amended if not case.traits & self.without]
        needs = probing.needs_of(case for case in suite if case.target in self.targets)
        return probing.probes_for(needs, suite)

    def generated_for(self, held: Held) -> Generated:
        """Other readings can take other requests to tell a near miss."""
        if all(held.applies(each.case) for each in self.generated.cases):
            return self.generated
        families = {family_of(each.case.clause): each.case.clause for each in self.generated.cases}
        key = repr([held.rules(clause).readings for clause in families.values()])
        if key not in self._under:
            self._under[key] = affected_generated(self.change, held, self.without)
        return self._under[key]
