"""What `run` and `certify` both do before and after the gate."""

import contextlib
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

import click

from b3_conformance.model.certificate import keep_earlier
from b3_conformance.model.results import Results
from b3_conformance.reports import github, terminal
from b3_conformance.reports.folder import NAMES
from b3_conformance.reports.language import Language
from b3_conformance.support.escaping import plain


@contextlib.contextmanager
def no_litter() -> Iterator[None]:
    """Keeps hypothesis from making a cache folder in the user's project."""

    with tempfile.TemporaryDirectory() as scratch:
        os.environ.setdefault("HYPOTHESIS_STORAGE_DIRECTORY", scratch)
        yield


def keep_record(folder: Path) -> None:

    if place := keep_earlier(folder, NAMES):
        click.echo(f"The earlier record is kept in {click.format_filename(place)}", err=True)


def conclude(results: Results, say: Language, out: object) -> int:
    """Prints the summary and gives the exit status."""

    click.echo(terminal.summary(results, say))
    if out:
        click.echo(plain(say("reports-in", folder=str(out))))
    github.announce(results, say)
    return 2 if not results.complete else 0 if results.conforms else 1
