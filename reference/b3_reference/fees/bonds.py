"""The fee on a government-bond loan or repo (100/2022)."""

from dataclasses import replace
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from b3_reference.clauses import implements
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.exact import ONE, YEAR_DAYS, Real, growth, pct
from b3_reference.fees import tables
from b3_reference.fees.tables import Period
from b3_reference.inputs import (
    Date,
    Limit,
    NotNegative,
    Positive,
    Quantity,
    RatePct,
    Rates,
    require_one,
    require_order,
    rule,
    value_on,
)
from b3_reference.parameters import Dated, Parameters
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import cite, step, tell, told

_RATE_PLACES = 8
_FACTOR_PLACES = 16
# The annex does not round a period's fee. This many places cannot move a cent.
_PERIOD_PLACES = 40
_CLAUSES = {
    ("lending", True): "oc100.1.a.i",
    ("lending", False): "oc100.1.a.ii",
    ("repo", True): "oc100.1.b.i",
    ("repo", False): "oc100.1.b.ii",
}
"""By the operation, and whether its rate is fixed."""


class BondTerms(tables.FeeTable, named="bond-fee-table"):
    launch: Date
    payer: Literal["borrower", "lender", "buyer", "seller"]


class BondFee(NamedTuple):
    fee_rate: Decimal | None
    fee: Decimal
    payer: str


@implements("oc100.letter.launch oc100.letter.payer oc100.2 oc100.3.table oc100.3.change")
@rule("fees.government_bond")
def government_bond(
    *,
    operation: Literal["lending", "repo"],
    trade_date: Date,
    end_date: Date,
    price: Positive,
    quantity: Quantity,
    rate_pct: RatePct | None = None,
    cdi_share_pct: Annotated[Decimal, Limit(lambda p: 0 <= p <= 1000, "0 to 1000")] | None = None,
    di_rates_pct: Rates | None = None,
    new_table_from: Date | None = None,
    new_alpha_pct: NotNegative | None = None,
    new_floor_bp: NotNegative | None = None,
    new_cap_bp: NotNegative | None = None,
    rules: Rules = STANDARD,
) -> BondFee:
    require_order("trade_date", trade_date, "end_date", end_date)
    require_one(rate_pct=rate_pct, cdi_share_pct=cdi_share_pct)
    product = f"bond-{operation}"
    new_table = (new_alpha_pct, new_floor_bp, new_cap_bp)
    rules = _with_table(rules.known_on(end_date), product, new_table_from, new_table)
    terms = terms_on(BondTerms, product, trade_date, rules)
    if trade_date < terms.launch:
        raise Refusal("not-launched", f"this operation was launched on {terms.launch}")
    rules.require_business_day(trade_date)
    rules.require_business_day(end_date)

    tell(
        rules,
        "Value of the contract: {quantity} x {price} = {size}",
        quantity=quantity,
        price=price,
        size=price * quantity,
    )
    periods = tables.periods(rules, [product], trade_date, end_date)
    rates = []
    for period in periods:
        span = period
        if len(periods) > 1 and (operation == "repo" or rate_pct is None):
            cite(rules, "oc100.3.change")
            if rules.reading("table-change-cdi") == "contract":
                span = period._replace(after=trade_date, until=end_date)
        cost = _yearly_cost(rules, operation, span, rate_pct, cdi_share_pct, di_rates_pct)
        table = terms_on(BondTerms, product, period.table_date, rules)
        step(rules, "yearly cost", cost)
        rates.append((period, tables.fee_rate(table, cost, _RATE_PLACES, rules)))
    cite(rules, "oc100.2")
    fee = tables.fee(rules, price * quantity, rates, _PERIOD_PLACES)
    return BondFee(rates[0][1] if len(rates) == 1 else None, fee, terms.payer)


@implements(*_CLAUSES.values())
def _yearly_cost(
    rules: Rules,
    operation: str,
    span: Period,
    rate_pct: Decimal | None,
    cdi_share_pct: Decimal | None,
    di_rates_pct: Rates | None,
) -> Real | Decimal:
    fixed = rate_pct is not None
    cite(rules, _CLAUSES[operation, fixed])
    agreed = rules.round(pct(rate_pct or cdi_share_pct or Decimal(0)), _RATE_PLACES)
    if operation == "lending" and fixed:
        return told(
            rules, "The contract's rate as a fraction, rounded to 8 decimals: {value}", agreed
        )

    daily = _daily_rates(rules, span, di_rates_pct)
    if operation == "lending":
        accumulated = _product(rules, daily, agreed)
    elif fixed:
        accumulated = _product(rules, daily, ONE)
    else:
        accumulated = 1 + _product(rules, daily, ONE) - _product(rules, daily, agreed)
    if operation == "repo" and not fixed:
        tell(rules, "One plus the first product, less the second: {factor}", factor=accumulated)
    accumulated = step(rules, "accumulated CDI", rules.round(accumulated, _RATE_PLACES))
    tell(rules, "The CDI, accumulated and rounded to 8 decimals: {factor}", factor=accumulated)
    if accumulated <= 0:
        return -ONE  # Far above the CDI: the cost has no root, and the floor applies.
    yearly = Real(base=accumulated, power=YEAR_DAYS, root=len(daily)) - 1
    tell(
        rules,
        "As a yearly rate: {factor}^(252/{days}) - 1 = {rate}",
        factor=accumulated,
        days=len(daily),
        rate=yearly,
    )
    return (
        told(rules, "Less the agreed rate, {agreed}: {value}", yearly - agreed, agreed=agreed)
        if fixed
        else yearly
    )


def _daily_rates(rules: Rules, span: Period, di_rates_pct: Rates | None) -> list[Decimal]:
    days = rules.business.days(span.after, span.until)
    if not days:
        raise Refusal("term-too-short", "the CDI cannot be accumulated over no days")
    if rules.reading("cdi-days") == "literal":
        days = [*days[1:], span.until]
    published = [value_on(di_rates_pct, "di_rates_pct", day) for day in days]
    yearly = {each: rules.round(pct(each), _RATE_PLACES) for each in published}
    a_day = {each: rules.round(growth(rate, 1) - 1, _RATE_PLACES) for each, rate in yearly.items()}
    daily = [a_day[each] for each in published]
    sentence = (
        "Daily DI rates from {first} to {last}, each (1 + DI)^(1/252) "
        "- 1 rounded to 8 decimals: {value}"
    )
    return told(rules, sentence, daily, first=days[0], last=days[-1])


def _product(rules: Rules, daily_rates: list[Decimal], share: Decimal) -> Decimal:
    """The annex says "sum" in words, but its formulas multiply."""
    product = ONE
    for rate in daily_rates:
        product = rules.round(product * (1 + rate * share), _FACTOR_PLACES)
    sentence = "The product of (1 + daily rate x {share}), rounded to 16 decimals each day: {value}"
    return told(rules, sentence, product, share=share)


def _with_table(
    rules: Rules, product: str, start: Date | None, columns: tuple[Decimal | None, ...]
) -> Rules:
    given = dict(zip(("table_from", *tables.TABLE_COLUMNS), (start, *columns), strict=True))
    absent = [name for name, value in given.items() if value is None]
    if len(absent) == len(given):
        return rules
    if absent or start is None:
        raise InvalidInput(f"new_{absent[0]}", "a new table needs its date, alpha, floor and cap")
    values = [
        (f"{product}.{column}", Dated(start, given[column], "oc100.3.change"))
        for column in tables.TABLE_COLUMNS
    ]
    # The product's own parameters alone, since a new set of them all is slow to index.
    known = rules.parameters
    own = {key: known.histories[key] for key in (f"{product}.{n}" for n in known.subjects[product])}
    return replace(rules, parameters=Parameters(own, known.holidays).changed(values))
