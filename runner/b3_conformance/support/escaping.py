"""Keeps what an adapter or a user supplied as text, wherever it is shown."""

import re
import shlex
import sys
from collections.abc import Iterable
from typing import Literal, TypeAlias

Shell: TypeAlias = Literal["posix", "windows"]
THIS_SHELL: Shell = "windows" if sys.platform == "win32" else "posix"

# Controls, line and direction marks, surrogates, and the two characters that XML forbids.
_UNSAFE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_MARKDOWN = re.compile(
    r"[\\`*\[\]|#!~@$]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.", re.IGNORECASE
)
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def plain(text: object) -> str:
    """One line that cannot move the cursor, reorder text or start a CI command."""
    line = _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], str(text))
    line = line.replace("##[", "##\\[").replace("##vso[", "##vso\\[")
    return f"\\{line}" if line.lstrip().startswith("::") else line


def markdown(text: object) -> str:
    return _MARKDOWN.sub(lambda found: f"\\{found[0]}", plain(text)).translate(_ENTITIES)


def command_line(words: Iterable[str], shell: Shell) -> str:
    return shlex.join(words) if shell == "posix" else " ".join(map(_windows_word, words))


def _windows_word(word: str) -> str:
    """For cmd, where a quote within is doubled so that what follows it stays quoted."""
    if re.fullmatch(r"[\w./\\:=+-]+", word):
        return word
    # Backslashes count double before a quote. A % is expanded even in quotes, so it stands outside.
    pieces = (re.sub(r'(\\+)(?="|$)', r"\1\1", each).replace('"', '""') for each in word.split("%"))
    return "^%".join(f'"{piece}"' if piece else "" for piece in pieces) or '""'
