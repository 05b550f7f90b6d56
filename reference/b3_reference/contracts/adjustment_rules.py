"""The named kinds of daily adjustment: in price, in dollars, and in rate."""

from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple, TypeVar, cast

from b3_reference.clauses import implements
from b3_reference.contracts import price_carry
from b3_reference.contracts.expiry_rules import ContractDates
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.exact import CENT, Real, fits, round_nearest, truncate
from b3_reference.inputs import Date, Month, Prices, Rates, value_on
from b3_reference.rules import Rules
from b3_reference.terms import Record
from b3_reference.tolerances import allow, cash
from b3_reference.working import cite, days_up_to, step, tell, told

if TYPE_CHECKING:
    from b3_reference.contracts.families import CommodityTerms, FutureTerms, RateFutureTerms


N = TypeVar("N", Real, Decimal)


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


class Moves(NamedTuple):
    """The day's price, and the one from which the position starts."""

    settlement: Decimal
    previous: Decimal | None
    traded: Decimal | None
    traded_rate_pct: Decimal | None


class Market(NamedTuple):
    di_rates_pct: Rates | None = None
    ipca_pro_rata: Prices | None = None
    ptax: Prices | None = None
    reference_rates: Prices | None = None

    def exchange_rate(self, source: str, day: Date) -> Decimal:
        if source == "ptax":
            return value_on(self.ptax, "ptax", day)
        return value_on(self.reference_rates, "reference_rates", day)


class Position(NamedTuple):
    terms: "FutureTerms"
    """Those of the day; `series` has those that fix the month's dates."""
    series: "FutureTerms"
    month: Month
    dates: ContractDates
    day: Date
    payment_calendar: str
    bought: int
    """1 for the buyer, and -1 for the seller."""
    quantity: int
    prices: Moves
    market: Market

    def gain(self, rules: Rules) -> Decimal:
        """Of one contract that trades in price."""
        opening = self.prices.traded or self.prices.previous
        if opening is None:
            cause = f"{self.terms.subject} trades in price, not in rate"
            raise InvalidInput("trade_rate_pct", cause)
        return self.moved(self.prices.settlement, opening, self.bought, rules)

    def moved(self, closing: Decimal, opening: N, sign: int, rules: Rules) -> N:
        point = self.terms.point_value
        each = (closing - opening) * point * sign
        formula = "One contract: ({closing} - {opening}) x {point} = {value}"
        if sign < 0:
            formula = (
                "One contract, which gains as the price falls: ({opening} "
                "- {closing}) x {point} = {value}"
            )
        return told(rules, formula, each, closing=closing, opening=opening, point=point)

    def payment_date(self, rules: Rules) -> Date:
        return self.terms.paid_after(self.day, self.payment_calendar, rules)


def converted(rules: Rules, dollars: Decimal, rate: Decimal) -> Decimal:
    return told(
        rules, "In reais: {dollars} x {rate} = {value}", dollars * rate, dollars=dollars, rate=rate
    )


class AdjustmentRule(Record):
    def of(self, position: Position, rules: Rules) -> Adjustment | ConvertedAdjustment:
        raise NotImplementedError


class InPrice(AdjustmentRule, named="in-price"):
    def of(self, position: Position, rules: Rules) -> Adjustment | ConvertedAdjustment:
        each, paid = position.gain(rules), position.payment_date(rules)
        return Adjustment(cash(rules, each, position.quantity), position.terms.currency, paid)


@implements("oc056.I.6.b oc056.IV.6.b oc056.XVI.9.b")
class InDollars(InPrice, named="in-dollars", only_for="commodity-future coffee-future"):
    def of(self, position: Position, rules: Rules) -> Adjustment | ConvertedAdjustment:
        adjustment, market = super().of(position, rules), position.market
        asked = market.reference_rates is not None
        if adjustment.currency != "USD" or not (asked or position.day in (market.ptax or {})):
            return adjustment
        source = cast("CommodityTerms", position.terms).rate_source("daily-settlement", rules)
        if not asked and source != "ptax":
            return adjustment
        rate = step(rules, "exchange rate", market.exchange_rate(source, position.day))
        each, quantity = position.gain(rules), position.quantity
        option = "b3" if fits(each, 2) else rules.reading("dollar-conversion")
        if option != "b3":
            to_cents = truncate if option == "cut-first" else round_nearest
            each, quantity = to_cents(each * quantity, 2), 1
        in_reais = converted(rules, each, rate)
        return ConvertedAdjustment(*adjustment[:4], cash(rules, in_reais, quantity, "amount_brl"))


@implements("oc055.VIII.2.a oc055.VIII.2.b oc055.VIII.3")
class InDollarsAtPtax(AdjustmentRule, named="in-dollars-at-ptax"):
    """Clause 2 adjusts on the expiry too, yet clause 3 closes at the day before's price."""

    def of(self, position: Position, rules: Rules) -> Adjustment:
        each, paid, rate_date = position.gain(rules), position.payment_date(rules), position.day
        expiry = position.dates.expiry
        option = rules.reading("t10-last-day") if position.day == expiry else "clause-2"
        if option != "clause-2":
            cite(rules, "oc055.VIII.3")
            rate_date, paid = position.dates.fx_date or rate_date, expiry
        if option == "expired":
            raise Refusal("contract-expired", f"daily settlement ended before {expiry}")
        if option == "no-adjustment":
            return Adjustment(Decimal("0.00"), "BRL", paid)
        rate = position.market.exchange_rate("ptax", rate_date)
        return Adjustment(cash(rules, converted(rules, each, rate), position.quantity), "BRL", paid)


@implements("oc055.I.2.a oc055.I.2.b oc055.I.3")
class InRate(AdjustmentRule, named="in-rate", only_for="rate-future inflation-future"):
    def of(self, position: Position, rules: Rules) -> Adjustment:
        terms, day = cast("RateFutureTerms", position.terms), position.day
        closing, previous, traded, rate_pct = position.prices
        if day == position.dates.expiry:
            closing = step(rules, "settlement price on the expiry", terms.face_value)
            tell(rules, "On the expiry the settlement price is {price}", price=closing)
        opening: Real | Decimal
        corrected = None
        if previous:
            stop = position.series.scheduled_expiry(position.month, rules)
            opening = self.carried(previous, price_carry.carry(position, stop, rules), rules)
            corrected = opening if isinstance(opening, Decimal) else round_nearest(opening, 6)
            allow(rules, "corrected_previous_price", CENT, unless_cents=opening)
        elif rate_pct is not None:
            days = days_up_to(rules, day, position.dates.expiry)
            opening = terms.discounted(rate_pct, days, rules)
        else:
            opening = cast(Decimal, traded)
        # The buyer of a rate is the seller of its PU.
        each = position.moved(closing, cast(Real, opening), -position.bought, rules)
        paid = position.payment_date(rules)
        if (index := self.indexed_by(position)) != 1:
            formula = "Times the IPCA pro rata: {each} x {index} = {value}"
            each = told(rules, formula, each * index, each=each, index=index)
        amount = cash(rules, each, position.quantity)
        return Adjustment(amount, terms.currency, paid, corrected)

    def carried(self, price: Decimal, carry: price_carry.Carry, rules: Rules) -> Real | Decimal:
        return price_carry.by_di(price, carry, rules)

    def indexed_by(self, position: Position) -> Decimal | int:
        return 1


@implements("oc055.II.2.a oc055.II.2.b oc055.II.3")
class InRateOnIpca(InRate, named="in-rate-on-ipca", only_for="rate-future inflation-future"):
    def carried(self, price: Decimal, carry: price_carry.Carry, rules: Rules) -> Real | Decimal:
        return price_carry.by_di_over_ipca(price, carry, rules)

    def indexed_by(self, position: Position) -> Decimal:
        return value_on(position.market.ipca_pro_rata, "ipca_pro_rata", position.day)
