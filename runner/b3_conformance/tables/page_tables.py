"""The tables of an HTML page, which is what many systems export as ".xls"."""

from html.parser import HTMLParser
from pathlib import Path

from b3_conformance.support import files
from b3_conformance.tables.sources import Source

MAX_BYTES = 64 * 1024**2
_WIDEST_SPAN = 200


class _Rows(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._text: list[str] | None = None
        self._spans = (1, 1)
        self._covered: set[tuple[int, int]] = set()
        """The places that a cell from an earlier row reaches into."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "td", "th", "table"):
            self._end_cell()
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th") and self.rows:
            across, down = (_span(dict(attrs).get(name)) for name in ("colspan", "rowspan"))
            self._text, self._spans = [], (across, down)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "td", "th", "table"):
            self._end_cell()

    def handle_data(self, data: str) -> None:
        if self._text is not None and self.lasttag not in ("script", "style"):
            self._text.append(data)

    def _end_cell(self) -> None:
        if self._text is None:
            return
        row, line, (across, down) = self.rows[-1], len(self.rows), self._spans
        while (line, len(row)) in self._covered:
            row.append("")
        self._covered |= {(line + n, len(row) + m) for n in range(1, down) for m in range(across)}
        row += [" ".join("".join(self._text).split()), *[""] * (across - 1)]
        self._text = None


def _span(given: str | None) -> int:
    return max(min(int(given[:9]), _WIDEST_SPAN), 1) if given and given.isdecimal() else 1


def source(path: Path) -> Source:
    """A row's line is its place among all the page's rows."""
    page = _Rows()
    page.feed(files.read_text(path, MAX_BYTES) + "</table>")
    return Source(lambda: enumerate(page.rows, 1), len(page.rows), ";", is_text=False)
