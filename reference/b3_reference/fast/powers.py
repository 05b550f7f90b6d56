"""Float estimates with an error bound."""

import math
from typing import Any, TypeAlias

from b3_reference.exact import Real

# About five times a double's rounding error, for each conversion, operation and unit of exponent.
_STEP_ERROR = 5e-16
LONGEST_NUMBER = 15
"""In characters. One that is no longer is within every limit on digits."""
EXACTLY: dict[str, str] = {}
Answer: TypeAlias = tuple[dict[str, Any], dict[str, str]]
"""A result, and the tolerances of its fields."""


def floor_of(real: Real, times: int) -> int | None:
    """The floor of so many times the number, if that is certainly not an integer."""
    per_unit = times / float(real.divisor)
    scale, offset = float(real.scale) * per_unit, float(real.offset) * per_unit
    base, exponent = float(real.base), real.power / real.root
    if not 1e-100 < base < 1e100:
        return None
    logarithm = math.log(base) * exponent
    if not -200 < logarithm < 200:
        return None
    term = scale * math.exp(logarithm)
    error = _STEP_ERROR * (abs(term) * (abs(exponent) + 2 * abs(logarithm) + 4) + 2 * abs(offset))
    if not error < 0.25:
        return None
    value = term + offset
    floor = math.floor(value)
    return floor if floor < value - error and value + error < floor + 1 else None


def nearest(value: float, steps: float) -> int | None:
    """The integer nearest to a positive value reached in so many rounded steps, if certain."""
    whole = int(value + 0.5)
    return whole if 0.5 - abs(value - whole) > value * steps * _STEP_ERROR + 1e-12 else None


def below(value: float, steps: float) -> int | None:
    """The integer below a positive value reached in so many rounded steps, if certain."""
    whole = int(value)
    return whole if 0.5 - abs(value - whole - 0.5) > value * steps * _STEP_ERROR + 1e-12 else None


def in_reais(cents: int) -> str:
    digits = str(cents).zfill(3)
    return f"{digits[:-2]}.{digits[-2:]}"


def divide(dividend: int, divisor: int, to_even: bool) -> int:
    """Rounded to the nearest, of numbers that are not negative."""
    whole, rest = divmod(2 * dividend + divisor, 2 * divisor)
    return whole - 1 if to_even and not rest and whole % 2 else whole
