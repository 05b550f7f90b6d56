"""The points that the circulars leave open. `features/readings.toml` explains each option."""

from collections.abc import Mapping

from b3_reference.errors import InvalidInput

READINGS: Mapping[str, tuple[str, ...]] = {
    "rounding-ties": ("half-up", "half-even"),
    "maturity-without-trading": ("rolls", "stays"),
    "d1-settlement": ("b3", "text"),
    "no-session-settlement": ("b3", "text"),
    "new-york-holiday": ("b3", "text"),
    "exchange-rate-day": ("b3", "text"),
    "last-trading-day": ("text", "b3"),
    "expiry-day-order": ("text", "b3"),
    "lending-days": ("literal", "full-term"),
    "postponement-calendar": ("original", "revised"),
    "etf-postponement-limit": ("third", "fourth"),
    "successive-holidays": ("in-turn", "together"),
    "transition-daily-fee": ("sum", "compound"),
    "cdi-days": ("overnight", "literal"),
    "table-change-cdi": ("contract", "period"),
    "di1-tick-term": ("calendar-months", "whole-months", "months-begun"),
    "di1-factor": ("b3", "text"),
    "dap-factor": ("b3", "text"),
    "dap-pro-rata-days": ("b3", "text", "mixed"),
    "dap-holiday-correction": ("none", "no-di-term"),
    "dap-postponed-correction": ("no-di-term", "none"),
    "dap-holiday-pro-rata": ("stops", "counts"),
    "idi-rounding": ("b3", "half-up", "truncate", "carried"),
    "di1-option-holiday-days": ("exercise", "original"),
    "copom-postponed-expiry": ("next-session", "publication-day"),
    "t10-last-day": ("clause-2", "clause-3", "no-adjustment", "expired"),
    "icf-expiry": ("b3", "text"),
    "soy-exchange-rate": ("b3", "text"),
    "soy-option-exchange-rate": ("reference", "ptax"),
    "dollar-conversion": ("b3", "cut-first", "rounded-first"),
    "index-window": ("trading-days", "business-days", "by-annex"),
    "premium-day": ("trading-day", "business-day"),
    "non-resident-margin-day": ("open-in-both", "literal"),
    "moved-option-last-day": ("scheduled", "before-expiry"),
    "icf-serial-listing": ("option-month", "expiry-month"),
    "certificate-age": ("day-0", "day-1"),
    "inspection-further-lots": ("each", "once"),
    "icms-base": ("on-top", "inside"),
}
"""The options of each reading. The first is the default."""


_UNLESS_CHOSEN: Mapping[str, tuple[str, Mapping[str, str]]] = {
    "d1-settlement": ("maturity-without-trading", {"rolls": "b3", "stays": "text"}),
    "expiry-day-order": ("last-trading-day", {"b3": "b3", "text": "text"}),
}
"""Readings that go the way of another, when only that other is chosen."""

_NEAREST = {"text": {"maturity-without-trading": "stays", "idi-rounding": "half-up"}}
"""Where the text allows several options and the default is not the plainest of them."""
_EVERY_CHOICE = {(name, option) for name, options in READINGS.items() for option in options}


def chosen_option(name: str, choices: Mapping[str, str]) -> str:
    if name in choices:
        return choices[name]
    leader, options = _UNLESS_CHOSEN.get(name, ("", {}))
    return options[choices[leader]] if leader in choices else READINGS[name][0]


def following(option: str) -> dict[str, str]:
    """Every reading that has this option (`b3` or `text`), set to it."""
    return {name: option for name, options in READINGS.items() if option in options}


def leaning_to(option: str) -> dict[str, str]:
    """How the reference follows `b3` or `text`. A system is held only to `following`."""
    return _NEAREST.get(option, {}) | following(option)


def check_choices(choices: Mapping[str, str]) -> None:
    if choices.items() <= _EVERY_CHOICE:
        return
    for name, option in choices.items():
        if name not in READINGS:
            raise InvalidInput("reading", f"{name} is not one of {', '.join(READINGS)}")
        if option not in READINGS[name]:
            raise InvalidInput(name, f"{option} is not one of {', '.join(READINGS[name])}")
