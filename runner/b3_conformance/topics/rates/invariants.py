"""Invariants of the rates contracts (055/2024)."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from b3_adapters.transports.connection import Request
from b3_conformance.topics.contracts import questions as contract_questions
from b3_conformance.topics.contracts.invariants import holiday_near_expiry, zero_sum
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.rates import questions
from b3_conformance.topics.shared_invariants import of_annex, scales, timeless, untidy
from b3_reference import Rules
from b3_reference.exact import CENT

_HOLIDAY_CLAUSES = {
    "I": "4.a",
    "II": "4.a",
    "III": "6.a",
    "IV": "6.c",
    "V": "5.a",
    "VI": "5.a",
    "VII": "7.a",
    "VIII": "4.a",
}


def _two_rates(dice: Dice, contract: str) -> list[Request]:
    trade: Params = questions.unit_price(dice, contract) | {"extraordinary_holidays": None}
    higher = dice.within("rate_pct", trade["rate_pct"] + dice.choice((Decimal("0.001"), 1)))
    return [
        request("rates.unit_price", contract, trade, **more) for more in ({}, {"rate_pct": higher})
    ]


def _pu_never_rises(answers: Sequence[Answer], _: Rules) -> bool:
    at_lower, at_higher = (answer["unit_price"] for answer in answers)
    require(at_higher <= at_lower, f"the PU rose from {at_lower} to {at_higher}")
    return bool(at_higher < at_lower)


def _held_position(dice: Dice, contract: str) -> list[Request]:
    """A trade, the days for which it is held, and last the same trade closed at once."""
    first = dice.session()
    days = [dice.trading.shift(first, n) for n in range(dice.between(2, 4))]
    prices = [dice.value("settlement_price", 2) for _ in range(len(days) + 1)]
    market = {
        "DI1": {"di_rates_pct": "0"},
        "DAP": {"di_rates_pct": "0", "ipca_pro_rata": "7012.34"},
        "T10": {"ptax": "5.4321"},
    }[contract]
    position = {
        "month": dice.live_month(contract, days[-1]),
        "side": dice.choice(contract_questions.SIDES),
        "quantity": dice.whole("quantity"),
        **{n: dict.fromkeys(dice.days_around(first, days[-1], 0), v) for n, v in market.items()},
    }
    legs = [
        {"date": day, "trade_price" if day == first else "previous_price": a, "settlement_price": b}
        for day, (a, b) in zip(days, pairwise(prices), strict=True)
    ]
    legs.append({"date": first, "trade_price": prices[0], "settlement_price": prices[-1]})
    return [request("futures.daily_settlement", contract, position | leg) for leg in legs]


def _adjustments_telescope(answers: Sequence[Answer], _: Rules) -> bool:
    *daily, whole = (answer["amount"] for answer in answers)
    exact = answers[0].given["contract"] == "DI1"
    slack = 0 if exact else CENT * answers[0].given["quantity"] * len(answers)
    require(abs(sum(daily) - whole) <= slack, f"the days sum to {sum(daily)}, not {whole}")
    return bool(whole)


def _call_and_put(dice: Dice, _: str) -> list[Request]:
    series = questions.idi_exercise(dice, "IDI-call") | {"instruction": None}
    return [request("options.idi_exercise", right, series) for right in ("IDI-call", "IDI-put")]


def _parity(answers: Sequence[Answer], _: Rules) -> bool:
    call, put = answers
    forward = (call["index_value"] - call.given["strike"]) * call.given["quantity"]
    difference = call["amount"] - put["amount"]
    require(difference == forward, f"call less put is {difference}, not {forward}")
    require(call["amount"] >= 0 <= put["amount"], "a holder pays at exercise")
    return bool(forward)


def _ladder_of_strikes(dice: Dice, _: str) -> list[Request]:
    meeting = questions.copom_exercise(dice, "")
    changes = {
        dice.within("change_pct", meeting["change_pct"] + Decimal(n) / 4): None for n in (-1, 0, 1)
    }
    return [request("options.copom_exercise", "", meeting, change_pct=change) for change in changes]


def _at_most_one_pays(answers: Sequence[Answer], _: Rules) -> bool:
    paying = sum(answer["amount"] != 0 for answer in answers)
    require(paying <= 1, f"{paying} strikes pay")
    return paying == 1


def _never_earlier(answers: Sequence[Answer], _: Rules) -> bool:
    before, after = (answer["expiry"] for answer in answers)
    require(after >= before, f"the holiday brought the expiry from {before} to {after}")
    return bool(after > before)


INVARIANTS = [
    *(zero_sum(f"oc055.{annex}") for annex in ("I", "II", "VIII")),
    *(
        of_annex(
            f"oc055.{annex}",
            "2.a",
            "monotonic",
            "The PU never rises with the rate",
            "rates.unit_price",
            _two_rates,
            _pu_never_rises,
        )
        for annex in ("I", "II")
    ),
    *(
        of_annex(
            f"oc055.{annex}",
            "2.b",
            "telescope",
            "With no DI and a constant pro rata and PTAX, adjustments sum to exit less entry",
            "futures.daily_settlement",
            _held_position,
            _adjustments_telescope,
        )
        for annex in ("I", "II", "VIII")
    ),
    Invariant(
        "inv-055-III-parity",
        "oc055.III.5",
        "An IDI call less its put pays the index less the strike",
        ("options.idi_exercise",),
        ("IDI-call",),
        _call_and_put,
        _parity,
        also_asks=("IDI-put",),
    ),
    of_annex(
        "oc055.VII",
        "4",
        "one-strike",
        "At most one strike pays",
        "options.copom_exercise",
        _ladder_of_strikes,
        _at_most_one_pays,
    ),
    *(
        of_annex(
            f"oc055.{annex}",
            clause,
            "never-earlier",
            "A holiday never makes the expiry earlier, unless it cancels a Copom meeting",
            "contract.dates",
            holiday_near_expiry,
            _never_earlier,
        ).about_holidays()
        for annex, clause in _HOLIDAY_CLAUSES.items()
    ),
    timeless("055-I", "oc055.I.2.a", ("rates.unit_price", "futures.daily_settlement"), ("DI1",)),
    *(
        make(f"oc055.{annex}", "2.b", "futures.daily_settlement")
        for annex in ("I", "II", "VIII")
        for make in (untidy, scales)
    ),
    untidy("oc055.I", "4.a", "contract.dates"),
    untidy("oc055.II", "2.pro-rata", "rates.ipca_pro_rata"),
    untidy("oc055.III", "5", "options.idi_exercise"),
    untidy("oc055.V", "5.a", "options.di1_exercise"),
    scales("oc055.III", "5", "options.idi_exercise"),
    scales("oc055.VII", "4", "options.copom_exercise"),
]
