"""Runs an audit: tells of the rows that differ, and writes the table back."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import Any, NamedTuple

from b3_adapters.transports.connection import Reply
from b3_conformance.audit import summary
from b3_conformance.audit.annotating import Annotator
from b3_conformance.audit.row_checks import Audit, Tally
from b3_conformance.gate.diagnosis import diagnoses
from b3_conformance.model.cases import Expectation
from b3_conformance.reports.details import diagnosis
from b3_conformance.reports.language import spoken
from b3_conformance.support import progress, workers
from b3_conformance.support.escaping import plain
from b3_conformance.tables.request_table import Table
from b3_conformance.tables.writing import Written, table_writer
from b3_reference import Rules

DIAGNOSED_ROWS = 200
"""Diagnosis is slow, so only this many differing rows get one."""
_WORTH_SPREADING = 30_000


class Row(NamedTuple):
    text: str
    request: dict[str, Any] | None
    """That of a row that was diagnosed."""


class _Told(NamedTuple):
    place: int
    """In its batch."""
    text: str
    to_diagnose: tuple[dict[str, Any], Expectation, dict[str, Any]] | None


class _Batch(NamedTuple):
    size: int
    tally: Tally
    told: list[_Told]
    rows: list[list[Any]]
    """To be written back."""


def audit_table(
    table: Table,
    rules: Rules,
    out: Path | None,
    echo: Callable[[str], None],
    watch: Callable[[int, list[Row]], None] | None = None,
) -> int:
    """Gives the exit status. A table with no results is filled in, by default to stdout.

    `watch` hears of each batch: how many lines it had, and its rows that differ or are bad.
    """
    say = spoken()
    audit, tally, causes = Audit(table, rules), Tally(), Counter[str]()
    for line in summary.how_it_is_read(table):
        echo(plain(say.text(line)))
    writes = bool(out or not table.layout.results)
    form = Written.of(out, table)
    annotator = Annotator(table, form.is_workbook)

    def share(first: int, step: int) -> Iterator[_Batch]:
        sent = 0
        for records in table.batches(first, step):
            findings, counted = audit.examine(records)
            told = []
            for place, (record, finding) in enumerate(zip(records, findings, strict=True)):
                if finding and finding.message:
                    bad = "BAD ROW, " * (finding.verdict == "bad")
                    text = plain(
                        f"{say.text(table.place_of(record))}: "
                        f"{say.exactly(bad)}{say.text(finding.message)}"
                    )
                    told.append(
                        _Told(place, text, finding.to_diagnose if sent < DIAGNOSED_ROWS else None)
                    )
                    sent += finding.to_diagnose is not None
            rows = list(map(form.ready, map(annotator.row, records, findings))) if writes else []
            yield _Batch(len(records), counted, told, rows)

    def diagnosed(told: _Told, batch: _Batch) -> Row:
        if not told.to_diagnose or causes.total() >= DIAGNOSED_ROWS:
            return Row(told.text, None)
        params, expected, got = told.to_diagnose
        asked = audit.recompute.request(params)
        cause = next(diagnoses(table.method, asked, expected, Reply(got), rules), "")
        causes[cause] += 1
        named = diagnosis(cause, say)
        if cause and writes:
            batch.rows[told.place][annotator.note_place] += f"; {named}"
        return Row(f"{told.text} [{named}]" if cause else told.text, asked)

    source = table.header.source
    spread = source.is_text and source.lines > _WORTH_SPREADING
    with (
        workers.in_turn(share, workers.useful_workers() if spread else 1) as batches,
        table_writer(out, table) if writes else nullcontext() as write,
        progress.phase("Rows", table.long_length) as advance,
    ):
        for batch in batches:
            tally.add(batch.tally)
            rows = [diagnosed(each, batch) for each in batch.told]
            if watch:
                watch(batch.size, rows)
            elif rows:
                echo("\n".join(row.text for row in rows))
            if write:
                write(batch.rows)
            advance(batch.size)
    for line in summary.lines(table, tally, causes):
        echo(say.text(line))
    if tally.counts["differs"]:
        return 1
    checked = tally.counts["agrees"] + tally.counts["filled"]
    return 2 if tally.counts["bad"] or not checked or summary.unchecked_results(table) else 0
