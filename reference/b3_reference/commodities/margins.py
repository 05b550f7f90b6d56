"""Who posts margin, and when."""

from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.families import CommodityTerms
from b3_reference.days.abroad import new_york_banks
from b3_reference.days.open_days import open_in_both
from b3_reference.errors import InvalidInput
from b3_reference.inputs import Date, Investor, Side, rule
from b3_reference.no_session import cleared
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on


class Margin(NamedTuple):
    margin_required: bool
    due_date: Date | None = None


@implements(
    "oc056.I.7 oc056.II.6 oc056.III.6 oc056.IV.7 oc056.V.6 oc056.VI.6 oc056.VII.7 oc056.VIII.6",
    "oc056.IX.6 oc056.X.7 oc056.XI.6 oc056.XII.6 oc056.XIII.7 oc056.XIV.6 oc056.XV.6 oc056.XVII.5",
    "oc056.XVIII.5",
)
@rule("margin.due")
def margin(
    *, contract: str, trade_date: Date, side: Side, investor: Investor, rules: Rules = STANDARD
) -> Margin:
    terms = terms_on(CommodityTerms, contract, trade_date, rules)
    if terms.margin_from is None:
        raise InvalidInput("contract", f"this rule does not apply to {contract}")
    required = side in terms.margin_from
    if not required or terms.margin_due_days is None:
        return Margin(required)
    due = cleared(rules, rules.business.shift(trade_date, terms.margin_due_days))
    shut_abroad = investor != "resident" and not new_york_banks().is_open(due)
    if shut_abroad and rules.reading("non-resident-margin-day") == "open-in-both":
        due = cleared(rules, open_in_both(due, 1, rules.business, new_york_banks()))
    return Margin(True, due)
