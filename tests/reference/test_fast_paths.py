"""Each fast path against the plain one, above all where the value is on or by a boundary."""

import decimal
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import all_cases
from b3_conformance.topics.catalogue import generate
from b3_conformance.topics.random_choices import Dice
from b3_reference import InvalidInput, Refusal, Rules, calendars, fees
from b3_reference.exact import Real, growth, locate, locate_exactly, quotient, truncate
from b3_reference.fast.lending_fees import LendingFees
from b3_reference.fast.many_rows import quick_path
from b3_reference.parameters import Dated, published
from b3_reference.rates import unit_price
from b3_reference.readings import READINGS

rates = st.integers(1, 6_000_000).map(lambda n: Decimal(n).scaleb(-7))
terms = st.sampled_from([252, 504, -252, 126]) | st.integers(-5000, 5000)
hairs = st.integers(-3, 3).flatmap(
    lambda n: st.integers(8, 22).map(lambda e: Decimal(n).scaleb(-e))
)


@settings(max_examples=500)
@given(rates, terms, st.integers(1, 10**9), hairs, st.booleans())
def test_a_power_moved_onto_a_boundary(rate, days, scale, hair, less_one):
    value = (growth(rate, days) - less_one) * scale
    on_boundary = value - truncate(value, 30) + Decimal("123.455") + hair
    for each in (value, on_boundary, value - truncate(value, 30) + truncate(value, 2) + hair):
        assert locate(each, 2) == locate_exactly(each, 2)


def test_the_estimate_declines_what_a_float_cannot_hold():
    huge = Real(base=Decimal(101), power=25000, root=252)
    assert locate(huge, 2) == locate_exactly(huge, 2)


@settings(max_examples=500)
@given(
    mode=st.sampled_from(["normal", "direct", "otc", "compulsory"]),
    start=st.integers(-30, 30) | st.integers(-700, 900),
    days=st.integers(1, 40) | st.sampled_from([252, 504]),
    rate=rates | st.integers(1, 9000).map(lambda n: Decimal(n * 100 + 25).scaleb(-6)),
    cents=st.integers(1, 10**8),
    hair=hairs,
    readings=st.fixed_dictionaries(
        {
            "rounding-ties": st.sampled_from(["half-up", "half-even"]),
            "transition-daily-fee": st.sampled_from(["sum", "compound"]),
        }
    ),
)
def test_lending_fees_near_half_a_cent(mode, start, days, rate, cents, hair, readings):
    rules = Rules(readings=readings)
    trade_date = date(2022, 11, 11) + timedelta(start)
    loan = {
        "mode": mode,
        "trade_date": trade_date,
        "end_date": rules.business.shift(trade_date, days),
    }

    def plain(price):
        return fees.lending(**loan, price=price, quantity=1000, rate_pct=rate * 100, rules=rules)[
            :2
        ]

    # The price at which the post-trading fee is half a cent over `cents`, give or take a hair.
    per_unit = plain(Decimal(10**14))[1]
    aimed = truncate(quotient((Decimal(cents) + Decimal("0.5")) * 10**12, per_unit), 14) + hair
    assume(aimed > 0)
    for price in (truncate(aimed, 14), truncate(aimed, 2) + 1, Decimal(25)):
        quick = LendingFees(rules).cents(
            *map(str, loan.values()), f"{price:f}", 1000, str(rate * 100)
        )
        assert quick is None or [0, *quick][-2:] == [fee * 100 for fee in plain(price)]


def test_the_fast_fees_answer_an_ordinary_loan_and_leave_a_bad_one_to_the_plain_path():
    quick = LendingFees(Rules()).cents
    assert quick("normal", "2023-01-02", "2024-01-05", "25.00", 40000, "10") == [70000, 630000]
    assert quick("normal", "2023-01-02", "2022-01-05", "25.00", 40000, "10") is None
    assert quick("normal", "2023-01-02", "2024-01-05", "25.00", 0, "10") is None
    assert quick("normal", "2019-01-02", "2019-02-05", "25.00", 1, "10") is None


def both_ways(function, **arguments):
    """The shortcuts apply to the standard rules alone, so equal rules take the plain path."""

    def outcome(**rules):
        try:
            return repr(function(**arguments, **rules))
        except (Refusal, InvalidInput) as error:
            return str(error)

    return outcome(), outcome(rules=Rules())


@settings(max_examples=500)
@given(
    st.sampled_from(["DI1", "DAP"]),
    st.dates(date(2023, 11, 1), date(2024, 12, 31)),
    st.integers(2025, 2060),
    st.integers(10**5, 10**7 - 1),
    hairs,
)
def test_a_unit_price_near_half_a_cent(contract, trade_date, year, cents, hair):
    series = {"contract": contract, "month": f"{year}-08", "trade_date": trade_date}
    with decimal.localcontext(prec=50):
        # The rate at which the PU is half a cent over `cents`.
        expiry = Rules().trading.following(date(year, 8, 1 if contract == "DI1" else 15))
        years = Decimal(Rules(as_of=trade_date).business.count(trade_date, expiry)) / 252
        rate = ((10**7 / (cents + Decimal("0.5"))) ** (1 / years) - 1) * 100 + hair
    for places in (3, 11, 13, 15):
        quick, plain = both_ways(unit_price, **series, rate_pct=truncate(rate, places))
        assert quick == plain


@given(st.dates(), st.dates(date(2000, 12, 1), date(2100, 2, 1)), st.decimals())
def test_the_shortcuts_refuse_what_the_plain_path_refuses(one, other, rate):
    for start, end in ((one, other), (other, one), (other, other + timedelta(40))):
        quick, plain = both_ways(calendars.count, start=start, end=end)
        assert quick == plain
        quick, plain = both_ways(
            unit_price, contract="DI1", month=str(end)[:7], trade_date=start, rate_pct=rate
        )
        assert quick == plain


MANY_ROWS = (
    "fees.lending",
    "fees.government_bond",
    "lending.remuneration",
    "rates.unit_price",
    "futures.daily_settlement",
)


@pytest.mark.parametrize("option", [0, -1])
@pytest.mark.parametrize("method", MANY_ROWS)
def test_a_tables_quick_path_gives_the_plain_answer_or_none(method, option):
    """On the written cases, which sit at the roundings' boundaries, and on random requests."""
    readings = {name: options[option] for name, options in READINGS.items()}
    requests = [case.params for case in all_cases() if case.method == method]
    dice, contracts = Dice.seeded(method), sorted({each.get("contract", "") for each in requests})
    requests += [generate(dice, method, dice.choice(contracts)) for _ in range(400)]
    answered = 0
    for params in requests:
        series = {name: value for name, value in params.items() if isinstance(value, dict)}
        row = {name: value for name, value in params.items() if name not in series}
        holidays = frozenset(map(date.fromisoformat, row.pop("extraordinary_holidays", ())))
        rules = Rules(readings=readings, extraordinary_holidays=holidays)
        if quick := quick_path(method, rules, series)(row):
            plain = consult(method, row | series, rules)[0]
            assert quick == (plain.result, plain.tolerance), params
            answered += 1
    assert answered > len(requests) / 4


def test_what_is_worked_out_once_for_a_day_serves_each_of_its_series():
    rates = {str(date(2027, 1, 1) + timedelta(n)): f"{10 + n % 7}.15" for n in range(400)}
    changed = [
        ("2027-10", "DI1.point_value", Dated(date(2027, 3, 1), Decimal(2), "oc055.I.1.terms"))
    ]
    for series_values in ((), tuple(changed)):
        rules = Rules(parameters=replace(published(), series_values=series_values))
        quick = quick_path("futures.daily_settlement", rules, {"di_rates_pct": rates})
        for day, month in product(
            ("2027-02-10", "2027-08-31", "2027-09-01"), ("2027-09", "2028-01")
        ):
            row = {"contract": "DI1", "month": month, "date": day, "side": "buy", "quantity": 7}
            row |= {"previous_price": "95000.10", "settlement_price": "95100.77"}
            plain = consult("futures.daily_settlement", row | {"di_rates_pct": rates}, rules)[0]
            on_the_expiry = day == f"{month}-01"
            assert quick(row) == (None if on_the_expiry else (plain.result, plain.tolerance))
