"""`ask`."""

from typing import Any

import click
import msgspec

from b3_adapters import ProtocolError, Refused
from b3_adapters.protocol.validation import require_method
from b3_adapters.reference import Reference
from b3_conformance.amendments.editions import LaterChanges, warning
from b3_conformance.cli import options
from b3_conformance.cli.reference_rules import reference_rules, stored_settings
from b3_conformance.model.step_values import write_value
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain
from b3_conformance.tables.command_line_values import by_header, typed_pairs
from b3_conformance.tables.series import read_series, with_series
from b3_reference import Working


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

    working, rules = Working(), reference_rules(stored_settings(None), **flags)
    try:
        require_method(method)
        market = read_series(series, decimal, dates, by_header("unit", units))
        params = with_series(method, typed_pairs(method, assignments, decimal, dates), market)
        answer = {"result": Reference(rules)(method, params, working)}
    except Refused as refusal:
        answer = {"error": refusal.as_json()}
    except ProtocolError as error:
        raise CannotRun(str(error)) from None

    shown: dict[str, Any] = {
        "working": [str(step) for step in working.steps],
        "clauses": working.clauses,
        "readings": working.readings,
        "tolerance": working.tolerances,
    }
    notes = [warning(change) for change in LaterChanges(rules).altering(method, params)]
    notes += (note for each in market.values() for note in each.notes)
    if as_json:
        shown |= {"notes": notes} if notes else {}
        click.echo(msgspec.json.format(msgspec.json.encode(answer | shown)))
        return int("error" in answer)
    lines = [f"{name} = {write_value(value)}" for name, value in answer.get("result", {}).items()]
    if "error" in answer:
        lines = [f"refused as {answer['error']['data']['reason']}: {answer['error']['message']}"]
    lines += notes
    lines += ["", "Working", *(f"  {step}" for step in working.steps)] if working.steps else [""]
    for title in ("clauses", "readings", "tolerance"):
        lines += [f"{title.title()}: {write_value(shown[title])}"] if shown[title] else []
    click.echo("\n".join(map(plain, lines)))
    return int("error" in answer)
