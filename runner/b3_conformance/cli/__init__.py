"""The `b3-conformance` command."""

import atexit
import gc
import io
import os
import signal
import sys
from importlib import import_module

import click

from b3_adapters.protocol.errors import AdapterError
from b3_conformance.cli.speaking import LANGUAGE, Formatter, choose_language, said, tell
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import plain

CANNOT_RUN = 2
COMMANDS = {
    "run": "Run the gate against an adapter.",
    "ask": "Ask the reference one question, and see its working.",
    "list": "List clauses, cases, readings, parameters, changes, profiles, methods and more.",
    "serve": "Serve the reference as an adapter, on stdin and stdout by default.",
    "init": "Write a working starter adapter, and settings that run it; or the docs' examples.",
    "export": "Write the cases, with their expected answers.",
    "questionnaire": "Write all that certify would ask, for a system that cannot be called.",
    "certify": "Make a conformance record, with fresh cases and nothing excused.",
    "verify": "Check a conformance record; with --adapter, ask the live system again.",
    "diff": "Show what an amendment or an extraordinary holiday changes.",
    "compare": "Compare two results.json files.",
    "replay": "Check an adapter against B3's daily prices: the Boletim Diário and others.",
    "web": "Open a local page that calculates, checks spreadsheets and makes records.",
    "audit": "Recompute a table of a system's own results, or fill them in.",
}


class _Context(click.Context):
    formatter_class = Formatter


class _LazyCommands(click.Group):
    """Loads only the command that is run, so that each starts quickly."""

    context_class = _Context

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}_command").command
        command.context_class = _Context
        if LANGUAGE not in command.params:
            command.params.append(LANGUAGE)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(
    cls=_LazyCommands,
    params=[LANGUAGE],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="b3-conformance")
def cli() -> None:
    """Checks a system against five B3 circulars, clause by clause.

    Exit status: 0 conforms, 1 does not, 2 could not run.
    """


def main() -> None:
    """No traceback reaches the user, unless B3_CONFORMANCE_DEBUG is set."""
    # A cancelled CI job ends like Ctrl-C: its results are kept and its adapter is stopped.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Cases and results live to the end, so collecting often, or at the exit, frees nothing.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        choose_language(sys.argv[1:])
        status = cli.main(prog_name="b3-conformance", standalone_mode=False)
    except click.ClickException as error:
        shown = io.StringIO()
        error.show(shown)
        tell(shown.getvalue().rstrip("\n"), err=True)
        status = CANNOT_RUN
    except (click.Abort, KeyboardInterrupt):
        status = _fail("interrupted")
    except (CannotRun, AdapterError) as error:
        status = _fail(str(error))
    except Exception as error:
        if os.environ.get("B3_CONFORMANCE_DEBUG"):
            raise
        status = _fail(
            f"{type(error).__name__}: {error}\nThis is a bug; B3_CONFORMANCE_DEBUG=1 shows where."
        )
    sys.exit(status)


def _fail(message: str) -> int:
    click.echo(said("Error: ") + "\n".join(map(plain, said(message).split("\n"))), err=True)
    return CANNOT_RUN
