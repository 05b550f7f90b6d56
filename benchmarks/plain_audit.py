"""The baseline for `audit`: the csv reader and the fee formula in plain Decimal, and no more."""

import csv
import datetime
import sys
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from b3_reference import Rules

HEADER = "id,mode,trade_date,end_date,price,quantity,rate_pct,trading_fee,post_trading_fee"
# Alpha, floor and cap of the table in force from 2022-11-14.
_TABLE = {
    "normal": (("0.02", "0.000025", "0.0007"), ("0.18", "0.000225", "0.0063")),
    "direct": (("0.025", "0.00006", "0.001"), ("0.18", "0.00044", "0.0085")),
    "otc": (None, ("0.3", "0.0005", "0.012")),
    "compulsory": (("0.04", "0.0002", "0.0025"), ("0.36", "0.0018", "0.0225")),
}
TABLE = {mode: [row and tuple(map(Decimal, row)) for row in rows] for mode, rows in _TABLE.items()}
_MILLIONTH, _CENT, _BUSINESS = Decimal("1e-6"), Decimal("0.01"), Rules().business


def fees(loan: Sequence[str]) -> list[Decimal]:
    mode, trade_date, end_date, price, quantity, rate_pct = loan
    days = _BUSINESS.count_after(*map(datetime.date.fromisoformat, (trade_date, end_date)))
    value, years = Decimal(price) * int(quantity), Decimal(days) / 252
    rate = (Decimal(rate_pct) / 100).quantize(_MILLIONTH, ROUND_HALF_UP)
    found = []
    for row in TABLE[mode]:
        if not row:
            found.append(Decimal(0))
            continue
        alpha, floor, cap = row
        fee_rate = min(max(alpha * rate, floor), cap).quantize(_MILLIONTH, ROUND_HALF_UP)
        found.append((value * ((1 + fee_rate) ** years - 1)).quantize(_CENT, ROUND_HALF_UP))
    return found


if __name__ == "__main__":
    with Path(sys.argv[1]).open(newline="") as file:
        rows = csv.reader(file)
        next(rows)
        sys.exit(sum(fees(row[1:7]) != list(map(Decimal, row[7:])) for row in rows))
