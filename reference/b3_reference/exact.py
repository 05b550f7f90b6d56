"""Exact arithmetic.

Sums and products of decimals are exact under `EXACT`. A quotient or a fractional power is kept
unevaluated as a `Real` until it is rounded, and the rounding is then decided exactly: 25000 x
(1.015^(252/252) - 1) truncates to 375.00, not 374.99.
"""

import decimal
import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from b3_reference import shortcuts

EXACT = decimal.Context(
    prec=decimal.MAX_PREC,
    rounding=decimal.ROUND_HALF_EVEN,
    Emax=decimal.MAX_EMAX,
    Emin=decimal.MIN_EMIN,
    clamp=0,
    traps=[decimal.Inexact, decimal.InvalidOperation, decimal.FloatOperation],
)
ZERO, ONE, CENT = Decimal(0), Decimal(1), Decimal("0.01")
YEAR_DAYS = 252


@dataclass(frozen=True, slots=True)
class Real:
    """The number (scale x base^(power/root) + offset) / divisor, with a positive base."""

    scale: Decimal = ONE
    base: Decimal = ONE
    power: int = 1
    root: int = 1
    offset: Decimal = ZERO
    divisor: Decimal = ONE

    def __mul__(self, factor: Decimal | int) -> "Real":
        scale, offset = EXACT.multiply(self.scale, factor), EXACT.multiply(self.offset, factor)
        return Real(scale, self.base, self.power, self.root, offset, self.divisor)

    __rmul__ = __mul__

    def __add__(self, term: Decimal | int) -> "Real":
        offset = EXACT.fma(self.divisor, term, self.offset)
        return Real(self.scale, self.base, self.power, self.root, offset, self.divisor)

    def __sub__(self, term: Decimal | int) -> "Real":
        return self + EXACT.minus(term)

    def __rsub__(self, term: Decimal | int) -> "Real":
        return self * -1 + term

    def __truediv__(self, divisor: Decimal | int) -> "Real":
        divisor = EXACT.multiply(self.divisor, divisor)
        return Real(self.scale, self.base, self.power, self.root, self.offset, divisor)

    def __str__(self) -> str:
        """Twelve decimals, with dots if there are more."""
        shown = truncate(self, 12)
        return f"{EXACT.normalize(shown):f}" if fits(self, 12) else f"{shown:f}..."


def pct(value: Decimal) -> Decimal:
    return EXACT.scaleb(value, -2)


def basis_points(value: Decimal) -> Decimal:
    return EXACT.scaleb(value, -4)


def growth(yearly_rate: Decimal, days: int) -> Real:
    """(1 + rate)^(days/252). Negative days discount."""
    return Real(base=EXACT.add(1, yearly_rate), power=days, root=YEAR_DAYS)


def quotient(dividend: Decimal | int, divisor: Decimal | int) -> Real:
    return Real(scale=Decimal(dividend), divisor=Decimal(divisor))


def truncate(value: Real | Decimal, places: int) -> Decimal:
    """Towards zero."""
    halves, exact = locate(value, places)
    whole = exact and halves % 2 == 0
    return _decimal(halves // 2 + (halves < 0 and not whole), places)


def round_nearest(
    value: Real | Decimal, places: int, ties_to_even: Callable[[], bool] = lambda: False
) -> Decimal:
    """To the nearest. A tie goes away from zero, unless `ties_to_even`, asked only then."""
    halves, exact = locate(value, places)
    below = halves // 2
    if exact and halves % 2:
        return _decimal(below + (below % 2 if ties_to_even() else below >= 0), places)
    return _decimal(below + halves % 2, places)


def fits(value: Real | Decimal, places: int) -> bool:
    """Whether the value has no more than `places` decimals."""
    halves, exact = locate(value, places)
    return exact and halves % 2 == 0


def locate(value: Real | Decimal, places: int) -> tuple[int, bool]:
    """The value in halves of the last place, rounded down, and whether nothing was dropped."""
    unit = 2 * 10**places
    if isinstance(value, Decimal):
        numerator, denominator = value.as_integer_ratio()
        halves, rest = divmod(numerator * unit, denominator)
        return halves, not rest
    estimate = shortcuts.halves(value, unit)
    return locate_exactly(value, places) if estimate is None else (estimate, False)


def locate_exactly(value: Real, places: int) -> tuple[int, bool]:
    per_unit = 2 * 10**places / Fraction(value.divisor)
    scale, offset = Fraction(value.scale) * per_unit, Fraction(value.offset) * per_unit
    exponent = Fraction(value.power, value.root)
    power = _rational_power(Fraction(value.base), exponent) if scale else Fraction(0)
    if power is not None:
        halves = scale * power + offset
        return math.floor(halves), halves.denominator == 1
    # An irrational number is never on a boundary, so enough digits always settle it.
    digits = 40
    while True:
        context = EXACT.copy()
        context.prec = digits
        context.clear_traps()
        close = context.divide(exponent.numerator, exponent.denominator)
        term = scale * Fraction(context.power(context.plus(value.base), close))
        error = abs(term) / 10 ** (digits - 10)
        low, high = math.floor(term + offset - error), math.floor(term + offset + error)
        if low == high:
            return low, False
        digits *= 2


def _rational_power(base: Fraction, exponent: Fraction) -> Fraction | None:
    above = _integer_root(base.numerator, exponent.denominator)
    below = above and _integer_root(base.denominator, exponent.denominator)
    return Fraction(above, below) ** exponent.numerator if above and below else None


def _integer_root(number: int, degree: int) -> int | None:
    root = 1 << -(-number.bit_length() // degree)
    while (closer := ((degree - 1) * root + number // root ** (degree - 1)) // degree) < root:
        if not closer:
            break
        root = closer
    return root if root**degree == number else None


def _decimal(units: int, places: int) -> Decimal:
    return EXACT.scaleb(Decimal(units), -places)
