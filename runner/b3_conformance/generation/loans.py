"""Requests about calendars, loans and their fees."""

import datetime
from decimal import Decimal

from b3_conformance.generation.dice import Date, Dice, Params
from b3_reference import lending

AROUND_THE_CAP_CUT = (Date(2022, 10, 3), Date(2022, 11, 18))
MODES = ("normal", "direct", "otc", "compulsory")
_OBSERVED_SESSIONS = (Date(2001, 3, 1), Date(2026, 9, 30))
_TERMS = ("custody-account", "grace-date", "lender-recall", "rate", "quantity", "maturity")


def _calendar_context(dice: Dice, day: Date) -> Params:
    holidays = dice.maybe(dice.holiday(day, 3, 3), 4) or []
    # Whether a holiday on the year's last Dia Útil closes the session before it is open.
    return {"extraordinary_holidays": [d for d in holidays if (d.month, d.day) < (12, 28)]}


def calendar_day(dice: Dice, _: str) -> Params:
    day = dice.during(_OBSERVED_SESSIONS).day()
    return {"date": day, **_calendar_context(dice, day)}


def calendar_count(dice: Dice, _: str) -> Params:
    start = dice.during(_OBSERVED_SESSIONS).day()
    end = start + datetime.timedelta(dice.roll(dice.choice((10, 400, 9000))))
    as_of = dice.maybe(dice.business.shift(Date(2023, 12, 21), dice.between(1, 5)), 6)
    return {"start": start, "end": end, "as_of": as_of, **_calendar_context(dice, start)}


def calendar_shift(dice: Dice, contract: str) -> Params:
    days = dice.between(1, dice.choice((3, 30))) * dice.choice((1, -1))
    calendar = dice.choice(("business", "trading"))
    return {**calendar_day(dice, contract), "days": days, "calendar": calendar}


def loan(dice: Dice, contract: str, shortest: int = 4) -> Params:
    trade_date = dice.session()
    term = datetime.timedelta(dice.between(shortest, dice.choice((45, 360))))
    agreed = trade_date + term if contract.startswith("registered") else None
    return {"trade_date": trade_date, "agreed_maturity": agreed}


def maturity_of(dice: Dice, contract: str, params: Params) -> Date:
    return lending.dates(contract=contract, rules=dice.rules, **params).maturity  # type: ignore[arg-type]


def position(dice: Dice) -> Params:
    return {"price": dice.decimal(1, 300, dice.choice((2, 6))), "quantity": dice.quantity(7)}


def lending_rate(dice: Dice) -> Decimal:
    """Spread so that floors, caps and the stretch between them are all met."""
    return dice.decimal(0, dice.choice((1, 8, 60)), dice.choice((2, 5)))


def terms(dice: Dice, _: str) -> Params:
    return {}


def validate(dice: Dice, contract: str) -> Params:
    assets = ["share", "unit", "bdr", "government-bond"]
    # Whether a fixed-income ETF is also a fund quota, and so eligible elsewhere, is open.
    assets += ["fixed-income-etf"] * 4 if contract == "registered-etf" else ["fund-quota"]
    return {"asset": dice.choice(assets), "rate_pct": dice.decimal(0, 30, dice.between(4, 6))}


def reference_price(dice: Dice, _: str) -> Params:
    day = dice.session()
    last = dice.trading.shift(day, 1 - dice.roll(4))
    sessions = dice.trading.days(dice.trading.shift(day, -6), last)
    return {"trade_date": day, "average_prices": dice.series(sessions, dice.decimal(1, 90, 2), 2)}


def dates(dice: Dice, contract: str) -> Params:
    params = loan(dice, contract)
    if params["agreed_maturity"] and dice.one_in(12):
        return {**params, "agreed_maturity": params["trade_date"] + datetime.timedelta(732)}
    holidays = []
    if dice.one_in(2):
        holidays += dice.holiday(maturity_of(dice, contract, params), 6, 1, longest=5)
        holidays += dice.maybe(dice.holiday(holidays[-1], 0, 5), 4) or []
    if dice.one_in(5):
        holidays += dice.holiday(dice.business.shift(params["trade_date"], 1), longest=2)
    later = {day for day in holidays if day > params["trade_date"]}
    return {**params, "extraordinary_holidays": sorted(later)}


def _request_date(dice: Dice, contract: str, params: Params) -> Date:
    if dice.one_in(2):
        return dice.business.shift(maturity_of(dice, contract, params), -dice.between(1, 5))
    return dice.business.shift(params["trade_date"], dice.roll(3))


def early_settlement(dice: Dice, contract: str) -> Params:
    params, quantity = loan(dice, contract, 20), dice.quantity()
    by_lender = dice.one_in(3)
    # The lender's deadline is in a manual, so those requests come early in the loan.
    early = dice.business.shift(params["trade_date"], dice.roll(3))
    return {
        **params,
        "quantity": quantity,
        "requested_by": "lender" if by_lender else "borrower",
        "request_date": early if by_lender else _request_date(dice, contract, params),
        "requested_quantity": max(1, quantity + 1 - dice.roll(dice.choice((quantity, 2)))),
        "lender_may_recall": dice.one_in(2) if by_lender and params["agreed_maturity"] else None,
    }


def remuneration(dice: Dice, contract: str) -> Params:
    trade_date, registered = dice.session(), contract.startswith("registered")
    end_date = dice.business.shift(trade_date, dice.between(2, 300 if registered else 20))
    holidays = dice.maybe(dice.holiday(dice.business.shift(trade_date, 1), 0, 8), 5) or []
    return {
        "trade_date": trade_date,
        "end_date": end_date,
        "ending": dice.choice(("renewal", "early", "maturity")[: 3 if registered else 2]),
        "renewed": dice.maybe(True, 3),
        **position(dice),
        "rate_pct": lending_rate(dice),
        "extraordinary_holidays": [day for day in holidays if day < end_date],
    }


def cancellation(dice: Dice, _: str) -> Params:
    day = dice.session()
    return {
        "trade_date": day,
        "request_date": dice.business.shift(day, dice.one_in(4)),
        "counterparty_agrees": not dice.one_in(4),
        "b3_authorises": not dice.one_in(4),
    }


def amendment(dice: Dice, contract: str) -> Params:
    params = loan(dice, contract, 20)
    term = dice.choice(_TERMS[: dice.choice((1, 3, 6))])
    return {**params, "request_date": _request_date(dice, contract, params), "term": term}


def renewal(dice: Dice, contract: str) -> Params:
    params, quantity = loan(dice, contract, 20), dice.quantity() + 1
    maturity = maturity_of(dice, contract, params)
    automatic = not params["agreed_maturity"] and dice.one_in(3)
    params |= {
        "quantity": quantity,
        "settled_quantity": dice.maybe(dice.roll(quantity - 1)),
        "rate_pct": lending_rate(dice),
        "renewal": "automatic" if automatic else "manual",
        "renewal_date": dice.trading.shift(maturity, -dice.between(3, 6)),
    }
    if params["agreed_maturity"]:
        params["new_maturity"] = maturity + datetime.timedelta(dice.roll(dice.choice((90, 2))))
        params["new_lender_may_recall"] = dice.maybe(dice.one_in(2), 4)
    if automatic:
        return params
    still_open = quantity - (params["settled_quantity"] or 0)
    new_quantity = dice.choice((None, dice.between(1, still_open), None, quantity + 1))
    return {**params, "new_quantity": new_quantity, "new_rate_pct": dice.maybe(lending_rate(dice))}


def coverage(dice: Dice, _: str) -> Params:
    quantity = dice.quantity()
    covered = dice.choice((dice.roll(quantity), quantity, 0))
    return {"quantity": quantity, "covered_quantity": covered, "margin_sufficient": dice.one_in(2)}


def lending_fees(dice: Dice, _: str) -> Params:
    trade_date = (dice.during(AROUND_THE_CAP_CUT) if dice.one_in(2) else dice).business_day()
    return {
        "mode": dice.choice(MODES),
        "trade_date": trade_date,
        "end_date": dice.business.shift(trade_date, dice.between(1, dice.choice((25, 300)))),
        **position(dice),
        "rate_pct": lending_rate(dice),
    }


def _full_working_day(dice: Dice, day: Date) -> Date:
    """100/2022 also bars optional holidays, and does not list them."""
    while not dice.trading.is_open(day) or (day.month, day.day) == (10, 28) or _ash(dice, day):
        day = dice.trading.shift(day, 1)
    return day


def _ash(dice: Dice, day: Date) -> bool:
    return day.weekday() == 2 and (day - dice.business.shift(day, -1)).days == 5


def bond_fee(dice: Dice, _: str, new_tables: bool = True) -> Params:
    trade_date = _full_working_day(dice, dice.day())
    end_date = _full_working_day(dice, dice.business.shift(trade_date, dice.between(1, 30)))
    operation, level = dice.choice(("lending", "repo")), dice.decimal(2, 15, 2)
    params = {"operation": operation, "trade_date": trade_date, "end_date": end_date}
    params |= {"price": dice.decimal(500, 16000, 6), "quantity": dice.quantity(6)}
    # Costs from 0 to about 0.3% a year straddle both the floor and the cap.
    cost = Decimal(dice.roll(3000)).scaleb(-4)
    if dice.one_in(2):
        params["rate_pct"] = cost if operation == "lending" else level + Decimal("0.4") - cost * 2
    else:
        params["cdi_share_pct"] = (
            cost * 10 if operation == "lending" else Decimal("100.2") - cost * 10
        )
    if operation == "repo" or "cdi_share_pct" in params:
        params["di_rates_pct"] = dice.series(dice.days_around(trade_date, end_date), level, 2)
    if new_tables and dice.business.count(trade_date, end_date) > 3 and dice.one_in(5):
        params["new_table_from"] = dice.business.shift(trade_date, dice.between(2, 3))
        params |= {"new_alpha_pct": dice.decimal(10, 30, 1), "new_floor_bp": dice.decimal(0, 1, 2)}
        params["new_cap_bp"] = dice.decimal(2, 9, 1)
    return params
