"""`web`."""

import webbrowser

import click

from b3_conformance.cli.around_the_gate import no_litter
from b3_conformance.cli.speaking import tell
from b3_conformance.support.translation import SPOKEN
from b3_conformance.web.server import serve


@click.command("web")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, help=("Port on 127.0.0.1 [a free one].")
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(port: int, no_browser: bool) -> None:
    """Open a local page that calculates, checks spreadsheets and makes records."""

    def ready(url: str) -> None:
        tell(f"The page is at {url}")
        tell("Ctrl-C stops it, and deletes the files that it was given.")
        if not no_browser:
            webbrowser.open(url)

    with no_litter():
        serve(port, SPOKEN.get(), ready)
