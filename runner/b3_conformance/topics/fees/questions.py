"""The questions about fees: requests, open points and words."""

from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params
from b3_reference import Rules

AROUND_THE_CAP_CUT = (Date(2022, 10, 3), Date(2022, 11, 18))
MODES = ("normal", "direct", "otc", "compulsory")
_FEES_IN_FORCE = Date(2022, 7, 7)
_BEFORE_THE_CAP_CUT = (_FEES_IN_FORCE, Date(2022, 11, 11))
_CAP_CUT = Date(2022, 11, 14)
_NEW_TABLE = ("new_alpha_pct", "new_floor_bp", "new_cap_bp")


def _end_date(dice: Dice, trade_date: Date) -> Date:
    end_date = dice.business.preceding(dice.later("end_date", trade_date))
    return max(end_date, dice.business.shift(trade_date, 1))


def _holidays_within(
    dice: Dice, trade_date: Date, end_date: Date, change: Date | None
) -> list[Date]:
    """Far more often where a table changes, on one side of that day or the other."""
    if change and trade_date < change <= end_date:
        days = dice.holidays(change, 4, 3, 3, dice.choice((1, 1, 3)))
    else:
        days = dice.holidays(trade_date + (end_date - trade_date) * dice.roll(3) / 4, 0, 2, 8)
    return [day for day in days if trade_date < day < end_date]


def lending_fees(dice: Dice, _: str) -> Params:
    period = dice.choice((dice.period, AROUND_THE_CAP_CUT, dice.period, _BEFORE_THE_CAP_CUT))
    trade_date = dice.during(period).business_day()
    end_date = _end_date(dice, trade_date)
    return {
        "mode": dice.choice(MODES),
        "trade_date": trade_date,
        "end_date": end_date,
        **dice.position(),
        "rate_pct": dice.value("rate_pct"),
        "extraordinary_holidays": _holidays_within(dice, trade_date, end_date, _CAP_CUT),
    }


def _is_full_working_day(rules: Rules, day: Date) -> bool:
    """100/2022 also bars optional holidays, and does not list them."""
    ash_wednesday = day.weekday() == 2 and (day - rules.business.shift(day, -1)).days == 5
    return rules.trading.is_open(day) and (day.month, day.day) != (10, 28) and not ash_wednesday


def _full_working_day(dice: Dice, day: Date) -> Date:
    while not _is_full_working_day(dice.rules, day):
        day = dice.trading.shift(day, 1)
    return day


def bond_fee(dice: Dice, _: str, new_tables: bool = True) -> Params:
    operation, floats = dice.choice(("lending", "repo")), dice.one_in(2)
    accrues = floats or operation == "repo"
    trade_date = _full_working_day(dice, dice.day())
    end_date = _end_date(dice, trade_date)
    if accrues and not dice.one_in(5):  # A long series is slow to send and to work out.
        end_date = min(end_date, trade_date + DAY * dice.between(20, 70))
    end_date = _full_working_day(dice, end_date)
    params = {"operation": operation, "trade_date": trade_date, "end_date": end_date}
    name, level = "cdi_share_pct" if floats else "rate_pct", dice.value("di_rates_pct")
    agreed = dice.value(name)
    # A repo's cost is what its rate falls short of the CDI. These straddle the floor and the cap.
    if operation == "repo" and name not in dice.forced and not dice.one_in(4):
        agreed = dice.within(name, (100 if floats else level + Decimal("0.3")) - agreed * 2)
    params |= {**dice.position(), name: agreed}
    if accrues:
        days = dice.days_around(trade_date, end_date, dice.roll(2))
        params["di_rates_pct"] = dice.series_at("di_rates_pct", days, level)
    change = None
    if new_tables and (dice.one_in(3) or "new_cap_bp" in dice.forced):
        anywhere = trade_date + DAY * (dice.roll((end_date - trade_date).days + 3) - 1)
        change = dice.business.shift(trade_date, 1) if dice.one_in(6) else anywhere
        params |= {"new_table_from": change, **{each: dice.value(each) for each in _NEW_TABLE}}
    return params | {"extraordinary_holidays": _holidays_within(dice, trade_date, end_date, change)}


def _open_in_fees(asked: Asked) -> Collection[str]:
    days = asked.given["trade_date"], asked.given["end_date"]
    in_force = days[0] >= _FEES_IN_FORCE and all(map(asked.rules.business.is_open, days))
    return () if in_force else WHOLE


def _open_in_bond_fee(asked: Asked) -> Collection[str]:
    given = asked.given
    days = given["trade_date"], given["end_date"]
    if days[0] == days[1]:
        return WHOLE
    if given["operation"] == "repo" and not asked.answer.refusal:
        # Far enough above the CDI, for long enough, the formula asks for a root of a negative.
        excess = (given.get("cdi_share_pct", 0) - 100) * max(given["di_rates_pct"].values())
        if excess * (days[1] - days[0]).days > 3000 * 365:
            return WHOLE
    return () if all(_is_full_working_day(asked.rules, day) for day in days) else WHOLE


QUESTIONS = {
    "fees.lending": Question(
        "the lending fees are calculated", lending_fees, _open_in_fees, emphasis=6
    ),
    "fees.government_bond": Question(
        "the government-bond fee is calculated", bond_fee, _open_in_bond_fee
    ),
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
    "post_trading_fee": "tarifa de pós-negociação; pós-negociação; tarifa pós; "
    "taxa de liquidação; tarifa de liquidação; taxa de pós-negociação",
    "trading_fee": "tarifa de negociação; emolumentos; emolumento",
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
