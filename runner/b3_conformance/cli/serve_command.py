"""`serve`."""

import re
from typing import Any

import click

from b3_adapters.reference import Reference
from b3_adapters.transports.stdio_server import serve_stdio
from b3_conformance.cli import options
from b3_conformance.cli.reference_rules import reference_rules
from b3_conformance.cli.speaking import tell
from b3_conformance.support.errors import CannotRun


@click.command("serve")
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
def command(address: str | None, **flags: Any) -> None:
    """Serve the reference as an adapter, on stdin and stdout by default."""

    handler = Reference(reference_rules(**flags))
    if address is None:
        serve_stdio(handler)
        return
    # Slow to import, and seldom needed.
    from b3_adapters.transports.http_server import serve_http  # noqa: PLC0415

    host, _, port = address.rpartition(":")
    if not re.fullmatch("[0-9]{1,5}", port) or int(port) > 65535:
        raise CannotRun(f"http: expected PORT or HOST:PORT; got {address}")
    try:
        serve_http(
            handler,
            host.strip("[]") or "127.0.0.1",
            int(port),
            lambda url: tell(f"Serving on {url}", err=True),
        )
    except (OSError, ValueError) as error:
        raise CannotRun(f"cannot serve on {address}: {error}") from None
