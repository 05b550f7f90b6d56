"""Holds a table's values to their believable ranges, and says how its units were taken."""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import Any

from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import units
from b3_conformance.tables.believable import ANYTHING, IN_RATE, believable, guess
from b3_conformance.tables.columns import Column

_Values = dict[str, list[Any]]
_LIKE_A_FRACTION = 0.4


def check_rows(
    method: str, inputs: Sequence[Column], values: _Values, faults: dict[int, str]
) -> None:
    _take_traded_rates(method, inputs, values)
    for column in inputs:
        for place, cause in _unbelievable(method, column, values):
            faults.setdefault(place, cause)


def review(
    method: str, inputs: Sequence[Column], outputs: Sequence[Column], values: _Values
) -> Iterator[str]:
    """Of the first rows. Raises `CannotRun` for a column that seems to be in another unit."""
    for column in (each for each in (*inputs, *outputs) if each.is_number):
        if column.convert != units.Conversion():
            compounded = ", and compounded to % a year" * (column.convert.periods > 1)
            yield f'"{column.title}" is read as {units.described(column.unit)}{compounded}.'
        if column.unit.unknown:
            yield f'"{column.title}": "{column.unit.unknown}" is no unit known here.'
    if values and _take_traded_rates(method, inputs, values):
        yield "DI1 and DAP trade in rate, so their traded prices are read as rates."
    for column in inputs if values else ():
        given = [each for each in values[column.field.name] if each is not None]
        causes = [cause for _, cause in _unbelievable(method, column, values)]
        if 2 * len(causes) > len(given):
            raise CannotRun(causes[0])
        is_a_rate = column.field.name in ("rate_pct", "trade_rate_pct", "cdi_share_pct")
        if (
            is_a_rate
            and given
            and not column.unit.insisted
            and column.convert == units.Conversion()
        ):
            yield from _all_small(column, list(map(float, given)), values)


def _all_small(column: Column, numbers: list[float], values: _Values) -> Iterator[str]:
    is_a_share = column.field.name == "cdi_share_pct"
    if not 0 < max(map(abs, numbers)) < (1.5 if is_a_share else _LIKE_A_FRACTION):
        return
    doubt = f"column {column.title}: its values look like fractions, and are read as percentages"
    advice = f'If they are fractions, give --unit "{column.title}=fraction"'
    if set(values.get("contract", ())) & set(IN_RATE):
        raise CannotRun(f"{doubt}. {advice}; {_insist(column)}")
    yield f"WARNING: {doubt}. {advice}."


def _take_traded_rates(method: str, inputs: Sequence[Column], values: _Values) -> bool:
    """One column of a broker's holds the prices of some contracts and the rates of others."""
    column = next((each for each in inputs if each.field.name == "trade_price"), None)
    if not column or column.unit.insisted or "contract" not in values:
        return False
    prices, moved = values["trade_price"], False
    for place, (contract, price) in enumerate(zip(values["contract"], prices, strict=True)):
        if price and contract in IN_RATE:
            least, most = believable(method, contract, "trade_rate_pct")
            rates = (
                values.setdefault("trade_rate_pct", [None] * len(prices))
                if float(price) <= most
                else None
            )
            if rates and rates[place] is None and max(least, _LIKE_A_FRACTION) <= float(price):
                rates[place], prices[place], moved = price, None, True
    return moved


def _unbelievable(method: str, column: Column, values: _Values) -> Iterator[tuple[int, str]]:
    name = column.field.name
    if column.field.kind != "decimal" or column.unit.insisted:
        return
    contracts = values.get("contract") or [""]
    ranges = {each: believable(method, each or "", name) for each in set(contracts)}
    if set(ranges.values()) == {ANYTHING}:
        return
    if len(ranges) == 1 and not column.field.container and None not in values[name]:
        (least, most), numbers = next(iter(ranges.values())), list(map(float, values[name]))
        if least <= min(numbers, default=least) and max(numbers, default=most) <= most:
            return
    for place, (contract, value) in enumerate(
        zip(values.get("contract") or repeat(""), values[name], strict=False)
    ):
        if value is None or contract is None:
            continue
        allowed = ranges[contract]
        for each in value.values() if column.field.container else (value,):
            if not allowed[0] <= float(each) <= allowed[1]:
                span = " ".join(filter(None, (str(allowed), units.own_unit(name))))
                hint = "".join(f"; {text}" for text in [guess(name, contract, float(each))] if text)
                yield (
                    place,
                    f"column {column.title}: {each} is not believable for {name}, which runs {span}"
                    f'{hint}. Say its unit with --unit "{column.title}=UNIT", or {_insist(column)}',
                )
                break


def _insist(column: Column) -> str:
    return f'insist with --unit "{column.title}={units.AS_IS}"'
