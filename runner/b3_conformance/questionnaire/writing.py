"""Writes the questions as a workbook, or as a folder of CSV files."""

import csv
import datetime
import io
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from b3_conformance.questionnaire import front_page
from b3_conformance.questionnaire.questions import SERIES, SERIES_COLUMNS, Questions, Sheet
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.writing import SHEET_ROWS, protocol_text

_FLOAT_DIGITS, _LABEL_WIDTH, _TEXT_WIDTH = 15, 28, 110
_GIVEN, _TO_FILL = PatternFill("solid", "E5E7EB"), PatternFill("solid", "FEF3C7")


def require_free(path: Path) -> None:
    if path.suffix.lower() not in ("", ".xlsx"):
        raise CannotRun("out: name an .xlsx file, or a folder with no extension for CSV files")
    with files.naming(path):
        taken = any(path.iterdir()) if path.is_dir() and not path.suffix else path.exists()
    if taken:
        raise CannotRun(f"{path} exists, and may hold answers; name a new one")


def write_questionnaire(path: Path, questions: Questions) -> None:
    (_write_workbook if path.suffix else _write_folder)(path, questions)


def _write_folder(folder: Path, questions: Questions) -> None:
    for method, sheet in questions.sheets.items():
        inputs = [each.name for each in sheet.inputs]
        empty = [""] * (len(sheet.results) + 1)
        rows = (
            [row_id, *(protocol_text(row.get(name)) for name in inputs), *empty]
            for row_id, row in sheet.rows.items()
        )
        _write_csv(folder / f"{method}.csv", sheet.columns, rows)
    if questions.series:
        _write_csv(folder / f"{SERIES}.csv", SERIES_COLUMNS, questions.series_rows())
    lines = map(_line, front_page.rows(questions))
    files.write_file(folder / front_page.FILE, "\n".join(lines) + "\n")


def _line(row: Sequence[str]) -> str:
    label, text = [*row, "", ""][:2]
    if not label or (label.endswith(".") and text):
        return textwrap.fill(f"{label} {text}".strip(), 100)
    return f"{label}: {text}" if len(row) > 1 else label


def _write_csv(path: Path, columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([columns, *rows])
    files.write_file(path, text.getvalue())


def _write_workbook(path: Path, questions: Questions) -> None:
    if sum(map(len, questions.series.values())) >= SHEET_ROWS:
        raise CannotRun("its series have more rows than a sheet holds; name a folder instead")
    book = openpyxl.Workbook(write_only=True)
    _add_front_page(book, questions)
    for method, sheet in questions.sheets.items():
        _add_table(book, method, sheet.columns, 1 + len(sheet.inputs), _typed_rows(sheet))
    if questions.series:
        rows = questions.series_rows()
        typed = ([name, _typed("date", day), _typed("decimal", value)] for name, day, value in rows)
        _add_table(book, SERIES, SERIES_COLUMNS, len(SERIES_COLUMNS), typed)
    with files.replacing(path) as scratch:
        book.save(scratch)


def _add_front_page(book: Any, questions: Questions) -> None:
    sheet = book.create_sheet(front_page.SHEET)
    sheet.column_dimensions["A"].width = _LABEL_WIDTH
    sheet.column_dimensions["B"].width = _TEXT_WIDTH
    for row in front_page.rows(questions):
        cells = [WriteOnlyCell(sheet, text or None) for text in row]
        for column, cell in enumerate(cells):
            cell.font = Font(bold=isinstance(row, front_page.Heading))
            cell.alignment = Alignment(wrap_text=column > 0, vertical="top")
            if column and not cell.value:
                cell.fill, cell.number_format = _TO_FILL, "@"
        sheet.append(cells)


def _add_table(
    book: Any, title: str, columns: Sequence[str], given: int, rows: Iterable[Sequence[object]]
) -> None:
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "B2"
    header = [WriteOnlyCell(sheet, name) for name in columns]
    for number, cell in enumerate(header):
        cell.font, cell.fill = Font(bold=True), _GIVEN if number < given else _TO_FILL
        width = max(len(columns[number]) + 3, 16 if number else 30)
        sheet.column_dimensions[get_column_letter(number + 1)].width = width
    sheet.append(header)
    for row in rows:
        sheet.append(row)


def _typed_rows(sheet: Sheet) -> Iterator[list[object]]:
    kinds = {each.name: each.container or each.kind for each in sheet.inputs}
    for row_id, row in sheet.rows.items():
        yield [row_id, *(_typed(kind, row.get(name)) for name, kind in kinds.items())]


def _typed(kind: str, value: Any) -> object:
    """As a formula can use it. A decimal that a spreadsheet's number cannot hold stays text."""
    if value is None or kind in ("integer", "boolean"):
        return value
    if kind == "date":
        return datetime.date.fromisoformat(value)
    if kind == "decimal" and len(Decimal(value).normalize().as_tuple().digits) <= _FLOAT_DIGITS:
        return Decimal(value)
    return protocol_text(value)
