"""Reads the text files that users write, however they were saved, and writes files atomically."""

import codecs
import contextlib
import os
import tomllib
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from b3_conformance.support.errors import CannotRun

T = TypeVar("T")
MAX_TOML_BYTES = 4 * 1024 * 1024
MAX_JSON_BYTES = 256 * 1024 * 1024
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def shipped_folder(name: str) -> Path:
    """A wheel carries it inside the package; a checkout has it at its root."""
    package = Path(__file__).resolve().parents[1]
    return package / name if (package / name).is_dir() else package.parents[1] / name


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    if len(head) >= 4 and (head[0] == 0) != (head[1] == 0) and (head[2] == 0) != (head[3] == 0):
        return "utf-16-le" if head[0] else "utf-16-be"
    return None


@contextlib.contextmanager
def naming(path: Path, action: str = "read") -> Iterator[None]:
    """Turns a failure of the file system into a message about this file."""
    try:
        yield
    except OSError as error:
        raise CannotRun(f"cannot {action} {path}: {error.strerror or error}") from None


def read_text(path: Path, limit: int) -> str:
    """UTF-8 or UTF-16; failing those, Windows-1252, which is what Brazilian Windows writes."""
    with naming(path), path.open("rb") as file:
        too_big = os.fstat(file.fileno()).st_size > limit
        data = b"" if too_big else file.read(limit + 1)
    if too_big or len(data) > limit:
        raise CannotRun(f"{path} is over the limit of {limit // 2**20} MiB")
    marked = marked_encoding(data)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        with contextlib.suppress(UnicodeDecodeError):
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise CannotRun(f"{path} is not text in UTF-8, UTF-16 or Windows-1252")


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path, MAX_TOML_BYTES), parse_float=Decimal)
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"{path} is not valid TOML: {error}") from None


def read_stored(path: Path, kind: type[T], what: str, latest_format: int) -> T:
    """A JSON file that this program wrote, in any format up to the latest."""
    try:
        content = msgspec.json.decode(read_text(path, MAX_JSON_BYTES))
    except (msgspec.DecodeError, RecursionError) as error:
        raise CannotRun(f"{path} is truncated or is not JSON: {error}") from None
    if not isinstance(content, dict) or "format" not in content:
        raise CannotRun(f"{path} is not {what}: it has no format number")
    require_format(path, content["format"], latest_format)
    try:
        return msgspec.convert(content, kind)
    except msgspec.ValidationError as error:
        raise CannotRun(f"{path} is not {what}: {error}") from None


def require_format(path: Path, found: object, latest: int) -> None:
    if type(found) is not int:
        raise CannotRun(f"{path}: format: expected a bare whole number, as {latest}; got {found!r}")
    if not 1 <= found <= latest:
        raise CannotRun(f"{path} has format {found}; this version reads formats up to {latest}")


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` only if the block ends well."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    with naming(path, "write"):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)


def write_file(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def require_writable(folder: Path) -> None:
    """Fails now, and not after a long run."""
    with naming(folder, "write to"):
        folder.mkdir(parents=True, exist_ok=True)
    if not os.access(folder, os.W_OK):
        raise CannotRun(f"cannot write to {folder}: permission denied")
