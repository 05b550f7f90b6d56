"""Finds a table's header: one row, or two that are read together."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from pathlib import Path
from typing import NamedTuple

from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_rows, word_matching
from b3_conformance.tables.cell_values import cleaned
from b3_conformance.tables.sources import Source
from b3_conformance.tables.units import only_a_unit

SAMPLE_ROWS = 1000


class Header(NamedTuple):
    source: Source
    line: int
    """Its last."""
    titles: list[str]

    def sample(self) -> list[list[str]]:
        """The texts that each column has in the first rows."""
        body = (row for line, row in self.source.rows() if line > self.line)
        columns = zip_longest(self.titles, *islice(body, SAMPLE_ROWS), fillvalue="")
        return [[*filter(None, map(cleaned, each[1:]))] for each in columns][: len(self.titles)]


def meanings(title: str, renamed: Mapping[str, str]) -> list[str]:
    name = renamed.get(word_matching.key(title[:200]), title) if renamed else title
    return word_matching.fields_named(name) or word_matching.results_named(name)


def find_header(path: Path, sheet: str | None, renamed: Mapping[str, str]) -> Header:
    """The one, under any delimiter or on any sheet, that names the most fields."""
    best: list[tuple[float, Header]] = []
    trouble = None
    for source in file_rows.candidates(path, sheet):
        rows = []
        try:
            for line, row in islice(source.rows(), file_rows.HEAD_ROWS):
                rows.append(Header(source, line, list(map(cleaned, row))))
        except CannotRun as error:
            trouble = error  # It may only be the wrong delimiter.
        scored = list(_scored(rows, renamed))
        best += [max(scored, key=lambda pair: pair[0])] if scored else []
    top = max((score for score, _ in best), default=0)
    if not top:
        raise trouble or CannotRun(
            f"{path}: no header in the first {file_rows.HEAD_ROWS} rows names a known field "
            "(see `b3-conformance list methods`, and --column)"
        )
    rivals = [header for score, header in best if header.source.sheet and score * 2 > top]
    if len(rivals) > 1:
        sheets = ", ".join(header.source.sheet for header in rivals)
        raise CannotRun(f"{path} has tables on several sheets ({sheets}); choose with --sheet")
    return next(header for score, header in best if score == top)


def any_header(path: Path, sheet: str | None) -> Header:
    """Failing one that names a field, the widest of the first rows, for the user to explain."""
    try:
        return find_header(path, sheet, {})
    except CannotRun:
        sources = file_rows.candidates(path, sheet)
        if len({source.sheet for source in sources}) > 1:
            raise
        rows = [
            Header(source, line, list(map(cleaned, row)))
            for source in sources
            for line, row in islice(source.rows(), 10)
        ]
        if not rows:
            raise
        return max(rows, key=lambda header: sum(map(bool, header.titles)))


def _scored(rows: Sequence[Header], renamed: Mapping[str, str]) -> Iterator[tuple[float, Header]]:
    def score(header: Header) -> int:
        return sum(bool(meanings(title, renamed)) for title in header.titles[:500])

    joined: Header | None = None
    for header, below in zip_longest(rows, rows[1:]):
        yield score(header), header
        # A row of units may follow a header of two rows.
        for above in filter(None, (joined, header)) if below else ():
            if _are_units(below.titles) and score(above):
                pairs = zip_longest(above.titles, below.titles, fillvalue="")
                titles = [f"{a} ({b.strip('()[]')})" if a and b else a for a, b in pairs]
                yield score(above) + 0.5, below._replace(titles=titles)
        joined = None
        if below and _is_all_words(header.titles) and _is_all_words(below.titles):
            joined = below._replace(titles=_joined(header.titles, below.titles, renamed))
            yield score(joined) - 0.25, joined


def _are_units(texts: Sequence[str]) -> bool:
    return any(texts) and all(map(only_a_unit, texts)) and not any(map(str.isdigit, texts))


def _is_all_words(texts: Sequence[str]) -> bool:
    return sum(map(bool, texts)) > 1 and not any(re.match(r"\W*(R\$ ?)?[0-9]", t) for t in texts)


def _joined(top: Sequence[str], bottom: Sequence[str], renamed: Mapping[str, str]) -> list[str]:
    """A title on top stands over the empty cells to its right."""
    titles, over = [], ""
    for upper, lower in zip_longest(top, bottom, fillvalue=""):
        over = upper or (over if lower else "")
        both = f"{over} ({lower})" if lower and only_a_unit(lower) else f"{over} {lower}".strip()
        alone = not meanings(both, renamed) and meanings(lower, renamed)
        units = " ".join(re.findall(r"\([^)]*\)", over))
        titles.append(f"{lower} {units}".strip() if alone else both)
    return titles
