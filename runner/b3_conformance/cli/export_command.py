"""`export`."""

from pathlib import Path

import click
import msgspec

from b3_adapters.protocol.openrpc import SCHEMA_FILE
from b3_conformance.cli import options
from b3_conformance.gate.selection import retirement_notes
from b3_conformance.gate.selection import select as selected
from b3_conformance.suite.features import all_cases
from b3_conformance.support import files


@click.command("export")
@options.select
@click.option("--schema", is_flag=True, help="Write the protocol's OpenRPC schema instead.")
@click.option("--out", type=options.PATH, metavar="FILE", help="Write here, and not to stdout.")
def command(select: tuple[str, ...], schema: bool, out: Path | None) -> None:
    """Write the cases as JSON Lines."""

    if schema:
        content = SCHEMA_FILE.read_bytes()
    else:
        chosen = selected(select, all_cases())
        for note in retirement_notes(select):
            click.echo(f"Note: {note}", err=True)
        content = msgspec.json.Encoder().encode_lines(chosen)
    if out:
        files.write_file(out, content)
    else:
        click.echo(content, nl=False)
