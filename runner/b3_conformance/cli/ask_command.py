"""`ask`."""

from typing import Any

import click
import msgspec

from b3_adapters import ProtocolError
from b3_adapters.protocol.validation import require_method
from b3_conformance.cli import options
from b3_conformance.cli.reference_rules import reference_rules, stored_settings
from b3_conformance.reports import answers
from b3_conformance.reports.language import spoken
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables.command_line_values import by_header, typed_pairs
from b3_conformance.tables.series import read_series, with_series


@click.command("ask")
@click.argument("method")
@click.argument("assignments", nargs=-1, metavar="NAME=VALUE...")
@options.readings
@options.amend
@options.series
@options.notation
@click.option("--json", "as_json", is_flag=True, help="Print the answer and its working as JSON.")
def command(
    method: str,
    assignments: tuple[str, ...],
    series: tuple[str, ...],
    units: tuple[str, ...],
    decimal: str | None,
    dates: str | None,
    as_json: bool,
    **flags: Any,
) -> int:
    """Ask the reference one question, and see its working.

    Exits 1 if the rules refuse the request. `list methods` shows the names.
    """

    try:
        require_method(method)
    except ProtocolError as error:
        raise CannotRun(str(error)) from None
    market = read_series(series, decimal, dates, by_header("unit", units))
    params = with_series(method, typed_pairs(method, assignments, decimal, dates), market)
    found = answers.answer(method, params, reference_rules(stored_settings(None), **flags))
    found.notes.extend(note for each in market.values() for note in each.notes)
    if as_json:
        click.echo(msgspec.json.format(msgspec.json.encode(answers.as_json(found))))
    else:
        click.echo("\n".join(map(plain, answers.as_lines(found, spoken()))))
    return int(bool(found.refusal))
