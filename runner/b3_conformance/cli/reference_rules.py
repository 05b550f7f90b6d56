"""The reference as the flags of `ask`, `serve` and `audit` set it."""

from typing import Any

from b3_conformance.amendments.amendment_files import amended_rules
from b3_conformance.model.settings import Settings, with_flags
from b3_reference import Rules


def reference_rules(**flags: Any) -> Rules:
    """The reference under --follow, --reading and --amend. No settings file applies."""

    settings = with_flags(Settings(), **flags)
    if not settings.amend:
        return Rules(readings=settings.reference_readings())

    return amended_rules(settings.amend, settings.reference_readings())[0]
