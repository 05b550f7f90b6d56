"""`ask` and `list`."""

from typing import Any

import click

from b3_conformance.cli import options
from b3_conformance.cli.tools import reference_rules
from b3_conformance.errors import CannotRun
from b3_conformance.reports.escaping import plain

_TOPICS = ["clauses", "cases", "readings", "methods", "parameters", "steps", "adapters"]


@click.command()
@click.argument("method")
@click.argument("assignments", nargs=-1, metavar="NAME=VALUE...")
@options.readings
@options.amend
@options.series
@options.notation
@click.option("--json", "as_json", is_flag=True, help="Print the answer and its working as JSON.")
def ask(
    method: str,
    assignments: tuple[str, ...],
    series: tuple[str, ...],
    decimal: str | None,
    dates: str | None,
    as_json: bool,
    **flags: Any,
) -> int:
    """Ask the reference one question, and see its working.

    Exits 1 if the rules refuse the request. `list methods` shows the names.
    """
    import msgspec

    from b3_adapters import ProtocolError, Refused
    from b3_adapters.protocol.validation import require_method
    from b3_adapters.reference import Reference
    from b3_conformance.suite.spelling import write_value
    from b3_conformance.tables.questions import typed_question
    from b3_reference import Working

    working = Working()
    try:
        require_method(method)
        params = typed_question(method, assignments, series, decimal, dates)
        answer = {"result": Reference(reference_rules(**flags))(method, params, working)}
    except Refused as refusal:
        answer = {"error": refusal.as_json()}
    except ProtocolError as error:
        raise CannotRun(str(error)) from None

    shown = {
        "working": [str(step) for step in working.steps],
        "clauses": working.clauses,
        "readings": working.readings,
        "tolerance": working.tolerances,
    }
    if as_json:
        click.echo(msgspec.json.format(msgspec.json.encode(answer | shown)))
        return int("error" in answer)
    lines = [f"{name} = {write_value(value)}" for name, value in answer.get("result", {}).items()]
    if "error" in answer:
        lines = [f"refused as {answer['error']['data']['reason']}: {answer['error']['message']}"]
    lines += ["", "Working", *(f"  {step}" for step in working.steps)] if working.steps else [""]
    for title in ("clauses", "readings", "tolerance"):
        lines += [f"{title.title()}: {write_value(shown[title])}"] if shown[title] else []
    click.echo("\n".join(map(plain, lines)))
    return int("error" in answer)


@click.command("list")
@click.argument("topic", type=click.Choice(_TOPICS), default="clauses")
@options.select
def list_(topic: str, select: tuple[str, ...]) -> None:
    """List clauses, cases, readings, methods, parameters, steps or adapters."""
    from b3_conformance.reports import listings

    if select and topic not in listings.SELECTABLE:
        raise CannotRun(f"--select applies to {', '.join(listings.SELECTABLE)}")
    click.echo(listings.listing(topic, select))
