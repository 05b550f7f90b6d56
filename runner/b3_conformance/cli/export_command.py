"""`export`."""

from pathlib import Path

import click

from b3_adapters.protocol.openrpc import SCHEMA_FILE
from b3_conformance.cli import options
from b3_conformance.gate.selection import at_level, retirement_notes
from b3_conformance.gate.selection import select as selected
from b3_conformance.model.levels import Edition, Level
from b3_conformance.reports.exports import as_json_lines, write_cases
from b3_conformance.suite.features import cases_of_edition
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun


@click.command("export")
@options.select
@options.edition
@options.level
@click.option("--schema", is_flag=True, help="Write the protocol's OpenRPC schema instead.")
@click.option(
    "--out",
    type=options.PATH,
    metavar="FILE",
    help="A .csv, .tsv, .xlsx, .json or .jsonl file [JSON Lines on stdout].",
)
def command(
    select: tuple[str, ...],
    edition: Edition | None,
    level: Level | None,
    schema: bool,
    out: Path | None,
) -> None:
    """Write the cases, with their expected answers."""

    if schema and out:
        return files.write_file(out, SCHEMA_FILE.read_bytes())
    if schema:
        return click.echo(SCHEMA_FILE.read_bytes(), nl=False)
    matching = selected(select, cases_of_edition(edition))
    if not (chosen := at_level(matching, level)) and matching:
        raise CannotRun(f"the selection has no case at level {level}")
    for note in retirement_notes(select):
        click.echo(f"Note: {note}", err=True)
    return write_cases(out, chosen) if out else click.echo(as_json_lines(chosen), nl=False)
