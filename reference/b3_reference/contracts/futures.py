"""What a future pays each day, and the price at which it closes."""

from decimal import Decimal

from b3_reference.clauses import implements
from b3_reference.contracts.adjustment_rules import (
    Adjustment,
    ConvertedAdjustment,
    Market,
    Moves,
    Position,
)
from b3_reference.contracts.families import FutureTerms, listed
from b3_reference.errors import Refusal
from b3_reference.inputs import (
    Date,
    Month,
    Positive,
    Prices,
    Quantity,
    RatePct,
    Rates,
    Side,
    require_one,
    rule,
)
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.working import cite_own

_TRADED = (
    "oc055.I.2.a oc055.II.2.a oc055.VIII.2.a",
    "oc056.I.2.a oc056.IV.2.a oc056.VII.2.a oc056.X.2.a oc056.XIII.2.a oc056.XVI.2.a",
)
_CARRIED = (
    "oc055.I.2.b oc055.II.2.b oc055.VIII.2.b",
    "oc056.I.2.b oc056.IV.2.b oc056.VII.2.b oc056.X.2.b oc056.XIII.2.b oc056.XVI.2.b",
)


@implements(*_TRADED, *_CARRIED)
@rule("futures.daily_settlement")
def daily_settlement(
    *,
    contract: str,
    month: Month,
    date: Date,
    side: Side,
    quantity: Quantity,
    settlement_price: Positive,
    previous_price: Positive | None = None,
    trade_price: Positive | None = None,
    trade_rate_pct: RatePct | None = None,
    di_rates_pct: Rates | None = None,
    ipca_pro_rata: Prices | None = None,
    ptax: Prices | None = None,
    reference_rates: Prices | None = None,
    allocation_date: Date | None = None,
    rules: Rules = STANDARD,
) -> Adjustment | ConvertedAdjustment:
    """A positive amount is received. `side` is as traded: in rate, for DI1 and DAP."""
    require_one(
        previous_price=previous_price, trade_price=trade_price, trade_rate_pct=trade_rate_pct
    )
    rules = rules.known_on(date)
    terms = terms_on(FutureTerms, contract, date, rules)
    cite_own(rules, terms, _CARRIED if previous_price else _TRADED)
    calendar = terms.daily_payment_calendar
    series = listed(FutureTerms, contract, month, rules)
    dates = series.written_dates(month, rules)
    rules.require_trading_day(date)
    if date > dates.expiry:
        raise Refusal("contract-expired", f"the contract expired on {dates.expiry}")
    if allocation_date and date >= allocation_date:
        raise Refusal("delivery-allocated", f"daily settlement ended before {allocation_date}")
    prices = Moves(settlement_price, previous_price, trade_price, trade_rate_pct)
    market = Market(di_rates_pct, ipca_pro_rata, ptax, reference_rates)
    bought = 1 if side == "buy" else -1
    position = Position(
        terms, series, month, dates, date, calendar, bought, quantity, prices, market
    )
    return terms.adjustment.of(position, rules)


@rule("futures.final_price")
def final_price(
    *, contract: str, month: Month, index: Prices | None = None, rules: Rules = STANDARD
) -> Decimal:
    terms = listed(FutureTerms, contract, month, rules)
    return terms.final_price.of(terms, month, index or {}, rules)
