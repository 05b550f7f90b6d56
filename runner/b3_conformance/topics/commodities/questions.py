"""The questions about commodities: requests, open points and words."""

from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.contracts.questions import SIDES
from b3_conformance.topics.question import WHOLE, Asked, Question, only_on_a_session
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params, odd_days
from b3_reference.days.abroad import new_york_banks
from b3_reference.months import add_months, day_of

INVESTORS = ("resident", "non-resident", "non-resident-2687")
_IN_FORCE = Date(2024, 4, 16)


def cme_price(dice: Dice, _: str) -> Params:
    cents = dice.value("cents_per_bushel")
    return {"cents_per_bushel": dice.choice((cents * 8 // 1 / 8, cents))}


def settlement_value(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    return {
        "month": month,
        "price": dice.value("price"),
        "quantity": dice.whole("quantity"),
        "extraordinary_holidays": dice.holidays(dice.dates(contract, month).expiry, 1, 1, 3),
    }


def exercise(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    holidays = dice.holidays(dice.dates(contract, month).expiry, 2, 1, 3)
    sessions_after = dice.choice((0, 0, 0, 0, -1, -dice.between(1, 25), 1))
    expiry, strike = dice.dates(contract, month, holidays).expiry, dice.value("strike", 2)
    unit = Decimal(1).scaleb(-dice.domain("underlying_price").decimals)
    near = dice.within("strike", strike + unit * dice.choice((1, -1, 0, 150, -150)))
    price = dice.choice((near, near, near, dice.value("underlying_price")))
    return {
        "month": month,
        "date": dice.trading.without(holidays).shift(expiry, sessions_after),
        "strike": strike,
        "quantity": dice.whole("quantity"),
        "underlying_price": dice.forced.get("underlying_price", price),
        "instruction": dice.choice(
            (None, "exercise", "block", None if sessions_after == 0 else "exercise")
        ),
        "extraordinary_holidays": holidays,
    }


def listing(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    listed = day_of(add_months(month, -dice.between(8, 36)), dice.between(1, 28))
    if dice.one_in(2):
        listed = min(odd_days(listed.year), key=lambda odd: abs(odd - listed)) - DAY
    return {"month": month, "future_listing_date": dice.trading.preceding(max(listed, _IN_FORCE))}


def margin(dice: Dice, contract: str) -> Params:
    day = dice.session()
    return {
        "trade_date": day,
        "side": "sell" if "-" in contract else dice.choice(SIDES),
        "investor": dice.choice(INVESTORS),
        "extraordinary_holidays": dice.holidays(dice.business.shift(day, 1), 0, 1, 4),
    }


def _kinds(contract: str) -> list[str]:
    """Of the amounts whose conversion the contract's annex settles."""
    kinds = ["daily-settlement", "day-trade", "final-settlement"]
    if contract[:3] in ("CCM", "BGI", "ETH"):
        return [*kinds, "margin", "costs"]
    return [*kinds, "costs"] if contract.startswith("ICF-") else kinds


def convert(dice: Dice, contract: str) -> Params:
    day, kind, amount = dice.session(), dice.choice(_kinds(contract)), dice.value("amount")
    holidays = [each for each in dice.holidays(day, 2, 0, 5) if each < day]
    days = [each for each in dice.days_around(min([day, *holidays]), day) if each not in holidays]
    series = {
        "reference_rates": dice.series("reference_rates", days, 4),
        "ptax": dice.series("ptax", [day] if kind == "costs" else days, 4),
    }
    if dice.one_in(20):  # Neither rate may stand in for the other.
        del series[dice.choice(list(series))]
    return {
        "investor": dice.choice(INVESTORS),
        "kind": kind,
        "date": day,
        "amount": abs(amount) if kind == "margin" else amount,
        **series,
        "extraordinary_holidays": holidays,
    }


def pass_through(dice: Dice, _: str) -> Params:
    rate = dice.value("reference_rate")
    near = dice.within("contracted_rate", rate + Decimal(dice.roll(800) - 400).scaleb(-4))
    contracted = dice.choice((near, near, near, dice.value("contracted_rate")))
    return {
        "amount_usd": dice.value("amount_usd"),
        "reference_rate": rate,
        "contracted_rate": dice.forced.get("contracted_rate", contracted),
    }


def _open_in_listing(asked: Asked) -> Collection[str]:
    future = asked.given.get("future_listing_date")
    if not future or asked.answer.refusal:
        return ()
    return () if asked.day("listing_date") > max(future, _IN_FORCE - DAY) else WHOLE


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
    if kind not in _kinds(asked.contract) or (kind == "margin" and asked.given["amount"] < 0):
        return WHOLE
    if kind == "costs" and converts:  # The annexes name no day for this rate.
        return WHOLE if len(asked.given["ptax"]) > 1 else ["rate_date"]
    return ()


QUESTIONS = {
    "futures.cme_price": Question("CME's price is converted", cme_price),
    "futures.settlement_value": Question("the position is settled at expiry", settlement_value),
    "options.exercise": Question("the options come up for exercise", exercise, only_on_a_session),
    "options.listing": Question("the listing date is worked out", listing, _open_in_listing),
    "margin.due": Question("margin is assessed", margin, _open_in_margin),
    "fx.convert": Question("the amount is settled with the investor", convert, _open_in_conversion),
    "fx.pass_through": Question(
        "the exchange difference is passed through", pass_through, emphasis=8
    ),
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
    "ptax": "PTAX",
    "reference": "Taxa de Câmbio Referencial",
    "resident": "residente",
}
