"""Float estimates with an error bound."""

import math

from b3_reference.exact import Real

# About five times a double's rounding error, for each conversion, operation and unit of exponent.
_STEP_ERROR = 5e-16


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
