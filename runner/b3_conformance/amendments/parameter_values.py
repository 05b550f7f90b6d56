"""What may be amended, and the checks of a parameter's key, unit and value."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any, Literal, get_args, get_origin

from b3_adapters.protocol.validation import shown, suggestion
from b3_conformance.model.registers import meanings
from b3_conformance.support.errors import CannotRun
from b3_reference.exact import EXACT, fits
from b3_reference.parameters import Dated, as_parameter, conventions, published
from b3_reference.terms import slots

_UNITS = {"bp": "bp", "bps": "bp", "%": "pct", "day": "days", "month": "months", "year": "years"}
_UNIT_NAMES = {
    "bp": "basis points",
    "pct": "%",
    "day": "day",
    "days": "days",
    "months": "months",
    "years": "years",
    "decimals": "decimals",
    "kg": "kg",
    "m": "metres",
    "gsm": "g/m²",
    "points": "points",
    "screen": "screen number",
}
_UNIT_ENDING = re.compile(r"_(bps?|pct|percent|days?|months?|years?|kg|m)$")
_WITH_UNIT = re.compile(r"([0-9]{1,12}(?:\.[0-9]{1,12})?) ?([a-z%]*)")
_MAY_BE_ZERO = ("_pct", "_bp", "settlement_days", "notice_days", "trading_ends_days", "window_days")
_DAYS_OF_THE_MONTH = ("expiry_day", "anniversary_day", "window_first_day", "window_last_day")
_PATTERNS = {
    r"([01][0-9]|2[0-3]):[0-5][0-9]": 'a time, as "18:00"',
    r"[2-8]-[0-9]{1,2}": 'a coffee type, as "4-25"',
}
_CLAUSE_LIKE_THAT_OF = {
    "adjustment": "daily_payment_calendar",
    "final_price": "final_payment_calendar",
}


def parts_of(key: str) -> tuple[str, str]:
    """Its subject and its name."""
    subject, _, name = key.rpartition(".")
    return subject, name


@cache
def amendable() -> Mapping[str, tuple[Dated, ...]]:
    """Each key with its values. That of a convention which the subject lacks has None."""
    found = dict(published().histories)
    for subject, chosen in conventions().items():
        for name in (each for each in slots(subject) if each in meanings()):
            if (key := f"{subject}.{name}") not in found:
                found[key] = (Dated(datetime.date.min, chosen.get(name), _clause(subject, name)),)
    return found


def _clause(subject: str, name: str) -> str:
    histories = published().histories
    if history := histories.get(f"{subject}.{name}"):
        return history[-1].clause
    if name == "family":
        return _clause(subject, published().subjects[subject][0])
    return _clause(subject, _CLAUSE_LIKE_THAT_OF.get(name, slots(subject)[name].chooser))


def unit_of(name: str) -> str:
    if name.startswith("tick") and name != "tick_rule":
        return "points"
    stem, _, ending = name.rpartition("_")
    return _UNIT_NAMES.get(ending, "") if stem else ""


def checked_value(key: str, value: Any, where: str) -> Any:
    if key not in amendable():
        raise CannotRun(f"{where}: {_unknown_key(key)}")
    name, like = parts_of(key)[1], _like(key)
    if type(like) in (int, Decimal):
        return _number(key, _without_unit(name, value, where), where)
    value = as_parameter(name, value)
    if not _is_allowed(key, value):
        hint = suggestion(value, words_of(key)) if isinstance(value, str) else ""
        raise CannotRun(f"{where}: expected {allowed(key)}{hint}; got {shown(value)}")
    return value


def allowed(key: str) -> str:
    name, like, words = parts_of(key)[1], _like(key), words_of(key)
    if isinstance(like, bool | datetime.date):
        return "true or false" if isinstance(like, bool) else "a date, as 2026-12-31"
    if isinstance(like, int | Decimal):
        kind, most = "a whole number" if type(like) is int else "a number", _most(key)
        return (
            f"{kind} from 0 up to {most}"
            if name.endswith(_MAY_BE_ZERO)
            else (f"{kind} above 0 up to {most}")
        )
    if name == "months":
        return "a list of months from 1 to 12"
    if isinstance(like, tuple):
        return f"a list of words, as {list(like)}"
    return f"one of {', '.join(words)}" if words else _PATTERNS[_pattern(like)]


def words_of(key: str) -> list[str]:
    """The values that the rules are known to handle, if the parameter is a word."""
    subject, name = parts_of(key)
    slot, like = slots(subject)[name], _like(key)
    if not isinstance(like, str) or _pattern(like):
        return []
    return list(slot.options or _literals(slot.hint) or sorted(set(_namesakes(name))))


def _literals(hint: Any) -> list[str]:
    if get_origin(hint) is Literal:
        return list(get_args(hint))
    return [word for each in get_args(hint) for word in _literals(each)]


@cache
def _namesakes(name: str) -> list[Any]:
    histories = (history for key, history in amendable().items() if parts_of(key)[1] == name)
    return [dated.value for history in histories for dated in history if dated.value is not None]


def _like(key: str) -> Any:
    """A value of the right type."""
    own = amendable()[key][-1].value
    return _namesakes(parts_of(key)[1])[0] if own is None else own


def _pattern(like: str) -> str:
    return next((each for each in _PATTERNS if re.fullmatch(each, like)), "")


def _unknown_key(key: str) -> str:
    subject, name = parts_of(key)
    if name in conventions().get(subject, {}):
        return "it says what kind of contract this is, and cannot be amended"
    bare = _UNIT_ENDING.sub("", key)
    for known in amendable():
        if _UNIT_ENDING.sub("", known) == bare:
            return f"wrong or missing unit; the parameter is {known}"
    hint = suggestion(key, amendable()) or "; `b3-conformance list parameters` shows them all"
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


def _most(key: str) -> int:
    name = parts_of(key)[1]
    if type(_like(key)) is int:
        return 28 if name in _DAYS_OF_THE_MONTH else 12 if name.endswith("_decimals") else 1000
    return 100 if name.endswith("_pct") else 10**9


def _number(key: str, value: Any, where: str) -> int | Decimal:
    if type(value) not in (int, Decimal) or not Decimal(value).is_finite():
        raise CannotRun(
            f"{where}: expected a number, with a point for decimals; got {shown(value)}"
        )
    number, whole = Decimal(value), type(_like(key)) is int
    in_range = 0 <= number <= _most(key) and (number or key.endswith(_MAY_BE_ZERO))
    if not in_range or (whole and not fits(number, 0)):
        raise CannotRun(f"{where}: expected {allowed(key)}; got {value}")
    if (number and number.adjusted() < -12) or not fits(number, 12):
        raise CannotRun(f"{where}: expected at most 12 decimals; got {value}")
    return int(number) if whole else number


def _is_allowed(key: str, value: Any) -> bool:
    like = _like(key)
    if type(value) is not type(like):
        return False
    if parts_of(key)[1] == "months":
        return bool(value) and all(type(n) is int and 1 <= n <= 12 for n in value)
    if isinstance(like, tuple):
        return all(isinstance(item, str) for item in value)
    if isinstance(like, str):
        return value in words_of(key) or bool(re.fullmatch(_pattern(like) or "(?!)", value))
    return True
