"""The questions about fees: requests, open points and words."""

import datetime
from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.lending.questions import lending_rate, position
from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import Date, Dice, Params

AROUND_THE_CAP_CUT = (Date(2022, 10, 3), Date(2022, 11, 18))
MODES = ("normal", "direct", "otc", "compulsory")
_FEES_IN_FORCE = datetime.date(2022, 7, 7)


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


def _open_in_fees(asked: Asked) -> Collection[str]:
    days = asked.given["trade_date"], asked.given["end_date"]
    in_force = days[0] >= _FEES_IN_FORCE and all(map(asked.rules.business.is_open, days))
    return () if in_force else WHOLE


QUESTIONS = {
    "fees.lending": Question("the lending fees are calculated", lending_fees, _open_in_fees),
    "fees.government_bond": Question("the government-bond fee is calculated", bond_fee),
}
GIVEN = {
    "cdi_share_pct": "the rate floats at {}% of the CDI",
    "di_rates_pct": "the DI rates are {}",
    "new_table_from": "a new price table applies from {}",
}
THEN = {
    "post_trading_fee": "the post-trading fee is {}",
}
FIELDS_PT = {
    "cdi_share_pct": "percentual do CDI; do CDI; cdi share",
    "di_rates_pct": "Taxas DI; taxa DI; di; cdi",
    "fee": "tarifa",
    "fee_rate": "tarifa percentual",
    "mode": "modo de negociação; modo; modalidade; mercado; negócio; tipo de negócio; market",
    "new_alpha_pct": "novo alfa",
    "new_cap_bp": "novo cap",
    "new_floor_bp": "novo floor",
    "new_table_from": "início da nova tabela",
    "operation": "operação",
    "payer": "pagador",
    "post_trading_fee": "tarifa de pós-negociação; pós-negociação; tarifa pós",
    "trading_fee": "tarifa de negociação",
}
VALUES_PT = {
    "buyer": "comprador",
    "compulsory": "compulsório",
    "direct": "direto; diretos",
    "lending": "empréstimo; loan",
    "normal": "normal; normais",
    "otc": "balcão; registro",
    "repo": "compromissada",
    "seller": "vendedor",
}
