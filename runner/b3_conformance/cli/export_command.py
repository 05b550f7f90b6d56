"""`export`."""

from pathlib import Path

import click

from b3_adapters.protocol.openrpc import SCHEMA_FILE
from b3_conformance.cli import options
from b3_conformance.cli.speaking import tell
from b3_conformance.gate.selection import at_level, retirement_notes
from b3_conformance.gate.selection import select as selected
from b3_conformance.model.levels import Edition, Level
from b3_conformance.reports.exports import as_json_lines, write_cases
from b3_conformance.reports.feature_files import write_features
from b3_conformance.reports.language import spoken
from b3_conformance.suite.features import cases_of_edition
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun


@click.command("export")
@options.select
@options.edition
@options.level
@click.option("--features", is_flag=True, help="Write feature files into the folder --out.")
@click.option("--schema", is_flag=True, help="Write the protocol's OpenRPC schema instead.")
@click.option(
    "--out",
    type=options.PATH,
    metavar="FILE",
    help="A .csv, .tsv, .xlsx, .json, .jsonl or .feature file [JSON Lines on stdout].",
)
def command(
    select: tuple[str, ...],
    edition: Edition | None,
    level: Level | None,
    features: bool,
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
        tell(f"Note: {note}", err=True)
    if features and not out:
        raise CannotRun("features: name a folder with --out")
    # A name with no extension is a folder of features in Portuguese, but JSON Lines in English.
    as_folder = out and (out.is_dir() or (spoken().portuguese and not out.suffix))
    if out and (features or as_folder or out.suffix.lower() == ".feature"):
        return write_features(out, chosen, spoken())
    return write_cases(out, chosen) if out else click.echo(as_json_lines(chosen), nl=False)
