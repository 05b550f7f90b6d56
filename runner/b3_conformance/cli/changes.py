"""`diff` and `compare`."""

from pathlib import Path
from typing import Any

import click

from b3_conformance.cli import options
from b3_conformance.errors import CannotRun


@click.command()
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
def diff(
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
    from b3_conformance.changes import impact_report
    from b3_conformance.changes.amendments import amended_rules
    from b3_conformance.changes.book import book_effect
    from b3_conformance.changes.change import Change
    from b3_conformance.changes.impact import assess
    from b3_conformance.settings import load_settings
    from b3_conformance.tables.questions import typed_dates
    from b3_conformance.tables.table import Table, TableOptions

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
        impact_report.write_impact(folder, impact)
    click.echo(impact_report.as_text(impact))
    if impact.readiness and not impact.readiness.ready:
        return 1
    return 2 if effect and (effect.bad_rows or not effect.rows) else 0


@click.command()
@click.argument("old", type=options.PATH)
@click.argument("new", type=options.PATH)
def compare(old: Path, new: Path) -> int:
    """Compare two results.json files. Exits 1 on a regression."""
    from b3_conformance.changes.comparison import comparison_text, differences
    from b3_conformance.results import read_results

    runs = read_results(old), read_results(new)
    found = list(differences(*runs))
    click.echo(comparison_text(*runs, found))
    return int(any(difference.regression for difference in found))
