"""`init`."""

from pathlib import Path

import click

from b3_conformance.cli import options
from b3_conformance.cli.speaking import tell
from b3_conformance.starters import write_examples, write_starter
from b3_conformance.support.escaping import plain


@click.command("init")
@click.argument(
    "what",
    type=click.Choice(["python", "node", "java", "csharp", "examples"], case_sensitive=False),
)
@click.option("--out", "folder", type=options.PATH, default=".", metavar="DIR", show_default=True)
def command(what: str, folder: Path) -> None:
    """Write a working starter adapter, and settings that run it; or the docs' examples."""

    for line in write_examples(folder) if what == "examples" else write_starter(what, folder):
        tell(plain(line))
