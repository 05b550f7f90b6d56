"""What `run` and `certify` both do before and after the gate."""

import contextlib
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from b3_adapters.specs import ANSWERS
from b3_conformance.cli.speaking import tell
from b3_conformance.model.certificate import keep_earlier
from b3_conformance.model.results import Results
from b3_conformance.model.settings import Settings
from b3_conformance.reports import github, terminal
from b3_conformance.reports.folder import NAMES
from b3_conformance.reports.language import Language
from b3_conformance.support.escaping import plain

if TYPE_CHECKING:
    from b3_conformance.questionnaire.answers import Answers


@contextlib.contextmanager
def no_litter() -> Iterator[None]:
    """Keeps hypothesis from making a cache folder in the user's project."""

    with tempfile.TemporaryDirectory() as scratch:
        os.environ.setdefault("HYPOTHESIS_STORAGE_DIRECTORY", scratch)
        yield


def answers_named(settings: Settings, for_a_record: bool = False) -> "Answers | None":
    if not settings.adapter.startswith(ANSWERS):
        return None
    # Slow to import, and seldom needed.
    from b3_conformance.questionnaire.answers import Answers  # noqa: PLC0415

    return Answers(settings.adapter, None if for_a_record else settings.amend)


def keep_record(folder: Path) -> None:
    if place := keep_earlier(folder, NAMES):
        tell(f"The earlier record is kept in {click.format_filename(place)}", err=True)


def conclude(results: Results, say: Language, out: object) -> int:
    """Prints the summary and gives the exit status."""

    click.echo(terminal.summary(results, say))
    if out:
        click.echo(plain(say("reports-in", folder=str(out))))
    github.announce(results, say)
    return 2 if not results.complete else 0 if results.conforms else 1
