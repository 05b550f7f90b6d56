"""Finds a table's header, the method that its rows are about, and what each column is."""

import difflib
from collections.abc import Collection, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.protocol.validation import suggestion
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_rows, word_matching
from b3_conformance.tables.cell_values import cleaned
from b3_conformance.tables.file_rows import Source
from b3_conformance.topics import catalogue


class Layout(NamedTuple):
    method: str
    params: dict[str, int]
    """Each field with its column. `ticker` stands for contract and month."""
    results: dict[str, int]
    id_column: int | None
    clashes: list[tuple[int, int]]
    """Pairs of columns that name one field."""
    missing: list[str]

    @property
    def columns(self) -> set[int]:
        return {*self.params.values(), *self.results.values()}

    def unused(self, titles: Sequence[str]) -> list[str]:
        used = self.columns | {self.id_column}
        return [title for column, title in enumerate(titles) if title and column not in used]


class Header(NamedTuple):
    source: Source
    line: int
    titles: list[str]


def find_header(path: Path, sheet: str | None, renamed: Mapping[str, str]) -> Header:
    """The row, under any delimiter or on any sheet, that names the most fields."""
    best: list[tuple[int, Header]] = []
    trouble = None
    for source in file_rows.candidates(path, sheet):
        headers = []
        try:
            for line, row in islice(source.rows(), file_rows.HEAD_ROWS):
                headers.append(Header(source, line, list(map(cleaned, row))))
        except CannotRun as error:
            trouble = error  # It may only be the wrong delimiter.
        scored = [(sum(bool(_meanings(t, renamed)) for t in h.titles), h) for h in headers]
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


def find_layout(
    titles: Sequence[str], method: str | None, supplied: Collection[str], renamed: Mapping[str, str]
) -> Layout:
    """`supplied` names the fields that come from flags or side files."""
    _require_known(titles, renamed)
    layouts = [
        _layout(each, titles, supplied, renamed) for each in ([method] if method else METHODS)
    ]

    def fit(layout: Layout) -> tuple[int, bool, int]:
        given = sum(name in param_fields(layout.method) for name in supplied)
        return len(layout.columns) + given, not layout.missing, -len(layout.missing)

    best = max(layouts, key=fit)
    if best.missing:
        guess = best.method if method else f"the table looks like {best.method}, which"
        spare = best.unused(titles)
        unused = f". Columns not recognised: {', '.join(spare)}" if spare else ""
        raise CannotRun(
            f"{guess} needs {', '.join(best.missing)}; add a column, or use --column HEADER=FIELD, "
            f"--set NAME=VALUE or --method{unused}"
        )
    if rivals := [
        other.method for other in layouts if other is not best and fit(other) == fit(best)
    ]:
        raise CannotRun(
            f"the columns fit {', '.join([best.method, *rivals])}; choose with --method"
        )
    for first, second in best.clashes:
        raise CannotRun(
            f'the columns "{titles[first]}" and "{titles[second]}" name the same field; '
            f'to ignore one, use --column "{titles[second]}="'
        )
    _require_no_near_miss(best, titles, renamed)
    return best


def _meanings(title: str, renamed: Mapping[str, str]) -> list[str]:
    if (name := renamed.get(word_matching.key(title[:200]))) is not None:
        return word_matching.fields_named(name) or word_matching.results_named(name)
    return word_matching.fields_named(title) or word_matching.results_named(title)


def _layout(
    method: str, titles: Sequence[str], supplied: Collection[str], renamed: Mapping[str, str]
) -> Layout:
    takes, gives = param_fields(method), result_fields(method)
    inputs = {*takes, *([word_matching.TICKER] if {"contract", "month"} <= takes.keys() else [])}
    params: dict[str, int] = {}
    results: dict[str, int] = {}
    ids, clashes = [], []
    for column, title in enumerate(titles):
        meanings = _meanings(title, renamed)
        ids += [column] if word_matching.ID in meanings else []
        is_result = bool(
            word_matching.results_named(renamed.get(word_matching.key(title[:200]), title))
        )
        for name in meanings:
            side = (
                params if name in inputs and not is_result else results if name in gives else None
            )
            if side is not None:
                clashes += [(side[name], column)] if name in side else []
                side.setdefault(name, column)
                break
    # A contract column may hold tickers, and so give the month too.
    implied = ("contract", "month") if params.keys() & {word_matching.TICKER, "contract"} else ()
    have = {*params, *supplied, *implied}
    missing = [name for name, field in takes.items() if field.required and name not in have]
    return Layout(method, params, results, ids[0] if ids else None, clashes, missing)


def _require_known(titles: Sequence[str], renamed: Mapping[str, str]) -> None:
    keys = {word_matching.key(title) for title in titles}
    for header, name in renamed.items():
        if header not in keys:
            raise CannotRun(
                f"column: the table has no header like {header}; it has {', '.join(titles)}"
            )
        if name and not _meanings(name, {}):
            raise CannotRun(f"column: {name} is not a field{suggestion(name, catalogue.FIELDS_PT)}")


def _require_no_near_miss(
    layout: Layout, titles: Sequence[str], renamed: Mapping[str, str]
) -> None:
    """A misspelt column would otherwise be passed over, and its values go unchecked."""
    absent = (param_fields(layout.method).keys() - layout.params) | (
        result_fields(layout.method).keys() - layout.results
    )
    fields = {
        spelling: name for name in sorted(absent) for spelling in word_matching.spellings(name)
    }
    for column, title in enumerate(titles):
        unknown = column not in layout.columns and word_matching.key(title) not in renamed
        if unknown and (
            close := difflib.get_close_matches(word_matching.key(title), fields, 1, 0.88)
        ):
            raise CannotRun(
                f'the column "{title}" is close to {fields[close[0]]}; use '
                f'--column "{title}={fields[close[0]]}", or --column "{title}=" to ignore it'
            )
