"""Checks the keys, units and values of an amendment's parameters."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from b3_adapters.protocol.validation import shown, suggestion
from b3_conformance.support.errors import CannotRun
from b3_reference.contracts.holiday_moves import HOLIDAY_MOVES
from b3_reference.exact import EXACT, fits
from b3_reference.parameters import Dated, Parameters, as_parameter, published

_UNITS = {"bp": "bp", "bps": "bp", "%": "pct", "day": "days", "month": "months", "year": "years"}
_UNIT_ENDING = re.compile(r"_(bps?|pct|percent|days?|months?|years?|kg|m)$")
_WITH_UNIT = re.compile(r"([0-9]{1,12}(?:\.[0-9]{1,12})?) ?([a-z%]*)")
_MAY_BE_ZERO = ("_pct", "_bp", "settlement_days", "notice_days", "trading_ends_days", "window_days")
_DAYS_OF_THE_MONTH = ("expiry_day", "anniversary_day", "window_first_day", "window_last_day")
_PATTERNS = {
    r"([01][0-9]|2[0-3]):[0-5][0-9]": 'a time, as "18:00"',
    r"[2-8]-[0-9]{1,2}": 'a coffee type, as "4-25"',
}
_ORDERED = {"floor_bp": "cap_bp", "window_first_day": "window_last_day"}


def checked_value(key: str, value: Any, where: str) -> Any:
    histories = published().histories
    if key not in histories:
        raise CannotRun(f"{where}: {_unknown_key(key)}")
    name, old = key.rpartition(".")[2], histories[key][-1].value
    if name == "expiry_rule":
        raise CannotRun(f"{where}: it names code and cannot be amended; its days and months can")
    if isinstance(old, int | Decimal) and not isinstance(old, bool):
        return _number(name, _without_unit(name, value, where), type(old), where)
    value = as_parameter(name, value)
    if wanted := _other_fault(name, value, old):
        raise CannotRun(f"{where}: expected {wanted}; got {shown(value)}")
    return value


def require_consistent(parameters: Parameters, values: Mapping[str, Dated], where: str) -> None:
    for key, dated in values.items():
        subject, _, name = key.rpartition(".")
        for lower, upper in _ORDERED.items():
            if name not in (lower, upper):
                continue
            pair = [parameters.histories[f"{subject}.{each}"] for each in (lower, upper)]
            for day in {d.start for history in pair for d in history if d.start >= dated.start}:
                least, most = (parameters.on(f"{subject}.{n}", day).value for n in (lower, upper))
                if least > most:
                    raise CannotRun(
                        f"{where}: {key} conflicts: from {day}, {lower} ({least}) would be above "
                        f"{upper} ({most}); check the unit, or change both"
                    )


def _unknown_key(key: str) -> str:
    histories = published().histories
    bare = _UNIT_ENDING.sub("", key)
    for known in histories:
        if _UNIT_ENDING.sub("", known) == bare:
            return f"wrong or missing unit; the parameter is {known}"
    hint = suggestion(key, histories) or "; `b3-conformance list parameters` shows them all"
    return f"no such parameter{hint}"


def _without_unit(name: str, value: Any, where: str) -> Any:
    """A number may be a string with its unit, such as "7 bp"."""
    found = _WITH_UNIT.fullmatch(value.strip().lower()) if isinstance(value, str) else None
    if not found:
        return value
    number, unit = Decimal(found[1]), _UNITS.get(found[2], found[2])
    if unit and not name.endswith(f"_{unit}"):
        places = {("pct", "bp"): 2, ("bp", "pct"): -2}.get((unit, name.rpartition("_")[2]))
        fix = f"{EXACT.scaleb(number, places):f}" if places else "a plain number"
        raise CannotRun(f'{where}: "{value}" is in the wrong unit for {name}; write {fix}')
    return number


def _number(name: str, value: Any, kind: type, where: str) -> int | Decimal:
    if type(value) not in (int, Decimal) or not Decimal(value).is_finite():
        raise CannotRun(
            f"{where}: expected a number, with a point for decimals; got {shown(value)}"
        )
    most = 10**9
    if kind is int:
        most = 28 if name in _DAYS_OF_THE_MONTH else 12 if name.endswith("_decimals") else 1000
    most = 100 if name.endswith("_pct") else most
    zero = name.endswith(_MAY_BE_ZERO)
    number = Decimal(value)
    if not 0 <= number <= most or not (number or zero) or (number and number.adjusted() < -12):
        raise CannotRun(
            f"{where}: expected {'0' if zero else 'above 0 and'} up to {most}; got {value}"
        )
    if not fits(number, 0 if kind is int else 12):
        wanted = "a whole number" if kind is int else "at most 12 decimals"
        raise CannotRun(f"{where}: expected {wanted}; got {value}")
    return int(number) if kind is int else number


def _other_fault(name: str, value: Any, old: Any) -> str | None:
    if isinstance(old, bool | datetime.date):
        wanted = "true or false" if isinstance(old, bool) else "a date, as 2026-12-31"
        return None if type(value) is type(old) else wanted
    if name == "months":
        valid = isinstance(value, tuple) and all(type(n) is int and 1 <= n <= 12 for n in value)
        return None if valid and value else "a list of months from 1 to 12"
    if isinstance(old, tuple):
        valid = isinstance(value, tuple) and all(isinstance(item, str) for item in value)
        return None if valid else f"a list of words, as {list(old)}"
    for pattern, wanted in _PATTERNS.items():
        if re.fullmatch(pattern, old):
            return None if isinstance(value, str) and re.fullmatch(pattern, value) else wanted
    words = _words(name)
    hint = suggestion(value, words) if isinstance(value, str) else ""
    return None if value in words else f"one of {', '.join(words)}{hint}"


def _words(name: str) -> list[str]:
    """The values of a parameter of this name that the rules are known to handle."""
    if name == "holiday_move":
        return list(HOLIDAY_MOVES)
    if name.endswith("_calendar"):
        return ["business", "trading"]
    if name.endswith("_rate"):
        return ["reference", "ptax"]
    if name.endswith("_settlement"):
        return ["gross", "net"]
    histories = published().histories.items()
    return sorted(
        {d.value for key, history in histories if key.endswith(f".{name}") for d in history}
    )
