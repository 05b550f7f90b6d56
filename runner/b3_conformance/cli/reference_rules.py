"""The reference as the flags of `ask`, `serve` and `audit` set it."""

from pathlib import Path
from typing import Any

from b3_conformance.amendments.editions import amended_rules
from b3_conformance.cli.speaking import tell
from b3_conformance.model.settings import Settings, load_settings, with_flags
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_reference import Rules


def stored_settings(config: Path | None) -> Settings:
    """These commands can do without a settings file that they were not told to read."""

    try:
        return load_settings(config)
    except CannotRun as error:
        if config:
            raise
        tell(plain(f"Note: the settings are passed over: {error}"), err=True)
        return Settings()


def reference_rules(stored: Settings | None = None, **flags: Any) -> Rules:
    """Under --follow, --reading, --edition and --amend. Of the settings, the edition counts."""

    settings = with_flags(Settings(edition=stored.edition if stored else None), **flags)
    return amended_rules(settings.amend, settings.reference_readings(), settings.edition)[0]
