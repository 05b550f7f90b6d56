"""The command of an `exec:` adapter."""

import shlex
import sys

from b3_adapters.protocol.errors import AdapterError


def command_words(command: str) -> list[str]:
    try:
        # On Windows a backslash separates folders and escapes nothing.
        words = shlex.split(command.replace("\\", "\\\\") if sys.platform == "win32" else command)
    except ValueError as error:
        raise AdapterError(f"cannot split the exec: command: {error}") from None
    if not words:
        raise AdapterError("exec: needs a command")
    return words
