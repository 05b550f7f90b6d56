"""The questions about securities lending: requests, open points and words."""

from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal

from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params
from b3_reference import Refusal, Rules, lending
from b3_reference.exact import CENT, YEAR_DAYS
from b3_reference.months import last_day_of, month_of

_TERMS = ("custody-account", "grace-date", "lender-recall", "rate", "quantity", "maturity")


def loan(dice: Dice, contract: str, shortest: int = 4) -> Params:
    trade_date = dice.session()
    term = DAY * dice.between(shortest, dice.choice((45, 360, 725)))
    agreed = trade_date + term if contract.startswith("registered") else None
    return {"trade_date": trade_date, "agreed_maturity": agreed}


def maturity_of(dice: Dice, contract: str, params: Params) -> Date:
    return _dates_of(contract, params, dice.rules).maturity


def _dates_of(contract: str, params: Params, rules: Rules) -> lending.schedule.LoanDates:
    if holidays := params.get("extraordinary_holidays"):
        rules = replace(rules, extraordinary_holidays=holidays)
    given: Params = {name: params.get(name) for name in ("trade_date", "agreed_maturity")}
    given["contract"] = contract
    return lending.dates(rules=rules, **given)


def _with_circumstances(dice: Dice, contract: str, params: Params, one_in: int) -> Params:
    """The loan, perhaps renewed, with a later grace date, or with holidays at either end."""
    start, maturity = params["trade_date"], maturity_of(dice, contract, params)
    holidays = dice.holidays(maturity, 7, 1, one_in)
    holidays += dice.holidays(dice.business.shift(start, 1), 0, 1, 2 * one_in)[:2]
    grace = dice.business.shift(start, dice.between(1, dice.choice((3, 60))))
    agrees_grace = params["agreed_maturity"] and grace < maturity and dice.one_in(3)
    return params | {
        "agreed_grace_date": grace if agrees_grace else None,
        "renewed": dice.maybe(True, 4),
        "extraordinary_holidays": sorted({day for day in holidays if day > start}),
    }


def terms(dice: Dice, _: str) -> Params:
    return {}


def validate(dice: Dice, contract: str) -> Params:
    assets = ["share", "unit", "bdr"] * (1 if contract == "registered-etf" else 3)
    assets += ["government-bond"]
    # Whether a fixed-income ETF is also a fund quota, and so eligible elsewhere, is open.
    assets += ["fixed-income-etf"] * 8 if contract == "registered-etf" else ["fund-quota"] * 2
    rate = dice.value("rate_pct", dice.choice((5, 5, 5, 2, 6, 11)))
    if "rate_pct" not in dice.forced and dice.one_in(5):  # A float prints these with an exponent.
        rate = Decimal(dice.between(10, 99)).scaleb(-dice.between(5, 6))
    return {"asset": dice.choice(assets), "rate_pct": rate}


def reference_price(dice: Dice, _: str) -> Params:
    day = dice.session()
    back = dice.choice((0, dice.roll(3), dice.roll(30), dice.roll(265), dice.between(255, 265)))
    last = dice.trading.shift(day, -1 - back)
    sessions = [dice.trading.shift(last, -n) for n in range(dice.roll(4), -1, -1)]
    sessions += [dice.trading.shift(day, n) for n in range(dice.roll(2))]
    return {"trade_date": day, "average_prices": dice.series("average_prices", sessions)}


def dates(dice: Dice, contract: str) -> Params:
    params = loan(dice, contract)
    if params["agreed_maturity"]:
        start = params["trade_date"]
        near_limit = dice.one_in(8) and "agreed_maturity" not in dice.forced
        if near_limit and dice.one_in(3):  # Date libraries have a convention for a month's end.
            start = params["trade_date"] = dice.trading.preceding(last_day_of(month_of(start)))
        agreed = (
            start + DAY * dice.between(728, 733)
            if near_limit
            else dice.later("agreed_maturity", start)
        )
        params["agreed_maturity"] = agreed
        if not 0 < (agreed - start).days <= 730:
            return params
    return _with_circumstances(dice, contract, params, 2)


def _request(dice: Dice, contract: str) -> Params:
    """A loan, and a day near its grace date, near its deadlines, or anywhere in it."""
    params = _with_circumstances(dice, contract, loan(dice, contract, 20), 4)
    start, maturity = params["trade_date"], maturity_of(dice, contract, params)
    open_days = dice.business.without(params["extraordinary_holidays"])
    day = dice.choice(
        (
            open_days.shift(start, dice.roll(3)),
            open_days.shift(maturity, -dice.roll(5)),
            open_days.shift(params["agreed_grace_date"] or start, dice.roll(2) - 1),
            open_days.preceding(start + DAY * dice.roll((maturity - start).days)),
        )
    )
    return params | {"request_date": max(day, start)}


def early_settlement(dice: Dice, contract: str) -> Params:
    params, quantity, by_lender = _request(dice, contract), dice.whole("quantity"), dice.one_in(3)
    requested = dice.choice((dice.between(1, quantity), quantity, 1, dice.between(1, quantity + 1)))
    return params | {
        "quantity": quantity,
        "requested_by": "lender" if by_lender else "borrower",
        "requested_quantity": quantity + 1 if dice.one_in(10) else requested,
        "lender_may_recall": dice.choice((None, True, True, False))
        if params["agreed_maturity"]
        else None,
    }


def remuneration(dice: Dice, contract: str) -> Params:
    trade_date, registered = dice.session(), contract.startswith("registered")
    earliest = dice.business.shift(trade_date, 2 if contract == "electronic-d1" else 1)
    end_date = max(dice.business.preceding(dice.later("end_date", trade_date)), earliest)
    holidays = dice.holidays(dice.choice((trade_date, end_date)), 3, 3, 4)
    numbers = dice.position() | {"rate_pct": dice.value("rate_pct")}
    if not dice.forced and dice.one_in(10):
        # The factor is exact, and so is the cent: over a year, or where the rate has a root.
        parts = dice.choice((1, 1, 2, 3))
        end_date, holidays = dice.business.shift(earliest, YEAR_DAYS // parts - 1), []
        numbers |= {"price": Decimal(dice.between(1, 150)), "quantity": 10 ** dice.between(2, 7)}
        if parts > 1:
            numbers["rate_pct"] = ((1 + CENT * dice.between(1, 30)) ** parts - 1).scaleb(2)
    return {
        "trade_date": trade_date,
        "end_date": end_date,
        "ending": dice.choice(("renewal", "early", "maturity")[: 3 if registered else 2]),
        "renewed": dice.maybe(True, 3),
        **numbers,
        "extraordinary_holidays": [day for day in holidays if trade_date < day < end_date],
    }


def cancellation(dice: Dice, _: str) -> Params:
    day = dice.session()
    return {
        "trade_date": day,
        "request_date": dice.business.shift(day, dice.one_in(2)),
        "counterparty_agrees": not dice.one_in(8),
        "b3_authorises": not dice.one_in(8),
    }


def amendment(dice: Dice, contract: str) -> Params:
    return _request(dice, contract) | {"term": dice.choice(_TERMS[: dice.choice((1, 3, 6))])}


def renewal(dice: Dice, contract: str) -> Params:
    params, quantity = _request(dice, contract), dice.whole("quantity")
    maturity, asked_on = maturity_of(dice, contract, params), params.pop("request_date")
    automatic = not params["agreed_maturity"] and dice.one_in(3)
    sessions = dice.trading.without(params["extraordinary_holidays"])
    day = sessions.shift(maturity, -dice.between(3, 6))
    day = day if automatic or dice.one_in(2) else min(day, sessions.following(asked_on))
    params |= {
        "quantity": quantity,
        "settled_quantity": dice.maybe(quantity if dice.one_in(10) else dice.roll(quantity - 1)),
        "rate_pct": dice.value("rate_pct", 5),
        "renewal": "automatic" if automatic else "manual",
        "renewal_date": day,
    }
    if params["agreed_maturity"]:
        params["new_maturity"] = maturity + DAY * dice.roll(dice.choice((90, 2, 400, 800)))
        params["new_lender_may_recall"] = dice.maybe(dice.one_in(2), 3)
        grace = sessions.shift(day, dice.roll(8))
        as_it_was = params["agreed_grace_date"] if dice.one_in(3) else None
        params["new_grace_date"] = dice.maybe(as_it_was or grace, 3)
    if automatic:
        return params
    still_open = quantity - (params["settled_quantity"] or 0)
    new_quantity = dice.choice((None, dice.between(1, still_open), None, still_open or None))
    return params | {
        "new_quantity": quantity + 1 if dice.one_in(12) else new_quantity,
        "new_rate_pct": dice.maybe(dice.value("new_rate_pct", 6 if dice.one_in(6) else 5)),
    }


def coverage(dice: Dice, _: str) -> Params:
    quantity = dice.whole("quantity")
    covered = dice.choice((dice.roll(quantity), quantity, 0, dice.roll(quantity), quantity + 1))
    return {"quantity": quantity, "covered_quantity": covered, "margin_sufficient": dice.one_in(2)}


def _is_of_no_real_loan(asked: Asked) -> bool:
    """Nothing makes a system check the terms of a loan that it is told exists."""
    names = ("contract", "trade_date", "agreed_maturity", "agreed_grace_date")
    loan: Params = {name: asked.given.get(name) for name in names}
    try:
        lending.dates(**loan, rules=replace(asked.rules, extraordinary_holidays=asked.holidays))
    except Refusal:
        return True
    return False


def _past_a_doubtful_deadline(asked: Asked, deadline: str, by_lender: bool = False) -> bool:
    """One that was counted back across a holiday, or the lender's, which is in a manual."""
    if asked.answer.refusal not in (None, "after-deadline"):
        return False
    found, day = _dates_of(asked.contract, asked.given, asked.rules), asked.given["request_date"]
    last = getattr(found, deadline)
    across = any(last < holiday < found.maturity for holiday in asked.holidays)
    return bool(last < day < found.maturity and (across or by_lender))


def _open_in_loan_terms(asked: Asked) -> Collection[str]:
    return ["lender_posts_margin"] if asked.contract.startswith("registered") else ()


def _open_in_validation(asked: Asked) -> Collection[str]:
    elsewhere = asked.given["asset"] == "fixed-income-etf" and asked.contract != "registered-etf"
    return WHOLE if elsewhere else ()


def _open_in_reference_price(asked: Asked) -> Collection[str]:
    """A day with no session has no average price, whatever a series says."""
    return WHOLE if not asked.answer.refusal and asked.day("price_date") in asked.holidays else ()


def _open_in_loan_dates(asked: Asked) -> Collection[str]:
    start, agreed = asked.given["trade_date"], asked.given.get("agreed_maturity")
    if agreed and (start.month, start.day) == (2, 29) and (agreed - start).days == 731:
        return WHOLE
    if asked.answer.refusal:
        return ()
    # These are within their limits only once the maturity has been rolled or postponed.
    first_day = asked.rules.business.without(asked.holidays).shift(start, 1)
    if agreed and agreed < asked.given.get("agreed_grace_date", first_day):
        return WHOLE
    deadlines = ("early_settlement_deadline", "amendment_deadline")
    doubtful = [
        name
        for name in deadlines
        if asked.day(name) < start
        or any(asked.day(name) < day < asked.day("maturity") for day in asked.holidays)
    ]
    open_grace = asked.rules.business.without(asked.holidays).is_open(asked.day("grace_date"))
    return doubtful if open_grace else [*doubtful, "grace_date"]


def _open_in_early_settlement(asked: Asked) -> Collection[str]:
    if asked.answer.refusal and _is_of_no_real_loan(asked):
        return WHOLE
    by_lender = asked.given["requested_by"] == "lender"
    if (
        by_lender
        and asked.contract.startswith("electronic")
        and asked.answer.refusal == "after-deadline"
    ):
        return WHOLE
    return WHOLE if _past_a_doubtful_deadline(asked, "early_settlement_deadline", by_lender) else ()


def _open_in_amendment(asked: Asked) -> Collection[str]:
    if asked.answer.refusal and _is_of_no_real_loan(asked):
        return WHOLE
    return WHOLE if _past_a_doubtful_deadline(asked, "amendment_deadline") else ()


def _open_in_remuneration(asked: Asked) -> Collection[str]:
    no_count = asked.contract.startswith("electronic") and asked.given["ending"] == "maturity"
    return WHOLE if no_count else ()


def _open_in_renewal(asked: Asked) -> Collection[str]:
    given = asked.given
    if given["renewal"] == "automatic" and any(name.startswith("new_") for name in given):
        return WHOLE
    refusal = asked.answer.refusal
    if refusal == "after-deadline" or (refusal and _is_of_no_real_loan(asked)):
        return WHOLE
    if not refusal:
        # The deadline is in a manual, and the two years may run from the first trade date.
        maturity = _dates_of(asked.contract, given, asked.rules).maturity
        late = asked.rules.business.count(given["renewal_date"], maturity) < 3
        if late or given.get("new_maturity", maturity) > given["trade_date"] + DAY * 731:
            return WHOLE
        if "new_grace_date" in given and given["new_grace_date"] > given["new_maturity"]:
            return WHOLE
    # The text limits a renewal to the size of the original loan, not to what is left of it.
    still_open = given["quantity"] - given.get("settled_quantity", 0)
    renewed = given.get("new_quantity", int(given["renewal"] == "manual"))
    if still_open < renewed <= given["quantity"]:
        return WHOLE
    return ["grace_date"] if "agreed_grace_date" in given and "new_grace_date" not in given else ()


def _open_in_coverage(asked: Asked) -> Collection[str]:
    return ["coverage_required"] if asked.contract.startswith("electronic") else ()


QUESTIONS = {
    "lending.terms": Question("the loan's terms are looked up", terms, _open_in_loan_terms),
    "lending.validate": Question("the loan is submitted", validate, _open_in_validation),
    "lending.reference_price": Question(
        "the reference price is set", reference_price, _open_in_reference_price, emphasis=6
    ),
    "lending.dates": Question(
        "the loan's dates are worked out", dates, _open_in_loan_dates, emphasis=5
    ),
    "lending.early_settlement": Question(
        "early settlement is requested", early_settlement, _open_in_early_settlement
    ),
    "lending.remuneration": Question(
        "the lender's remuneration is calculated", remuneration, _open_in_remuneration, emphasis=3
    ),
    "lending.cancellation": Question("cancellation is requested", cancellation),
    "lending.amendment": Question("the amendment is requested", amendment, _open_in_amendment),
    "lending.renewal": Question("the loan is renewed", renewal, _open_in_renewal),
    "lending.coverage": Question("the loan is covered", coverage, _open_in_coverage),
}
GIVEN = {
    "b3_authorises": "B3 {authorises|does not authorise} it",
    "counterparty_agrees": "the counterparty {agrees|does not agree}",
    "ending": "the loan's ending is {}",
    "lender_may_recall": "the lender {may|may not} recall the loan",
    "margin_sufficient": "the borrower's margin {is|is not} sufficient",
    "new_lender_may_recall": "the renewal {gives|denies} the lender the right to recall",
    "renewed": "the loan {came|did not come} from a renewal",
    "requested_by": "the request comes from the {}",
    "term": "the term to change is {}",
}
THEN = {
    "accepted": "it {is|is not} accepted",
    "borrower_posts_margin": "the borrower {posts|does not post} margin",
    "coverage_required": "cover {is|is not} compulsory",
    "days": "the number of days is {}",
    "lender_may_recall": "the lender {may|may not} recall the new loan",
    "lender_posts_margin": "the lender {posts|does not post} margin",
}
FIELDS_PT = {
    "accepted": "aceito",
    "agreed_grace_date": "carência pactuada",
    "agreed_maturity": "vencimento pactuado",
    "amendment_deadline": "prazo-limite de alteração",
    "amount": "valor; remuneração; ajuste; ajuste diário; valor do ajuste; ajuste do dia; "
    "valor da remuneração; repasse; remuneration",
    "asset": "ativo-objeto",
    "average_prices": "preços médios",
    "b3_authorises": "autorização da B3",
    "borrower_posts_margin": "margem do tomador",
    "closing_settlement": "liquidação no encerramento",
    "contract": "contrato; mercadoria; mercado; tipo de contrato; produto; market",
    "counterparty_agrees": "anuência da contraparte",
    "coverage_required": "cobertura obrigatória",
    "covered_quantity": "quantidade coberta",
    "early_settlement_deadline": "prazo-limite de liquidação antecipada",
    "end_date": "data de encerramento; data de liquidação; liquidação; data final; data"
    " fim; fim; data de vencimento; vencimento; encerramento; end; "
    "settlement date; maturity",
    "ending": "forma de encerramento; tipo de encerramento; motivo",
    "grace_date": "data de carência",
    "lender_may_recall": "reversível pelo doador",
    "lender_posts_margin": "margem do doador",
    "margin_sufficient": "margem suficiente",
    "maturity": "data de vencimento; vencimento",
    "new_grace_date": "nova carência",
    "new_lender_may_recall": "nova condição de reversibilidade",
    "new_maturity": "novo vencimento",
    "new_quantity": "nova quantidade",
    "new_rate_pct": "nova taxa",
    "opening_settlement": "liquidação na contratação",
    "price": "preço; preço de referência; cotação; preço médio; reference price",
    "price_date": "data do preço",
    "quantity": "quantidade; qtd; qtde; quantidade de ativos; número de contratos; contratos; qty",
    "rate_pct": "taxa; taxa do empréstimo; taxa do contrato; taxa remuneração; taxa de juros",
    "remaining_quantity": "quantidade remanescente",
    "renewal": "renovação",
    "renewal_date": "data de renovação",
    "renewed": "oriundo de renovação; renovado",
    "request_date": "data da solicitação",
    "requested_by": "solicitante",
    "requested_quantity": "quantidade solicitada",
    "settled_quantity": "quantidade liquidada",
    "settlement_date": "data de liquidação",
    "term": "característica",
    "trade_date": "data de negociação; data de contratação; contratação; data da "
    "operação; data do negócio; data de referência; data de registro; data "
    "inicial; data início; início; data; start date; date",
    "trade_settlement": "liquidação da negociação",
    "uncovered_quantity": "quantidade descoberta",
}
VALUES_PT = {
    "automatic": "automática",
    "bdr": "BDR",
    "borrower": "tomador",
    "custody-account": "conta de custódia",
    "early": "liquidação antecipada; antecipada; antecipado",
    "electronic-d0": "negociação eletrônica D0; neg. eletrônica D+0; eletrônica D+0",
    "electronic-d1": "negociação eletrônica D+1; neg. eletrônica D+1; eletrônica D+1",
    "fixed-income-etf": "ETF de renda fixa",
    "fund-quota": "cota de fundo",
    "government-bond": "título público",
    "grace-date": "carência",
    "gross": "bruta",
    "lender": "doador",
    "lender-recall": "reversibilidade ao doador",
    "maturity": "vencimento",
    "net": "saldo líquido",
    "quantity": "quantidade",
    "rate": "taxa",
    "registered": "registro; balcão",
    "registered-etf": "registro de ETF; registro ETF",
    "renewal": "renovação",
    "share": "ação",
    "unit": "Unit",
}
