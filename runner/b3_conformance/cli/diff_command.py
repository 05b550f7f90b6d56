"""`diff`."""

import datetime
from collections.abc import Collection
from pathlib import Path
from typing import Any

import click
from msgspec.structs import replace

from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import amended_rules, later_changes
from b3_conformance.cli import options
from b3_conformance.cli.around_the_gate import answers_named
from b3_conformance.cli.speaking import tell
from b3_conformance.gate.connecting import connection_to
from b3_conformance.impact import report
from b3_conformance.impact.assessment import assess
from b3_conformance.impact.book_effect import book_effect
from b3_conformance.impact.change_cases import ChangeCases
from b3_conformance.impact.readiness import readiness, tell_apart
from b3_conformance.model.settings import Settings, load_settings
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables.command_line_values import typed_dates
from b3_conformance.tables.request_table import Table, TableOptions


@click.command("diff")
@options.amend
@options.holidays
@click.argument("more_holidays", nargs=-1, metavar="[DATE...]")
@click.option(
    "--out", "folder", type=options.PATH, metavar="DIR", help="Write diff.md, .html and .json."
)
@options.adapters
@options.level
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
    adapter: tuple[str, ...],
    **flags: Any,
) -> int:
    """Show what an amendment or an extraordinary holiday changes.

    With --adapter, which may be repeated, exits 1 unless each system is ready for it.
    """

    table_options = TableOptions(**{name: flags.pop(name) for name in TableOptions._fields})
    settings, days = load_settings(config, **flags), typed_dates(holidays + more_holidays)
    settings.amend = list(flags["amend"])
    systems = [replace(settings, adapter=spec) for spec in adapter]
    files = [answers_named(each) for each in systems]
    for answers in filter(None, files):
        settings = answers.settings(settings)
    change = _change(settings, days)
    effect = (
        book_effect(Table(book, table_options, settings.columns, settings.units), change)
        if book
        else None
    )
    cases, found = ChangeCases(change, settings), []
    for system, answered in zip(systems, files, strict=True):
        with answered or connection_to(system, cases.rules) as connection:
            found.append(readiness(cases, connection))
    tell_apart(found, adapter)
    impact = assess(cases, found)
    impact.book = effect
    if folder:
        report.write_impact(folder, impact)
    click.echo(report.as_text(impact))
    if folder:
        path = folder / "diff.html"
        tell(plain(f"The report is in {path}"), err=True)
    if not all(each.ready for each in found):
        return 1
    return 2 if effect and (effect.bad_rows or not effect.rows) else 0


def _change(settings: Settings, days: Collection[datetime.date]) -> Change:
    rules, named = amended_rules(settings.amend, settings.reference_readings(), settings.edition)
    if not named and not days and not (named := later_changes(settings.edition)):
        raise CannotRun("give --amend FILE, --extraordinary-holiday DATE or --edition current")
    change = Change.of(rules, named, days, settings.edition)
    for day in sorted(day for day in days if not change.before.business.is_open(day)):
        tell(f"Note: {day} is no Dia Útil already, so a holiday on it changes nothing.", err=True)
    return change
