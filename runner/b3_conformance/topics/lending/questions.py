"""The questions about securities lending: requests, open points and words."""

import datetime
from collections.abc import Collection
from decimal import Decimal

from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import Date, Dice, Params
from b3_reference import lending

_TERMS = ("custody-account", "grace-date", "lender-recall", "rate", "quantity", "maturity")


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


def _open_in_loan_terms(asked: Asked) -> Collection[str]:
    return ["lender_posts_margin"] if asked.contract.startswith("registered") else ()


def _open_in_loan_dates(asked: Asked) -> Collection[str]:
    if asked.answer.refusal:
        return ()
    deadlines = ("early_settlement_deadline", "amendment_deadline")
    doubtful = [
        name
        for name in deadlines
        if any(asked.day(name) < day < asked.day("maturity") for day in asked.holidays)
    ]
    open_grace = asked.rules.business.without(asked.holidays).is_open(asked.day("grace_date"))
    return doubtful if open_grace else [*doubtful, "grace_date"]


def _open_in_early_settlement(asked: Asked) -> Collection[str]:
    by_lender = asked.given["requested_by"] == "lender" and asked.contract.startswith("electronic")
    return WHOLE if by_lender and asked.answer.refusal == "after-deadline" else ()


def _open_in_renewal(asked: Asked) -> Collection[str]:
    given = asked.given
    if given["renewal"] == "automatic" and any(name.startswith("new_") for name in given):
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
    "lending.validate": Question("the loan is submitted", validate),
    "lending.reference_price": Question("the reference price is set", reference_price),
    "lending.dates": Question("the loan's dates are worked out", dates, _open_in_loan_dates),
    "lending.early_settlement": Question(
        "early settlement is requested", early_settlement, _open_in_early_settlement
    ),
    "lending.remuneration": Question("the lender's remuneration is calculated", remuneration),
    "lending.cancellation": Question("cancellation is requested", cancellation),
    "lending.amendment": Question("the amendment is requested", amendment),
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
    "amount": "valor; remuneração; ajuste; ajuste diário; valor do ajuste; repasse; remuneration",
    "asset": "ativo-objeto",
    "average_prices": "preços médios",
    "b3_authorises": "autorização da B3",
    "borrower_posts_margin": "margem do tomador",
    "closing_settlement": "liquidação no encerramento",
    "contract": "contrato; mercado; tipo de contrato; produto; market",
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
    "borrower": "tomador",
    "early": "liquidação antecipada; antecipada; antecipado",
    "electronic-d0": "negociação eletrônica D0; neg. eletrônica D+0; eletrônica D+0",
    "electronic-d1": "negociação eletrônica D+1; neg. eletrônica D+1; eletrônica D+1",
    "gross": "bruta",
    "lender": "doador",
    "maturity": "vencimento",
    "net": "saldo líquido",
    "registered": "registro; balcão",
    "registered-etf": "registro de ETF; registro ETF",
    "renewal": "renovação",
}
