"""`run`."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from b3_adapters.specs import connect
from b3_adapters.transports.connection import Connection
from b3_conformance.cli import options
from b3_conformance.cli.around_the_gate import answers_named, conclude, keep_record, no_litter
from b3_conformance.gate.planning import make_plan
from b3_conformance.gate.run import run_gate
from b3_conformance.gate.waivers import waiver_file
from b3_conformance.model.settings import Settings, load_settings
from b3_conformance.reports.folder import write_reports
from b3_conformance.reports.language import Language
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.translation import SPOKEN


@click.command("run")
@options.adapter
@click.option(
    "--out", metavar="DIR", help="Write results.json, junit.xml, report.md and report.html."
)
@click.option("--only", type=click.Choice(["scenarios", "invariants"]))
@options.select
@options.level
@click.option("--features", multiple=True, metavar="DIR", help="Also run your own feature files.")
@click.option("--shard", metavar="K/N", help="Run the K-th of N parts.")
@options.readings
@options.amend
@click.option("--allow-unsupported", is_flag=True, default=None, help="Let unsupported cases by.")
@click.option("--waivers", metavar="FILE", help="Known failures.")
@click.option(
    "--write-waivers", type=options.PATH, help="Write this run's failures as a new waiver file."
)
@click.option(
    "--fuzz",
    type=int,
    metavar="N",
    help="Fresh cases to compare with the reference; 0 for none [19000].",
)
@click.option("--seed", type=int, metavar="S", help="Seed of the invariants and fresh cases [0].")
@click.option("--examples", type=int, metavar="N", help="Examples for each invariant [25].")
def command(config: Path | None, write_waivers: Path | None, **flags: Any) -> int:
    """Run the gate against an adapter."""

    settings = load_settings(config, lang=SPOKEN.get(), **flags)
    if write_waivers and write_waivers.exists():
        raise CannotRun(f"{write_waivers} exists, and would lose its reasons; name a new file")
    if write_waivers and settings.waivers and not Path(settings.waivers).exists():
        settings.waivers = None
    say = Language(settings.lang)
    if settings.out:
        files.require_writable(Path(settings.out))
    with no_litter(), _started_early(settings) as connection:
        answers = answers_named(settings)
        results = run_gate(answers.plan(settings) if answers else make_plan(settings), connection)
    if settings.out:
        keep_record(Path(settings.out))
        write_reports(Path(settings.out), results, say, {})
    new_waivers = write_waivers if results.complete else None
    if new_waivers:
        files.write_file(new_waivers, waiver_file(list(filter(results.blocks, results.all_cases))))
    status = conclude(results, say, settings.out)
    if new_waivers:
        click.echo(say("wrote-waivers", file=click.format_filename(new_waivers)))
    return status


@contextlib.contextmanager
def _started_early(settings: Settings) -> Iterator[Connection | None]:
    """An adapter's process starts up while the features are read."""

    if not settings.adapter.startswith(("exec:", "python:")):
        yield None
        return
    with contextlib.closing(connect(settings.adapter, settings.timeout)) as connection:
        connection.start()
        yield connection
