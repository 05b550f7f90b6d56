"""The reference against every published row. No tolerance applies; each miss is listed by cause."""

from bisect import bisect_right
from collections import Counter, defaultdict
from datetime import date, timedelta
from decimal import Decimal
from itertools import product

import pytest

from b3_conformance.tables.word_matching import split_ticker
from b3_reference import Rules, commodities, contracts, rates
from b3_reference.exact import CENT, truncate
from support import rows_of

day = date.fromisoformat
RULES = Rules()
EVERY_DAY = [date(2001, 1, 1) + timedelta(n) for n in range(36159)]


@pytest.fixture(scope="module")
def series(market):
    def read(name, column):
        return {day(row["date"]): Decimal(row[column]) for row in rows_of(market / name)}

    return {"di": read("di_rates.csv", "rate_pct"), "ptax": read("ptax.csv", "ptax_sell")}


@pytest.fixture(scope="module")
def pro_rata(market):
    """Rebuilt from public inputs, which are not B3's own."""
    inputs = defaultdict(dict)
    for row in rows_of(market / "ipca_inputs.csv"):
        inputs[row["indicator"]][day(row["date"])] = Decimal(row["value"])
    index = {d: round(value * Decimal("1.61462"), 2) for d, value in inputs["NTNB_VNA"].items()}
    projections = inputs["IPCA_PROJECTION_PCT"]
    dates = sorted(projections)

    def on(when):
        projection = projections[dates[bisect_right(dates, when) - 1]]
        return rates.ipca_pro_rata(date=when, ipca_index=index, projection_pct=projection)

    return on


def series_of(row):
    return dict(zip(("contract", "month"), split_ticker(row["ticker"]), strict=True))


def test_business_days_are_anbimas(market):
    holidays = {day(row["date"]) for row in rows_of(market / "banking_holidays.csv")}
    assert len(holidays) == 1263
    expected = [d for d in EVERY_DAY if d.weekday() < 5 and d not in holidays]
    assert list(filter(RULES.business.is_open, EVERY_DAY)) == expected


def test_trading_days_are_those_observed(market):
    sessions = [day(row["date"]) for row in rows_of(market / "trading_days.csv")]
    assert len(sessions) == 6346
    assert RULES.trading.days(date(2001, 1, 1), sessions[-1] + timedelta(1)) == sessions


def test_every_unit_price(market):
    rows = rows_of(market / "unit_prices.csv")
    assert len(rows) == 9689
    for row in rows:
        rate = Decimal(row["settlement_rate"])
        price = rates.unit_price(**series_of(row), trade_date=day(row["date"]), rate_pct=rate)
        assert price == Decimal(row["settlement_pu"]), row


def test_every_expiry(market):
    meetings = {
        row["end_date"][:7]: day(row["end_date"]) for row in rows_of(market / "copom_meetings.csv")
    }
    rows = rows_of(market / "expiries.csv")
    assert len(rows) == 227
    for row in rows:
        named = series_of(row)
        assert named["month"] == row["contract_month"]
        meeting = meetings[named["month"]] if row["product"] == "CPM" else None
        assert contracts.dates(**named, meeting_end=meeting).expiry == day(row["expiry_date"]), row


def test_every_final_price(market):
    rows = rows_of(market / "final_prices.csv")
    assert len(rows) == 32
    for row in rows:
        pairs = (pair.split("=") for pair in row["cepea_values_on_last_sessions"].split())
        index = {day(when): Decimal(value) for when, value in pairs}
        assert contracts.final_price(**series_of(row), index=index) == Decimal(
            row["final_settlement_price"]
        ), row


def test_every_sjc_price(market):
    rows = rows_of(market / "sjc_prices.csv")
    assert len(rows) == 72
    for row in rows:
        cents = Decimal(row["inferred_cents_per_bushel"])
        assert commodities.cme_price(cents_per_bushel=cents) == Decimal(row["usd_per_bag"]), row


def corrected_prices(path, series, pro_rata=None):
    """Rows by what became of them. A miss comes with a way to ask again with another pro rata."""
    rows = rows_of(path)
    prices = {(day(row["date"]), row["ticker"]): Decimal(row["settlement_price"]) for row in rows}
    counts, misses = Counter(), defaultdict(list)
    for row in rows:
        today, published = day(row["date"]), Decimal(row["previous_price"] or 0)
        last = RULES.trading.shift(today, -1)
        previous = prices.get((last, row["ticker"]))
        if previous is None:
            counts["the file has no row for the session before"] += 1
            continue
        days = [*RULES.business.days(last, today), today]

        def matches(nudges=(0, 0, 0), row=row, days=days, previous=previous, published=published):
            values = pro_rata and {d: pro_rata(d) + n for d, n in zip(days, nudges, strict=False)}
            return (
                published
                == contracts.daily_settlement(
                    **series_of(row),
                    date=days[-1],
                    side="sell",
                    quantity=1,
                    settlement_price=Decimal(row["settlement_price"]),
                    previous_price=previous,
                    di_rates_pct={d: series["di"][d] for d in days[:-1]},
                    ipca_pro_rata=values,
                ).corrected_previous_price
            )

        second_day = (RULES.trading.shift(last, -1), row["ticker"]) not in prices
        if matches():
            counts["matched"] += 1
        elif second_day and published == previous:
            counts["carried uncorrected on the contract's second day"] += 1
        else:
            misses[row["date"]].append((row["ticker"], matches))
    return counts, misses


def test_every_corrected_price_of_di1(market, series):
    counts, misses = corrected_prices(market / "di1_daily.csv", series)
    assert counts == {
        "matched": 13777,
        "the file has no row for the session before": 55,
        "carried uncorrected on the contract's second day": 17,
    }
    unexplained = {(when, ticker) for when, rows in misses.items() for ticker, _ in rows}
    assert unexplained == {("2020-01-23", "DI1F35")}


def test_every_corrected_price_of_dap(market, series, pro_rata):
    counts, misses = corrected_prices(market / "dap_daily.csv", series, pro_rata)
    assert counts == {
        "matched": 5689,
        "the file has no row for the session before": 35,
        "carried uncorrected on the contract's second day": 18,
    }
    # B3's previous price is 1,226 points from the day before's settlement price, corrected.
    assert [ticker for ticker, _ in misses.pop("2020-11-16")] == ["DAPG21"]
    # On these days the rebuilt pro rata is a cent out: one other value makes every row match.
    assert " ".join(misses) == (
        "2020-02-07 2020-02-10 2020-02-14 2020-02-17 2020-03-11 2020-03-12 2020-09-11 2020-09-14 "
        "2020-12-14 2020-12-15 2021-02-11 2021-02-12 2021-05-12 2021-05-13 2021-06-10 2021-06-15"
    )
    assert sum(map(len, misses.values())) == 268
    for when, rows in misses.items():
        nudges = product((0, CENT, -CENT), repeat=2)
        assert any(all(matches(each) for _, matches in rows) for each in nudges), when


def value_matches(row, **market_data):
    named, many = series_of(row), 10**10  # So many contracts that truncation drops no digit.
    in_rate = named["contract"] in ("DI1", "DAP")
    # B3's previous price is already corrected, so it goes in as the price of a trade.
    total = contracts.daily_settlement(
        **named,
        date=day(row["date"]),
        side="sell" if in_rate else "buy",
        quantity=many,
        settlement_price=Decimal(row["settlement_price"]),
        trade_price=Decimal(row["previous_price"]),
        **market_data,
    ).amount
    if named["contract"] == "SOY":
        total = commodities.convert(
            contract="SOY",
            investor="resident",
            kind="daily-settlement",
            date=day(row["date"]),
            amount=total.scaleb(-2),
            **market_data,
        ).amount.scaleb(2)
    value = total / many
    shown = value if row["value_format"] == "signed" else truncate(abs(value), 2)
    return shown == Decimal(row["value_per_contract"])


def test_every_value_per_contract(market, series, pro_rata):
    counts, misses, dap_rows = Counter(), Counter(), defaultdict(list)
    for row in rows_of(market / "values_per_contract.csv"):
        contract, today = row["ticker"][:3], day(row["date"])
        ptax = {today: series["ptax"][today]} if today in series["ptax"] else None
        if not Decimal(row["previous_price"] or 0):
            counts["first day: no previous price"] += 1
        elif contract in ("SJC", "ICF"):
            counts["converted at B3's reference rate, which we do not have"] += 1
        elif contract == "T10" and not ptax:
            counts["we have no PTAX for the day"] += 1
        else:
            values = {today: pro_rata(today)} if contract == "DAP" else None
            dap_rows[today] += [row] * (contract == "DAP")
            market_data = {"ipca_pro_rata": values} if values else {"ptax": ptax}
            if value_matches(row, **market_data):
                counts[contract] += 1
            else:
                misses[f"{contract} {today}"] += 1
    assert counts == {
        "DI1": 3018,
        "DAP": 1358,
        "T10": 169,
        "BGI": 748,
        "CCM": 665,
        "ETH": 1030,
        "SOY": 129,
        "first day: no previous price": 24,
        "converted at B3's reference rate, which we do not have": 1314,
        "we have no PTAX for the day": 2,
    }
    assert misses.total() == 84
    # On these days the rebuilt pro rata is not B3's: one other value makes every row match.
    days = "2021-06-14 2021-06-28 2021-07-26 2021-10-11 2021-12-27 2022-03-28 2022-06-27"
    assert sorted(misses) == [f"DAP {each}" for each in days.split()]
    for today in map(day, days.split()):
        rebuilt = pro_rata(today)
        others = ({today: rebuilt + CENT * cents} for cents in sorted(range(-999, 1000), key=abs))
        assert any(all(value_matches(r, ipca_pro_rata=v) for r in dap_rows[today]) for v in others)


@pytest.mark.parametrize(("rounding", "fitting"), [("b3", 5), ("carried", 4), ("half-up", 0)])
def test_the_idi_from_its_base(market, series, rounding, fitting):
    published = {
        (row[when], row[value])
        for row in rows_of(market / "idi_steps.csv")
        for when, value in (("date", "value"), ("next_date", "next_value"))
        if row["index"] == "IDI2009"
    }
    base = {"index_date": date(2009, 1, 2), "index_value": Decimal(100_000)}
    rules = Rules(readings={"idi-rounding": rounding})
    found = [
        rates.idi(**base, date=day(when), di_rates_pct=series["di"], rules=rules) == Decimal(value)
        for when, value in published
    ]
    assert (len(found), sum(found)) == (5, fitting)


def test_every_sjc_value_in_reais(market):
    rows, many = rows_of(market / "practice_sjc.csv"), 10**6
    assert len(rows) == 8
    for row in rows:
        total = contracts.daily_settlement(
            **series_of(row),
            date=day(row["date"]),
            side="buy",
            quantity=many,
            settlement_price=Decimal(row["settlement_price"]),
            previous_price=Decimal(row["previous_price"]),
            reference_rates={day(row["date"]): Decimal(row["reference_rate"])},
        ).amount_brl
        assert total / many == Decimal(row["value_per_contract"]), row
