"""Who receives a delivery, and who must act through someone else."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from b3_reference.clauses import implements
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.inputs import Count, Date, Investor, Quantity, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.working import cite, step

Party: TypeAlias = Literal["buyer", "seller"]


class Nominee(NamedTuple):
    nominee_required: bool
    nominee: str
    before_notice: bool


@implements("oc056.XVI.5.b")
@rule("coffee.allocation")
def allocate(
    *,
    date: Date,
    lots: Quantity,
    long_positions: Mapping[str, Quantity],
    opening_dates: Mapping[str, Date],
    chosen_lots: Mapping[str, Count] | None = None,
    rules: Rules = STANDARD,
) -> dict[str, int]:
    """Those who ask are served first, then the rest is imposed; oldest first."""
    cite(rules, "oc056.XVI.5.b")
    chosen = chosen_lots or {}
    if opening_dates.keys() != long_positions.keys():
        raise InvalidInput("opening_dates", "its accounts are not those of long_positions")
    if not chosen.keys() <= long_positions.keys():
        raise InvalidInput("chosen_lots", "it has an account that long_positions does not")
    ranking = step(rules, "ranking", sorted(long_positions, key=opening_dates.__getitem__))
    asked = [(account, min(chosen.get(account, 0), long_positions[account])) for account in ranking]
    imposed = [(a, long_positions[a]) for a in ranking if opening_dates[a] < date]

    allocated = dict.fromkeys(long_positions, 0)
    for account, most in asked + imposed:
        taken = min(lots, most - allocated[account])
        allocated[account] += taken
        lots -= taken
    if lots:
        raise Refusal(
            "quantity-exceeds-open", f"{lots} lots are left with no position to take them"
        )
    return allocated


@implements("oc056.XVI.5.c")
@rule("coffee.third_party")
def third_party(*, party: Party, investor: Investor, rules: Rules = STANDARD) -> Nominee:
    cite(rules, "oc056.XVI.5.c")
    if investor == "resident":
        return Nominee(False, "third-party", party == "seller")
    if party == "seller":
        return Nominee(True, "resident-substitute", True)
    return Nominee(True, "legal-representative", False)
