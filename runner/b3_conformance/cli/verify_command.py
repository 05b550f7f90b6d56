"""`verify`."""

from pathlib import Path
from typing import Any

import click

from b3_conformance.certification import verify as checks
from b3_conformance.certification.earlier_records import NOT_REDONE, rules_then, standing_today
from b3_conformance.cli import options
from b3_conformance.cli.around_the_gate import answers_named
from b3_conformance.cli.speaking import said, tell
from b3_conformance.gate.connecting import connection_to
from b3_conformance.model.certificate import FILE_NAME, read_certificate
from b3_conformance.model.settings import load_settings
from b3_conformance.reports import scope
from b3_conformance.reports.language import spoken
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain

_FAULTS_SHOWN = 20


@click.command("verify")
@click.argument("folder", type=options.PATH, metavar="DIR")
@options.adapter
def command(folder: Path, config: Path | None, **flags: Any) -> int:
    """Check a conformance record; with --adapter, ask the live system again.

    Exits 0 only if the record is intact and all its profiles conform.
    """

    folder = folder.parent if folder.name == FILE_NAME else folder
    if not (folder / FILE_NAME).is_file():
        raise CannotRun(
            f"{folder} " + (f"holds no {FILE_NAME}" if folder.exists() else "does not exist")
        )
    try:
        certificate = read_certificate(folder)
    except CannotRun as error:
        return _not_verified([str(error)])
    results, say = certificate.results, spoken()
    tell(plain(f"Record of {results.implementation.name} {results.implementation.version}"))
    made = f"Made on {say.moment(results.started)}, by suite {results.suite.version}"
    tell(plain(f"{made}, with seed {results.seed}"))
    if faults := list(checks.record_faults(folder, certificate)):
        return _not_verified(faults)
    if flags["adapter"]:
        settings = load_settings(config, **flags)
        system = answers_named(settings) or connection_to(settings, rules_then(results))
        if faults := list(checks.live_faults(certificate, system)):
            return _not_verified(faults)

    tell("Verified: every verdict follows from the recorded answers.")
    if flags["adapter"]:
        asked = "The live system" if system.live else "The questionnaire"
        tell(f"{asked}, asked every recorded request again, earns the same verdicts.")
    if not checks.is_of_this_suite(certificate):
        for line in (NOT_REDONE, *standing_today(certificate)):
            tell(plain(line))
    if results.self_test:
        click.echo(f"{say('self-test')}. {say('own-reference')}")
    for name, profile in certificate.profiles.items():
        verdict = say("conforms" if profile.conforms else "does-not-conform")
        click.echo(f"{say('profile')} {say.profile(name)}{say.level(results.level)}: {verdict}")
    for line in (scope.statement(results, say), *scope.notes(results, say)):
        click.echo(plain(line))
    click.echo(f"{say('self-attested')} {say('disclaimer')}")
    return 0 if results.conforms else 1


def _not_verified(faults: list[str]) -> int:
    tell("NOT VERIFIED:")
    for fault in faults[:_FAULTS_SHOWN]:
        click.echo(f"  - {plain(said(fault))}")
    if len(faults) > _FAULTS_SHOWN:
        tell(f"  and {len(faults) - _FAULTS_SHOWN} more")
    return 1
