"""From an adapter's SPEC to a connection."""

import os
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from b3_adapters.commands import command_words
from b3_adapters.protocol.validation import suggestion
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import NO_TLS_FILES, AdapterError, Connection, TlsFiles
from b3_adapters.transports.in_process import InProcess
from b3_adapters.transports.stdio_client import Stdio
from b3_reference.rules import STANDARD, Rules

ENTRY_POINT_GROUP = "b3_conformance.adapters"
DEFAULT_TIMEOUT = 10.0
ANSWERS = "answers:"
"""Starts the spec of a filled-in questionnaire, which stands for a system that cannot be called."""
_URL_SCHEMES = ("http://", "https://")


def connect(
    spec: str,
    timeout: float = DEFAULT_TIMEOUT,
    headers: Mapping[str, str] | None = None,
    rules: Rules = STANDARD,
    tls: TlsFiles = NO_TLS_FILES,
) -> Connection:
    """A connection to enter. `headers` and `tls` are for a URL, and `rules` for the reference."""
    if spec == "reference":
        return InProcess(Reference(rules))
    if spec.startswith(_URL_SCHEMES):
        # Slow to import, and seldom needed.
        from b3_adapters.transports.http_client import Http  # noqa: PLC0415

        return Http(spec, timeout, headers or {}, tls)
    if spec.startswith("exec:"):
        return Stdio(_located(command_words(spec.removeprefix("exec:"))), timeout)
    if spec.startswith("python:"):
        return _hosted(spec.removeprefix("python:"), timeout)
    if spec.startswith(ANSWERS):
        raise AdapterError("a questionnaire answers only its own questions: use run or certify")
    known = installed()
    if spec not in known:
        if spec.lower().endswith(".xlsx") or os.path.isdir(spec):  # noqa: PTH112
            raise AdapterError(f'for a questionnaire, write --adapter "{ANSWERS}{spec}"')
        if " " in spec.strip() or os.path.isfile(spec):  # noqa: PTH113
            raise AdapterError(f'to run a command, write --adapter "exec:{spec}"')
        raise AdapterError(
            f"no adapter is called {spec}{suggestion(spec, [*known, 'reference'])}\n"
            "Give reference, python:module:object, exec:COMMAND, an http(s) URL, answers:PATH, "
            f"or an installed name: {', '.join(sorted(known))}"
        )
    return _hosted(known[spec], timeout)


def installed() -> dict[str, str]:
    # Slow to import, and seldom needed.
    from importlib.metadata import entry_points  # noqa: PLC0415

    return {entry.name: entry.value for entry in entry_points(group=ENTRY_POINT_GROUP)}


def public_form(spec: str) -> str:
    """The spec as reports may show it: a URL's query can hold a token."""
    return spec.partition("?")[0] if spec.startswith(_URL_SCHEMES) else spec


def _hosted(target: str, timeout: float) -> Connection:
    # The adapter may be in the current folder, or anywhere that this process could import from.
    search = os.pathsep.join([*filter(None, sys.path), str(Path.cwd())])
    command = [sys.executable, "-m", "b3_adapters.transports.python_host", target]
    return Stdio(command, timeout, {**os.environ, "PYTHONPATH": search}, sets_clock=True)


def _located(words: list[str]) -> list[str]:
    # A command of this virtual environment is found even when the environment is not activated.
    beside_python = shutil.which(words[0], path=Path(sys.executable).parent)
    return [shutil.which(words[0]) or beside_python or words[0], *words[1:]]
