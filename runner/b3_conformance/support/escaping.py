"""Keeps what an adapter or a user supplied as text, wherever it is shown."""

import re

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
