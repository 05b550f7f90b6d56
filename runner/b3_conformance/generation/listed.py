"""Requests that any listed contract takes, and those about rates contracts."""

from decimal import Decimal

from b3_conformance.generation.dice import BEFORE_LATER_CHANGES, Date, Dice, Params
from b3_reference.contracts.specification import tick
from b3_reference.months import add_months, day_of, month_of

SIDES = ("buy", "sell")
IN_RATE = ("DI1", "DAP")
_LEVELS = {"T10": 110, "SJC": 24, "SOY": 420, "CCM": 65, "BGI": 300, "ETH": 2700, "ICF": 260}


def price(dice: Dice, contract: str) -> Decimal:
    """Near the level at which the contract, or the future under it, has traded."""
    if contract in IN_RATE:
        return dice.decimal(60000, 99900, 2)
    level = _LEVELS[contract[:3]]
    return dice.decimal(level * 9 // 10, level * 11 // 10, 4 if contract in ("T10", "SJC") else 2)


def named_underlying(dice: Dice, contract: str, month: str) -> str | None:
    b3_names_it = contract.startswith("D1") and contract[2] > "3"
    return add_months(month, dice.between(1, 24)) if b3_names_it else None


def terms(dice: Dice, contract: str) -> Params:
    day = dice.during(BEFORE_LATER_CHANGES).session()
    ahead = dice.choice((5, 70))
    return {"date": day, "month": dice.live_month("DI1", day, ahead) if contract == "DI1" else None}


def meeting(dice: Dice) -> Params:
    """A Copom meeting: as scheduled, on or beside a holiday, early, late or cancelled."""
    end = dice.trading.shift(dice.during(BEFORE_LATER_CHANGES).session(), -dice.roll(1))
    end = end if dice.pinned else min(max(end, Date(2024, 5, 2)), Date(2024, 11, 18))
    earlier = dice.trading.shift(end, -dice.between(1, 5))
    late = dice.trading.shift(end, dice.between(1, 3))
    course: Params = dice.choice(
        (
            {},
            {"extraordinary_holidays": dice.holiday(end, 1, 1)},
            {"decision_date": earlier},
            {"cancelled_on": earlier},
            {"decision_date": late, "decision_time": dice.choice(("18:30", "19:00"))},
        )
    )
    return {"meeting_end": end, **course}


def dates(dice: Dice, contract: str) -> Params:
    if contract == "CPM":
        params = meeting(dice)
        return {"month": month_of(params["meeting_end"]), **params}
    if dice.one_in(15):
        month = month_of(dice.day())
        return {"month": month, "underlying_month": named_underlying(dice, contract, month)}
    month = dice.listed_month(contract, dice.day(), 2)
    return {
        "month": month,
        "underlying_month": named_underlying(dice, contract, month),
        "extraordinary_holidays": dice.maybe(dice.holiday(dice.dates(contract, month).expiry, 3)),
    }


def order(dice: Dice, contract: str) -> Params:
    day = dice.during(BEFORE_LATER_CHANGES).session()
    if contract == "CPM":
        end = dice.trading.shift(day, dice.roll(9) - 1)
        params: Params = {"month": month_of(end), "meeting_end": end}
    else:
        params = {"month": dice.live_month(contract, day, 70 if contract == "DI1" else 0)}
        last_day = dice.dates(contract, params["month"]).last_trading_day
        if dice.one_in(3) and last_day < BEFORE_LATER_CHANGES[1]:
            day = dice.trading.shift(last_day, dice.roll(1))
        params["new_york_time"] = dice.choice(("10:45", "10:46")) if contract == "T10" else None
        # Whether SOY's ex-pit window includes its expiry is open.
        ex_pit = contract in _LEVELS and contract != "T10" and day <= last_day
        params["ex_pit"] = dice.maybe(True, 3) if ex_pit else None
    step = tick(dice.rules.terms(contract, day), params["month"]) or Decimal(1)
    off_tick = Decimal(1).scaleb(-3 if contract in (*IN_RATE, "T10", "CPM") else -2)
    return {**params, "date": day, "price": step * dice.between(1, 1100) + off_tick * dice.roll(1)}


def daily_settlement(dice: Dice, contract: str) -> Params:
    day = dice.session()
    month = dice.live_month(contract, day, 12)
    on_expiry = contract != "ICF" and dice.one_in(6)
    day = dice.dates(contract, month).expiry if on_expiry else day
    carried = on_expiry or not dice.one_in(3)
    holidays: list[Date] = []
    if contract in IN_RATE and carried and dice.one_in(3):
        holidays = dice.holiday(day, longest=2)
        day = dice.trading.shift(holidays[-1], 1)
        on_expiry = day == dice.dates(contract, month, holidays).expiry
    params = {"month": month, "date": day, "side": dice.choice(SIDES), "quantity": dice.quantity()}
    today = price(dice, contract)
    other = today + (dice.decimal(0, 4, 2) - 2) * (50 if contract in IN_RATE else 1)
    params["settlement_price"] = Decimal(100000) if on_expiry and contract in IN_RATE else today
    if carried:
        params["previous_price"] = other
    elif contract in IN_RATE:
        params["trade_rate_pct"] = dice.decimal(1, 16, 3)
    else:
        params["trade_price"] = round(other, 2)

    days = dice.days_around(min([day, *holidays]), day, 3)
    if contract in IN_RATE and carried:
        with_rate = days if dice.one_in(2) else [each for each in days if each not in holidays]
        params["di_rates_pct"] = dice.series(with_rate, dice.decimal(2, 15, 2), 2)
    if contract == "DAP":
        params["ipca_pro_rata"] = dice.series(days, dice.decimal(6500, 7500, 2), 2)
    if contract == "T10":
        params["ptax"] = dice.series(days, dice.decimal(4, 6, 4), 4)
    return {**params, "extraordinary_holidays": holidays}


def daily_settlement_with_rates(dice: Dice, contract: str) -> Params:
    """Now and then with the optional exchange rates, which no invariant may ask about."""
    params = daily_settlement(dice, contract)
    if contract in ("SJC", "SOY", "ICF") and dice.one_in(4):
        days = dice.days_around(params["date"], params["date"])
        params["reference_rates"] = dice.series(days, dice.decimal(4, 6, 4), 4)
        params["ptax"] = dice.series(days, dice.decimal(4, 6, 4), 4) if contract == "SOY" else None
        params["quantity"] = dice.choice((1, params["quantity"]))
    return params


def final_price(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    if contract in IN_RATE:
        return {"month": month}
    expiry = dice.dates(contract, month).expiry
    days = dice.days_around(expiry, expiry, 14 if contract == "SOY" else 9)
    if contract == "SJC":
        holiday = dice.maybe([expiry], 3)
        index = dice.series(days, dice.decimal(900, 1300, 0), 0)
    else:
        holiday = dice.maybe(dice.holiday(expiry, 4, longest=2))
        index = dice.series(days, price(dice, contract), 2)
    return {"month": month, "index": index, "extraordinary_holidays": holiday}


def premium(dice: Dice, contract: str) -> Params:
    day = (dice.during(BEFORE_LATER_CHANGES) if contract == "CPM" else dice).session()
    month = month_of(day) if contract == "CPM" else dice.live_month(contract, day)
    return {
        "month": month,
        "trade_date": day,
        "premium": dice.decimal(1, 99, 1 if contract == "CPM" else 2),
        "quantity": dice.quantity(),
        "extraordinary_holidays": dice.maybe(dice.holiday(dice.business.shift(day, 1)), 5),
    }


def unit_price(dice: Dice, contract: str) -> Params:
    day = dice.session()
    return {
        "month": dice.live_month(contract, day, dice.choice((3, 120))),
        "trade_date": day,
        "rate_pct": dice.decimal(0, 18, 3) - dice.one_in(8),
        "extraordinary_holidays": dice.maybe(dice.holiday(dice.business.shift(day, 1), 0, 20), 5),
    }


def ipca_pro_rata(dice: Dice, _: str) -> Params:
    day = dice.session()
    fifteenths = [day_of(add_months(month_of(day), n), 15) for n in (-2, -1, 0, 1)]
    holidays = dice.maybe(dice.holiday(day, 5, 5), 4) or []
    return {
        "date": day,
        "ipca_index": dice.series(fifteenths, dice.decimal(6500, 7500, 2), 0),
        "projection_pct": dice.decimal(0, 2, 2) - Decimal("0.5"),
        "extraordinary_holidays": [each for each in holidays if each != day],
    }


def _index_until(dice: Dice, day: Date, holidays: list[Date]) -> Params:
    start = dice.business.shift(min([day, *holidays]), -dice.between(bool(holidays), 8))
    days = dice.days_around(start, day)
    with_rate = days if dice.one_in(2) else [each for each in days if each not in holidays]
    return {
        "index_date": start,
        "index_value": dice.decimal(400000, 500000, 2),
        "di_rates_pct": dice.series(with_rate, dice.decimal(2, 15, 2), 2),
        "extraordinary_holidays": holidays,
    }


def idi(dice: Dice, _: str) -> Params:
    day = dice.business_day()
    holidays = dice.maybe(dice.holiday(dice.business.shift(day, -3)), 4) or []
    return {"date": day, **_index_until(dice, day, holidays)}


def idi_exercise(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    expiry = dice.dates(contract, month).expiry
    index = _index_until(dice, expiry, dice.maybe(dice.holiday(expiry), 3) or [])
    strike = index["index_value"] + dice.roll(20) * 100
    instruction = dice.maybe("block", 6)
    return {"month": month, "strike": strike, "quantity": dice.quantity(), **index} | {
        "instruction": instruction
    }


def di1_exercise(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    holidays = dice.maybe(dice.holiday(dice.dates(contract, month).expiry), 3) or []
    day = dice.dates(contract, month, holidays).expiry
    return {
        "month": month,
        "underlying_month": named_underlying(dice, contract, month),
        "date": dice.trading.shift(day, -1) if not holidays and dice.one_in(8) else day,
        "strike_pct": dice.decimal(8, 16, 2),
        "quantity": dice.quantity(),
        "instruction": None if dice.one_in(8) else "exercise",
        "di_rates_pct": dice.maybe(dice.series(holidays, dice.decimal(2, 15, 2), 2)),
        "extraordinary_holidays": holidays,
    }


def copom_exercise(dice: Dice, _: str) -> Params:
    params, quarter = meeting(dice), Decimal("0.25")
    params |= {"change_pct": quarter * (dice.roll(2) - 1), "quantity": dice.quantity()}
    if "cancelled_on" in params:
        return params
    before = quarter * dice.between(8, 60)
    after = before + dice.choice((Decimal(0), quarter, -quarter, Decimal("0.1")))
    return params | {
        "target_before_pct": before,
        "target_after_pct": after,
        "target_after_high_pct": dice.maybe(after + quarter, 5),
    }


def copom_cancellation(dice: Dice, _: str) -> Params:
    listed = dice.one_in(2)
    return {"listed": listed, "open_contracts": dice.choice((0, dice.quantity())) * listed}
