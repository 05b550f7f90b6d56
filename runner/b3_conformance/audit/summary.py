"""What an audit says before its rows and after them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal

from tabulate import tabulate

from b3_adapters.protocol.fields import result_fields
from b3_conformance.amendments.editions import later_changes, warning
from b3_conformance.audit.row_checks import Tally
from b3_conformance.gate.diagnosis import DIAGNOSES
from b3_conformance.reports.language import spoken
from b3_conformance.support.escaping import plain
from b3_conformance.tables.request_table import MONEY, Table
from b3_reference.exact import EXACT

_NAMED = 20


def how_it_is_read(table: Table) -> Iterator[str]:
    checked = ", ".join(table.layout.results) or "nothing, as the table has no result column"
    yield f"Method: {table.method}. Checking {checked}."
    titles, layout = table.header.titles, table.layout
    read = sorted((n, name) for name, n in (*layout.params.items(), *layout.results.items()))
    named = spoken().field if spoken().portuguese else str
    if header := " | ".join(
        f"{titles[n]} = {named(name)}" for n, name in read if titles[n] != name
    ):
        yield f"Columns: {header}"
    yield from notes(table)
    if table.ignored_columns:
        header = ", ".join(table.ignored_columns)
        yield f"Columns not used: {header}"


def notes(table: Table) -> Iterator[str]:
    titles, layout = table.header.titles, table.layout
    shown = "1.234,56" if table.notation.mark == "comma" else "1,234.56"
    dates = (
        "dates with the month first" if table.notation.month_first else "dates with the day first"
    )
    if layout.entry_column is not None:
        yield f'"{titles[layout.entry_column]}" says which amounts are debits.'
    yield f"Numbers as {shown}; {dates}, or ISO."
    if table.notation.dates_in_doubt:
        yield "No date shows that the day comes first; if the month does, give --dates mdy."
    yield from table.notes


def unchecked_results(table: Table) -> list[str]:
    """Those that may stand in a column of money that was not understood."""
    fields = result_fields(table.method)
    numbers = [name for name, field in fields.items() if field.kind == "decimal"]
    amounts = [name for name in fields if name in MONEY] or numbers[:1]
    return [n for n in amounts if n not in table.layout.results and table.unchecked_money]


def lines(table: Table, tally: Tally, causes: Counter[str]) -> Iterator[str]:
    counts = tally.counts
    if tally.by_the_reference:
        yield f"\n{_totals(tally, bool(table.layout.results))}\n"
    for key, count in causes.most_common():
        yield f"{DIAGNOSES[key] if key else 'No known mistake fits'}: {count}"
    if 0 < causes.total() < counts["differs"]:
        yield f"Only {causes.total()} of the rows that differ were diagnosed."
    for change in (
        (each for each in later_changes() if tally.altered[each.name]) if tally.altered else ()
    ):
        yield warning(change, f"{tally.altered[change.name]} of the rows")
    if tally.totals_or_notes:
        yield f"Taken as totals or notes: line {_some(list(map(str, tally.totals_or_notes)))}"
    if tally.left_out:
        codes = [f"{code} ({count})" for code, count in tally.left_out.most_common()]
        yield f"Left out: {counts['left out']} rows of other instruments: {_some(codes)}"
    yield from map(plain, _not_checked(table))
    done = (
        f"{counts['agrees']} agree, {counts['differs']} differ"
        if table.layout.results
        else f"{counts['filled']} filled in"
    )
    rows = counts.total() - counts["left out"]
    yield (
        f"{rows} rows: {done}, {counts['bad']} bad." if rows else "The table has no rows to check."
    )


def _some(names: Sequence[str]) -> str:
    more = len(names) - _NAMED
    return ", ".join(names[:_NAMED]) + (f" and {more} more" if more > 0 else "")


def _not_checked(table: Table) -> Iterator[str]:
    money = ", ".join(f'"{title}"' for title in table.unchecked_money)
    if results := unchecked_results(table):
        first = table.unchecked_money[0]
        yield (
            f"NOT CHECKED: {', '.join(results)}, though there is money in {money}. Say what a "
            f'column is with --column "{first}={results[0]}", or ignore it: --column "{first}=".'
        )
    elif money:
        yield f"NOT CHECKED: {money}, for which {table.method} has no field."


def _totals(tally: Tally, checking: bool) -> str:
    rows = []
    for key, total in tally.by_the_reference.items():
        right, got = Decimal(total), Decimal(tally.in_the_table[key])
        apart = f"{EXACT.subtract(got, right):+f}"
        rows.append((*key, *((f"{got:f}", f"{right:f}", apart) if checking else (f"{right:f}",))))
    amounts = ["Table", "Reference", "Difference"] if checking else ["Reference"]
    align = ["left", "left", *["right"] * len(amounts)]
    headers, *cells = spoken().cells([["Total", "", *amounts], *rows])
    return tabulate(cells, headers, colalign=align, disable_numparse=True)
