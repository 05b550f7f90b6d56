"""The questions about what every listed contract has: requests, open points and words."""

import datetime
from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.question import WHOLE, Asked, Question, only_on_a_session
from b3_conformance.topics.random_choices import BEFORE_LATER_CHANGES, Date, Dice, Params
from b3_reference import contracts
from b3_reference.contracts.families import ListedTerms
from b3_reference.exact import EXACT, fits
from b3_reference.months import add_months, month_of
from b3_reference.terms import terms_on

SIDES = ("buy", "sell")
IN_RATE = ("DI1", "DAP")
_LEVELS = {"T10": 110, "SJC": 24, "SOY": 420, "CCM": 65, "BGI": 300, "ETH": 2700, "ICF": 260}
_DAP_TICK_LAST_SEEN = datetime.date(2024, 4, 26)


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
    listed = dice.terms(contract, day)
    step = listed.tick_rule.of(listed, params["month"], day, dice.rules) or Decimal(1)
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


def _dap_tick_in_doubt(asked: Asked) -> bool:
    return asked.contract == "DAP" and asked.given["date"] > _DAP_TICK_LAST_SEEN


def _open_in_terms(asked: Asked) -> Collection[str]:
    return ["months"] if asked.contract == "CPM" else ["tick"] if _dap_tick_in_doubt(asked) else ()


def _open_in_order(asked: Asked) -> Collection[str]:
    return WHOLE if _dap_tick_in_doubt(asked) and asked.answer.refusal == "off-tick" else ()


def _open_in_contract_dates(asked: Asked) -> Collection[str]:
    given, result = asked.given, asked.answer.result
    if asked.answer.refusal:
        return ()
    if asked.contract == "CPM" and month_of(asked.day("expiry")) != month_of(given["meeting_end"]):
        return WHOLE  # The annex does not say which of the two months names the series.
    doubtful = ["final_payment"] * asked.no_session(asked.day("expiry"))
    in_doubt = (
        asked.no_session(asked.day("last_trading_day"))
        or (doubtful and asked.contract[:3] not in ("SJC", "SOY"))
        or ("fixing" in result and asked.day("fixing") in asked.holidays)
        or ("decision_date" in given and given["decision_date"] > given["meeting_end"])
        or (asked.contract == "ICF" and _trading_ends_apart_on_a_holiday(asked))
    )
    return [*doubtful, "last_trading_day"] if in_doubt else doubtful


def _trading_ends_apart_on_a_holiday(asked: Asked) -> bool:
    """By the text, ICF's trading can end after its expiry, which no holiday clause foresees."""
    usual = contracts.dates(contract="ICF", month=asked.given["month"], rules=asked.rules)
    return usual.expiry != usual.last_trading_day and usual.last_trading_day in asked.holidays


def _open_in_daily_settlement(asked: Asked) -> Collection[str]:
    given, rules = asked.given, asked.rules
    if asked.answer.refusal:
        interrupted = asked.contract == "T10" and given["date"] in asked.holidays  # oc055.VIII.4.a
        return () if interrupted else only_on_a_session(asked)
    doubtful = []
    # On an expiry, clauses 2 and 3 can name different days.
    if asked.contract in ("BGI", "ETH") and given["month"] == month_of(given["date"]):
        last_session = month_of(rules.trading.shift(given["date"], 1)) != given["month"]
        doubtful += ["payment_date"] * (
            last_session and asked.no_session(asked.day("payment_date"))
        )
    if asked.contract == "T10" and rules.reading("t10-last-day") == "no-adjustment":
        doubtful += ["payment_date"] * (asked.day("payment_date") == given["date"])
    if "amount_brl" in asked.answer.result and rules.reading("dollar-conversion") != "b3":
        move = given["settlement_price"] - (given.get("previous_price") or given["trade_price"])
        each = EXACT.multiply(
            move, terms_on(ListedTerms, asked.contract, given["date"], rules).point_value
        )
        # Whether each contract or the total is cut, and which way a half goes.
        tie = rules.reading("dollar-conversion") == "rounded-first" and fits(each * 2, 2)
        even_tie = tie and not int(each * 100) % 2
        doubtful += ["amount_brl"] * (not fits(each, 2) and (given["quantity"] > 1 or even_tie))
    return doubtful


def _open_in_final_price(asked: Asked) -> Collection[str]:
    year_end = asked.holidays and asked.given["month"].endswith("-12")
    return WHOLE if year_end and asked.contract in ("BGI", "ETH") else ()


QUESTIONS = {
    "contract.terms": Question("the contract's terms are looked up", terms, _open_in_terms),
    "contract.dates": Question(
        "the contract's dates are worked out", dates, _open_in_contract_dates
    ),
    "orders.validate": Question("the order is submitted", order, _open_in_order),
    "futures.daily_settlement": Question(
        "the position is adjusted for the day",
        daily_settlement_with_rates,
        _open_in_daily_settlement,
    ),
    "futures.final_price": Question("the final price is set", final_price, _open_in_final_price),
    "options.premium": Question("the premium is settled", premium, only_on_a_session),
}
GIVEN = {
    "cancelled_on": "the meeting is cancelled on {}",
    "ex_pit": "the trade {is|is not} ex-pit",
    "index": "the index values are {}",
    "ipca_pro_rata": "the IPCA pro rata values are {}",
    "meeting_end": "the meeting is to end on {}",
    "month": "the contract month is {}",
    "new_york_time": "the time in New York is {}",
    "ptax": "the PTAX rates are {}",
}
THEN = {
    "amount_brl": "the amount in reais is {}",
    "fx_date": "the day of the exchange rate is {}",
    "months": "the listed months are {}",
    "quote_decimals": "the number of decimals in a quote is {}",
}
FIELDS_PT = {
    "allocation_date": "data de alocação",
    "amount_brl": "valor em reais; ajuste em reais",
    "cancelled_on": "data do cancelamento",
    "corrected_previous_price": "preço de ajuste anterior corrigido; ajuste anterior corrigido",
    "currency": "moeda",
    "decision_date": "data de divulgação",
    "decision_time": "hora de divulgação",
    "ex_pit": "operação ex-pit",
    "expiry": "data de vencimento; vencimento; expiry date",
    "final_payment": "liquidação financeira",
    "fixing": "data de fixing",
    "fx_date": "data da taxa de câmbio",
    "index": "indicador",
    "ipca_pro_rata": "IPCA pro rata tempore",
    "last_trading_day": "último dia de negociação",
    "meeting_end": "término da reunião",
    "month": "mês de vencimento; mês; contract month",
    "months": "meses de vencimento",
    "new_york_time": "hora em Nova York",
    "payment_date": "data de pagamento",
    "point_value": "valor do ponto",
    "premium": "prêmio",
    "previous_price": "preço de ajuste anterior; ajuste anterior; preço anterior",
    "ptax": "PTAX",
    "quote_decimals": "casas decimais da cotação",
    "reference_rates": "Taxas de Câmbio Referenciais",
    "settlement_price": "preço de ajuste; preço de ajuste atual; ajuste atual",
    "side": "natureza; lado; c v; compra venda",
    "style": "estilo",
    "tick": "variação mínima de apregoação",
    "trade_price": "preço da operação; preço negociado",
    "trade_rate_pct": "taxa da operação; taxa negociada",
    "underlying_month": "vencimento do futuro-objeto",
}
VALUES_PT = {
    "american": "americano",
    "buy": "compra; c; comprado; b; long",
    "european": "europeu",
    "sell": "venda; v; vendido; s; short",
}
