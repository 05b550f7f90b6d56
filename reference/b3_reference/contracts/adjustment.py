"""The daily settlement of a future: clauses 2.a and 2.b of its annex."""

from decimal import Decimal
from typing import NamedTuple

from b3_reference.clearing import paid_after
from b3_reference.contracts.correction import corrected_price
from b3_reference.contracts.discounting import discounted
from b3_reference.contracts.exchange_rates import adjustment_in_reais
from b3_reference.contracts.expiry import ContractDates, written_dates
from b3_reference.contracts.schedule import scheduled_expiry
from b3_reference.contracts.specification import listed
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.exact import CENT, Real, round_nearest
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
    value_on,
)
from b3_reference.rules import STANDARD, Rules, Terms


class Adjustment(NamedTuple):
    amount: Decimal
    currency: str
    payment_date: Date
    corrected_previous_price: Decimal | None = None


class ConvertedAdjustment(NamedTuple):
    """Of a contract in dollars, when the request gives the exchange rate."""

    amount: Decimal
    currency: str
    payment_date: Date
    corrected_previous_price: Decimal | None
    amount_brl: Decimal


@rule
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
    terms = rules.terms(contract, date)
    terms.cite("2.b" if previous_price else "2.a")
    calendar = terms["daily_payment_calendar"]
    schedule = written_dates(listed(rules, contract, month), month)
    _require_open(rules, date, schedule.expiry, allocation_date)

    in_rate = "face_value" in terms
    if in_rate and date == schedule.expiry:
        settlement_price = rules.step("settlement price on the expiry", terms["face_value"])
    opening: Real | Decimal | None = trade_price or previous_price
    corrected = None
    if in_rate and trade_rate_pct is not None:
        opening = discounted(terms, trade_rate_pct, rules.business.count(date, schedule.expiry))
    elif in_rate and previous_price:
        stop = scheduled_expiry(listed(rules, contract, month), month)
        opening = corrected_price(terms, previous_price, date, stop, di_rates_pct, ipca_pro_rata)
        corrected = opening if isinstance(opening, Decimal) else round_nearest(opening, 6)
        rules.allow("corrected_previous_price", CENT, unless_cents=opening)
    if opening is None:
        raise InvalidInput("trade_rate_pct", f"{contract} trades in price, not in rate")

    # The buyer of a rate is the seller of its PU.
    direction = 1 if (side == "buy") != in_rate else -1
    each = (settlement_price - opening) * terms["point_value"] * direction
    payment_date = paid_after(terms, date, calendar)
    if contract == "DAP":
        each *= value_on(ipca_pro_rata, "ipca_pro_rata", date)
    if contract == "T10":
        return _treasury(terms, schedule, each, quantity, payment_date, ptax)
    adjustment = Adjustment(rules.cash(each, quantity), terms["currency"], payment_date, corrected)
    if adjustment.currency == "USD":
        in_reais = adjustment_in_reais(terms, each, quantity, reference_rates, ptax)
        if in_reais is not None:
            return ConvertedAdjustment(*adjustment, in_reais)
    return adjustment


def _require_open(rules: Rules, date: Date, expiry: Date, allocation_date: Date | None) -> None:
    rules.require_trading_day(date)
    if date > expiry:
        raise Refusal("contract-expired", f"the contract expired on {expiry}")
    if allocation_date and date >= allocation_date:
        raise Refusal("delivery-allocated", f"daily settlement ended before {allocation_date}")


def _treasury(
    terms: Terms,
    schedule: ContractDates,
    each: Real | Decimal,
    quantity: int,
    payment_date: Date,
    ptax: Prices | None,
) -> Adjustment:
    """oc055.VIII.2 adjusts on the expiry too, yet oc055.VIII.3 closes at the day before's price."""
    rules, rate_date = terms.rules, terms.on
    option = rules.reading("t10-last-day") if terms.on == schedule.expiry else "clause-2"
    if option != "clause-2":
        terms.cite("3")
        rate_date, payment_date = schedule.fx_date or terms.on, schedule.expiry
    if option == "expired":
        raise Refusal("contract-expired", f"daily settlement ended before {schedule.expiry}")
    if option == "no-adjustment":
        return Adjustment(Decimal("0.00"), "BRL", payment_date)
    amount = rules.cash(each * value_on(ptax, "ptax", rate_date), quantity)
    return Adjustment(amount, "BRL", payment_date)
