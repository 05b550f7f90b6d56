"""The effect of a change, in money, on a table of loans or positions."""

import functools
from collections import defaultdict
from decimal import Decimal
from typing import Any

from msgspec import Struct

from b3_adapters import Refused
from b3_adapters.protocol.fields import result_fields
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.support import progress
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.recomputing import BadRow, Recomputer
from b3_conformance.tables.request_table import MONEY, Table
from b3_reference.exact import EXACT

MAX_ROWS = 200_000


class Effect(Struct, kw_only=True):
    line: int = 0
    id: str = ""
    currency: str
    old: Decimal
    new: Decimal
    difference: Decimal


class BookEffect(Struct):
    method: str
    fields: list[str]
    """Each row's money is the sum of these results."""
    rows: list[Effect]
    totals: list[Effect]
    bad_rows: list[str]
    ignored_columns: list[str]
    notes: list[str]
    """How the table was read, and which rows were not."""


def book_effect(table: Table, change: Change) -> BookEffect:
    fields = [name for name in result_fields(table.method) if name in MONEY]
    if not fields:
        raise CannotRun(f"book: its rows are for {table.method}, which gives no amount of money")
    if table.header.source.lines > MAX_ROWS + 100:
        raise CannotRun(f"book: over the limit of {MAX_ROWS} rows; use audit --amend --out")
    before, after = Recomputer(table, change.before), Recomputer(table, change.after)

    def money(result: dict[str, Any]) -> Decimal:
        return _total([Decimal(result[name]) for name in fields])

    rows, bad_rows, passed_over = [], [], 0
    with progress.phase("Rows", table.long_length) as advance:
        for record in table.records():
            advance(1)
            if record.fault:
                bad_rows.append(f"{table.place_of(record)}: {record.fault}")
            passed_over += bool(record.left_out or record.is_total_or_note)
            if record.params is None:
                continue
            try:
                old, new = before(record.params)[0], after(record.params)[0]
            except (BadRow, Refused) as error:
                bad_rows.append(f"{table.place_of(record)}: {error}")
                continue
            currency = old.get("currency", "BRL")
            rows.append(_effect(currency, money(old), money(new), record.line, table.id_of(record)))
    by_currency = defaultdict(list)
    for row in rows:
        by_currency[row.currency].append(row)
    totals = [
        _effect(currency, _total([row.old for row in group]), _total([row.new for row in group]))
        for currency, group in by_currency.items()
    ]
    notes = [f"Rows of totals, notes or other instruments: {passed_over}."] * bool(passed_over)
    notes += table.notes
    return BookEffect(table.method, fields, rows, totals, bad_rows, table.ignored_columns, notes)


def _effect(currency: str, old: Decimal, new: Decimal, line: int = 0, row_id: str = "") -> Effect:
    difference = EXACT.subtract(new, old)
    return Effect(line=line, id=row_id, currency=currency, old=old, new=new, difference=difference)


def _total(amounts: list[Decimal]) -> Decimal:
    return functools.reduce(EXACT.add, amounts)
