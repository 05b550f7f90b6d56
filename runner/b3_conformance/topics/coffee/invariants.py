"""Invariants of the delivery of coffee."""

from collections.abc import Sequence

from b3_adapters.transports.connection import Request
from b3_conformance.topics.coffee import questions
from b3_conformance.topics.invariant import Answer, request, require
from b3_conformance.topics.random_choices import DAY, Dice
from b3_conformance.topics.shared_invariants import of_annex, untidy
from b3_reference import Rules


def _two_ages(dice: Dice, _: str) -> list[Request]:
    lot = questions.delivery_value(dice, "")
    age = (lot["allocation_date"] - lot["certificate_date"]).days + dice.between(
        1, dice.choice((2, 60))
    )
    earlier = lot["allocation_date"] + DAY * int(dice.within("certificate_date", -age))
    return [
        request("coffee.delivery_value", "", lot, **a) for a in ({}, {"certificate_date": earlier})
    ]


def _discount_never_falls(answers: Sequence[Answer], _: Rules) -> bool:
    younger, older = (answer["ageing_discount_pct"] for answer in answers)
    require(0 <= younger <= older, f"the discount went from {younger}% to {older}% with age")
    return bool(younger < older)


INVARIANTS = [
    of_annex(
        "oc056.XVI",
        "5.e",
        "ageing",
        "The ageing discount never falls with age",
        "coffee.delivery_value",
        _two_ages,
        _discount_never_falls,
    ),
    untidy("oc056.XVI", "5.e", "coffee.delivery_value"),
    untidy("oc056.XVI", "5.b", "coffee.allocation"),
]
