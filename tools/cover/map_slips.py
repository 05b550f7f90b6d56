"""Slips in reading a map, each counted only where a system that made it would fail the case."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations, pairwise, product
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case
from b3_conformance.topics.random_choices import DAY, Date, as_json
from b3_reference.exact import CENT
from tools.cover.telling_inputs import fails

_Entries = dict[str, Any]
_Slips = Iterator[tuple[str, _Entries]]
_LONG_NAME, _MOST_KEYS_COMPARED, _MANY_ENTRIES = 12, 6, 24
_SUMS = {
    "added as floats": (0, 1),
    "taken off 100 as floats": (100, 1),
    "added as fractions": (0, 100),
}


def slips(case: Case) -> Iterator[str]:
    for name, entries in case.params.items():
        field = param_fields(case.method)[name]
        if field.container != "map" or field.kind == "integer":
            continue
        if field.kind == "decimal":
            ways = [*_sums_in_floats(entries), *_lost_ends(entries, case.params["formation"])]
        else:
            ways = [*_confused_names(entries), *_lost_ages(entries, case.params["date"])]
            ways += _tied_at_a_months_end(entries)
        yield from (f"{name}: {t}" for t, taken in ways if fails(case, case.params | {name: taken}))
    yield from _of_choices(case)


def _of_choices(case: Case) -> Iterator[str]:
    """A long queue of them is cut, or one account's choice is taken for its namesake's too."""
    chosen = case.params.get("chosen_lots", {})
    if len(chosen) > _MANY_ENTRIES:
        oldest = sorted(chosen, key=case.params["opening_dates"].__getitem__)[:_MANY_ENTRIES]
        kept = case.params | {"chosen_lots": {name: chosen[name] for name in oldest}}
        yield from ["chosen_lots: the last of many tells"] * fails(case, kept)
    for text, *names in _alike(case.params["long_positions"]) if chosen else ():
        lots = [chosen[name] for name in names if name in chosen]
        taken = case.params | {"chosen_lots": chosen | dict.fromkeys(names, sum(lots))}
        yield from [f"chosen_lots: {text}"] * (len(lots) == 1 and fails(case, taken))


def _moved(shares: _Entries, source: str, target: str, part: Decimal) -> _Entries:
    changed = {source: Decimal(shares[source]) - part, target: Decimal(shares[target]) + part}
    return shares | as_json(changed)


def _sums_in_floats(shares: _Entries) -> _Slips:
    """The entries on one side of a key, where floats add up to a little less or more."""
    keys = sorted(shares, key=int)
    for cut, order, how in product(range(1, len(keys)), (1, -1), _SUMS):
        whole, unit = _SUMS[how]
        for part, own, other in ((keys[cut:], cut, cut - 1), (keys[:cut], cut - 1, cut)):
            exact, total = sum(Decimal(shares[key]) for key in part), float(-whole)
            for key in part[::order]:  # sum() makes up for such errors from Python 3.12.
                total += float(Decimal(shares[key]) / unit)
            if error := total - float((exact - whole) / unit):
                way = "from the smallest" if order > 0 else "from the largest"
                taken = _moved(shares, keys[other], keys[own], CENT.copy_sign(Decimal(error)))
                yield f"{how} {way}, to {float(exact):g}", taken


def _lost_ends(shares: _Entries, formation: str) -> _Slips:
    """As where a table has no column for the rarest sizes."""
    keys, commonest = sorted(shares, key=int), max(shares, key=lambda key: Decimal(shares[key]))
    for key, gap in pairwise(keys):
        if Decimal(shares[key]) and not Decimal(shares[gap]):
            yield "a share below an empty key", _moved(shares, key, commonest, Decimal(shares[key]))
    for key in (*keys[-2:], keys[0]):
        if abs(int(key) - int(commonest)) > 1:
            taken = _moved(shares, key, commonest, Decimal(shares[key]))
            yield f"key {key} that tells with formation {formation}", taken


def _alike(entries: _Entries) -> Iterator[tuple[str, str, str]]:
    for one, other in combinations(list(entries)[:_MOST_KEYS_COMPARED], 2):
        for text, alike in (
            ("names that differ in zeros", one.lstrip("0") == other.lstrip("0")),
            ("names that differ in case", one.lower() == other.lower()),
            ("names that differ late", one[:_LONG_NAME] == other[:_LONG_NAME]),
        ):
            yield from [(text, one, other)] * alike


def _confused_names(days: _Entries) -> _Slips:
    for text, one, other in _alike(days):
        older, newer = sorted((one, other), key=days.__getitem__)
        yield text, days | {one: days[other], other: days[one]}
        for kept, lost, way, taken_for in (
            (older, newer, 1, f"{text}, as the older"),
            (newer, older, -1, f"{text}, as the newer"),
        ):
            yield taken_for, days | {lost: str(Date.fromisoformat(days[kept]) + DAY * way)}


def _lost_ages(days: _Entries, today: str) -> _Slips:
    """Of dates over a year old, the order of the names is taken for theirs."""
    ages = {key: Date.fromisoformat(today) - Date.fromisoformat(day) for key, day in days.items()}
    old = sorted(key for key, age in ages.items() if age.days > 366)
    in_turn = dict(zip(old, sorted(days[key] for key in old), strict=True))
    yield from [("an age of over a year that tells", days | in_turn)] * (len(old) > 1)


def _tied_at_a_months_end(days: _Entries) -> _Slips:
    """At 30 days to the month the 31st is as old as a neighbour, and a name or a place decides."""
    names = {Date.fromisoformat(day): name for name, day in days.items()}
    for day, name in names.items():
        later = names.get(day + DAY)
        if later and 31 in (day.day, (day + DAY).day):
            text = "the 31st and the 1st" if day.day == 31 else "the 30th and the 31st"
            listed_first = list(days).index(later) < list(days).index(name)
            for way, holds in (("name", later < name), ("place", listed_first)):
                swapped = days | {name: days[later], later: days[name]}
                yield from [(f"{text}, the newer first by {way}", swapped)] * holds
