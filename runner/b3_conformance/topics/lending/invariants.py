"""Invariants of securities lending (054/2024)."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from b3_adapters.transports.connection import Request
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.lending import questions
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.shared_invariants import scales, timeless, untidy
from b3_reference import Rules

_LEAST_RATE = Decimal("0.00001")
# Contract: annex, its holiday clause, the limit that it states, its remuneration clause.
_ANNEXES = {
    "registered": ("I", "10.a", 4, "2.iv"),
    "registered-etf": ("II", "9.a", 3, "2.iv"),
    "electronic-d0": ("III", "8.a", 4, "2.iii"),
    "electronic-d1": ("IV", "9.a", 4, "2.iii"),
}


def _holiday_near_maturity(dice: Dice, contract: str) -> list[Request]:
    loan = questions.loan(dice, contract, 20)
    maturity = questions.maturity_of(dice, contract, loan)
    holiday = dice.holiday(dice.business.shift(maturity, -dice.roll(7)), longest=6)
    return [
        request("lending.dates", contract, loan),
        request("lending.dates", contract, loan, extraordinary_holidays=holiday),
    ]


def _postponement_is_bounded(limit: int, answers: Sequence[Answer], rules: Rules) -> bool:
    before, after = (answer["maturity"] for answer in answers)
    holiday = answers[1].given["extraordinary_holidays"]
    business = rules.business.without(holiday)
    if limit == 3 and rules.reading("etf-postponement-limit") == "fourth":
        limit = 4
    # One reading takes a date that lands on a day with no session on to the next session.
    latest = rules.trading.following(business.shift(holiday[-1], limit))
    require(after >= before, f"the maturity went back from {before} to {after}")
    require(after <= max(before, latest), f"the maturity {after} is beyond the limit, {latest}")
    require(business.is_open(after), f"the maturity {after} is not a Dia Útil")
    return bool(after != before)


def _one_input_raised(dice: Dice, contract: str) -> list[Request]:
    loan: Params = questions.remuneration(dice, contract) | {"extraordinary_holidays": None}
    raised: Params = dice.choice(
        (
            {"rate_pct": dice.within("rate_pct", loan["rate_pct"] + dice.choice((1, _LEAST_RATE)))},
            {"end_date": dice.business.shift(loan["end_date"], 1)},
            {"quantity": int(dice.within("quantity", loan["quantity"] + 1))},
            {"price": dice.within("price", loan["price"] + Decimal("0.01"))},
        )
    )
    return [request("lending.remuneration", contract, loan, **more) for more in ({}, raised)]


def _remuneration_never_falls(answers: Sequence[Answer], _: Rules) -> bool:
    less, more = (answer["amount"] for answer in answers)
    require(0 <= less <= more, f"the remuneration went from {less} to {more}")
    return bool(less < more)


def _chain(dice: Dice, contract: str) -> list[Request]:
    loan: Params = questions.remuneration(dice, contract) | {
        "extraordinary_holidays": None,
        "renewed": None,
    }
    loan["end_date"] = dice.business.shift(loan["trade_date"], dice.between(2, 10))
    end = dice.business.shift(loan["end_date"], dice.between(1, 10))
    links = (
        {"end_date": end, "ending": "early"},
        {"ending": "renewal"},
        {"trade_date": loan["end_date"], "end_date": end, "ending": "early", "renewed": True},
    )
    return [request("lending.remuneration", contract, loan | link) for link in links]


def _chain_loses_no_day(answers: Sequence[Answer], _: Rules) -> bool:
    whole, first, second = (answer["days"] for answer in answers)
    # A D+1 that rolls past the renewal leaves the first link no day to count.
    require(not first or first + second == whole, f"{first} + {second} days is not {whole}")
    return bool(first)


INVARIANTS = [
    *(
        Invariant(
            f"inv-054-{annex}-postponement",
            f"oc054.{annex}.{clause}",
            "A holiday moves a maturity forward, onto a Dia Útil, "
            f"at most {'3 (or, by a reading, 4)' if limit == 3 else limit} after its end",
            ("lending.dates",),
            (contract,),
            _holiday_near_maturity,
            partial(_postponement_is_bounded, limit),
            readings=("etf-postponement-limit",) if limit == 3 else (),
        ).about_holidays()
        for contract, (annex, clause, limit, _) in _ANNEXES.items()
    ),
    *(
        Invariant(
            f"inv-054-{annex}-monotonic",
            f"oc054.{annex}.{clause}",
            "The remuneration never falls as the rate, term, quantity or price rises",
            ("lending.remuneration",),
            (contract,),
            _one_input_raised,
            _remuneration_never_falls,
        )
        for contract, (annex, _, _, clause) in _ANNEXES.items()
    ),
    Invariant(
        "inv-054-IV-chain",
        "oc054.IV.2.iii",
        "A loan and its renewal count the same days as one loan for the whole time",
        ("lending.remuneration",),
        ("electronic-d1",),
        _chain,
        _chain_loses_no_day,
    ),
    timeless(
        "054-I", "oc054.I.1.maturity", ("lending.dates", "lending.remuneration"), ("registered",)
    ),
    *(
        invariant
        for annex, holiday, _, remuneration in _ANNEXES.values()
        for invariant in (
            untidy(f"oc054.{annex}", holiday, "lending.dates"),
            untidy(f"oc054.{annex}", "1.price", "lending.reference_price"),
            scales(f"oc054.{annex}", remuneration, "lending.remuneration"),
        )
    ),
]
