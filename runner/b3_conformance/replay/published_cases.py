"""Turns B3's figures into cases."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from b3_conformance.model import registers
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.replay.implied_rates import implied
from b3_conformance.replay.quotes import Quote, Report, Trades
from b3_conformance.tables.series import Series, with_series
from b3_reference import Refusal, Rules
from b3_reference.exact import CENT, EXACT, fits, quotient, round_nearest, truncate

CHECKS = {
    "pu": "Rate to PU",
    "value": "Value per contract",
    "corrected": "Corrected previous price",
    "premium": "Premium",
    "average": "Premium at the average price",
}
_IN_RATE = ("DI1", "DAP")
_IN_DOLLARS = ("SJC", "SOY", "ICF")
_SERIES_FOR_VALUE = {
    "DAP": "ipca_pro_rata",
    "T10": "ptax",
    "SOY": "ptax",
    "SJC": "reference_rates",
    "ICF": "reference_rates",
}
_Implied = Mapping[tuple[datetime.date, str], Decimal]


class _LeftOut(Exception):
    pass


def replay_cases(report: Report, series: Mapping[str, Series]) -> tuple[list[Case], Counter[str]]:
    """The cases, and how many checks were left out for each reason."""
    cases, left_out = [], Counter(report.left_out)
    figures = implied(report)
    builders: dict[str, Callable[[Quote, Report, Mapping[str, Series]], _Built]] = {
        "pu": _unit_price,
        "value": partial(_value, figures),
        "corrected": _corrected,
    }
    for quote in report.quotes.values():
        for check, build in builders.items():
            try:
                for clause, method, params, expected in build(quote, report, series):
                    cases.append(_case(quote, check, clause, method, params, expected))
            except (_LeftOut, Refusal) as reason:
                left_out[f"{CHECKS[check]}: {reason}"] += 1
    for trades in report.trades.values():
        try:
            cases.append(_premium(trades, figures, series))
        except _LeftOut as reason:
            left_out[f"{CHECKS['premium']}: {reason}"] += 1
    return cases, +left_out


_Built = Iterator[tuple[str, str, dict[str, Any], Expectation]]


def _unit_price(quote: Quote, report: Report, series: Mapping[str, Series]) -> _Built:
    if quote.contract not in _IN_RATE:
        return
    if quote.rate_pct is None:
        raise _LeftOut("the entry has no settlement rate")
    params = {"trade_date": str(quote.date), "rate_pct": str(quote.rate_pct)}
    yield "2.a", "rates.unit_price", params, Expectation({"unit_price": str(quote.price)})


def _figure(
    contract: str, day: datetime.date, figures: _Implied, series: Mapping[str, Series]
) -> str:
    """The day's exchange rate or pro rata: the user's, or else the one that the file implies."""
    name = _SERIES_FOR_VALUE[contract]
    given = series[name].values.get(str(day)) if name in series else None
    if not given and (day, contract) not in figures:
        raise _LeftOut(f"{contract} needs the day's value in --series {name}=FILE")
    return given or str(figures[day, contract])


def _value(figures: _Implied, quote: Quote, report: Report, series: Mapping[str, Series]) -> _Built:
    if quote.value is None or not quote.previous_price:
        raise _LeftOut("the entry has no such value, or no previous price")
    # B3's previous PU is already corrected, so it goes in as the price of a trade.
    opening = "trade_price" if quote.contract in _IN_RATE else "previous_price"
    params = _position(quote, {}) | {opening: str(quote.previous_price)}
    field = "amount_brl" if quote.contract in _IN_DOLLARS else "amount"
    if name := _SERIES_FOR_VALUE.get(quote.contract):
        figure = {str(quote.date): _figure(quote.contract, quote.date, figures, series)}
        params |= {name: figure} | ({"reference_rates": figure} if field == "amount_brl" else {})
    tolerance = {} if fits(quote.value, 2) else {field: "0.01"}
    expected = Expectation({field: str(truncate(quote.value, 2))}, tolerance)
    clause = "2.a" if quote.contract in _IN_RATE else "2.b"
    yield clause, "futures.daily_settlement", params, expected


def _premium(trades: Trades, figures: _Implied, series: Mapping[str, Series]) -> Case:
    """The day's financial volume is the premium of all its trades."""
    amount, margin = trades.volume, Decimal(0)
    if (product := trades.contract[:3]) in _IN_DOLLARS:
        rate = Decimal(_figure(product, trades.date, figures, series))
        amount, margin = round_nearest(quotient(amount, rate), 2), CENT
    if not trades.at_one_price:
        last_place = min(int(trades.premium.as_tuple().exponent), -2)
        off_by = quotient(EXACT.scaleb(amount, last_place), trades.premium)
        margin += truncate(off_by, 2) + CENT
    params = {
        "trade_date": str(trades.date),
        "premium": str(trades.premium),
        "quantity": trades.contracts,
    }
    expected = Expectation({"amount": f"{amount:f}"}, {"amount": f"{margin:f}"} if margin else {})
    check = "premium" if trades.at_one_price else "average"
    clause = {"IDI": "3", "CPM": "3"}.get(product, "2" if product.startswith("D1") else "3.a")
    return _case(trades, check, clause, "options.premium", params, expected)


def _corrected(quote: Quote, report: Report, series: Mapping[str, Series]) -> _Built:
    if quote.contract not in _IN_RATE or not quote.previous_price:
        return
    rules = Rules(as_of=quote.date)
    last_session = rules.trading.shift(quote.date, -1)
    before = report.quotes.get((last_session, quote.ticker))
    if before is None:
        raise _LeftOut("it needs the entry of the session before, from that day's file")
    days = list(map(str, rules.business.days(last_session, quote.date)))
    needs = {"di_rates_pct": days} | (
        {"ipca_pro_rata": [*days, str(quote.date)]} if quote.contract == "DAP" else {}
    )
    for name, wanted in needs.items():
        if name not in series or not set(wanted) <= series[name].values.keys():
            raise _LeftOut(f"{quote.contract} needs those days' values in --series {name}=FILE")
    if not before.previous_price and before.price == quote.previous_price:
        raise _LeftOut("on a contract's second day B3 carries the price uncorrected")
    params = _position(quote, series) | {"previous_price": str(before.price)}
    expected = Expectation({"corrected_previous_price": str(quote.previous_price)})
    yield "2.b", "futures.daily_settlement", params, expected


def _position(quote: Quote, series: Mapping[str, Series]) -> dict[str, Any]:
    """One contract bought in price or PU, which for DI1 and DAP is sold in rate."""
    params = {
        "date": str(quote.date),
        "side": "sell" if quote.contract in _IN_RATE else "buy",
        "quantity": 1,
        "settlement_price": str(quote.price),
    }
    return with_series("futures.daily_settlement", params, series)


def _case(
    quote: Quote | Trades,
    check: str,
    clause: str,
    method: str,
    params: dict[str, Any],
    expected: Expectation,
) -> Case:
    annex = next(a for a in registers.clause_register().annexes if quote.contract in a.contracts)
    return Case(
        id=f"{quote.ticker}-{quote.date}-{check}",
        clause=f"{annex.id}.{clause}",
        title=CHECKS[check],
        method=method,
        params={"contract": quote.contract, "month": quote.month, **params},
        expected=expected,
        source="published",
    )
