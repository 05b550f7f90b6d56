"""The terms of each family of listed contract."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, TypeAlias, TypeVar

from b3_reference.contracts.adjustment_rules import AdjustmentRule
from b3_reference.contracts.copom_expiry import NO_MEETING, Meeting, MeetingTerms
from b3_reference.contracts.expiry_rules import ContractDates, ExpiryRule
from b3_reference.contracts.final_price_rules import FinalPriceRule
from b3_reference.contracts.ticks import TickRule
from b3_reference.days.abroad import new_york_banks
from b3_reference.days.open_days import CalendarName, open_in_both
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.exact import growth, pct
from b3_reference.inputs import Date, Month, Side, Time
from b3_reference.months import add_months, day_of, number_of
from b3_reference.no_session import cleared
from b3_reference.rules import Rules
from b3_reference.terms import Terms, terms_on
from b3_reference.working import step, tell, told

RateSource: TypeAlias = Literal["reference", "ptax"]


class ListedTerms(Terms):
    currency: Literal["BRL", "USD"]
    point_value: Decimal
    quote_decimals: int
    months: Sequence[int]
    style: Literal["american", "european"] | None
    tick_rule: TickRule
    expiry_rule: ExpiryRule
    final_payment_calendar: CalendarName | None
    registered_to_expiry: bool | None

    def scheduled_expiry(self, month: Month, rules: Rules) -> Date:
        return step(rules, "scheduled expiry", self.expiry_rule.scheduled(month, rules))

    def moved_expiry(self, scheduled: Date, rules: Rules) -> Date:
        if not rules.is_extraordinary(scheduled):
            return scheduled
        on_the_day = terms_on(ListedTerms, self.subject, scheduled, rules)
        moved = on_the_day.expiry_rule.off_holiday(scheduled, rules)
        return told(
            rules,
            "{day} is an extraordinary holiday, so the expiry moves to {value}",
            moved,
            day=scheduled,
        )

    def written_dates(
        self, month: Month, rules: Rules, named: Month | None = None, at: Meeting = NO_MEETING
    ) -> ContractDates:
        """With the last trading day that the annex gives. B3 may have `named` the underlying."""
        dates = self.expiry_rule.dates(self, month, at, rules)
        underlying = self.underlying_month(month, named, rules)
        return dates._replace(underlying_month=underlying) if underlying else dates

    def registered_last_day(self, written: ContractDates, rules: Rules) -> Date:
        """B3's register keeps options, and SOY, open on the expiry."""
        if self.registered_to_expiry:
            return rules.trading.preceding(written.expiry)
        return written.last_trading_day

    def underlying_month(self, month: Month, named: Month | None, rules: Rules) -> Month | None:
        return None

    def paid(self, due: Date, rules: Rules) -> Date:
        """The day on which money that is due on this one really moves."""
        return cleared(rules, due)

    def paid_after(self, day: Date, calendar: str, rules: Rules) -> Date:
        return self.paid(rules.calendar(calendar).shift(day, 1), rules)

    def final_payment(self, day: Date, rules: Rules) -> Date | None:
        """When what an expiry or exercise on this day brings is paid, if the annex says."""
        calendar = self.final_payment_calendar
        return self.paid_after(day, calendar, rules) if calendar else None


class FutureTerms(ListedTerms, named="future"):
    daily_payment_calendar: CalendarName
    adjustment: AdjustmentRule
    final_price: FinalPriceRule


class RateFutureTerms(FutureTerms, named="rate-future"):
    face_value: Decimal

    def discounted(self, rate_pct: Decimal, days: int, rules: Rules) -> Decimal:
        """The PU of a rate. The text does not round it; B3's published prices have 2 decimals."""
        price = self.face_value * growth(pct(rate_pct), -step(rules, "n", days))
        step(rules, "PU before rounding", price)
        tell(
            rules,
            "PU: {face} / (1 + {rate})^({days}/252) = {price}",
            face=self.face_value,
            rate=pct(rate_pct),
            days=days,
            price=price,
        )
        return told(rules, "Rounded to 2 decimals: {value}", rules.round(price, 2))


class InflationFutureTerms(RateFutureTerms, named="inflation-future"):
    anniversary_day: int


class OptionTerms(ListedTerms):
    premium_calendar: Literal[CalendarName, "open"]
    premium_decimals: int | None

    def premium_day(self, rules: Rules) -> str:
        """`business` or `trading`: the premium is paid on its next day."""
        if self.premium_calendar == "open":
            return rules.reading("premium-day").removesuffix("-day")
        return self.premium_calendar


class CallOrPutTerms(OptionTerms):
    right: Literal["call", "put"]

    @property
    def sides(self) -> tuple[Side, Side]:
        """The holder's, and then the other."""
        return ("buy", "sell") if self.right == "call" else ("sell", "buy")


class IndexOptionTerms(CallOrPutTerms, named="index-option"):
    pass


class Di1OptionTerms(CallOrPutTerms, named="di1-option"):
    underlying_after_months: int | None

    def underlying_month(self, month: Month, named: Month | None, rules: Rules) -> Month | None:
        if self.underlying_after_months is not None:
            return add_months(month, self.underlying_after_months)
        if named and named <= month:
            raise InvalidInput("underlying_month", f"{named} is not after month ({month})")
        return named


class CopomOptionTerms(OptionTerms, MeetingTerms, named="copom-option"):
    size_points: Decimal


class CommodityTerms(ListedTerms):
    agricultural: bool
    exchange_rate: Literal[RateSource, "open"]
    open_rate: str | None
    """The reading that chooses an exchange rate which is `open`."""
    costs_rate: RateSource | None
    margin_from: Sequence[Side] | None
    margin_due_days: int | None

    def paid(self, due: Date, rules: Rules) -> Date:
        """B3 also waits out a bank holiday in New York."""
        day = cleared(rules, due)
        waits = not new_york_banks().is_open(day) and self.agricultural
        if not waits or rules.reading("new-york-holiday") == "text":
            return day
        later = open_in_both(day, 1, rules.business, new_york_banks())
        return self.paid(step(rules, f"New York is closed on {day}, so it waits for", later), rules)

    def rate_source(self, kind: str, rules: Rules) -> str:
        no_rate = kind == "margin" and self.currency == "USD"
        source = None if no_rate else self.costs_rate if kind == "costs" else self.exchange_rate
        if source is None:
            raise Refusal("left-to-b3", f"the annex of {self.subject} names no rate for {kind}")
        if source == "open" and self.open_rate:
            return "ptax" if rules.reading(self.open_rate) in ("b3", "ptax") else "reference"
        return source


class CommodityFutureTerms(CommodityTerms, FutureTerms, named="commodity-future"):
    ex_pit_until: Literal["last-trading-day", "notice-window"]


class CommodityOptionTerms(CommodityTerms, CallOrPutTerms, named="commodity-option"):
    future: str
    serial_listing_months: int | None

    def underlying_month(self, month: Month, named: Month | None, rules: Rules) -> Month:
        """An option on a month with no future is a serial one, on the next future."""
        future = terms_on(ListedTerms, self.future, day_of(month), rules, month)
        while number_of(month) not in future.months:
            month = add_months(month, 1)
        return month


class CoffeeTerms(CommodityFutureTerms, named="coffee-future"):
    """With the figures of the delivery, in the order of annex XVI."""

    certificate_days: int
    samples_before_days: int
    notice_back_days: int
    cut_off: Time
    allocation_days: int
    billing_days: int
    billing_time: Time
    worst_grade: str
    cups: Sequence[str]
    colours: Sequence[str]
    most_bored_pct: Decimal
    most_head_beans_pct: Decimal
    lot_kg: Decimal
    warehouse_count: int
    buyer_payment_days: int
    seller_payment_days: int
    bag_kg: Decimal
    ageing_step_pct: Decimal
    ageing_step_days: int
    coast_ageing_day: int
    plateau_ageing_day: int
    daily_fine_pct: Decimal
    inspection_days: int
    replacement_days: int
    inspection_time: Time
    first_lot_pct: Decimal
    second_lot_pct: Decimal
    further_lot_pct: Decimal


L = TypeVar("L", bound=ListedTerms)


def listed(kind: type[L], contract: str, month: Month, rules: Rules) -> L:
    """The terms that fix the dates of a contract month, if there is such a month."""
    terms = terms_on(kind, contract, day_of(month), rules, month)
    if number_of(month) not in terms.months:
        raise Refusal("month-not-listed", f"{contract} has no month {month}")
    return terms
