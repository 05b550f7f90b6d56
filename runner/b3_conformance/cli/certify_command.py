"""`certify`."""

import secrets
from pathlib import Path
from typing import Any

import click
from msgspec.structs import replace

from b3_conformance.certification.certify import certification_plan, examine, write_record
from b3_conformance.cli import options
from b3_conformance.cli.around_the_gate import answers_named, conclude, keep_record, no_litter
from b3_conformance.cli.speaking import tell
from b3_conformance.gate.profiles import chosen_profiles
from b3_conformance.gate.run import Run
from b3_conformance.model.settings import load_settings
from b3_conformance.reports.language import Language
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.translation import SPOKEN


@click.command("certify")
@options.adapter
@click.option("--out", "folder", type=options.PATH, required=True, metavar="DIR")
@options.profiles
@options.level
@options.edition
@options.readings
def command(config: Path | None, folder: Path, names: tuple[str, ...], **flags: Any) -> int:
    """Make a conformance record, with fresh cases and nothing excused."""

    settings = load_settings(config, lang=SPOKEN.get(), **flags)
    profiles, seed = chosen_profiles(names, settings.level or "full"), secrets.randbits(48)
    files.require_writable(folder)
    if answers := answers_named(settings, for_a_record=True):
        if names and set(profiles) != set(answers.scope.profiles):
            raise CannotRun(f"profile: the questionnaire is of {', '.join(answers.scope.profiles)}")
        settings = answers.settings(replace(settings, amend=[]))
        profiles, seed = list(answers.scope.profiles), answers.scope.seed
    plan, say = certification_plan(settings, profiles, seed), Language(settings.lang)
    if settings.features:
        tell("Note: your own feature files never enter a record.", err=True)
    with no_litter(), answers or plan.connection() as connection:
        certificate = examine(Run(plan, connection))
    keep_record(folder)
    write_record(folder, certificate)
    status = conclude(certificate.results, say, folder)
    for name, profile in certificate.profiles.items():
        verdict = say("conforms" if profile.conforms else "does-not-conform")
        click.echo(f"{say('profile')} {say.profile(name)}{say.level(plan.level)}: {verdict}")
    return status
