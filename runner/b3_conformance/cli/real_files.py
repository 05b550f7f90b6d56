"""`replay` and `audit`."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from b3_conformance.cli import options
from b3_conformance.cli.tools import reference_rules
from b3_conformance.errors import CannotRun


@click.command()
@click.argument("paths", nargs=-1, required=True, type=options.PATH, metavar="FILE...")
@options.adapter
@options.series
@options.notation
@options.readings
@click.option("--allow-unsupported", is_flag=True, default=None, help="Let unsupported checks by.")
def replay(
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
    from b3_conformance.market.replay_report import replay_files
    from b3_conformance.settings import load_settings
    from b3_conformance.tables.series import read_series

    settings = load_settings(config, **flags)
    return replay_files(paths, read_series(series, decimal, dates), settings, click.echo)


@click.command()
@click.argument("path", type=options.PATH, metavar="FILE")
@options.table
@click.option(
    "--out", type=options.PATH, metavar="FILE", help="Write the table back, as CSV or XLSX."
)
@options.holidays
@options.readings
@options.amend
def audit(path: Path, out: Path | None, holidays: tuple[str, ...], **flags: Any) -> int:
    """Recompute a CSV or XLSX table of a system's own results, or fill them in.

    Exits 1 if a row differs, and otherwise 2 if a row is bad.
    """
    from dataclasses import replace

    from b3_conformance.tables.audit_report import audit_table
    from b3_conformance.tables.questions import typed_dates
    from b3_conformance.tables.table import Table, TableOptions

    if out and out.resolve() == path.resolve():
        raise CannotRun("out: name a new file, so that the original is kept")
    table = Table(path, TableOptions(**{name: flags.pop(name) for name in TableOptions._fields}))
    rules = replace(reference_rules(**flags), extraordinary_holidays=typed_dates(holidays))
    table_on_stdout = not out and not table.layout.results
    return audit_table(table, rules, out, partial(click.echo, err=table_on_stdout))
