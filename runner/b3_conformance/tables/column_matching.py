"""Finds the method that a table's rows are about, and what each column is."""

import difflib
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.protocol.validation import suggestion
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import word_matching
from b3_conformance.tables.dates import read_month
from b3_conformance.tables.headers import meanings
from b3_conformance.tables.units import unit_in
from b3_conformance.topics import catalogue

ENTRIES = dict.fromkeys(("d", "db", "dr", "deb", "debito", "debit"), "D")
ENTRIES |= dict.fromkeys(("c", "cr", "cred", "credito", "credit"), "C")
_VAGUE = (
    ("vencimento",),
    ("data", "vencimento"),
    ("maturity",),
    ("data",),
    ("date",),
    ("data", "referencia"),
    ("data", "pregao"),
    ("serie",),
)
_OF_B3S_LENDING_EXPORTS = {"empresaoufundo", "taxaremuneracao", "saldoquantidadeativo"}
_OF_MONEY = re.compile(
    r"\b(tarifa|taxa|emol|ajuste|valor|remunera|custo|premio|financeiro|total|resultado|cobra|pago"
    r"|debito|credito|fee|amount|cost|charge|premium|pnl)"
)
_A_NUMBER = re.compile(r"[-+( ]*(?:R|US)?\$?[-( ]*[0-9][0-9.,]*[-) ]*[DC]?")
_IN_CENTS = re.compile(r"[-+( ]*(?:(?:R|US)\$[-( ]*[0-9.,]+|[0-9][0-9.,]*[.,][0-9]{2})[-) ]*[DC]?")


class Layout(NamedTuple):
    method: str
    params: dict[str, int]
    """Each field with its column. `ticker` stands for contract and month."""
    results: dict[str, int]
    id_column: int | None
    entry_column: int | None
    """The one that says whether the amount is a debit or a credit."""
    clashes: list[tuple[int, int]]
    """Pairs of columns that name one field."""
    preferred: list[tuple[int, int]]
    """Such pairs, of which the first is the more precise."""
    missing: list[str]

    @property
    def columns(self) -> set[int]:
        return {*self.params.values(), *self.results.values()}

    @property
    def used(self) -> set[int | None]:
        return {*self.columns, self.id_column, self.entry_column}

    def unused(self, titles: Sequence[str]) -> list[str]:
        return [title for column, title in enumerate(titles) if title and column not in self.used]


def find_layout(
    titles: Sequence[str],
    sample: Sequence[Sequence[str]],
    method: str | None,
    supplied: Collection[str],
    renamed: Mapping[str, str],
) -> Layout:
    """`supplied` names the fields that come from flags or side files."""
    _require_known(titles, renamed)
    keys = set(map(word_matching.key, titles))
    if not method and "codigoif" in keys and keys & _OF_B3S_LENDING_EXPORTS:
        raise CannotRun(
            "this is one of B3's public lending exports, which has no loan's dates or fees to "
            "check; to work out fees from it, give --method fees.lending and --set what it lacks"
        )
    layouts = [
        _layout(each, titles, sample, supplied, renamed)
        for each in ([method] if method else METHODS)
    ]

    def fit(layout: Layout) -> tuple[int, bool, int]:
        given = sum(name in param_fields(layout.method) for name in supplied)
        return len(layout.columns) + given, not layout.missing, -len(layout.missing)

    best = max(layouts, key=fit)
    spare = best.unused(titles)
    unused = f". Columns not recognised: {', '.join(spare)}" if spare else ""
    if best.missing:
        guess = best.method if method else f"the table looks like {best.method}, which"
        raise CannotRun(
            f"{guess} needs {', '.join(best.missing)}; add a column, or use --column HEADER=FIELD, "
            f"--set NAME=VALUE or --method{unused}"
        )
    if not method and len(best.columns) <= 2 < len(spare):
        raise CannotRun(f"too few columns are known to tell the method; give --method{unused}")
    if rivals := [
        other.method for other in layouts if other is not best and fit(other) == fit(best)
    ]:
        raise CannotRun(
            f"the columns fit {', '.join([best.method, *rivals])}; choose with --method"
        )
    for first, second in best.clashes:
        raise CannotRun(
            f'the columns "{titles[first]}" and "{titles[second]}" name the same field; '
            'to ignore one, use --column "HEADER="'
        )
    _require_no_near_miss(best, titles, renamed)
    return best


def _layout(
    method: str,
    titles: Sequence[str],
    sample: Sequence[Sequence[str]],
    supplied: Collection[str],
    renamed: Mapping[str, str],
) -> Layout:
    takes, gives = param_fields(method), result_fields(method)
    inputs = {*takes, *([word_matching.TICKER] if {"contract", "month"} <= takes.keys() else [])}
    layout = Layout(method, {}, {}, None, None, [], [], [])
    # A vague title yields to a precise one, so it comes last.
    for column in sorted(range(len(titles)), key=lambda n: _is_vague(titles[n], renamed)):
        title, found = titles[column], _meanings(titles[column], sample[column], takes, renamed)
        if word_matching.ID in found and layout.id_column is None:
            layout = layout._replace(id_column=column)
        if word_matching.ENTRY in found:
            layout = layout._replace(entry_column=column)
        is_result = word_matching.results_named(renamed.get(word_matching.key(title[:200]), title))
        sides = [
            (layout.params if name in inputs and not is_result else layout.results, name)
            for name in found
            if (name in inputs and not is_result) or name in gives
        ]
        for side, name in sides[:1]:
            if side.setdefault(name, column) != column:
                yields = _is_vague(title, renamed) and not _is_vague(titles[side[name]], renamed)
                (layout.preferred if yields else layout.clashes).append((side[name], column))
    # A contract column may hold tickers, and so give the month too.
    implied = (
        {"contract", "month"} if layout.params.keys() & {word_matching.TICKER, "contract"} else ()
    )
    have = {*layout.params, *supplied, *implied}
    layout.missing.extend(n for n, field in takes.items() if field.required and n not in have)
    return layout


def _is_vague(title: str, renamed: Mapping[str, str]) -> bool:
    return word_matching.key(title[:200]) not in renamed and word_matching.in_full(title) in _VAGUE


def _meanings(
    title: str, values: Sequence[str], takes: Collection[str], renamed: Mapping[str, str]
) -> list[str]:
    """Where a title can mean several things, its values may settle which."""
    found, some = meanings(title, renamed), values[:30]
    if word_matching.key(title[:200]) in renamed:
        return found
    if "expiry" in found and "month" in takes and _mostly(read_month, some):
        return ["month"]
    if "rate_pct" in found and "of the CDI" in unit_in(title).words and "cdi_share_pct" in takes:
        return ["cdi_share_pct"]
    if not {*found} & {*takes} - {"side"} and _are_entries(values):
        return [word_matching.ENTRY]
    return found


def _are_entries(values: Sequence[str]) -> bool:
    distinct = set(values)
    if not all(word_matching.key(each[:20]) in ENTRIES for each in distinct):
        return False
    return any(word_matching.key(each[:20]) in ("d", "debito") for each in distinct)


def _mostly(holds: Callable[[str], object], values: Sequence[str]) -> bool:
    return 2 * sum(bool(holds(each)) for each in values) > len(values)


def unchecked_money(
    layout: Layout,
    titles: Sequence[str],
    sample: Sequence[Sequence[str]],
    renamed: Mapping[str, str],
) -> list[str]:
    """The unused columns that hold money, by their titles or by their values."""
    return [
        title
        for column, title in enumerate(titles)
        if column not in layout.used
        and word_matching.key(title[:200]) not in renamed
        and not title.startswith("expected_")
        and (
            _mostly(_IN_CENTS.fullmatch, sample[column])
            or (
                _OF_MONEY.search(" ".join(word_matching.in_full(title)))
                and (not sample[column] or _mostly(_A_NUMBER.fullmatch, sample[column]))
            )
        )
    ]


def _require_known(titles: Sequence[str], renamed: Mapping[str, str]) -> None:
    keys = {word_matching.key(title) for title in titles}
    for header, name in renamed.items():
        if header not in keys:
            raise CannotRun(
                f"column: the table has no header like {header}; it has {', '.join(titles)}"
            )
        if name and not meanings(name, {}):
            raise CannotRun(f"column: {name} is not a field{suggestion(name, catalogue.FIELDS_PT)}")


def _require_no_near_miss(
    layout: Layout, titles: Sequence[str], renamed: Mapping[str, str]
) -> None:
    """A misspelt column would otherwise be passed over, and its values go unchecked."""
    absent = (param_fields(layout.method).keys() - layout.params) | (
        result_fields(layout.method).keys() - layout.results
    )
    fields = {
        spelling: name for name in sorted(absent) for spelling in word_matching.spellings(name)[:2]
    }
    for column, title in enumerate(titles):
        unknown = (
            column not in layout.used
            and not meanings(title, {})
            and word_matching.key(title) not in renamed
        )
        if unknown and (
            close := difflib.get_close_matches(word_matching.key(title), fields, 1, 0.88)
        ):
            raise CannotRun(
                f'the column "{title}" is close to {fields[close[0]]}; use '
                f'--column "{title}={fields[close[0]]}", or --column "{title}=" to ignore it'
            )
