"""Finds a questionnaire's pages and tables, as they come back."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from b3_conformance.questionnaire import front_page
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.cell_values import UNCALCULATED, Cell, cleaned
from b3_conformance.tables.file_rows import HEAD_ROWS, candidates
from b3_conformance.tables.sources import Source

_MAX_FRONT_PAGE_BYTES, _FRONT_PAGE_ROWS = 1024 * 1024, 60


class Table(NamedTuple):
    name: str
    """The file, and the sheet if it has any."""
    columns: dict[str, int]
    rows: list[tuple[int, dict[str, Cell]]]
    """Each with its line. A row has only its cells that are not blank."""

    def cell(self, line: int, column: str) -> str:
        return f"{self.name}, cell {get_column_letter(self.columns[column] + 1)}{line} ({column})"


class Saved:
    """A workbook, or a folder."""

    def __init__(self, path: Path) -> None:
        if not path.exists():
            raise CannotRun(f"answers: there is no {path}")
        beside = (
            path.suffix.lower() in (".csv", ".txt") and (path.parent / front_page.FILE).exists()
        )
        self.path = path.parent if beside else path
        sheets = [] if self.path.is_dir() else candidates(self.path)
        self._sheets = {source.sheet.strip().lower(): source for source in sheets}

    def front_page(self, amend: Sequence[str] | None) -> front_page.FrontPage:
        if self.path.is_dir() and (file := self._file(front_page.FILE)):
            lines = files.read_text(file, _MAX_FRONT_PAGE_BYTES).splitlines()
            return front_page.read(str(file), (line.split(":", 1) for line in lines), amend)
        if source := self._sheets.get(front_page.SHEET.lower()):
            rows = (cells for _, cells in islice(source.rows(), _FRONT_PAGE_ROWS))
            return front_page.read(f"{self.path}, sheet {source.sheet}", rows, amend)
        raise CannotRun(
            f"{self.path} is no questionnaire: a workbook needs its sheet {front_page.SHEET}, and "
            f"CSV files their folder's {front_page.FILE}, which gives the scope"
        )

    def table(self, title: str, columns: Sequence[str]) -> Table | None:
        """With those of these columns that it has, of which it needs the first."""
        if self.path.is_dir():
            saved = [file for kind in ("csv", "xlsx") if (file := self._file(f"{title}.{kind}"))]
            if len(saved) > 1:
                raise CannotRun(f"{saved[0]} and {saved[1]} are the same table; keep one")
            name, sources = "".join(map(str, saved)), [s for f in saved for s in candidates(f)]
        else:
            name, sources = (
                f"{self.path}, sheet {title}",
                [*filter(None, [self._sheets.get(title)])],
            )
        if not sources:
            return None
        headers = [(*found, source) for source in sources for found in _headers(source, columns)]
        if not headers:
            raise CannotRun(f"{name} has no header with a column {columns[0]}")
        line, names, source = max(headers, key=lambda each: len({*each[1]} & {*columns}))
        if repeated := [n for n, times in Counter(names).items() if times > 1 and n in columns]:
            raise CannotRun(f"{name} has two columns called {repeated[0]}; rename the one added")
        places = {each: names.index(each) for each in columns if each in names}
        return Table(name, places, [*_rows(name, source, line, names, places)])

    def _file(self, name: str) -> Path | None:
        with files.naming(self.path):
            return next((p for p in self.path.iterdir() if p.name.lower() == name.lower()), None)


def _headers(source: Source, columns: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    try:
        for line, cells in islice(source.rows(), HEAD_ROWS):
            if columns[0] in (names := [cleaned(cell).lower() for cell in cells]):
                # "Trading Fee" is trading_fee, unless it was added beside it.
                joined = ["_".join(name.split()) for name in names]
                yield line, [a if b in names else b for a, b in zip(names, joined, strict=True)]
                return
    except CannotRun:
        if source.sheet:
            raise  # In a text file, it may only be the wrong delimiter.


def _rows(
    where: str, source: Source, header_line: int, names: Collection[str], places: dict[str, int]
) -> Iterator[tuple[int, dict[str, Cell]]]:
    for line, cells in source.rows():
        if line <= header_line:
            continue
        if not source.sheet and any(map(cleaned, cells[len(names) :])):
            raise CannotRun(
                f"{where}, line {line} has more cells than its header; a decimal comma "
                "needs quotes in a file that commas separate"
            )
        row = {name: cells[n] for name, n in places.items() if n < len(cells) and cleaned(cells[n])}
        yield line, {name: cell for name, cell in row.items() if cell != UNCALCULATED}
