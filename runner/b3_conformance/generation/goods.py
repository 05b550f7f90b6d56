"""Requests about commodities: options, margin, currency and the delivery of coffee."""

import datetime
from decimal import Decimal

from b3_conformance.generation.dice import Dice, Params
from b3_conformance.generation.listed import SIDES, price
from b3_reference import coffee
from b3_reference.months import add_months, day_of

_INVESTORS = ("resident", "non-resident", "non-resident-2687")
_PARTIES = ("buyer", "seller")
_BAGS = {
    1200: {"bag_tare_kg": "3.30", "bag_width_m": "1.08", "bag_height_m": "1.40"},
    1500: {"bag_tare_kg": "5.20", "bag_width_m": "1.25", "bag_height_m": "1.32"},
}
_SCREENS = {"flat-17-18": (18, 17, 16), "flat-15-16": (16, 15, 14), "peaberry": (11, 10, 9)}
_LOT_VARIATIONS: dict[str, tuple[object, ...]] = {
    "grade": ("3-45", "4-25", "4-30", "5"),
    "cup": ("soft", "hard", "rioy", "rio"),
    "colour": ("greenish", "whitish"),
    "other_shape_pct": ("0.1", "10", "10.1"),
    "bored_pct": ("8", "8.1"),
    "head_bean_pct": ("1", "1.1"),
    "faults": (["damp"], ["mixed-crops"], ["foreign-matter", "infested"]),
    "weight_kg": ("5940", "6060"),
    "warehouses": (2,),
    "bag_tare_kg": ("2.99", "3.00", "3.70", "3.71", "4.99", "5.00", "5.50", "5.51"),
    "bag_height_m": ("1.29", "1.30", "1.35", "1.36", "1.40"),
}


def cme_price(dice: Dice, _: str) -> Params:
    return {"cents_per_bushel": Decimal("0.125") * dice.between(6400, 14400)}


def settlement_value(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    holiday = dice.maybe(dice.holiday(dice.dates(contract, month).expiry), 4)
    params = {"month": month, "price": price(dice, contract), "quantity": dice.quantity()}
    return {**params, "extraordinary_holidays": holiday}


def exercise(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day(), 2)
    early, strike = dice.one_in(3), price(dice, contract)
    day = dice.trading.shift(dice.dates(contract, month).expiry, -dice.between(1, 9) * early)
    return {
        "month": month,
        "date": day,
        "strike": strike,
        "quantity": dice.quantity(),
        "underlying_price": strike + Decimal("0.01") * dice.choice((1, -1, 0, 150, -150)),
        "instruction": dice.maybe("exercise" if early else "block", 2 if early else 4),
    }


def listing(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    future_listed = dice.trading.following(day_of(add_months(month, -14), dice.between(1, 28)))
    return {"month": month, "future_listing_date": future_listed}


def margin(dice: Dice, contract: str) -> Params:
    side = "sell" if "-" in contract else dice.choice(SIDES)
    return {"trade_date": dice.session(), "side": side, "investor": dice.choice(_INVESTORS)}


def convert(dice: Dice, contract: str) -> Params:
    kinds = ["daily-settlement", "day-trade", "final-settlement"]
    if dice.rules.undated_terms(contract)["currency"] == "BRL":
        kinds += ["margin", "costs"]
    elif contract.startswith("ICF-"):
        kinds += ["costs"]
    day, kind = dice.session(), dice.choice(kinds)
    days = dice.days_around(day, day)
    sign = 1 if kind in ("margin", "costs") else dice.choice((1, -1))
    return {
        "investor": dice.choice(_INVESTORS),
        "kind": kind,
        "date": day,
        "amount": dice.decimal(1, 900000, 2) * sign,
        "reference_rates": dice.series(days, dice.decimal(4, 6, 4), 4),
        "ptax": dice.series([day] if kind == "costs" else days, dice.decimal(4, 6, 4), 4),
    }


def pass_through(dice: Dice, _: str) -> Params:
    rate = dice.decimal(4, 6, 4)
    return {
        "amount_usd": dice.decimal(0, 900000, 2) * dice.choice((1, -1)),
        "reference_rate": rate,
        "contracted_rate": rate + Decimal(dice.roll(400)).scaleb(-4) * dice.choice((1, -1)),
    }


def _notices(dice: Dice) -> tuple[str, coffee.deadlines.Window]:
    month = dice.listed_month("ICF", dice.day())
    return month, coffee.window(month=month, rules=dice.rules)


def window(dice: Dice, _: str) -> Params:
    month, notices = _notices(dice)
    return {
        "month": month,
        "extraordinary_holidays": dice.maybe(dice.holiday(notices.notice_end, 3)),
    }


def certificate(dice: Dice, _: str) -> Params:
    month, notices = _notices(dice)
    day = dice.business.shift(notices.sample_deadline, 2 - dice.roll(12))
    holiday = dice.maybe(dice.holiday(dice.business.shift(day, 5)), 4)
    # With the window's end on a holiday too, the sample deadline would be in doubt.
    clear = holiday and holiday[-1] < notices.sample_deadline
    return {"month": month, "date": day, "extraordinary_holidays": holiday if clear else None}


def notice(dice: Dice, _: str) -> Params:
    month, notices = _notices(dice)
    edge = dice.choice((notices.notice_end, notices.notice_start))
    time = dice.choice(("11:00", "17:59", "18:01"))
    return {"month": month, "date": dice.business.shift(edge, dice.roll(4) - 2), "time": time}


def allocation(dice: Dice, _: str) -> Params:
    day, accounts = dice.session(), "ABCDE"[: dice.between(2, 5)]
    step = dice.between(1, 6)
    positions = {account: dice.between(1, 20) for account in accounts}
    return {
        "date": day,
        "lots": dice.between(1, sum(positions.values())),
        "long_positions": positions,
        "opening_dates": {
            account: dice.trading.shift(day, -1 - (n + 1) * step % 7)
            for n, account in enumerate(accounts)
        },
        "chosen_lots": {
            a: dice.between(1, most) for a, most in positions.items() if dice.one_in(3)
        },
    }


def third_party(dice: Dice, _: str) -> Params:
    return {"party": dice.choice(_PARTIES), "investor": dice.choice(_INVESTORS)}


def lot(dice: Dice, _: str) -> Params:
    formation, capacity = dice.choice(list(_SCREENS)), dice.choice(list(_BAGS))
    large, small = dice.choice((50, 35, 34, 30, 29)), dice.choice((5, 10, 11, 20, 21, 30, 31))
    shares = map(Decimal, (large, 100 - large - small, small))
    varied = dice.choice(list(_LOT_VARIATIONS))
    return {
        "grade": "4",
        "cup": "hard",
        "colour": "green",
        "formation": formation,
        "screens_pct": dict(zip(map(str, _SCREENS[formation]), shares, strict=True)),
        "other_shape_pct": "0",
        "bored_pct": "2",
        "head_bean_pct": "0",
        "weight_kg": "6000",
        "warehouses": 1,
        "bag_capacities_kg": [capacity],
        **_BAGS[capacity],
        "bag_length_m": _BAGS[capacity]["bag_width_m"],
        "bag_fabric_gsm": 219 if dice.one_in(8) else 220,
        varied: dice.choice(_LOT_VARIATIONS[varied]),
    }


def delivery_value(dice: Dice, _: str) -> Params:
    day = dice.session()
    age = dice.between(1, 10) * 30 + dice.choice((1, 0, -1, 15))
    return {
        "allocation_date": day,
        "settlement_prices": dice.series(
            filter(dice.trading.is_open, dice.days_around(day, day, 3)), price(dice, "ICF"), 2
        ),
        "certificate_date": day - datetime.timedelta(age),
        "origin": dice.choice(("coast", "plateau")),
        "screen_differential": dice.maybe(dice.decimal(0, 12, 2) - 6),
        "freight": dice.maybe(dice.decimal(0, 4, 2)),
        "weight_kg": "6000.00",
        "reweighed_kg": dice.maybe(dice.decimal(5950, 6050, 2), 3),
    }


def invoice(dice: Dice, _: str) -> Params:
    return {
        "settlement_value": dice.decimal(10000, 900000, 2),
        "icms_pct": dice.maybe(dice.choice(("12", "7", "18", "20.5"))),
        "rural_producer": dice.maybe(True),
        "social_security_pct": dice.decimal(1, 3, 2),
    }


def inspection(dice: Dice, _: str) -> Params:
    params = {"lots": dice.between(1, 6), "price": price(dice, "ICF")}
    return {**params, "expenses": dice.decimal(0, 900, 2), "lots_conform": dice.one_in(2)}


def fine(dice: Dice, _: str) -> Params:
    value = dice.decimal(10000, 900000, 2)
    return {"party": dice.choice(_PARTIES), "settlement_value": value, "days_late": dice.roll(9)}
