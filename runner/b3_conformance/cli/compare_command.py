"""`compare`."""

from pathlib import Path

import click

from b3_conformance.cli import options
from b3_conformance.cli.speaking import tell
from b3_conformance.comparison.differences import comparison_text, differences
from b3_conformance.model.results import read_results


@click.command("compare")
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
def command(old: Path, new: Path) -> int:
    """Compare two results.json files. Exits 1 on a regression."""

    runs = read_results(old), read_results(new)
    found = list(differences(*runs))
    tell(comparison_text(*runs, found))
    return int(any(difference.regression for difference in found))
