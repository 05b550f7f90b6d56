"""Invariants of the fees (081/2022 and 100/2022). The limits here are copied from the tables."""

from collections.abc import Sequence
from decimal import Decimal

from b3_adapters.transports.connection import Request
from b3_conformance.topics.fees import questions
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.random_choices import Date, Dice
from b3_conformance.topics.shared_invariants import scales, timeless, untidy
from b3_reference import Rules
from b3_reference.exact import CENT, basis_points, growth, truncate

_LAST_OLD_DAY, _FIRST_NEW_DAY = Date(2022, 11, 11), Date(2022, 11, 14)
# Floor, old cap and new cap, in basis points a year.
_LIMITS = {
    "normal": {"trading_fee": ("0.25", "10", "7"), "post_trading_fee": ("2.25", "90", "63")},
    "direct": {"trading_fee": ("0.60", "15", "10"), "post_trading_fee": ("4.40", "110", "85")},
    "otc": {"trading_fee": ("0", "0", "0"), "post_trading_fee": ("5", "150", "120")},
    "compulsory": {"trading_fee": ("2", "25", "25"), "post_trading_fee": ("18", "225", "225")},
}
_BOND_FLOOR, _BOND_CAP = Decimal("0.00005"), Decimal("0.0005")


def _fee_at(value: Decimal, bp: str, days: int, summed: bool = False) -> Decimal:
    rate = basis_points(Decimal(bp))
    fee = (growth(rate, 1) - 1) * days if summed else growth(rate, days) - 1
    return truncate(fee * value, 2)


def _loan(dice: Dice, _: str) -> list[Request]:
    return [
        request("fees.lending", "", questions.lending_fees(dice, ""), extraordinary_holidays=None)
    ]


def _within_floor_and_cap(answers: Sequence[Answer], rules: Rules) -> bool:
    (answer,) = answers
    loan = answer.given
    value = loan["price"] * loan["quantity"]
    days = rules.business.count_after(loan["trade_date"], loan["end_date"])
    all_new = loan["trade_date"] >= _LAST_OLD_DAY
    across = not all_new and loan["end_date"] >= _FIRST_NEW_DAY
    for name, (floor, old_cap, new_cap) in _LIMITS[loan["mode"]].items():
        # A sum of daily fees is a little less than the same rate compounded.
        least = _fee_at(value, floor, days, summed=across)
        most = _fee_at(value, new_cap if all_new else old_cap, days) + CENT
        require(answer[name] >= least, f"{name} {answer[name]} is below its floor, {least}")
        require(answer[name] <= most, f"{name} {answer[name]} is above its cap, {most}")
    return bool(answer["post_trading_fee"])


def _same_term_three_times(dice: Dice, _: str) -> list[Request]:
    loan = questions.lending_fees(dice, "") | {
        "rate_pct": Decimal(dice.between(300, 1200)).scaleb(-2),
        "extraordinary_holidays": None,
    }
    # The earliest loan starts after the circular was issued.
    old_days, new_days = dice.between(1, 44), dice.between(1, 44)
    starts = (-old_days - new_days, -old_days, 0)
    return [
        request(
            "fees.lending",
            "",
            loan,
            trade_date=dice.business.shift(_LAST_OLD_DAY, start),
            end_date=dice.business.shift(_LAST_OLD_DAY, start + old_days + new_days),
        )
        for start in starts
    ]


def _between_the_tables(answers: Sequence[Answer], rules: Rules) -> bool:
    old, across, new = answers
    loan = across.given
    value = loan["price"] * loan["quantity"]
    days = rules.business.count_after(loan["trade_date"], loan["end_date"])
    for name, (_, _, cap) in _LIMITS[loan["mode"]].items():
        lost_to_summing = _fee_at(value, cap, days) - _fee_at(value, cap, days, summed=True)
        least = new[name] - lost_to_summing - 2 * CENT
        require(
            across[name] <= old[name], f"{name} {across[name]} is above the all-old {old[name]}"
        )
        require(across[name] >= least, f"{name} {across[name]} is below the all-new {new[name]}")
    return bool(old["post_trading_fee"] != new["post_trading_fee"])


def _bond(dice: Dice, _: str) -> list[Request]:
    return [request("fees.government_bond", "", questions.bond_fee(dice, "", new_tables=False))]


def _bond_rate_within_limits(answers: Sequence[Answer], _: Rules) -> bool:
    rate = answers[0]["fee_rate"]
    require(_BOND_FLOOR <= rate <= _BOND_CAP, f"the fee rate {rate} is outside floor and cap")
    return True


INVARIANTS = [
    Invariant(
        "inv-081-floor-cap",
        "oc081.3",
        "Each fee is at least that of its floor and at most that of its cap",
        ("fees.lending",),
        (),
        _loan,
        _within_floor_and_cap,
    ),
    Invariant(
        "inv-081-transition",
        "oc081.4.3",
        "Across the transition a fee lies between the all-new and the all-old fee for that term",
        ("fees.lending",),
        (),
        _same_term_three_times,
        _between_the_tables,
    ),
    timeless("081", "oc081.4.2", ("fees.lending",), ()),
    Invariant(
        "inv-100-floor-cap",
        "oc100.3.table",
        "The fee rate stays within floor and cap",
        ("fees.government_bond",),
        (),
        _bond,
        _bond_rate_within_limits,
    ),
    timeless("100", "oc100.2", ("fees.government_bond",), ()),
    scales("oc081", "3", "fees.lending", "post_trading_fee"),
    scales("oc100", "2", "fees.government_bond", "fee"),
    untidy("oc100", "2", "fees.government_bond"),
]
