"""The questions about rates contracts: requests, open points and words."""

from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.contracts.questions import meeting, named_underlying
from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import Date, Dice, Params
from b3_reference.exact import CENT
from b3_reference.months import add_months, day_of, month_of

_STRIKE_STEP = Decimal("0.05")


def unit_price(dice: Dice, contract: str) -> Params:
    day = dice.session()
    month = dice.live_month(contract, day)
    near = dice.choice((dice.business.shift(day, 4), dice.dates(contract, month).expiry))
    return {
        "month": month,
        "trade_date": day,
        "rate_pct": dice.value("rate_pct"),
        "extraordinary_holidays": [each for each in dice.holidays(near, 3, 1, 4) if each > day],
    }


def ipca_pro_rata(dice: Dice, _: str) -> Params:
    day = dice.day()
    day = dice.trading.following(day.replace(day=dice.between(13, 17)) if dice.one_in(3) else day)
    fifteenths = [day_of(add_months(month_of(day), n), 15) for n in (-2, -1, 0, 1)]
    return {
        "date": day,
        "ipca_index": dice.series("ipca_index", fifteenths, 0),
        "projection_pct": dice.value("projection_pct"),
        "extraordinary_holidays": [each for each in dice.holidays(day, 9, 9, 4) if each != day],
    }


def _index_from(dice: Dice, start: Date, day: Date, holidays: list[Date]) -> Params:
    holidays = [each for each in holidays if each > start]
    days = dice.days_around(start, max([day, *holidays]), dice.roll(2))
    with_rate = days if dice.one_in(2) else [each for each in days if each not in holidays]
    return {
        "index_date": start,
        "index_value": dice.value("index_value"),
        "di_rates_pct": dice.series("di_rates_pct", with_rate),
        "extraordinary_holidays": holidays,
    }


def idi(dice: Dice, _: str) -> Params:
    day = dice.business_day()
    start = dice.business.following(dice.later("index_date", day))
    holidays = [each for each in dice.holidays(day, 4, 0, 4) if each < day]
    return {"date": day, **_index_from(dice, start, day, holidays)}


def idi_exercise(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    expiry = dice.dates(contract, month).expiry
    start = dice.business.shift(expiry, -dice.roll(250 if dice.one_in(12) else 8))
    index = _index_from(dice, start, expiry, dice.holidays(expiry, 2, 1, 3))
    near = dice.within("strike", index["index_value"] + dice.choice((0, CENT, -CENT, 500, -500)))
    return index | {
        "month": month,
        "strike": dice.forced.get("strike", dice.choice((near, near, dice.value("strike")))),
        "quantity": dice.whole("quantity"),
        "instruction": dice.maybe(dice.choice(("block", "exercise")), 3),
    }


def di1_exercise(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    holidays = dice.holidays(dice.dates(contract, month).expiry, 1, 1, 3)
    day = dice.dates(contract, month, holidays).expiry
    return {
        "month": month,
        "underlying_month": named_underlying(dice, contract, month),
        "date": dice.trading.shift(day, -1) if not holidays and dice.one_in(8) else day,
        "strike_pct": dice.value("strike_pct"),
        "quantity": dice.whole("quantity"),
        "instruction": dice.choice((None, "block")) if dice.one_in(8) else "exercise",
        "di_rates_pct": dice.maybe(dice.series("di_rates_pct", holidays[dice.roll(1) :])),
        "extraordinary_holidays": holidays,
    }


def copom_exercise(dice: Dice, _: str) -> Params:
    params, quarter = meeting(dice, dice.session()), Decimal("0.25")
    change = dice.value("change_pct") // _STRIKE_STEP * _STRIKE_STEP + 0
    params |= {"change_pct": change, "quantity": dice.whole("quantity")}
    if "cancelled_on" in params:
        return params | {"change_pct": dice.choice((change, Decimal(0)))}
    before = dice.value("target_before_pct")
    miss = Decimal(dice.choice(("0", "0", "0", "0.25", "-0.25", "0.1", "0.001")))
    after = max(before + change + miss, quarter)
    return params | {
        "target_before_pct": before,
        "target_after_pct": after,
        "target_after_high_pct": dice.maybe(after + quarter * dice.choice((1, 2, 4)), 3),
    }


def copom_cancellation(dice: Dice, _: str) -> Params:
    listed = not dice.one_in(4)
    return {"listed": listed, "open_contracts": dice.whole("open_contracts") * listed}


def _open_in_unit_price(asked: Asked) -> Collection[str]:
    return WHOLE if asked.answer.refusal == "contract-expired" else ()


def _open_in_copom_exercise(asked: Asked) -> Collection[str]:
    high = asked.given.get("target_after_high_pct")
    return WHOLE if high is not None and high < asked.given.get("target_after_pct", high) else ()


QUESTIONS = {
    "rates.unit_price": Question("the rate is turned into a PU", unit_price, _open_in_unit_price),
    "rates.ipca_pro_rata": Question("the IPCA pro rata is calculated", ipca_pro_rata),
    "rates.idi": Question("the IDI is brought up to date", idi),
    "options.idi_exercise": Question("the IDI options expire", idi_exercise),
    "options.di1_exercise": Question("the options on DI1 come up for exercise", di1_exercise),
    "options.copom_exercise": Question(
        "the Copom options expire", copom_exercise, _open_in_copom_exercise
    ),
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
    "delisted": "deslistada",
    "exercise": "exercício",
    "never-listed": "não será listada",
    "settled-early": "liquidada antecipadamente",
}
