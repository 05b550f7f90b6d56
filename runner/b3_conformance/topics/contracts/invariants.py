"""Invariants of any listed contract. Rates and commodities apply most of them to their annexes."""

from collections.abc import Sequence

from b3_adapters.transports.connection import Request
from b3_conformance.topics.contracts import questions
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.shared_invariants import of_annex, timeless
from b3_reference import Rules
from b3_reference.months import add_months


def zero_sum(annex_id: str) -> Invariant:
    title = "What the buyer receives, the seller pays"
    method = "futures.daily_settlement"
    return of_annex(annex_id, "2.b", "zero-sum", title, method, _both_sides, _sum_to_zero)


def _both_sides(dice: Dice, contract: str) -> list[Request]:
    position = questions.daily_settlement(dice, contract)
    if contract == "T10" and position["date"] == dice.dates(contract, position["month"]).expiry:
        position["month"] = add_months(position["month"], 1)  # By one reading it is refused.
    return [
        request("futures.daily_settlement", contract, position, side=s) for s in questions.SIDES
    ]


def _sum_to_zero(answers: Sequence[Answer], _: Rules) -> bool:
    buyer, seller = (answer["amount"] for answer in answers)
    require(buyer + seller == 0, f"the buyer gets {buyer} and the seller {seller}")
    return bool(buyer)


def holiday_near_expiry(dice: Dice, contract: str) -> list[Request]:
    """A contract's dates without and with a holiday that is on its expiry, or close to it."""
    if contract == "CPM":
        near = dice.session()
        series: Params = {
            "month": near.isoformat()[:7],
            "meeting_end": dice.trading.shift(near, -1),
        }
    else:
        series = {"month": dice.listed_month(contract, dice.day())}
        series["underlying_month"] = questions.named_underlying(dice, contract, series["month"])
        near = dice.dates(contract, series["month"]).expiry
    holiday = dice.holiday(dice.business.shift(near, -dice.roll(3)), longest=5)
    return [
        request("contract.dates", contract, series),
        request("contract.dates", contract, series, extraordinary_holidays=holiday),
    ]


INVARIANTS = [
    timeless("056-X", "oc056.X.1.dates", ("contract.dates", "futures.final_price"), ("BGI",)),
]
