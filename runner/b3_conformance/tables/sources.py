"""Rows of cells, whatever kind of file they come from."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from b3_conformance.tables.cell_values import Cell

Row: TypeAlias = tuple[int, Sequence[Cell]]


class Source(NamedTuple):
    rows: Callable[[], Iterator[Row]]
    """Each with its line number."""
    lines: int
    """About how many, for showing progress."""
    delimiter: str = ","
    encoding: str = "utf-8"
    sheet: str = ""
    is_text: bool = True
    """Whether it is cheap to read again."""
