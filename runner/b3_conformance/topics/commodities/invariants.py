"""Invariants of the commodity contracts (056/2024)."""

from collections.abc import Sequence
from functools import partial

from b3_adapters.transports.connection import Request
from b3_conformance.topics.commodities import questions
from b3_conformance.topics.contracts import questions as contract_questions
from b3_conformance.topics.contracts.invariants import holiday_near_expiry, zero_sum
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.random_choices import Dice
from b3_conformance.topics.shared_invariants import of_annex, scales, untidy
from b3_reference import Rules

_FUTURES = ("I", "IV", "VII", "X", "XIII", "XVI")
_OPTIONS = {
    **dict.fromkeys(("II", "III"), "SJC"),
    **dict.fromkeys(("V", "VI"), "SOY"),
    **dict.fromkeys(("VIII", "IX"), "CCM"),
    **dict.fromkeys(("XI", "XII"), "BGI"),
    **dict.fromkeys(("XIV", "XV"), "ETH"),
    **dict.fromkeys(("XVII", "XVIII"), "ICF"),
}
_MOVE_FORWARD = ("I", "II", "III", "IV", "V", "VI", "XVI")


def _moves_to_the_nearest_day(direction: int, answers: Sequence[Answer], rules: Rules) -> bool:
    before, after = (answer["expiry"] for answer in answers)
    holiday = answers[1].given["extraordinary_holidays"]
    if before not in holiday:
        require(after == before, f"a holiday on another day moved the expiry {before} to {after}")
        return False
    require((after - before).days * direction > 0, f"the expiry {before} became {after}")
    nearest_session = rules.trading.without(holiday).shift(before, direction)
    require((nearest_session - after).days * direction >= 0, f"{after} skips {nearest_session}")
    require(rules.business.without(holiday).is_open(after), f"{after} is not a Dia Útil")
    return True


def _indicator(dice: Dice, contract: str) -> list[Request]:
    return [
        request("futures.final_price", contract, contract_questions.final_price(dice, contract))
    ]


def _mean_within_inputs(answers: Sequence[Answer], _: Rules) -> bool:
    values, mean = answers[0].given["index"].values(), answers[0]["price"]
    require(min(values) <= mean <= max(values), f"the mean {mean} is outside its inputs")
    return bool(min(values) < max(values))


def _option_and_future(dice: Dice, contract: str) -> list[Request]:
    month = dice.listed_month(contract, dice.day())
    underlying = dice.dates(contract, month).underlying_month
    return [
        request("contract.dates", contract, {"month": month}),
        request("contract.dates", contract[:3], {"month": underlying}),
    ]


def _never_outlives(answers: Sequence[Answer], _: Rules) -> bool:
    option, future = (answer["expiry"] for answer in answers)
    require(option <= future, f"the option expires on {option}, its future on {future}")
    return True


def _unequal_and_equal_rates(dice: Dice, _: str) -> list[Request]:
    deal = questions.pass_through(dice, "")
    same = {"contracted_rate": deal["reference_rate"]}
    return [request("fx.pass_through", "", deal, **rates) for rates in ({}, same)]


def _truncated_towards_zero(answers: Sequence[Answer], _: Rules) -> bool:
    unequal, equal = answers
    require(equal["amount"] == 0, f"equal rates pass through {equal['amount']}")
    # Both sides are multiplied by the contracted rate, so that nothing is divided.
    deal = unequal.given
    exact = deal["amount_usd"] * (deal["reference_rate"] - deal["contracted_rate"])
    passed = unequal["amount"] * deal["contracted_rate"]
    require(
        min(0, exact) <= passed <= max(0, exact), f"{unequal['amount']} exceeds the exact value"
    )
    return bool(exact)


INVARIANTS = [
    *(zero_sum(f"oc056.{annex}") for annex in _FUTURES),
    *(
        of_annex(
            f"oc056.{annex}",
            "6.a" if annex == "XVI" else "4.a",
            "moved-expiry",
            f"A holiday on the expiry moves it {'forward' if annex in _MOVE_FORWARD else 'back'} "
            "to a Dia Útil, with no trading day between",
            "contract.dates",
            holiday_near_expiry,
            partial(_moves_to_the_nearest_day, 1 if annex in _MOVE_FORWARD else -1),
        ).about_holidays()
        for annex in (*_FUTURES, *_OPTIONS)
    ),
    *(
        of_annex(
            f"oc056.{annex}",
            "3",
            "mean",
            "The final price lies within the values averaged",
            "futures.final_price",
            _indicator,
            _mean_within_inputs,
        )
        for annex in ("IV", "VII", "X", "XIII")
    ),
    *(
        of_annex(
            f"oc056.{annex}",
            "1.dates",
            "within-future",
            "On the ordinary calendar an option never outlives its future",
            "contract.dates",
            _option_and_future,
            _never_outlives,
        )._replace(also_asks=(future,))
        for annex, future in _OPTIONS.items()
    ),
    Invariant(
        "inv-056-pass-through",
        "oc056.I.6.a.i",
        "The pass-through is 0 at equal rates, and never exceeds its exact value in size",
        ("fx.pass_through",),
        (),
        _unequal_and_equal_rates,
        _truncated_towards_zero,
    ),
    *(scales(f"oc056.{annex}", "2.b", "futures.daily_settlement") for annex in _FUTURES),
    *(untidy(f"oc056.{annex}", "3", "futures.final_price") for annex in _FUTURES[:-1]),
    untidy("oc056.X", "4.a", "contract.dates"),
]
