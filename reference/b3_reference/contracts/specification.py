"""What a contract is, and when it ends: clause 1 of every annex."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from b3_reference.clauses import implements
from b3_reference.contracts.copom_expiry import Meeting
from b3_reference.contracts.expiry_rules import ContractDates
from b3_reference.contracts.families import ListedTerms, listed
from b3_reference.inputs import Date, Month, Time, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on


class ContractTerms(NamedTuple):
    currency: str
    point_value: Decimal
    tick: Decimal | None
    quote_decimals: int
    months: Sequence[int]
    style: str | None


@implements(
    "oc055.I.1.terms oc055.II.1.terms oc055.III.1.terms oc055.IV.1.terms oc055.V.1.terms",
    "oc055.VI.1.terms oc055.VII.1.terms oc055.VIII.1.terms",
    "oc056.I.1.terms oc056.II.1.terms oc056.III.1.terms oc056.IV.1.terms oc056.V.1.terms",
    "oc056.VI.1.terms oc056.VII.1.terms oc056.VIII.1.terms oc056.IX.1.terms oc056.X.1.terms",
    "oc056.XI.1.terms oc056.XII.1.terms oc056.XIII.1.terms oc056.XIV.1.terms oc056.XV.1.terms",
    "oc056.XVI.1.terms oc056.XVII.1.terms oc056.XVIII.1.terms",
)
@rule("contract.terms")
def terms(
    *, contract: str, date: Date, month: Month | None = None, rules: Rules = STANDARD
) -> ContractTerms:
    if month:
        listed(ListedTerms, contract, month, rules)
    found = terms_on(ListedTerms, contract, date, rules)
    return ContractTerms(
        found.currency,
        found.point_value,
        found.tick_rule.of(found, month, date, rules),
        found.quote_decimals,
        found.months,
        found.style,
    )


@rule("contract.dates")
def dates(
    *,
    contract: str,
    month: Month,
    underlying_month: Month | None = None,
    meeting_end: Date | None = None,
    decision_date: Date | None = None,
    decision_time: Time | None = None,
    cancelled_on: Date | None = None,
    rules: Rules = STANDARD,
) -> ContractDates:
    """Each annex's clause is a convention of `expiry_rules.py` and one of `holiday_moves.py`."""
    series = listed(ListedTerms, contract, month, rules)
    meeting = Meeting(meeting_end, decision_date, decision_time, cancelled_on)
    written = series.written_dates(month, rules, underlying_month, meeting)
    registered = series.registered_last_day(written, rules)
    if registered != written.last_trading_day and rules.reading("last-trading-day") == "b3":
        return written._replace(last_trading_day=registered)
    return written
