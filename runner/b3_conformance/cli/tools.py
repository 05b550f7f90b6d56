"""`serve`, `init` and `export`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from b3_conformance.cli import options
from b3_conformance.errors import CannotRun

if TYPE_CHECKING:
    from b3_reference import Rules


def reference_rules(**flags: Any) -> "Rules":
    """The reference under --follow, --reading and --amend. No settings file applies."""
    from b3_conformance.settings import Settings, with_flags
    from b3_reference import Rules

    settings = with_flags(Settings(), **flags)
    if not settings.amend:
        return Rules(readings=settings.reference_readings())
    from b3_conformance.changes.amendments import amended_rules

    return amended_rules(settings.amend, settings.reference_readings())[0]


@click.command()
@click.option(
    "--http",
    "address",
    is_flag=False,
    flag_value="8433",
    metavar="[HOST:]PORT",
    help="Serve by HTTP, on 127.0.0.1 unless a host is given [8433].",
)
@options.readings
@options.amend
def serve(address: str | None, **flags: Any) -> None:
    """Serve the reference as an adapter, on stdin and stdout by default."""
    from b3_adapters.reference import Reference

    handler = Reference(reference_rules(**flags))
    if address is None:
        from b3_adapters.transports.stdio_server import serve_stdio

        serve_stdio(handler)
        return
    from b3_adapters.transports.http_server import serve_http

    host, _, port = address.rpartition(":")
    if not re.fullmatch("[0-9]{1,5}", port) or int(port) > 65535:
        raise CannotRun(f"http: expected PORT or HOST:PORT; got {address}")
    try:
        serve_http(
            handler,
            host.strip("[]") or "127.0.0.1",
            int(port),
            lambda url: click.echo(f"Serving on {url}", err=True),
        )
    except (OSError, ValueError) as error:
        raise CannotRun(f"cannot serve on {address}: {error}") from None


@click.command()
@click.argument(
    "what", type=click.Choice(["python", "node", "java", "examples"], case_sensitive=False)
)
@click.option("--out", "folder", type=options.PATH, default=".", metavar="DIR", show_default=True)
def init(what: str, folder: Path) -> None:
    """Write a working starter adapter, and settings that run it; or the docs' examples."""
    from b3_conformance.reports.escaping import plain
    from b3_conformance.starters import write_examples, write_starter

    for line in write_examples(folder) if what == "examples" else write_starter(what, folder):
        click.echo(plain(line))


@click.command()
@options.select
@click.option("--schema", is_flag=True, help="Write the protocol's OpenRPC schema instead.")
@click.option("--out", type=options.PATH, metavar="FILE", help="Write here, and not to stdout.")
def export(select: tuple[str, ...], schema: bool, out: Path | None) -> None:
    """Write the cases as JSON Lines."""
    import msgspec

    from b3_adapters.protocol.openrpc import SCHEMA_FILE
    from b3_conformance import files
    from b3_conformance.gate.selection import retirement_notes
    from b3_conformance.gate.selection import select as selected
    from b3_conformance.suite.features import all_cases

    if schema:
        content = SCHEMA_FILE.read_bytes()
    else:
        chosen = selected(select, all_cases())
        for note in retirement_notes(select):
            click.echo(f"Note: {note}", err=True)
        content = msgspec.json.Encoder().encode_lines(chosen)
    if out:
        files.write_file(out, content)
    else:
        click.echo(content, nl=False)
