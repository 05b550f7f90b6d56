"""The questions about commodities: requests, open points and words."""

from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.contracts.questions import SIDES, price
from b3_conformance.topics.question import WHOLE, Asked, Question, only_on_a_session
from b3_conformance.topics.random_choices import Dice, Params
from b3_reference.days.abroad import new_york_banks
from b3_reference.months import add_months, day_of

INVESTORS = ("resident", "non-resident", "non-resident-2687")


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
    return {"trade_date": dice.session(), "side": side, "investor": dice.choice(INVESTORS)}


def convert(dice: Dice, contract: str) -> Params:
    kinds = ["daily-settlement", "day-trade", "final-settlement"]
    if dice.terms(contract, dice.period[1]).currency == "BRL":
        kinds += ["margin", "costs"]
    elif contract.startswith("ICF-"):
        kinds += ["costs"]
    day, kind = dice.session(), dice.choice(kinds)
    days = dice.days_around(day, day)
    sign = 1 if kind in ("margin", "costs") else dice.choice((1, -1))
    return {
        "investor": dice.choice(INVESTORS),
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


def _open_in_margin(asked: Asked) -> Collection[str]:
    return WHOLE if "-" in asked.contract and asked.given["side"] == "buy" else ()


def _open_in_conversion(asked: Asked) -> Collection[str]:
    kind, converts = asked.given["kind"], "rate_date" in asked.answer.result
    if (
        converts
        and kind == "final-settlement"
        and not new_york_banks().is_open(asked.given["date"])
    ):
        return WHOLE
    return ["rate_date"] if kind == "costs" else ()


QUESTIONS = {
    "futures.cme_price": Question("CME's price is converted", cme_price),
    "futures.settlement_value": Question("the position is settled at expiry", settlement_value),
    "options.exercise": Question("the options come up for exercise", exercise, only_on_a_session),
    "options.listing": Question("the listing date is worked out", listing),
    "margin.due": Question("margin is assessed", margin, _open_in_margin),
    "fx.convert": Question("the amount is settled with the investor", convert, _open_in_conversion),
    "fx.pass_through": Question("the exchange difference is passed through", pass_through),
}
GIVEN = {
    "amount_usd": "the amount in dollars is {}",
    "cents_per_bushel": "CME's price is {} cents a bushel",
    "kind": "the kind of amount is {}",
}
THEN = {
    "margin_required": "margin {is|is not} required",
    "writer_side": "the writer's side is {}",
}
FIELDS_PT = {
    "amount_usd": "valor em dólares",
    "cents_per_bushel": "cents por bushel",
    "contracted_rate": "Taxa de Câmbio Contratada",
    "due_date": "data devida",
    "future_listing_date": "início de negociação do futuro",
    "investor": "comitente",
    "kind": "natureza do valor",
    "listing_date": "data de início de negociação",
    "margin_required": "margem exigida",
    "rate_date": "data da taxa",
    "rate_source": "taxa utilizada",
    "reference_rate": "Taxa de Câmbio Referencial",
    "underlying_price": "preço do futuro-objeto",
    "writer_side": "posição do lançador",
}
VALUES_PT = {
    "costs": "custos operacionais",
    "daily-settlement": "ajuste diário",
    "final-settlement": "liquidação no vencimento",
    "margin": "margem",
    "non-resident": "não residente",
    "non-resident-2687": "não residente (Resolução 2.687)",
    "resident": "residente",
}
