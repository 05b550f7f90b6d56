"""The questions about rates contracts: requests, open points and words."""

from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.contracts.questions import meeting, named_underlying
from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import Date, Dice, Params
from b3_reference.months import add_months, day_of, month_of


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


def _open_in_unit_price(asked: Asked) -> Collection[str]:
    return WHOLE if asked.answer.refusal == "contract-expired" else ()


QUESTIONS = {
    "rates.unit_price": Question("the rate is turned into a PU", unit_price, _open_in_unit_price),
    "rates.ipca_pro_rata": Question("the IPCA pro rata is calculated", ipca_pro_rata),
    "rates.idi": Question("the IDI is brought up to date", idi),
    "options.idi_exercise": Question("the IDI options expire", idi_exercise),
    "options.di1_exercise": Question("the options on DI1 come up for exercise", di1_exercise),
    "options.copom_exercise": Question("the Copom options expire", copom_exercise),
    "options.copom_cancellation": Question("the Copom cancels its meeting", copom_cancellation),
}
GIVEN = {
    "change_pct": "the option is on a change of {} points",
    "instruction": "the holder's instruction is {}",
    "ipca_index": "the IPCA indices in force are {}",
    "listed": "the expiry {is|is not} listed",
    "open_contracts": "the open interest is {}",
    "strike_pct": "the strike rate is {}%",
    "target_after_high_pct": "the announced range goes up to {}%",
    "target_after_pct": "the Selic target announced is {}%",
    "target_before_pct": "the Selic target before the meeting is {}%",
}
THEN = {
    "exercised": "the options {are|are not} exercised",
    "holder_pu_side": "the holder's side in PU is {}",
    "holder_side": "the holder's side is {}",
    "unit_price": "the PU is {}",
}
FIELDS_PT = {
    "change_pct": "variação negociada",
    "exercised": "exercida",
    "fixing_value": "valor de fixing",
    "holder_pu_side": "posição do titular em PU",
    "holder_side": "posição do titular",
    "index_date": "data do IDI",
    "index_value": "valor do IDI",
    "instruction": "instrução do titular",
    "ipca_index": "IPCA",
    "listed": "vencimento cadastrado",
    "open_contracts": "contratos em aberto",
    "pro_rata": "pro rata",
    "projection_pct": "projeção do IPCA",
    "strike": "preço de exercício",
    "strike_pct": "taxa de exercício",
    "target_after_high_pct": "limite superior da Selic Meta",
    "target_after_pct": "Selic Meta divulgada",
    "target_before_pct": "Selic Meta no início da reunião",
    "treatment": "tratamento",
    "unit_price": "preço unitário; PU",
}
VALUES_PT = {
    "block": "bloqueio",
    "exercise": "exercício",
}
