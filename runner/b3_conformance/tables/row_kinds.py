"""Tells a broken row from one that is no data. Only a row that could not be read is asked about."""

import re
from collections.abc import Sequence

from b3_adapters.protocol.fields import param_fields
from b3_conformance.tables import word_matching
from b3_conformance.tables.cell_values import UNCALCULATED, Cell, cleaned
from b3_conformance.tables.column_matching import Layout

_TOTAL = re.compile(
    r"(?i)\W*(?:(?:sub|grand)[- ]?)?(?:tota(?:l|is|ls)|soma(?:t[oó]ri[oa])?|sum)\b(.*)"
)
_OF_EVERYTHING = re.compile(r"(?i)\W*(?:geral|general|final)?\W*")
_ADDED_UP = ("quantity", "amount", "lots")
_A_CODE = re.compile(r"[A-Z][A-Z0-9]{2,4}|(?=.*[0-9])[A-Z0-9]{3,14}")
_PRODUCTS = {each[:3] for each in param_fields("contract.terms")["contract"].choices}


def is_blank(row: Sequence[Cell], titles: Sequence[str]) -> bool:
    """Or the header again."""
    texts = [text for cell in row if (text := cleaned(cell).strip("\x1a"))]
    return not texts or texts == list(filter(None, titles))


def is_total_or_note(row: Sequence[Cell], layout: Layout) -> bool:
    filled = {place: text for place, cell in enumerate(row) if (text := cleaned(cell))}
    (first, label), fields = next(iter(filled.items())), param_fields(layout.method)
    given = [name for name, place in layout.params.items() if place in filled and place != first]
    if len(filled) <= 4 and label.endswith(":") and not label[0].isdigit():
        return True
    if len(filled) == 1 and " " in label:
        return not label[0].isdigit() and not word_matching.split_ticker(label)
    # No total has a date; and only the total of everything has an average price or rate.
    kinds = [
        fields[name].kind if name in fields else "text" for name in given if name not in _ADDED_UP
    ]
    if total := next(filter(None, map(_TOTAL.fullmatch, filled.values())), None):
        labels = [n for n in given if _TOTAL.fullmatch(filled[layout.params[n]])]
        if labels:
            return len(kinds) <= len(labels)
        averages = _OF_EVERYTHING.fullmatch(total[1]) and set(kinds) == {"decimal"}
        return bool(averages) or kinds in ([], ["text"])
    sums = {*layout.results.values(), *(layout.params.get(name) for name in _ADDED_UP)}
    spare = {place for place in filled if place not in layout.used and filled[place][-1].isdigit()}
    return filled.keys() <= sums | spare and UNCALCULATED not in filled.values()


def other_instrument(text: str, contracts: Sequence[str]) -> str:
    """The code of an instrument that this method is not about, or "" if it may be a slip."""
    series = word_matching.split_ticker(text)
    if series:
        return "" if series[0] in contracts else series[0]
    if text in _PRODUCTS:
        return "" if any(each.startswith(text) for each in contracts) else text
    if not _A_CODE.fullmatch(text) or (
        text[:3] in _PRODUCTS and not re.fullmatch("...[ABCDEILOPRSTWY][0-9]+", text)
    ):
        return ""
    return text if len(text) < 7 else text[:3]
