"""The reference as the flags of `ask`, `serve` and `audit` set it."""

from typing import Any

from b3_conformance.amendments.editions import amended_rules
from b3_conformance.model.settings import Settings, with_flags
from b3_reference import Rules


def reference_rules(**flags: Any) -> Rules:
    """Under --follow, --reading, --edition and --amend. No settings file applies."""

    settings = with_flags(Settings(), **flags)
    return amended_rules(settings.amend, settings.reference_readings(), settings.edition)[0]
