"""Market series from side files, each in the protocol's unit."""

import datetime
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.protocol.validation import suggestion
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import units, word_matching
from b3_conformance.tables.believable import believable, guess
from b3_conformance.tables.columns import checked_conversion, stated_unit
from b3_conformance.tables.series_files import Dated, read_dated

_MARGIN = datetime.timedelta(70)


class Series:
    def __init__(self, values: Mapping[str, str], notes: Sequence[str] = ()) -> None:
        self.notes = notes
        self.values = dict(sorted(values.items()))
        self._days = list(self.values)

    def around(self, days: Sequence[str]) -> dict[str, str]:
        """The stretch that a request with these dates can need, and the last value before it."""
        first = datetime.date.fromisoformat(max(min(days), "1900-01-01")) - _MARGIN
        last = datetime.date.fromisoformat(min(max(days), "2200-01-01")) + _MARGIN
        start = max(bisect_left(self._days, str(first)) - 1, 0)
        return {
            day: self.values[day] for day in self._days[start : bisect_right(self._days, str(last))]
        }


def read_series(
    flags: Iterable[str], decimal: str | None, dates: str | None, given_units: Mapping[str, str]
) -> dict[str, Series]:
    """From each `--series NAME=FILE`."""
    known = {
        f.name: f for m in METHODS for f in param_fields(m).values() if f.container == "series"
    }
    found = {}
    for flag in flags:
        name, equals, path = flag.partition("=")
        field = next(
            (known[each] for each in word_matching.fields_named(name) if each in known), None
        )
        if not equals or field is None:
            hint = suggestion(name, known) or f"; the names are {', '.join(known)}"
            raise CannotRun(f"series: expected NAME=FILE; got {flag}{hint}")
        file, _, column = (
            (path, "", "")
            if Path(path).exists()
            else path.rpartition("#")
            if "#" in path
            else (path, "", "")
        )
        dated = read_dated(Path(file), column, field._replace(container=""), decimal, dates)
        unit = stated_unit(dated.title, given_units, field.name, name)
        found[field.name] = _in_our_unit(dated, field.name, unit, file)
    return found


def with_series(
    method: str, params: dict[str, Any], series: Mapping[str, Series]
) -> dict[str, Any]:
    fields = param_fields(method)
    days = [
        v
        for name, v in params.items()
        if fields[name].kind == "date" and not fields[name].container
    ]
    if "month" in params and (not days or method == "options.idi_exercise"):
        days.append(f"{params['month']}-01")
    wanted = (name for name in series if name in fields and name not in params and days)
    return params | {name: series[name].around(days) for name in wanted}


def _in_our_unit(dated: Dated, name: str, unit: units.Unit, file: str) -> Series:
    values, notes = dated.values, list(dated.notes)
    insist = f"insist with --unit {name}={units.AS_IS}"
    if not unit.insisted and len(values) > 1 and all(day.endswith("-01") for day in values):
        raise CannotRun(f"{file} seems to be a monthly series, and {name} is a daily one; {insist}")
    convert, distinct = checked_conversion(unit, name, name), set(values.values())
    as_given = convert == units.Conversion()
    if name == "di_rates_pct" and as_given and not unit.insisted and _is_sgs_12(distinct):
        convert = units.Conversion(periods=252)
        notes.append(f"{file} is in % a day, as SGS 12 is; it is turned back into % a year.")
    elif not as_given:
        notes.append(f"{file} is read as {units.described(unit)}, and converted.")
    converted = {value: convert(value) for value in distinct}
    allowed = believable("", "", name)
    for day, value in () if unit.insisted else values.items():
        if not allowed.least <= (number := float(converted[value])) <= allowed.most:
            span = " ".join(filter(None, (str(allowed), units.own_unit(name))))
            hint = "".join(f"; {text}" for text in [guess(name, "", number)] if text)
            raise CannotRun(
                f"{file}: {value} on {day} is not believable for {name}, which runs {span}{hint}. "
                f"Say its unit with --unit {name}=UNIT, or {insist}"
            )
    return Series({day: converted[value] for day, value in values.items()}, notes)


def _is_sgs_12(values: set[str]) -> bool:
    """A fraction of four decimals could fit by chance, so some value must have more."""
    precise = any(len(value.partition(".")[2]) > 4 for value in values)
    return precise and all(units.is_a_daily_rate(Decimal(value)) for value in values)
