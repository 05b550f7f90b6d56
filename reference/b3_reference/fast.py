"""The only place where floats touch money: estimates that say when they cannot be trusted.

Each function gives the answer of the exact path in `exact`, or None when the estimate lies too
near a rounding boundary to tell. A property test holds them to that path at the boundaries.
"""

import math

# About five times a double's rounding error, for each conversion, operation and unit of exponent.
_STEP_ERROR = 5e-16


def floor_of_power(scale: float, base: float, exponent: float, offset: float) -> int | None:
    """The floor of `scale * base**exponent + offset`, if that is certainly not an integer."""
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
