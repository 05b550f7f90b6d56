"""`replay`."""

from pathlib import Path
from typing import Any

import click

from b3_conformance.cli import options
from b3_conformance.model.settings import load_settings
from b3_conformance.replay.running import replay_files
from b3_conformance.tables.series import read_series


@click.command("replay")
@click.argument("paths", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@options.adapter
@options.series
@options.notation
@options.edition
@options.readings
@click.option("--allow-unsupported", is_flag=True, default=None, help="Let unsupported checks by.")
def command(
    paths: tuple[Path, ...],
    series: tuple[str, ...],
    decimal: str | None,
    dates: str | None,
    config: Path | None,
    **flags: Any,
) -> int:
    """Check an adapter against B3's daily price report (BVBG.187 or BVBG.086).

    Corrected prices need two consecutive days' files and --series di_rates_pct=FILE.
    """

    settings = load_settings(config, **flags)
    return replay_files(paths, read_series(series, decimal, dates), settings, click.echo)
