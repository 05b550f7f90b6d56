"""Made-up tables whose rows all differ. Their results are the baseline's, so ours must agree."""

import datetime
import random
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path

from benchmarks.plain_audit import BUSINESS, POINTS, SUMS, TABLE, TRADING, di_rate, pro_rata

ROWS = 1_000_000
_DAYS = TRADING.days(datetime.date(2024, 1, 2), datetime.date(2027, 12, 1))
_PRICES = {"DI1": 80_000, "DAP": 80_000, "BGI": 300, "CCM": 70, "ETH": 2700, "ICF": 300}


def _span(dice: random.Random, longest: int) -> list[str]:
    start = dice.randrange(len(_DAYS) - longest)
    return [str(_DAYS[start + n]) for n in (0, dice.randint(2, longest))]


def _loan(dice: random.Random) -> list[str]:
    rate = dice.expovariate(0.3) + 0.01
    return [f"{dice.uniform(1, 200):.2f}", str(dice.randint(1, 500_000)), f"{rate:.5f}"]


def _bond(dice: random.Random) -> list[str]:
    rates = [f"{dice.uniform(0.02, 0.6):.4f}", ""], ["", f"{dice.uniform(0.2, 3):.2f}"]
    size = [f"{dice.uniform(700, 16_000):.6f}", str(dice.randint(1, 200_000))]
    return ["lending", *_span(dice, 30), *size, *dice.choice(rates)]


def _series(dice: random.Random, contract: str, years: int) -> list[str]:
    day = dice.choice(_DAYS)
    month = f"{day.year + dice.randint(1, years)}-{dice.choice((3, 5, 7, 9)):02}"
    return [contract, month, str(day)]


def _position(dice: random.Random) -> list[str]:
    contract = dice.choice(["DI1", "DI1", *POINTS])
    before = _PRICES[contract] * dice.uniform(0.8, 1.2)
    prices = (f"{price:.2f}" for price in (before, before * dice.uniform(0.99, 1.01)))
    side, quantity = dice.choice(("buy", "sell")), str(dice.randint(1, 5000))
    return [*_series(dice, contract, 3), side, quantity, *prices]


_MAKERS: dict[str, Callable[[random.Random], list[str]]] = {
    "fees": lambda dice: [dice.choice(list(TABLE)), *_span(dice, 250), *_loan(dice)],
    "remuneration": lambda dice: [
        dice.choice(("registered", "electronic-d0")),
        *_span(dice, 250),
        dice.choice(("maturity", "early", "renewal")),
        *_loan(dice),
    ],
    "bonds": _bond,
    "prices": lambda dice: [
        *_series(dice, dice.choice(("DI1", "DAP")), 10),
        f"{dice.uniform(4, 16):.3f}",
    ],
    "positions": _position,
}


def write_table(folder: Path, name: str) -> None:
    (work_out, inputs, results), dice = SUMS[name], random.Random(3)
    with (folder / f"{name}.csv").open("w") as file:
        print("id", inputs, results, sep=",", file=file)
        for number in range(ROWS):
            row = _MAKERS[name](dice)
            print(f"L{number}", *row, *work_out(row), sep=",", file=file)


def write_variants(folder: Path) -> None:
    """Of the fees: their first tenth, and all with one row in ten a real too high."""
    with (
        (folder / "fees.csv").open() as clean,
        (folder / "tenth.csv").open("w") as short,
        (folder / "differing.csv").open("w") as differing,
    ):
        for number, line in enumerate(clean):
            short.write(line * (number <= ROWS // 10))
            start, _, fee = line.rpartition(",")
            differing.write(f"{start},{Decimal(fee) + 1}\n" if number % 10 == 1 else line)


def write_series(folder: Path) -> list[str]:
    days = BUSINESS.days(_DAYS[0] - datetime.timedelta(20), _DAYS[-1] + datetime.timedelta(20))
    flags = []
    for name, value in (("di_rates_pct", di_rate), ("ipca_pro_rata", pro_rata)):
        (folder / f"{name}.csv").write_text("".join(f"{day},{value(day):.2f}\n" for day in days))
        flags += ["--series", f"{name}={name}.csv"]
    return flags
