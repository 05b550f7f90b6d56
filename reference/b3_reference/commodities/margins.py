"""Who posts margin, and when: oc056.I.7, oc056.II.6, oc056.XVII.5 and their twins."""

from typing import NamedTuple

from b3_reference.clearing import cleared
from b3_reference.days.abroad import new_york_banks
from b3_reference.days.open_days import open_in_both
from b3_reference.inputs import Date, Investor, Side, rule
from b3_reference.rules import STANDARD, Rules


class Margin(NamedTuple):
    margin_required: bool
    due_date: Date | None = None


@rule
def margin(
    *, contract: str, trade_date: Date, side: Side, investor: Investor, rules: Rules = STANDARD
) -> Margin:
    terms = rules.terms(contract, trade_date)
    required = side in terms["margin_from"]
    if not required or "margin_due_days" not in terms:
        return Margin(required)
    due = cleared(rules, rules.business.shift(trade_date, terms["margin_due_days"]))
    shut_abroad = investor != "resident" and not new_york_banks().is_open(due)
    if shut_abroad and rules.reading("non-resident-margin-day") == "open-in-both":
        due = cleared(rules, open_in_both(due, 1, rules.business, new_york_banks()))
    return Margin(True, due)
