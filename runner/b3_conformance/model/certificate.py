"""`certificate.json`: a run's results, every exchange behind them, and the verdicts drawn."""

import datetime
import hashlib
from collections.abc import Iterable
from itertools import count
from pathlib import Path
from typing import Any, Literal

import msgspec
from msgspec import Struct

from b3_adapters.transports.connection import Exchange, Reply
from b3_conformance.model.results import ProfileVerdict, Results
from b3_conformance.support import files

FORMAT = 1
FILE_NAME = "certificate.json"
_LATER_FIELDS = ("edition", "level", "left_out", "would_earn", "shell", "own_cases")


class Certificate(Struct, kw_only=True):
    format: int
    checksum: str = ""
    """Shows damage and careless edits. It is no signature: anyone can compute a new one."""
    lang: Literal["en", "pt-BR"] = "en"
    profiles: dict[str, ProfileVerdict]
    clauses: dict[str, str]
    results: Results
    probes: dict[str, Exchange]
    examples: dict[str, list[list[Exchange]]]
    """Each invariant's examples."""

    def replies(self) -> dict[str, Reply]:
        """By case id."""
        probed = {case_id: exchange.reply for case_id, exchange in self.probes.items()}
        return probed | {case.id: case.got for case in self.results.cases if case.got}


def checksum(certificate: Certificate) -> str:
    content: dict[str, Any] = msgspec.to_builtins(certificate) | {"checksum": ""}
    # A record made before these fields existed was summed without them.
    usual = msgspec.to_builtins(Results(format=FORMAT, cases=[]))
    for name in (each for each in _LATER_FIELDS if content["results"][each] == usual[each]):
        del content["results"][name]
    return hashlib.sha256(msgspec.json.encode(content, order="sorted")).hexdigest()


def write_certificate(folder: Path, certificate: Certificate) -> None:
    files.write_file(folder / FILE_NAME, msgspec.json.encode(certificate) + b"\n")


def keep_earlier(folder: Path, names: Iterable[str]) -> Path | None:
    """Moves a record that is in the folder, with these reports, to `earlier/` and its time."""
    if not (folder / FILE_NAME).exists():
        return None
    with files.naming(folder, "keep the earlier record in"):
        made = datetime.datetime.fromtimestamp((folder / FILE_NAME).stat().st_mtime, datetime.UTC)
        places = (
            folder / "earlier" / f"{made:%Y%m%dT%H%M%SZ}{f'-{n}' if n else ''}" for n in count()
        )
        place = next(each for each in places if not each.exists())
        place.mkdir(parents=True)
        for name in (*names, FILE_NAME):
            if (folder / name).exists():
                (folder / name).rename(place / name)
    return place


def read_certificate(folder: Path) -> Certificate:
    return files.read_stored(folder / FILE_NAME, Certificate, "a conformance record", FORMAT)
