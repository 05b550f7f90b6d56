"""Slips in reading a map, each counted only where a system that made it would fail the case."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations, product
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case
from b3_conformance.topics.random_choices import DAY, Date, as_json
from b3_reference.exact import CENT
from tools.cover.telling_inputs import fails

_Entries = dict[str, Any]
_Slips = Iterator[tuple[str, _Entries]]
_LONG_NAME, _MOST_KEYS_COMPARED = 12, 6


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


def _moved(shares: _Entries, source: str, target: str, part: Decimal) -> _Entries:
    changed = {source: Decimal(shares[source]) - part, target: Decimal(shares[target]) + part}
    return shares | as_json(changed)


def _sums_in_floats(shares: _Entries) -> _Slips:
    """The entries on one side of a key, where floats add up to a little less or more."""
    keys = sorted(shares, key=int)
    for cut, order, from_the_whole in product(range(1, len(keys)), (1, -1), (False, True)):
        for part, own, other in ((keys[cut:], cut, cut - 1), (keys[:cut], cut - 1, cut)):
            exact = sum(Decimal(shares[key]) for key in part)
            whole, total = 100 * from_the_whole, -100.0 * from_the_whole
            for key in part[::order]:  # sum() makes up for such errors from Python 3.12.
                total += float(shares[key])
            if error := total - float(exact - whole):
                way = "from the smallest" if order > 0 else "from the largest"
                how = "taken off 100 as floats" if from_the_whole else "added as floats"
                taken = _moved(shares, keys[other], keys[own], CENT.copy_sign(Decimal(error)))
                yield f"{how} {way}, to {float(exact):g}", taken


def _lost_ends(shares: _Entries, formation: str) -> _Slips:
    """As where a table has no column for the rarest sizes."""
    keys, commonest = sorted(shares, key=int), max(shares, key=lambda key: Decimal(shares[key]))
    for key in (*keys[-2:], keys[0]):
        if abs(int(key) - int(commonest)) > 1:
            taken = _moved(shares, key, commonest, Decimal(shares[key]))
            yield f"key {key} that tells with formation {formation}", taken


def _confused_names(days: _Entries) -> _Slips:
    for one, other in combinations(list(days)[:_MOST_KEYS_COMPARED], 2):
        for text, alike in (
            ("names that differ in zeros", one.lstrip("0") == other.lstrip("0")),
            ("names that differ in case", one.lower() == other.lower()),
            ("names that differ late", one[:_LONG_NAME] == other[:_LONG_NAME]),
        ):
            if alike:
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
    """At 30 days to the month the 31st is as old as a neighbour, and the names decide."""
    names = {Date.fromisoformat(day): name for name, day in days.items()}
    for day, name in names.items():
        later = names.get(day + DAY)
        if later and later < name and 31 in (day.day, (day + DAY).day):
            text = "the 31st and the 1st" if day.day == 31 else "the 30th and the 31st"
            yield text, days | {name: days[later], later: days[name]}
