import decimal
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from b3_reference.exact import Real, fits, growth, quotient, round_nearest, truncate


@pytest.mark.parametrize(
    ("value", "truncated", "half_up", "half_even"),
    [
        (25000 * (growth(Decimal("0.015"), 252) - 1), "375.00", "375.00", "375.00"),
        (growth(Decimal("0.21"), 126), "1.10", "1.10", "1.10"),
        (growth(Decimal("0.21"), 126) * Decimal("0.15"), "0.16", "0.17", "0.16"),
        (100000 * growth(Decimal("1.048"), -252), "48828.12", "48828.13", "48828.12"),
        (quotient(-1, 8), "-0.12", "-0.13", "-0.12"),
        (quotient(3, 8), "0.37", "0.38", "0.38"),
        (quotient(-2, 3), "-0.66", "-0.67", "-0.67"),
        (Decimal("-0.001"), "0.00", "0.00", "0.00"),
    ],
)
def test_rounding_on_a_boundary(value, truncated, half_up, half_even):
    got = truncate(value, 2), round_nearest(value, 2), round_nearest(value, 2, lambda: True)
    assert tuple(map(str, got)) == (truncated, half_up, half_even)


def test_a_value_a_hair_from_a_boundary_falls_on_its_own_side():
    hair = Decimal("1e-60")
    assert truncate(Real(base=Decimal(4), root=2) - hair, 2) == Decimal("1.99")
    just_over = Real(base=Decimal("4." + "0" * 80 + "1"), root=2)
    assert truncate(just_over, 2) == 2
    assert not fits(just_over, 2)


@given(st.integers(-(10**12), 10**12), st.integers(1, 10**6), st.integers(0, 8))
def test_quotients_round_as_fractions_do(dividend, divisor, places):
    exact = Fraction(dividend, divisor)
    assert truncate(quotient(dividend, divisor), places) == Fraction(
        int(exact * 10**places), 10**places
    )
    assert round_nearest(quotient(dividend, divisor), places, lambda: True) == round(exact, places)


@given(
    st.integers(1, 10**12),
    st.integers(1, 10**7),
    st.integers(-3000, 3000).filter(lambda n: n % 252),
)
def test_powers_agree_with_two_hundred_digits(cents, rate, days):
    value, yearly = Decimal(cents).scaleb(-2), Decimal(rate).scaleb(-7)
    with decimal.localcontext(prec=200):
        close = (value * (1 + yearly) ** (Decimal(days) / 252)).quantize(Decimal("1e-150"))
        expected = close.quantize(Decimal("0.01"), decimal.ROUND_DOWN)
    assert truncate(value * growth(yearly, days), 2) == expected
