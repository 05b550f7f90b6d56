"""`replay`."""

from pathlib import Path
from typing import Any

import click

from b3_conformance.cli import options
from b3_conformance.cli.speaking import tell
from b3_conformance.model.settings import load_settings
from b3_conformance.replay.running import read_files, replay
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.command_line_values import by_header
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.series import read_series


@click.command("replay")
@click.argument("paths", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@click.option(
    "--date", metavar="DATE", help="The session of a bulletin whose name does not give it."
)
@options.adapter
@options.series
@options.notation
@options.edition
@options.readings
@click.option("--allow-unsupported", is_flag=True, default=None, help="Let unsupported checks by.")
def command(
    paths: tuple[Path, ...],
    date: str | None,
    series: tuple[str, ...],
    units: tuple[str, ...],
    decimal: str | None,
    dates: str | None,
    config: Path | None,
    **flags: Any,
) -> int:
    """Check an adapter against B3's daily prices: the Boletim Diário and others.

    Corrected prices need two consecutive days' files and --series di_rates_pct=FILE.
    """

    settings = load_settings(config, **flags)
    day = read_date(date, dates == "mdy") if date else None
    if date and not day:
        raise CannotRun(f"date: expected a date, as 2026-10-30; got {date}")
    market = read_series(series, decimal, dates, by_header("unit", units))
    return replay(read_files(paths, day, decimal), market, settings, tell)
