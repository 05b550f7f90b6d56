"""The questions about what every listed contract has: requests, open points and words."""

import datetime
from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal

from b3_conformance.model.reference_answers import consult
from b3_conformance.topics.question import WHOLE, Asked, Question, only_on_a_session
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params, as_json, odd_days
from b3_reference import contracts
from b3_reference.contracts.families import ListedTerms
from b3_reference.exact import EXACT, fits
from b3_reference.months import add_months, month_of
from b3_reference.terms import terms_on

SIDES = ("buy", "sell")
IN_RATE = ("DI1", "DAP")
_WITH_EX_PIT = ("SJC", "SOY", "CCM", "BGI", "ETH", "ICF")
_DAP_TICK_LAST_SEEN = datetime.date(2024, 4, 26)


def named_underlying(dice: Dice, contract: str, month: str) -> str | None:
    b3_names_it = contract.startswith("D1") and contract[2] > "3"
    return add_months(month, dice.between(1, dice.choice((24, 120)))) if b3_names_it else None


def terms(dice: Dice, contract: str) -> Params:
    day = dice.session()
    return {"date": day, "month": dice.live_month("DI1", day) if contract == "DI1" else None}


def meeting(dice: Dice, end: Date) -> Params:
    """A Copom meeting: as scheduled, early, late or cancelled, and perhaps beside a holiday."""
    earlier = dice.trading.shift(end, -dice.choice((1, dice.between(1, 5))))
    late = dice.trading.shift(end, dice.between(1, 3))
    time = dice.time("18:30", "19:00", "18:59", "19:01")
    course: Params = dice.choice(
        (
            {},
            {},
            {"decision_date": earlier, "decision_time": dice.maybe(time)},
            {"cancelled_on": earlier},
            {"decision_date": late, "decision_time": time},
        )
    )
    day = course.get("decision_date") or course.get("cancelled_on") or end
    # Nothing is announced on a day that is a holiday, though a meeting may be due on one.
    holidays = dice.holidays(dice.trading.shift(day, 1), 0 if course else 2, 0, 3)
    return {"meeting_end": end, **course, "extraordinary_holidays": holidays}


def dates(dice: Dice, contract: str) -> Params:
    if contract == "CPM":
        end = dice.trading.shift(dice.session(), -dice.roll(1))
        return {"month": month_of(end), **meeting(dice, end)}
    if dice.one_in(15):
        month = month_of(dice.day())
        return {"month": month, "underlying_month": named_underlying(dice, contract, month)}
    month = dice.listed_month(contract, dice.day())
    return {
        "month": month,
        "underlying_month": named_underlying(dice, contract, month),
        "extraordinary_holidays": dice.holidays(dice.dates(contract, month).expiry, 3, 1),
    }


def order(dice: Dice, contract: str) -> Params:
    tick_is_known = contract == "DAP" and dice.one_in(3)
    day = (dice.during((dice.period[0], _DAP_TICK_LAST_SEEN)) if tick_is_known else dice).session()
    if contract == "CPM":
        end = dice.trading.shift(day, dice.roll(9) - 1)
        params: Params = {"month": month_of(end), "meeting_end": end}
    else:
        params = {"month": dice.live_month(contract, day)}
        last_day = dice.dates(contract, params["month"]).last_trading_day
        ex_pit = contract in _WITH_EX_PIT and dice.one_in(2)
        if (
            not dice.one_in(3) if ex_pit or contract == "T10" else dice.one_in(2)
        ) and last_day < dice.period[1]:
            params["extraordinary_holidays"] = dice.holidays(last_day, 5 if ex_pit else 1, 1, 3)
            day = dice.trading.shift(last_day, 1 - dice.roll(9 if ex_pit else 2))
            day = max(day, dice.period[0])
        time = dice.time("10:44", "10:45", "10:46") if contract == "T10" else None
        params |= {"new_york_time": time}
        params |= {"ex_pit": ex_pit or None}
    if contract != "CPM" and dice.one_in(10):  # Only an order must be refused on a closed day.
        closed = [d for d in odd_days(day.year) if not dice.trading.is_open(d)]
        day = dice.choice([d for d in closed if dice.period[0] <= d <= dice.period[1]] or [day])
        params = {"month": dice.live_month(contract, day)}
    listed = dice.terms(contract, day)
    tick = listed.tick_rule.of(listed, params["month"], day, dice.rules) or Decimal(1)
    price = dice.value("price")
    if price not in dice.domain("price").landmarks:
        off_tick = dice.choice((tick / 2, tick / 5, tick / 10, Decimal("0.000001")))
        price = dice.within("price", price // tick * tick + (off_tick if dice.one_in(3) else 0))
    return {**params, "date": day, "price": price}


def daily_settlement(dice: Dice, contract: str) -> Params:
    day = dice.session()
    month = dice.live_month(contract, day)
    expiry = dice.dates(contract, month).expiry
    on_expiry = contract != "ICF" and expiry < dice.period[1] and dice.one_in(5)
    holidays = dice.holidays(expiry if on_expiry else day, 2, 1, 3)
    if on_expiry:
        day = dice.dates(contract, month, holidays).expiry
    elif holidays:
        day = dice.trading.without(holidays).following(day)
    trades = True
    if (expiry - day).days < 20:
        last = dice.dates(contract, month, holidays)
        day = min(day, last.last_trading_day if contract == "ICF" else last.expiry)
        trades = day <= last.last_trading_day
        on_expiry = not trades or day == last.expiry
    params = {"month": month, "date": day, "side": dice.choice(SIDES)}
    params |= {"quantity": dice.whole("quantity")} | _prices(dice, contract, on_expiry, trades)

    days = dice.days_around(min([day, *holidays]), day, 3)
    if contract in IN_RATE and "previous_price" in params:
        with_rate = days if dice.one_in(2) else [each for each in days if each not in holidays]
        params["di_rates_pct"] = dice.series("di_rates_pct", with_rate)
    if contract == "DAP":
        params["ipca_pro_rata"] = dice.series("ipca_pro_rata", days)
    if contract == "T10":
        params["ptax"] = dice.series("ptax", days, 4)
    return {**params, "extraordinary_holidays": holidays}


def _prices(dice: Dice, contract: str, on_expiry: bool, trades: bool) -> Params:
    """Today's price, and one that is near it, the same, or anywhere."""
    today = dice.value("settlement_price")
    if on_expiry and contract in IN_RATE and not dice.one_in(3):
        today = Decimal(100000)
    name = "trade_price" if trades and dice.one_in(3) else "previous_price"
    if name == "trade_price" and contract in IN_RATE and not dice.one_in(3):
        return {"settlement_price": today, "trade_rate_pct": dice.value("trade_rate_pct")}
    move = Decimal(dice.roll(400) - 200).scaleb(-4 if contract in ("T10", "SJC") else -2)
    near = dice.within(name, today + move * dice.choice((1, 47)))
    other = dice.forced.get(name, dice.choice((near, near, near, today, dice.value(name))))
    return {"settlement_price": today, name: other}


def daily_settlement_with_options(dice: Dice, contract: str) -> Params:
    """Now and then with inputs that no invariant may ask about: optional, or cause for refusal."""
    params = daily_settlement(dice, contract)
    if contract in ("SJC", "SOY", "ICF") and dice.one_in(4):
        days = dice.days_around(params["date"], params["date"])
        params["reference_rates"] = dice.series("reference_rates", days, 4)
        params["ptax"] = dice.series("ptax", days, 4) if contract == "SOY" else None
        params["quantity"] = dice.choice((1, params["quantity"]))
    if contract == "ICF" and month_of(params["date"]) == params["month"] and dice.one_in(2):
        params["allocation_date"] = dice.trading.shift(params["date"], dice.roll(3) - 1)
    return params


def final_price(dice: Dice, contract: str) -> Params:
    month = dice.listed_month(contract, dice.day())
    if contract in IN_RATE:
        return {"month": month}
    expiry = dice.dates(contract, month).expiry
    if contract == "SJC":
        holidays, days = dice.maybe([expiry], 3) or [], dice.days_around(expiry, expiry, 3)
    else:
        holidays = dice.holidays(expiry, 5)
        first, last = min([expiry, *holidays]), max([expiry, *holidays])
        days = dice.business.days(first - DAY * (35 if contract == "SOY" else 14), last + DAY * 6)
    index = dice.series("index", days, dice.choice((dice.domain("index").decimals, 0)))
    return {"month": month, "index": index, "extraordinary_holidays": holidays}


def premium(dice: Dice, contract: str) -> Params:
    day = dice.session()
    return {
        "month": month_of(day) if contract == "CPM" else dice.live_month(contract, day),
        "trade_date": day,
        "premium": dice.value("premium", 1 if contract == "CPM" else 2),
        "quantity": dice.whole("quantity"),
        "extraordinary_holidays": dice.holidays(dice.business.shift(day, 1), one_in=4),
    }


def _dap_tick_in_doubt(asked: Asked) -> bool:
    """An amendment of the tick says what holds when."""
    as_issued = len(asked.rules.parameters.histories["DAP.tick"]) == 1
    return asked.contract == "DAP" and as_issued and asked.given["date"] > _DAP_TICK_LAST_SEEN


def _open_in_terms(asked: Asked) -> Collection[str]:
    return ["months"] if asked.contract == "CPM" else ["tick"] if _dap_tick_in_doubt(asked) else ()


def _open_in_order(asked: Asked) -> Collection[str]:
    given, refusal = asked.given, asked.answer.refusal
    if given.get("ex_pit") and asked.contract not in _WITH_EX_PIT:
        return WHOLE  # Malformed, though another fault may be found first.
    if refusal not in (None, "after-deadline"):
        return WHOLE if refusal == "off-tick" and _dap_tick_in_doubt(asked) else ()
    if asked.contract == "CPM" or given["month"] > add_months(month_of(given["date"]), 2):
        return ()
    series = {name: given[name] for name in ("contract", "month")}
    holidays = {"extraordinary_holidays": asked.holidays}
    answer = consult("contract.dates", as_json(series | holidays), asked.rules)[0]
    of_dates = Asked(series | holidays, answer, asked.rules)
    if asked.contract == "SOY" and given.get("ex_pit") and given["date"] >= of_dates.day("expiry"):
        return WHOLE if given["date"] == of_dates.day("expiry") else ()
    near = abs(given["date"] - of_dates.day("last_trading_day")).days < 7
    return WHOLE if near and "last_trading_day" in _open_in_contract_dates(of_dates) else ()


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
    if asked.contract == "ICF" and asked.answer.refusal == "contract-expired":
        return WHOLE  # Its adjustments end with the allocation, which the request may not name.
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
    month, index = asked.given["month"], asked.given.get("index", {})
    if not asked.holidays or asked.answer.refusal == "month-not-listed":
        return ()
    if asked.contract == "SJC":  # The annex does not say which price stands in for CME's.
        scheduled = contracts.dates(contract="SJC", month=month, rules=asked.rules).expiry
        return WHOLE if scheduled in asked.holidays and scheduled not in index else ()
    if asked.contract == "CCM" and month.endswith("-01"):
        rules = replace(asked.rules, extraordinary_holidays=asked.holidays)
        expiry = contracts.dates(contract="CCM", month=month, rules=rules).expiry
        return WHOLE if month_of(rules.business.shift(expiry, -2)) != month else ()
    return WHOLE if month.endswith("-12") and asked.contract in ("BGI", "ETH") else ()


QUESTIONS = {
    "contract.terms": Question("the contract's terms are looked up", terms, _open_in_terms),
    "contract.dates": Question(
        "the contract's dates are worked out", dates, _open_in_contract_dates
    ),
    "orders.validate": Question("the order is submitted", order, _open_in_order),
    "futures.daily_settlement": Question(
        "the position is adjusted for the day",
        daily_settlement_with_options,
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
    "month": "mês de vencimento; mês; série; contract month",
    "months": "meses de vencimento",
    "new_york_time": "hora em Nova York",
    "payment_date": "data de pagamento",
    "point_value": "valor do ponto",
    "premium": "prêmio",
    "previous_price": "preço de ajuste anterior; ajuste anterior; preço anterior; "
    "ajuste do dia anterior",
    "ptax": "PTAX",
    "quote_decimals": "casas decimais da cotação",
    "reference_rates": "Taxas de Câmbio Referenciais",
    "settlement_price": "preço de ajuste; preço de ajuste atual; ajuste atual; preço atual",
    "side": "natureza; lado; c v; compra venda",
    "style": "estilo",
    "tick": "variação mínima de apregoação",
    "trade_price": "preço da operação; preço negociado; preço do negócio",
    "trade_rate_pct": "taxa da operação; taxa negociada",
    "underlying_month": "vencimento do futuro-objeto",
}
VALUES_PT = {
    "american": "americano",
    "buy": "compra; c; comprado; b; long",
    "european": "europeu",
    "sell": "venda; v; vendido; s; short",
}
