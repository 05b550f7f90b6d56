"""The baselines for `audit`: the csv reader and each formula in plain Decimal, and no more."""

import csv
import datetime
import sys
from collections.abc import Callable, Sequence
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from functools import cache
from pathlib import Path

from b3_reference import Rules

# Alpha, floor and cap of the table in force from 2022-11-14.
_TABLE = {
    "normal": (("0.02", "0.000025", "0.0007"), ("0.18", "0.000225", "0.0063")),
    "direct": (("0.025", "0.00006", "0.001"), ("0.18", "0.00044", "0.0085")),
    "otc": (None, ("0.3", "0.0005", "0.012")),
    "compulsory": (("0.04", "0.0002", "0.0025"), ("0.36", "0.0018", "0.0225")),
}
TABLE = {mode: [row and tuple(map(Decimal, row)) for row in rows] for mode, rows in _TABLE.items()}
_BOND_TABLE = tuple(map(Decimal, ("0.2", "0.00005", "0.0005")))
_CENT, _SIX, _SEVEN, _EIGHT, _SIXTEEN = (Decimal(1).scaleb(-n) for n in (2, 6, 7, 8, 16))
BUSINESS, TRADING = Rules().business, Rules().trading
_POINTS = {"DI1": "1", "DAP": "0.00025", "BGI": "330", "CCM": "450", "ETH": "30", "ICF": "100"}
POINTS = {contract: Decimal(value) for contract, value in _POINTS.items()}
_day = datetime.date.fromisoformat


def di_rate(day: datetime.date) -> Decimal:
    """Made up, as is the pro rata."""
    return Decimal(1000 + day.toordinal() // 45 % 20 * 25) / 100


def pro_rata(day: datetime.date) -> Decimal:
    return Decimal(day.toordinal() - 732_000) + Decimal("0.37")


def fees(loan: Sequence[str]) -> list[Decimal]:
    mode, trade_date, end_date, price, quantity, rate_pct = loan
    days = BUSINESS.count_after(_day(trade_date), _day(end_date))
    value, years = Decimal(price) * int(quantity), Decimal(days) / 252
    rate = (Decimal(rate_pct) / 100).quantize(_SIX, ROUND_HALF_UP)
    found = []
    for row in TABLE[mode]:
        if not row:
            found.append(Decimal(0))
            continue
        alpha, floor, cap = row
        fee_rate = min(max(alpha * rate, floor), cap).quantize(_SIX, ROUND_HALF_UP)
        found.append((value * ((1 + fee_rate) ** years - 1)).quantize(_CENT, ROUND_HALF_UP))
    return found


def remuneration(loan: Sequence[str]) -> list[Decimal]:
    _, trade_date, end_date, ending, price, quantity, rate_pct = loan
    days = BUSINESS.count_after(_day(trade_date), _day(end_date)) - (ending != "renewal")
    factor = (1 + Decimal(rate_pct) / 100) ** (Decimal(days) / 252) - 1
    return [(Decimal(price) * int(quantity) * factor).quantize(_CENT, ROUND_DOWN)]


@cache
def _daily_rate(day: datetime.date) -> Decimal:
    return ((1 + di_rate(day) / 100) ** (Decimal(1) / 252) - 1).quantize(_EIGHT, ROUND_HALF_UP)


def bond_fee(loan: Sequence[str]) -> list[Decimal]:
    _, trade_date, end_date, price, quantity, rate_pct, share_pct = loan
    start, end = _day(trade_date), _day(end_date)
    days, cost = BUSINESS.count_after(start, end), Decimal(rate_pct or share_pct) / 100
    if share_pct:
        product = Decimal(1)
        for day in BUSINESS.days(start, end):
            product = (product * (1 + _daily_rate(day) * cost)).quantize(_SIXTEEN, ROUND_HALF_UP)
        cost = product.quantize(_EIGHT, ROUND_HALF_UP) ** (Decimal(252) / days) - 1
    alpha, floor, cap = _BOND_TABLE
    rate = min(max(alpha * cost, floor), cap).quantize(_EIGHT, ROUND_HALF_UP)
    factor = (1 + rate) ** (Decimal(days) / 252) - 1
    return [(Decimal(price) * int(quantity) * factor).quantize(_CENT, ROUND_HALF_UP)]


def unit_price(trade: Sequence[str]) -> list[Decimal]:
    contract, month, trade_date, rate_pct = trade
    expiry = TRADING.following(_day(f"{month}-{'01' if contract == 'DI1' else '15'}"))
    years = Decimal(BUSINESS.count(_day(trade_date), expiry)) / 252
    return [(100_000 / (1 + Decimal(rate_pct) / 100) ** years).quantize(_CENT, ROUND_HALF_UP)]


@cache
def _carry(contract: str, day: datetime.date) -> Decimal:
    factor = Decimal(1)
    for each in BUSINESS.days(TRADING.shift(day, -1), day):
        step = ((1 + di_rate(each) / 100) ** (Decimal(1) / 252)).quantize(_SEVEN, ROUND_DOWN)
        if contract == "DAP":
            rise = (pro_rata(BUSINESS.shift(each, 1)) / pro_rata(each)).quantize(_SEVEN, ROUND_DOWN)
            step = (step / rise).quantize(_SEVEN, ROUND_DOWN)
        factor *= step
    return factor


def daily_settlement(position: Sequence[str]) -> list[Decimal]:
    contract, _, date, side, quantity, previous, today = position
    opening, point = Decimal(previous), POINTS[contract] * (1 if side == "buy" else -1)
    if contract in ("DI1", "DAP"):
        opening = (opening * _carry(contract, _day(date))).quantize(_CENT, ROUND_HALF_UP)
        point *= -pro_rata(_day(date)) if contract == "DAP" else -1
    return [((Decimal(today) - opening) * point * int(quantity)).quantize(_CENT, ROUND_DOWN)]


SUMS: dict[str, tuple[Callable[[Sequence[str]], list[Decimal]], str, str]] = {
    "fees": (
        fees,
        "mode,trade_date,end_date,price,quantity,rate_pct",
        "trading_fee,post_trading_fee",
    ),
    "remuneration": (
        remuneration,
        "contract,trade_date,end_date,ending,price,quantity,rate_pct",
        "amount",
    ),
    "bonds": (
        bond_fee,
        "operation,trade_date,end_date,price,quantity,rate_pct,cdi_share_pct",
        "fee",
    ),
    "prices": (unit_price, "contract,month,trade_date,rate_pct", "unit_price"),
    "positions": (
        daily_settlement,
        "contract,month,date,side,quantity,previous_price,settlement_price",
        "amount",
    ),
}
"""Each with the columns of its inputs and of its results."""

if __name__ == "__main__":
    work_out, inputs, _ = SUMS[sys.argv[1]]
    first_result = inputs.count(",") + 2
    with Path(f"{sys.argv[1]}.csv").open(newline="") as file:
        rows = csv.reader(file)
        next(rows)
        differing = (work_out(r[1:first_result]) != [*map(Decimal, r[first_result:])] for r in rows)
        sys.exit(sum(differing) > 0)
