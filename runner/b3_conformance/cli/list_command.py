"""`list`."""

import click

from b3_conformance.cli import options
from b3_conformance.model.levels import Edition, Level
from b3_conformance.reports import listings
from b3_conformance.support.errors import CannotRun

_TOPICS = [*listings.SELECTABLE, "changes", "profiles", "methods", "steps", "adapters"]


@click.command("list")
@click.argument("topic", type=click.Choice(_TOPICS), default="clauses")
@options.select
@options.edition
@options.level
def command(
    topic: str, select: tuple[str, ...], edition: Edition | None, level: Level | None
) -> None:
    """List clauses, cases, readings, parameters, changes, profiles, methods and more."""

    if select and topic not in listings.SELECTABLE:
        raise CannotRun(f"--select applies to {', '.join(listings.SELECTABLE)}")
    click.echo(listings.listing(topic, select, level or "full", edition or "issued"))
