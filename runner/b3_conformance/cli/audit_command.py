"""`audit`."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from b3_conformance.audit.running import audit_table
from b3_conformance.cli import options
from b3_conformance.cli.reference_rules import reference_rules, stored_settings
from b3_conformance.cli.speaking import tell
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables.command_line_values import typed_dates
from b3_conformance.tables.request_table import Table, TableOptions


@click.command("audit")
@click.argument("path", type=options.PATH, metavar="FILE")
@options.table
@click.option(
    "--out", type=options.PATH, metavar="FILE", help="Write the table back, as CSV or XLSX."
)
@options.holidays
@options.readings
@options.amend
@options.config
def command(
    path: Path, out: Path | None, holidays: tuple[str, ...], config: Path | None, **flags: Any
) -> int:
    """Recompute a table of a system's own results, or fill them in.

    Exits 1 if a row differs, and otherwise 2 if a row is bad or an amount went unchecked.
    """

    if out and out.resolve() == path.resolve():
        raise CannotRun("out: name a new file, so that the original is kept")
    stored = stored_settings(config)
    given = TableOptions(**{name: flags.pop(name) for name in TableOptions._fields})
    table = Table(path, given, stored.columns, stored.units)
    rules = replace(reference_rules(stored, **flags), extraordinary_holidays=typed_dates(holidays))
    table_on_stdout = not out and not table.layout.results
    status = audit_table(table, rules, out, partial(click.echo, err=table_on_stdout))
    if out:
        tell(plain(f"The table with its results is in {out}"), err=True)
    return status
