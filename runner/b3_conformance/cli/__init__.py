"""The `b3-conformance` command.

Each command imports what it needs when it runs, so that `--help` and `ask` start quickly.
"""

import atexit
import gc
import io
import os
import signal
import sys

import click

from b3_conformance.cli import certification, changes, gate, lookup, real_files, tools
from b3_conformance.errors import CannotRun
from b3_conformance.reports.escaping import plain

CANNOT_RUN = 2


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="b3-conformance")
def cli() -> None:
    """Checks a system against five B3 circulars, clause by clause.

    Exit status: 0 conforms, 1 does not, 2 could not run.
    """


for _command in (
    gate.run,
    lookup.ask,
    lookup.list_,
    tools.serve,
    tools.init,
    tools.export,
    certification.certify,
    certification.verify,
    changes.diff,
    changes.compare,
    real_files.replay,
    real_files.audit,
):
    cli.add_command(_command)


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
        status = cli.main(prog_name="b3-conformance", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        status = CANNOT_RUN
    except (click.Abort, KeyboardInterrupt):
        status = _fail("interrupted")
    except CannotRun as error:
        status = _fail(str(error))
    except Exception as error:
        if os.environ.get("B3_CONFORMANCE_DEBUG"):
            raise
        status = _fail(_unexpected(error))
    sys.exit(status)


def _unexpected(error: Exception) -> str:
    from b3_adapters.transports.connection import AdapterError

    if isinstance(error, AdapterError):
        return str(error)
    return f"{type(error).__name__}: {error}\nThis is a bug; B3_CONFORMANCE_DEBUG=1 shows where."


def _fail(message: str) -> int:
    click.echo("Error: " + "\n".join(map(plain, message.split("\n"))), err=True)
    return CANNOT_RUN
