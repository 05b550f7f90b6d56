"""Turns B3's figures into cases."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from b3_conformance.model import registers
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.replay.price_report import Quote, Report
from b3_conformance.tables.series import Series, with_series
from b3_reference import Refusal, Rules
from b3_reference.exact import fits, truncate

CHECKS = {
    "pu": "Rate to PU",
    "value": "Value per contract",
    "corrected": "Corrected previous price",
}
_IN_RATE = ("DI1", "DAP")
_IN_DOLLARS = ("SJC", "SOY", "ICF")
_SERIES_FOR_VALUE = {"DAP": "ipca_pro_rata", "T10": "ptax"}


class _LeftOut(Exception):
    pass


def replay_cases(report: Report, series: Mapping[str, Series]) -> tuple[list[Case], Counter[str]]:
    """The cases, and how many checks were left out for each reason."""
    cases, left_out = [], Counter(report.left_out)
    for quote in report.quotes.values():
        for check, build in (("pu", _unit_price), ("value", _value), ("corrected", _corrected)):
            try:
                for clause, method, params, expected in build(quote, report, series):
                    cases.append(_case(quote, check, clause, method, params, expected))
            except (_LeftOut, Refusal) as reason:
                left_out[f"{CHECKS[check].lower()}: {reason}"] += 1
    return cases, left_out


_Built = Iterator[tuple[str, str, dict[str, Any], Expectation]]


def _unit_price(quote: Quote, report: Report, series: Mapping[str, Series]) -> _Built:
    if quote.contract not in _IN_RATE:
        return
    if quote.rate_pct is None:
        raise _LeftOut("the entry has no settlement rate")
    params = {"trade_date": str(quote.date), "rate_pct": str(quote.rate_pct)}
    yield "2.a", "rates.unit_price", params, Expectation({"unit_price": str(quote.price)})


def _value(quote: Quote, report: Report, series: Mapping[str, Series]) -> _Built:
    if quote.value is None or not quote.previous_price:
        raise _LeftOut("the entry has none, or has no previous price")
    if quote.contract in _IN_DOLLARS:
        raise _LeftOut("B3 gives it in reais for a contract in dollars, and not the rate used")
    needed = _SERIES_FOR_VALUE.get(quote.contract)
    if needed and str(quote.date) not in (series[needed].values if needed in series else ()):
        raise _LeftOut(f"{quote.contract} needs the day's value in --series {needed}=FILE")
    # B3's previous PU is already corrected, so it goes in as the price of a trade.
    opening = "trade_price" if quote.contract in _IN_RATE else "previous_price"
    params = _position(quote, series) | {opening: str(quote.previous_price)}
    tolerance = {} if fits(quote.value, 2) else {"amount": "0.01"}
    expected = Expectation({"amount": str(truncate(quote.value, 2))}, tolerance)
    yield (
        "2.a" if quote.contract in _IN_RATE else "2.b",
        "futures.daily_settlement",
        params,
        expected,
    )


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
    quote: Quote,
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
