"""Finds the language of a command, and says what the command prints in it."""

import os
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

import click

from b3_conformance.support.errors import CannotRun
from b3_conformance.support.translation import SPOKEN, Code

CLICKS_WORDS = (
    "Usage",
    "Options",
    "Commands",
    "Error",
    "Show this message and exit",
    "Show the version and exit",
    "Try '{command}' for help",
    "No such option {flag}",
    "No such option: {flag}",
    "No such command {word}",
    "Did you mean {word}?",
    "No such command {word}. (Did you mean one of: {shown}?)",
    "No such option {flag}. (Did you mean one of: {word}?)",
    "Missing command",
    "Missing argument {word}",
    "Missing option {flag}",
    "Choose from",
    "Invalid value for {flag}: {cause}",
    "{word} is not one of {shown}",
    "{word} is not a valid integer",
    "{word} is not a valid integer range",
    "{word} is not a valid float",
    "{word} is not in the range {shown}",
    "Option {flag} requires an argument",
    "Option {flag} does not take a value",
    "Got unexpected extra argument ({word})",
    "Got unexpected extra arguments ({word})",
    "No such file or directory",
    "Permission denied",
    "Is a directory",
    "Not a directory",
    "Address already in use",
    "Connection refused",
)
"""What click and the operating system say, here so that the catalogue has it."""
LANGUAGE = click.Option(
    ["--lang"],
    type=click.Choice(["en", "pt-BR"], case_sensitive=False),
    expose_value=False,
    help="Language of all that people read; also B3_LANG [en].",
)


def choose_language(arguments: Sequence[str]) -> None:
    """From the flag, the environment or the settings. It is needed before click parses."""
    words = [part for word in arguments for part in re.split("(?<=^--lang)=|(?<=^--config)=", word)]
    flags = dict(pairwise(words))
    wanted = flags.get("--lang") or os.environ.get("B3_LANG") or _stored(flags.get("--config"))
    if not re.fullmatch(r"(?i)(en|pt)([-_.].*)?", wanted) and "--lang" not in flags:
        raise CannotRun(f"B3_LANG: expected en or pt-BR; got {wanted[:40]}")
    code: Code = "pt-BR" if wanted.lower().startswith("pt") else "en"
    SPOKEN.set(code)


def _stored(config: str | None) -> str:
    if config or Path("b3-conformance.toml").exists() or Path("pyproject.toml").exists():
        # Slow to import, and --help has no other use for it.
        from b3_conformance.model.settings import load_settings  # noqa: PLC0415

        with suppress(CannotRun):  # The command will tell of it, if it reads the settings.
            return load_settings(Path(config) if config else None).lang
    return "en"


def said(text: str) -> str:
    if SPOKEN.get() == "en":
        return text
    # Slow to import, and English has no use for it.
    from b3_conformance.reports.language import spoken  # noqa: PLC0415

    return spoken().text(text)


def tell(text: str, err: bool = False) -> None:
    click.echo(said(text), err=err)


class Formatter(click.HelpFormatter):
    """Says the help in the language of the command."""

    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, said("Usage: "))

    def write_heading(self, heading: str) -> None:
        super().write_heading(said(heading))

    def write_text(self, text: str) -> None:
        paragraphs = (" ".join(each.split()) for each in text.split("\n\n"))
        super().write_text("\n\n".join(map(said, paragraphs)))

    def write_dl(
        self, rows: Iterable[tuple[str, str]], col_max: int = 30, col_spacing: int = 2
    ) -> None:
        spoken = [(term, _described(text)) for term, text in rows]
        super().write_dl(spoken, col_max, col_spacing)


def _described(text: str) -> str:
    words, _, extra = (
        text.partition("  [")
        if "  [" in text
        else ("", "", text[1:])
        if text[:1] == "["
        else (text, "", "")
    )
    if SPOKEN.get() != "en":
        extra = extra.replace("required", "obrigatório").replace("default", "padrão")
    return "  ".join(filter(None, (said(words), extra and f"[{extra}")))
