"""Every date of a listed contract, and every loan's maturity, that a change moves."""

import datetime
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from msgspec import Struct

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import param_fields
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.model import registers
from b3_conformance.model.reference_answers import consult
from b3_reference import Refusal
from b3_reference.contracts.families import FutureTerms, ListedTerms, OptionTerms
from b3_reference.lending.families import ElectronicLoanTerms, LoanTerms
from b3_reference.months import add_months, month_of
from b3_reference.terms import terms_on

_WHAT = {
    "expiry": "expiry",
    "last_trading_day": "last trading day",
    "final_payment": "final payment",
    "fixing": "fixing",
    "fx_date": "day of the PTAX",
    "notice_end": "end of delivery notices",
    "maturity": "maturity",
}
_MONTHS_AROUND = range(-1, 3)
_DAYS_AROUND = range(-4, 11)
_LOAN_DAYS = 20


class Move(Struct):
    contract: str
    series: str
    what: str
    old: str
    new: str
    direction: str


def moves(change: Change) -> list[Move]:
    months = sorted(
        {add_months(month_of(d), n) for d in change.closed_days for n in _MONTHS_AROUND}
    )
    listed = param_fields("contract.dates")["contract"].choices
    in_order = [c for a in registers.clause_register().annexes for c in a.contracts if c in listed]
    found: list[Move] = []
    for contract in in_order:
        for month in sorted({*months, *_first_series(change, contract)}) * (contract != "CPM"):
            found += _moved(
                change, contract, month, "contract.dates", contract=contract, month=month
            )
            if contract == "ICF":
                found += _moved(change, contract, month, "coffee.window", month=month)
        with suppress(Refusal):
            found += _daily_payments(change, contract)
    for loan in param_fields("lending.dates")["contract"].choices:
        with suppress(Refusal):
            found += _maturities(change, loan)
    return found


def _first_series(change: Change, contract: str) -> Iterator[str]:
    """A year of them, if the contract's own terms are amended."""
    for amendment in change.amendments:
        if any(key.startswith(f"{contract}.") for key in amendment.values):
            first = amendment.from_series or month_of(amendment.effective)
            yield from (add_months(first, n) for n in range(12))


def _maturities(change: Change, loan: str) -> list[Move]:
    """Of the loans that fall due on the holiday, or in the days after it."""
    found = {}
    for due in sorted(
        {d + datetime.timedelta(n) for d in change.closed_days for n in _DAYS_AROUND}
    ):
        terms = terms_on(LoanTerms, loan, due, change.after)
        if isinstance(terms, ElectronicLoanTerms):
            params = {"trade_date": str(due - datetime.timedelta(terms.standard_term_days))}
        else:
            traded = change.after.business.shift(due, -_LOAN_DAYS)
            params = {"trade_date": str(traded), "agreed_maturity": str(due)}
        for move in _moved(change, loan, "any", "lending.dates", contract=loan, **params):
            found[move.old] = move
    return list(found.values())


def _moved(change: Change, name: str, series: str, method: str, /, **params: Any) -> Iterator[Move]:
    try:
        old, new = (
            consult(method, params, rules)[0].result for rules in (change.before, change.after)
        )
    except ProtocolError:
        return
    for field, what in _WHAT.items():
        if field in old and field in new and old[field] != new[field]:
            yield _move(name, series, what, old[field], new[field])


def _daily_payments(change: Change, contract: str) -> Iterator[Move]:
    """What is owed for the last session before the holiday, on any month."""
    before, after = change.before, change.after
    for session in sorted({after.trading.shift(day, -1) for day in change.closed_days}):
        terms = terms_on(ListedTerms, contract, session, after)
        is_future = isinstance(terms, FutureTerms)
        if isinstance(terms, FutureTerms):
            calendar: str = terms.daily_payment_calendar
        else:
            calendar = terms_on(OptionTerms, contract, session, after).premium_day(after)
        old, new = (terms.paid_after(session, calendar, rules) for rules in (before, after))
        if old != new:
            what = f"payment of the {'adjustment' if is_future else 'premium'} of {session}"
            yield _move(contract, "any", what, str(old), str(new))
        if contract == "CPM":
            # The suite does not know the Copom's calendar, so this supposes a meeting.
            series = f"a meeting that ends on {session}"
            params = {"contract": contract, "month": month_of(session), "meeting_end": str(session)}
            yield from _moved(change, contract, series, "contract.dates", **params)


def _move(contract: str, series: str, what: str, old: str, new: str) -> Move:
    return Move(contract, series, what, old, new, "later" if new > old else "earlier")
