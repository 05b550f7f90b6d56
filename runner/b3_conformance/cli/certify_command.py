"""`certify`."""

import secrets
from pathlib import Path
from typing import Any

import click

from b3_conformance.certification.certify import certification_plan, examine
from b3_conformance.certification.profiles import chosen_profiles
from b3_conformance.cli import options
from b3_conformance.cli.around_the_gate import conclude, keep_record, no_litter
from b3_conformance.gate.run import Run
from b3_conformance.model.certificate import write_certificate
from b3_conformance.model.settings import load_settings
from b3_conformance.reports.folder import write_reports
from b3_conformance.reports.language import Language
from b3_conformance.support import files


@click.command("certify")
@options.adapter
@click.option("--out", "folder", type=options.PATH, required=True, metavar="DIR")
@click.option(
    "--profile",
    "names",
    multiple=True,
    help="calendars, lending, lending-fees, government-bond-fees, rates, commodities, or a "
    "contract [all six].",
)
@options.readings
@options.lang
def command(config: Path | None, folder: Path, names: tuple[str, ...], **flags: Any) -> int:
    """Make a conformance record, with fresh cases and nothing excused."""

    settings, profiles = load_settings(config, **flags), chosen_profiles(names)
    plan, say = (
        certification_plan(settings, profiles, secrets.randbits(48)),
        Language(settings.lang),
    )
    files.require_writable(folder)
    with no_litter(), plan.connection() as connection:
        run = Run(plan, connection)
        certificate = examine(run, profiles, run.check)
    keep_record(folder)
    write_certificate(folder, certificate)
    write_reports(folder, certificate.results, say, certificate.profiles)
    status = conclude(certificate.results, say, folder)
    for name, profile in certificate.profiles.items():
        verdict = say("conforms" if profile.conforms else "does-not-conform")
        click.echo(f"{say('profile')} {say.profile(name)}: {verdict}")
    return status
