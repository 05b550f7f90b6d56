"""The readings that a system was found to follow."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from b3_conformance.model.cases import Case
from b3_conformance.model.registers import family_of
from b3_conformance.model.results import Followed
from b3_reference import Rules
from b3_reference.readings import READINGS


@dataclass
class Held:
    """The options to which each family is held."""

    base: Rules
    pins: Mapping[str, str]
    families: dict[str, dict[str, Followed]] = field(default_factory=dict)
    """Without the readings of which the system answered no probe."""
    _rules: dict[str, Rules] = field(default_factory=dict)

    def rules(self, clause: str) -> Rules:
        family = family_of(clause)
        if family not in self._rules:
            options = {name: options[0] for name, options in READINGS.items()} | dict(self.pins)
            options |= {name: each.option for name, each in self.families.get(family, {}).items()}
            self._rules[family] = replace(self.base, readings=options)
        return self._rules[family]

    def applies(self, case: Case) -> bool:
        """Whether the case assumes no option other than those followed."""
        return not case.assumes or case.assumes.items() <= self.rules(case.clause).readings.items()

    def knows(self, clause: str, reading: str) -> bool:
        return reading in self.pins or reading in self.families.get(family_of(clause), {})

    def summary(self) -> dict[str, Followed]:
        found = {name: Followed(options[0], "default") for name, options in READINGS.items()}
        for followed in reversed(self.families.values()):
            found |= {name: each for name, each in followed.items() if each.how != "default"}
        return found | {name: Followed(option, "pinned") for name, option in self.pins.items()}
