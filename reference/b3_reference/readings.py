"""The points that the circulars leave open. `features/readings.toml` explains each option."""

from collections.abc import Mapping

from b3_reference.errors import InvalidInput

READINGS: Mapping[str, tuple[str, ...]] = {
    "rounding-ties": ("half-up", "half-even"),
    "maturity-without-trading": ("stays", "rolls"),
    "lending-days": ("literal", "full-term"),
    "postponement-calendar": ("original", "revised"),
    "successive-holidays": ("in-turn", "together"),
    "transition-daily-fee": ("sum", "compound"),
    "cdi-days": ("overnight", "literal"),
    "table-change-cdi": ("contract", "period"),
    "di1-factor": ("b3", "text"),
    "dap-factor": ("b3", "text"),
    "dap-pro-rata-days": ("b3", "text", "mixed"),
    "dap-holiday-correction": ("none", "no-di-term"),
    "dap-postponed-correction": ("no-di-term", "none"),
    "dap-holiday-pro-rata": ("stops", "counts"),
    "idi-rounding": ("half-up", "truncate", "carried"),
    "di1-option-holiday-days": ("exercise", "original"),
    "copom-postponed-expiry": ("next-session", "publication-day"),
    "t10-last-day": ("clause-2", "clause-3"),
    "icf-expiry": ("b3", "text"),
    "soy-exchange-rate": ("b3", "text"),
    "soy-option-exchange-rate": ("reference", "ptax"),
    "index-window": ("trading-days", "business-days", "by-annex"),
    "premium-day": ("trading-day", "business-day"),
    "non-resident-margin-day": ("open-in-both", "literal"),
    "moved-option-last-day": ("scheduled", "before-expiry"),
    "icf-serial-listing": ("option-month", "expiry-month"),
    "certificate-age": ("day-0", "day-1"),
    "inspection-further-lots": ("each", "once"),
}
"""The options of each reading. The first is the default."""


def following(option: str) -> dict[str, str]:
    """Every reading that has this option (`b3` or `text`), set to it."""
    return {name: option for name, options in READINGS.items() if option in options}


def check_choices(choices: Mapping[str, str]) -> None:
    for name, option in choices.items():
        if name not in READINGS:
            raise InvalidInput("reading", f"{name} is not one of {', '.join(READINGS)}")
        if option not in READINGS[name]:
            raise InvalidInput(name, f"{option} is not one of {', '.join(READINGS[name])}")
