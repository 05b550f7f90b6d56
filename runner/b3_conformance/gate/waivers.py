"""Known failures. They still run, and a waiver that is no longer true fails the gate."""

import datetime
import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

from msgspec import Meta, Struct

from b3_conformance.model import registers
from b3_conformance.model.cases import FRESH, OWN
from b3_conformance.model.results import CaseResult
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.toml_tables import shaped

FORMAT = 1
WAIVABLE = ("failed", "error", "unsupported", "not-run")


class Waiver(Struct, kw_only=True):
    id: str | None = None
    clause: str | None = None
    reason: Annotated[str, Meta(pattern=r"\S")]
    owner: str | None = None
    expires: datetime.date | None = None
    """The last day on which it holds."""

    @property
    def subject(self) -> str:
        return self.id or self.clause or ""

    def covers(self, case_id: str, clause: str) -> bool:
        if self.id:
            return case_id == self.id
        prefix = self.subject.removeprefix("@").removeprefix("oc")
        return f"{clause.removeprefix('oc')}.".startswith(f"{prefix}.")

    @property
    def retired(self) -> str | None:
        """The reason, if what it names has been retired."""
        name = self.subject.removeprefix("@")
        return registers.retired().get(name) or registers.retired().get(f"oc{name}")

    def expired(self, today: datetime.date) -> bool:
        return self.expires is not None and self.expires < today


class _WaiverFile(Struct):
    format: Any = FORMAT
    waiver: list[Any] = []


def read_waivers(path: Path) -> list[Waiver]:
    content = shaped(files.read_toml(path), _WaiverFile, str(path))
    files.require_format(path, content.format, FORMAT)
    waivers = []
    for number, table in enumerate(content.waiver, 1):
        where = f"{path}, waiver {number}"
        waivers.append(shaped(table, Waiver, where))
        if bool(waivers[-1].id) == bool(waivers[-1].clause):
            raise CannotRun(f"{where}: give either id or clause")
    return waivers


def clause_of(case: CaseResult) -> str:
    """A waiver of a clause does not reach a firm's own scenarios."""
    return "" if case.source == OWN else case.clause


def waive(case: CaseResult, waivers: Sequence[Waiver], today: datetime.date) -> None:
    if case.outcome not in WAIVABLE:
        return
    for waiver in waivers:
        if waiver.covers(case.id, clause_of(case)) and not waiver.expired(today):
            case.outcome = "waived"
            case.waiver = waiver.reason + (f" ({waiver.owner})" if waiver.owner else "")
            return


def waiver_problems(
    waivers: Sequence[Waiver],
    suite: Mapping[str, str],
    outcomes: Mapping[str, str],
    today: datetime.date,
) -> Iterator[str]:
    """`suite` gives the clause of every case there is, and `outcomes` the outcome of those run.

    A waiver is called stale only if every case that it covers was run, so a shard stays fair.
    """
    for waiver in (each for each in waivers if not each.retired):
        covered = [case_id for case_id, clause in suite.items() if waiver.covers(case_id, clause)]
        if waiver.expired(today):
            yield f"the waiver of {waiver.subject} expired on {waiver.expires}"
        elif not covered and not waiver.subject.startswith(("fuzz-", FRESH, f"{OWN}-")):
            yield f"the waiver of {waiver.subject} matches no case"
        elif covered and all(outcomes.get(i) in ("passed", "other-reading") for i in covered):
            yield f"the waiver of {waiver.subject} is stale: nothing that it covers fails now"


def waivers_of_retired(waivers: Sequence[Waiver]) -> Iterator[str]:
    for waiver in (each for each in waivers if each.retired):
        yield f"the waiver of {waiver.subject} can go, as that is retired: {waiver.retired}"


def waiver_file(cases: Sequence[CaseResult]) -> str:
    """A first waiver file, with one entry for each of these cases."""
    head = (
        "# Known failures. Replace each reason with your own; add an owner and an expiry date if\n"
        '# you like (owner = "...", expires = 2027-03-31).\n'
        f"format = {FORMAT}\n"
    )
    entries = (
        f"\n[[waiver]]\nid = {_string(case.id)}\n"
        f"reason = {_string(f'{case.clause}: {case.message}')}\n"
        for case in cases
    )
    return head + "".join(entries)


def _string(text: str) -> str:
    # A JSON string is a TOML string, once the one control character that JSON lets by is gone.
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
