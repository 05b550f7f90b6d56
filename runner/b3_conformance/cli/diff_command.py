"""`diff`."""

from pathlib import Path
from typing import Any

import click

from b3_conformance.amendments.amendment_files import amended_rules
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.cli import options
from b3_conformance.impact import report
from b3_conformance.impact.assessment import assess
from b3_conformance.impact.book_effect import book_effect
from b3_conformance.model.settings import load_settings
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.command_line_values import typed_dates
from b3_conformance.tables.request_table import Table, TableOptions


@click.command("diff")
@options.amend
@options.holidays
@click.argument("more_holidays", nargs=-1, metavar="[DATE...]")
@click.option(
    "--out", "folder", type=options.PATH, metavar="DIR", help="Write diff.md, .html and .json."
)
@options.adapter
@click.option(
    "--allow-unsupported", is_flag=True, default=None, help="Judge only what it supports."
)
@options.readings
@click.option("--book", type=options.PATH, metavar="FILE", help="A table of loans or positions.")
@options.table
def command(
    holidays: tuple[str, ...],
    more_holidays: tuple[str, ...],
    folder: Path | None,
    book: Path | None,
    config: Path | None,
    **flags: Any,
) -> int:
    """Show what an amendment or an extraordinary holiday changes.

    With --adapter, exits 1 if that system is not ready for it.
    """

    if not flags["amend"] and not holidays:
        raise CannotRun("give --amend FILE or --extraordinary-holiday DATE")
    table_options = TableOptions(**{name: flags.pop(name) for name in TableOptions._fields})
    settings, days = load_settings(config, **flags), typed_dates(holidays + more_holidays)
    change = Change.of(*amended_rules(flags["amend"], settings.reference_readings()), days)
    for day in sorted(day for day in days if not change.before.business.is_open(day)):
        click.echo(
            f"Note: {day} is no Dia Útil already, so a holiday on it changes nothing.", err=True
        )
    effect = book_effect(Table(book, table_options), change) if book else None
    impact = assess(change, settings, ask_adapter=flags["adapter"] is not None)
    impact.book = effect
    if folder:
        report.write_impact(folder, impact)
    click.echo(report.as_text(impact))
    if impact.readiness and not impact.readiness.ready:
        return 1
    return 2 if effect and (effect.bad_rows or not effect.rows) else 0
