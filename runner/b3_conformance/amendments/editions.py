"""The rules as the circulars gave them, and as they are known to stand today."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome
from b3_conformance.amendments.amendment_files import (
    EXAMPLES,
    Amendment,
    read_amendment,
    read_file,
)
from b3_conformance.amendments.overlay import checked_overlay, laid_over
from b3_conformance.model.levels import Edition
from b3_reference import Rules

_TICKS = ("contract.terms", "orders.validate")
LATER = {
    "di1-tick-2024": ("DI1", _TICKS),
    "dap-tick-2025": ("DAP", _TICKS),
    "copom-point-2025": ("CPM", ("contract.terms", "options.premium", "options.copom_exercise")),
    "di1-long-tick-2025": ("DI1", _TICKS),
}
"""Each known later change, with the contract and the methods whose answers it can alter."""
_IN_THE_CIRCULARS = ("cap-cut-2022", "november-20")
_CHECKED = datetime.date(2026, 12, 21)
_NO_ANSWER_CHANGES = (
    (
        "BGI settles on Datagro's indicator from the February 2025 contract; the index is an input",
        "The trade press",
        datetime.date(2025, 2, 1),
        "Likely",
    ),
    (
        "Lending's benchmark rate covers all modes; no method takes it",
        "B3's client site",
        datetime.date(2025, 9, 29),
        "Likely",
    ),
    (
        "B3 publishes its trading calendar for 2027, which is the suite's on every weekday",
        "Two transcriptions of 057/2026-VNC; the circular itself was not read",
        datetime.date(2026, 11, 17),
        "Strong",
    ),
)


@cache
def _shipped(name: str) -> Amendment:
    return read_file(EXAMPLES / f"{name}.toml", name)


def later_changes(edition: Edition | None = "current") -> list[Amendment]:
    return [*map(_shipped, LATER)] if edition == "current" else []


def timeline() -> list[tuple[str, Amendment]]:
    """Every known change, with the first edition that has it, or "" if no answer changes."""
    changes = [("issued", _shipped(name)) for name in _IN_THE_CIRCULARS]
    changes += [("current", each) for each in later_changes()]
    changes += [
        ("", Amendment("", title, source, True, day, {}, [], certainty=sure, checked=_CHECKED))
        for title, source, day, sure in _NO_ANSWER_CHANGES
    ]
    return sorted(changes, key=lambda entry: entry[1].effective)


def amended_rules(
    names: Sequence[str], readings: Mapping[str, str], edition: Edition | None = None
) -> tuple[Rules, list[Amendment]]:
    """An edition's rules with these amendments, each a file or the name of a shipped example."""
    amendments = [read_amendment(name) for name in names]
    parameters = checked_overlay([*later_changes(edition), *amendments])
    return Rules(readings=readings, parameters=parameters), amendments


class LaterChanges:
    """Finds the known later changes that these rules lack, and that would alter an answer."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._with: dict[str, Reference | None] = {}

    @staticmethod
    def may_alter(method: str) -> bool:
        return any(method in methods for _, methods in LATER.values())

    def altering(self, method: str, params: Mapping[str, Any]) -> Iterator[Amendment]:
        for name, (contract, methods) in LATER.items():
            concerned = method in methods and params.get("contract", contract) == contract
            changed = concerned and self._reference_with(name)
            if changed and _answer(changed, method, params) != _answer(
                Reference(self._rules), method, params
            ):
                yield _shipped(name)

    def _reference_with(self, name: str) -> Reference | None:
        if name not in self._with:
            change, known = _shipped(name), self._rules.parameters
            has_it = all(dated in known.histories[key] for key, dated in change.values.items())
            later = laid_over(known, [change])
            rules = replace(self._rules, parameters=later.at_the_earliest or later)
            self._with[name] = None if has_it else Reference(rules)
        return self._with[name]


def _answer(reference: Reference, method: str, params: Mapping[str, Any]) -> object:
    return outcome(reference, method, dict(params)).get("result")


def warning(change: Amendment, answers: str = "this answer") -> str:
    return (
        f"Note: a later change alters {answers}: {change.title}, {when(change)}. "
        "Use --edition current for the rules as they stand."
    )


def when(change: Amendment) -> str:
    if change.not_before:
        return f"from some day between {change.not_before} and {change.effective}"
    if change.from_series:
        return f"from {change.effective}, for the series from {change.from_series} on"
    return f"from {change.effective}"
