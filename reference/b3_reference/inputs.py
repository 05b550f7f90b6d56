"""The types of the rules' arguments, and the decorator that holds callers to them."""

import dataclasses
import datetime
import decimal
import functools
import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NamedTuple,
    ParamSpec,
    TypeAlias,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

from b3_reference.errors import InvalidInput, missing
from b3_reference.exact import EXACT

MAX_DIGITS = 15
"""Before the decimal point."""
MAX_DECIMALS = 24


class Limit(NamedTuple):
    holds: Callable[[Any], object]
    wanted: str


Date: TypeAlias = datetime.date
Quantity: TypeAlias = Annotated[int, Limit(lambda n: n > 0, "1 or more")]
Count: TypeAlias = Annotated[int, Limit(lambda n: n >= 0, "0 or more")]
Positive: TypeAlias = Annotated[Decimal, Limit(lambda x: x > 0, "above 0")]
NotNegative: TypeAlias = Annotated[Decimal, Limit(lambda x: x >= 0, "0 or more")]
RatePct: TypeAlias = Annotated[
    Decimal, Limit(lambda x: -99 <= x <= 10_000, "a percentage from -99 to 10000")
]
Month: TypeAlias = Annotated[
    str, Limit(re.compile(r"[12][0-9]{3}-(0[1-9]|1[0-2])").fullmatch, "a month, as 2024-05")
]
Time: TypeAlias = Annotated[
    str, Limit(re.compile(r"([01][0-9]|2[0-3]):[0-5][0-9]").fullmatch, "a time, as 18:00")
]
Prices: TypeAlias = Mapping[Date, Positive]
Rates: TypeAlias = Mapping[Date, RatePct]
Side: TypeAlias = Literal["buy", "sell"]
Investor: TypeAlias = Literal["resident", "non-resident", "non-resident-2687"]
Instruction: TypeAlias = Literal["exercise", "block"]

_Check: TypeAlias = Callable[[Any], str | None]
"""Says what was wanted instead of the value, or nothing if it will do."""
P = ParamSpec("P")
R = TypeVar("R")


RULES: dict[str, Callable[..., Any]] = {}
"""By the protocol's name for its question, each rule that has been imported."""


def rule(question: str) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Checks the keyword arguments against their annotations, and runs in exact arithmetic."""

    def register(function: Callable[P, R]) -> Callable[P, R]:
        RULES[question] = checked = _checking(function)
        return checked

    return register


def _checking(function: Callable[P, R]) -> Callable[P, R]:
    @functools.cache
    def checks() -> dict[str, _Check]:
        hints = get_type_hints(function, include_extras=True)
        return {name: check_for(hint) for name, hint in hints.items() if name != "return"}

    @functools.wraps(function)
    def checked(*args: P.args, **kwargs: P.kwargs) -> R:
        by_name = checks()
        with decimal.localcontext(EXACT):
            for name, value in kwargs.items():
                if name in by_name and (wanted := by_name[name](value)):
                    raise InvalidInput(name, f"expected {wanted}")
            rules: Any = kwargs.get("rules")
            if rules and rules.parameters.series_values and kwargs.get("month"):
                kwargs["rules"] = dataclasses.replace(rules, series=kwargs["month"])
            return function(*args, **kwargs)

    return checked


def value_on(series: Mapping[Date, Decimal] | None, name: str, day: Date) -> Decimal:
    """A market value that a formula needs. It is never guessed."""
    if series is None or day not in series:
        raise missing(name, day)
    return series[day]


def require_order(start_name: str, start: Date, end_name: str, end: Date) -> None:
    if end < start:
        raise InvalidInput(end_name, f"{end} is before {start_name} ({start})")


def require_one(**alternatives: object) -> None:
    if sum(value is not None for value in alternatives.values()) != 1:
        raise InvalidInput(
            next(iter(alternatives)), f"give exactly one of {', '.join(alternatives)}"
        )


def check_for(hint: Any) -> _Check:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin in (Union, UnionType):
        (present,) = (check_for(option) for option in arguments if option is not NoneType)
        return lambda value: None if value is None else present(value)
    if origin is Annotated:
        plain, (holds, wanted) = check_for(arguments[0]), arguments[1]
        return lambda value: plain(value) or (None if holds(value) else _got(wanted, value))
    if origin is Literal:
        choices = f"one of {', '.join(arguments)}"
        return lambda value: None if value in arguments else _got(choices, value)
    if origin is Mapping:
        key, item = map(check_for, arguments)
        return lambda value: _first(map(key, value)) or _first(map(item, value.values()))
    if origin is Sequence:
        each = check_for(arguments[0])
        return lambda value: _first(map(each, value))
    if hint is Decimal:
        return _decimal
    if hint is int:
        return _integer
    if hint is datetime.date:
        return lambda value: None if _is_date(value) else _got("a date", value)
    return lambda value: None if isinstance(value, hint) else _got(f"a {hint.__name__}", value)


def _is_date(value: Any) -> bool:
    # A datetime is a date too, but cannot be compared with one.
    return isinstance(value, datetime.date) and not isinstance(value, datetime.datetime)


def _decimal(value: Any) -> str | None:
    if not isinstance(value, Decimal) or not value.is_finite():
        return _got("a finite Decimal", value)
    if value and (value.adjusted() >= MAX_DIGITS or _has_fraction(value.scaleb(MAX_DECIMALS))):
        return _got(f"at most {MAX_DIGITS} digits before the point and {MAX_DECIMALS} after", value)
    return None


def _has_fraction(value: Decimal) -> bool:
    return value != value.to_integral_value()


def _integer(value: Any) -> str | None:
    if type(value) is int and abs(value) < 10**MAX_DIGITS:
        return None
    wanted = f"an integer of at most {MAX_DIGITS} digits"
    return wanted if type(value) is int else _got(wanted, value)


def _first(faults: "map[str | None]") -> str | None:
    return next(filter(None, faults), None)


def _got(wanted: str, value: object) -> str:
    return f"{wanted}; got {str(value)[:60]}"
