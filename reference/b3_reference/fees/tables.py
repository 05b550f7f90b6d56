"""What both fee circulars share: a price table, the fee formula, and a change of table."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from b3_reference.exact import Real, basis_points, growth, pct
from b3_reference.inputs import Date
from b3_reference.rules import Rules
from b3_reference.terms import Terms
from b3_reference.working import step, tell, tell_days, told

TABLE_COLUMNS = ("alpha_pct", "floor_bp", "cap_bp")
_ALPHA_PLACES = 8  # oc100.1.a.i; no alpha of 081/2022 is that fine.


class FeeTable(Terms, named="fee-table"):
    alpha_pct: Decimal
    floor_bp: Decimal
    cap_bp: Decimal


class Period(NamedTuple):
    """The Dias Úteis of (after, until], all under the table in force on `table_date`."""

    after: Date
    until: Date
    days: int
    table_date: Date


def change_dates(rules: Rules, subjects: Iterable[str]) -> set[Date]:
    """The days on which a price table of one of these subjects comes into force."""
    histories = rules.parameters.histories
    return {
        d.start for s in subjects for column in TABLE_COLUMNS for d in histories[f"{s}.{column}"]
    }


def periods(
    rules: Rules, subjects: Iterable[str], trade_date: Date, end_date: Date
) -> list[Period]:
    """The contract's days, split wherever the table of one of these subjects changes."""
    business = rules.business
    first_day = business.shift(trade_date, 1) if trade_date < end_date else end_date
    changes = [day for day in change_dates(rules, subjects) if first_day < day <= end_date]
    starts = [min(first_day, end_date), *sorted(changes)]
    ends = [*(business.shift(start, -1) for start in starts[1:]), end_date]
    every = [
        Period(after, until, business.count_after(after, until), start)
        for after, until, start in zip([trade_date, *ends], ends, starts, strict=False)
    ]
    found = [period for period in every if period.days] or every[:1]
    for after, until, days, _ in found if rules.working else ():
        tell_days(rules, after, until, days)
    return found


def fee_rate(table: FeeTable, yearly_cost: Real | Decimal, places: int, rules: Rules) -> Decimal:
    """i = min(max(alpha x cost, floor), cap), rounded. Rounding first gives the same."""
    alpha = rules.round(pct(table.alpha_pct), _ALPHA_PLACES)
    share = rules.round(yearly_cost * alpha, places)
    held = min(max(share, basis_points(table.floor_bp)), basis_points(table.cap_bp))
    rate = step(rules, f"{table.subject}: i", rules.round(held, places))
    tell(
        rules,
        "Yearly fee rate of {subject}, i: alpha x rate = {alpha} x {cost} "
        "= {share}, rounded to {places} decimals; "
        "held between the floor, {floor}, and the cap, {cap}, it is {rate}",
        subject=table.subject,
        alpha=pct(table.alpha_pct),
        cost=yearly_cost,
        share=share,
        places=places,
        floor=basis_points(table.floor_bp),
        cap=basis_points(table.cap_bp),
        rate=rate,
    )
    return rate


def fee(
    rules: Rules, value: Decimal, rates: Sequence[tuple[Period, Decimal]], period_places: int
) -> Decimal:
    """Q x C x ((1 + i)^(n/252) - 1); across a change of table, the sum of the daily fees."""
    if len(rates) == 1:
        period, rate = rates[0]
        whole = value * (growth(rate, step(rules, "n", period.days)) - 1)
        step(rules, "Q x C x ((1 + i)^(n/252) - 1)", whole)
        tell(
            rules,
            "Fee: {size} x ((1 + {rate})^({days}/252) - 1) = {fee}",
            size=value,
            rate=rate,
            days=period.days,
            fee=whole,
        )
        return told(rules, "Rounded to cents: {value}", rules.round(whole, 2))
    total = Decimal(0)
    for period, rate in rates:
        if rules.reading("transition-daily-fee") == "sum":
            part = value * (growth(rate, 1) - 1) * period.days
            formula = (
                "Fee up to {until}: {size} x ((1 + {rate})^(1/252) - 1) x {days} "
                "= {fee}, to at most {places} decimals"
            )
        else:
            part = value * (growth(rate, period.days) - 1)
            formula = (
                "Fee up to {until}: {size} x ((1 + {rate})^({days}/252) - "
                "1) = {fee}, to at most {places} decimals"
            )
        label = f"fee of the {period.days} days up to {period.until}"
        kept = step(rules, label, rules.round(part, period_places))
        tell(
            rules,
            formula,
            until=period.until,
            size=value,
            rate=rate,
            days=period.days,
            fee=kept,
            places=period_places,
        )
        total += kept
    return told(
        rules,
        "The periods add up to {total}, which rounds to {value}",
        rules.round(total, 2),
        total=total,
    )
