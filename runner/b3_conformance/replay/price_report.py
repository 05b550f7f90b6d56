"""Streams the futures' settlement figures out of BVBG.187 and BVBG.086 files."""

import datetime
import gzip
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from decimal import Decimal
from pathlib import Path
from typing import IO
from xml.parsers import expat

from b3_conformance.replay.quotes import FUTURES, Quote, Report
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.word_matching import split_ticker

MAX_UNPACKED_BYTES = 2 * 1024**3
"""For each file given: a hundred times the full report of 2018-01-02."""
MAX_PACKING_DEPTH = 4
_CHUNK = 1 << 16
_MAX_SILENT_BYTES, _MAX_DEPTH = 1 << 20, 64
_FIGURES = {
    "AdjstdQt": "price",
    "AdjstdQtTax": "rate_pct",
    "PrvsAdjstdQt": "previous_price",
    "AdjstdValCtrct": "value",
}
_KEPT = {"Dt", "TckrSymb", *_FIGURES}
_NUMBER = re.compile(r"[+-]?[0-9]{1,15}(\.[0-9]{1,18})?")


def read_price_report(path: Path, report: Report) -> None:
    """Adds the file's quotes to `report`."""
    room = MAX_UNPACKED_BYTES

    def spend(size: int) -> None:
        nonlocal room
        room -= size
        if room < 0:
            raise ValueError(f"it unpacks to over the limit of {MAX_UNPACKED_BYTES // 1024**3} GiB")

    try:
        with files.naming(path), path.open("rb") as file:
            entries = sum(_parse(xml, report) for xml in _documents(file, spend, 0))
    except (
        ValueError,
        EOFError,
        RuntimeError,
        zlib.error,
        zipfile.BadZipFile,
        expat.ExpatError,
    ) as error:
        raise CannotRun(f"{path} cannot be read as a price report: {error}") from None
    if not entries:
        raise CannotRun(f"{path} holds no price entries; expected a BVBG.187 or BVBG.086 report")


def _documents(
    stream: IO[bytes], spend: Callable[[int], None], depth: int
) -> Iterator[Iterator[bytes]]:
    if depth > MAX_PACKING_DEPTH:
        raise ValueError(f"it is packed over the limit of {MAX_PACKING_DEPTH} times")
    head = stream.read(4)
    stream.seek(0)
    if head.startswith(b"\x1f\x8b"):
        # A gzip file does not state its size, so it is measured on its way to a scratch file.
        with gzip.open(stream) as unpacked, tempfile.TemporaryFile() as copy:
            while chunk := unpacked.read(_CHUNK):
                spend(len(chunk))
                copy.write(chunk)
            copy.seek(0)
            yield from _documents(copy, spend, depth + 1)
    elif head.startswith(b"PK"):
        with tempfile.TemporaryFile() as copy:
            # A zip is read from its end, which a packed stream can only reach slowly.
            shutil.copyfileobj(stream, copy)
            archive = zipfile.ZipFile(copy)
            members = [
                m for m in archive.infolist() if not m.is_dir() and "__MACOSX" not in m.filename
            ]
            spend(sum(member.file_size for member in members))
            for member in sorted(members, key=lambda member: member.filename):
                with archive.open(member) as unpacked:
                    yield from _documents(unpacked, spend, depth + 1)
    else:
        yield iter(lambda: stream.read(_CHUNK), b"")


def _parse(chunks: Iterator[bytes], report: Report) -> int:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    entry: dict[str, str] = {}
    text: list[str] = []
    entries = depth = silent = 0

    def start(name: str, _: object) -> None:
        nonlocal depth, silent
        depth, silent = depth + 1, 0
        if depth > _MAX_DEPTH:
            raise ValueError(f"it is nested over the limit of {_MAX_DEPTH} levels")
        text.clear()

    def end(name: str) -> None:
        nonlocal depth, entries
        depth -= 1
        name = name.rpartition(":")[2]
        if name in _KEPT:
            entry[name] = "".join(text).strip()
        elif name == "PricRpt":
            entries += 1
            _add(entry, report)
            entry.clear()

    def refuse_doctype(*_: object) -> None:
        raise ValueError("it has a DOCTYPE, which no price report has; entities are not expanded")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text.append
    parser.StartDoctypeDeclHandler = refuse_doctype
    for chunk in chunks:
        silent += len(chunk)
        parser.Parse(chunk, False)
        if silent > _MAX_SILENT_BYTES:
            raise ValueError(f"it has over the limit of {_MAX_SILENT_BYTES} bytes with no element")
    parser.Parse(b"", True)
    return entries


def _add(entry: dict[str, str], report: Report) -> None:
    ticker = entry.get("TckrSymb", "")
    series = split_ticker(ticker) if len(ticker) == 6 else None
    if not series or series[0] not in FUTURES:
        report.left_out["entries that are not futures of these circulars"] += 1
        return
    figures = {}
    for tag, name in _FIGURES.items():
        if entry.get(tag) and not _NUMBER.fullmatch(entry[tag]):
            raise ValueError(f"{ticker}: {tag} is not a number: {entry[tag][:40]}")
        figures[name] = Decimal(entry[tag]) if entry.get(tag) else None
    try:
        day = datetime.date.fromisoformat(entry.get("Dt", ""))
    except ValueError:
        raise ValueError(f"{ticker}: Dt is not a date: {entry.get('Dt', '')[:40]}") from None
    report.add(Quote._make((day, ticker, *series, *figures.values(), False)))
