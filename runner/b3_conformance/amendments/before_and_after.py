"""A rule change, as the rules before it and after it."""

import datetime
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from b3_conformance.amendments.amendment_files import Amendment
from b3_conformance.amendments.editions import later_changes
from b3_conformance.amendments.overlay import laid_over, parameters_before
from b3_conformance.model.levels import Edition
from b3_reference import Rules

_OCCURRENCES = 2


class Change(NamedTuple):
    before: Rules
    after: Rules
    amendments: Sequence[Amendment]
    extraordinary: Sequence[datetime.date]

    @classmethod
    def of(
        cls,
        amended: Rules,
        amendments: Sequence[Amendment],
        holidays: Collection[datetime.date] = (),
        edition: Edition | None = None,
    ) -> "Change":
        named = [each.values for each in amendments]
        others = [each for each in later_changes(edition) if each.values not in named]
        before = replace(amended, parameters=laid_over(parameters_before(amendments), others))
        return cls(
            before, replace(amended, extraordinary_holidays=holidays), amendments, sorted(holidays)
        )

    def under(self, rules: Rules) -> "Change":
        """The same change under the readings of these rules."""
        before, after = (
            replace(each, readings=rules.readings) for each in (self.before, self.after)
        )
        return self._replace(before=before, after=after)

    @property
    def closed_days(self) -> list[datetime.date]:
        """The days that it closes or opens; of a yearly holiday, the first few on a weekday."""
        added = (holiday for amendment in self.amendments for holiday in amendment.holidays)
        weekdays = ([day for day in holiday.dates() if day.weekday() < 5] for holiday in added)
        return sorted({*self.extraordinary, *(d for days in weekdays for d in days[:_OCCURRENCES])})

    def request_after(self, params: dict[str, Any]) -> dict[str, Any]:
        """An adapter learns of extraordinary holidays from the request."""
        if not self.extraordinary:
            return params
        holidays = {*params.get("extraordinary_holidays", ()), *map(str, self.extraordinary)}
        return params | {"extraordinary_holidays": sorted(holidays)}
