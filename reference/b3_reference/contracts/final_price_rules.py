"""The named ways in which a future's last price is found."""

from decimal import Decimal
from typing import TYPE_CHECKING

from b3_reference.clauses import implements
from b3_reference.days.open_days import CalendarName
from b3_reference.errors import InvalidInput, missing
from b3_reference.exact import Real, pct, quotient
from b3_reference.inputs import Date, Month, Prices, value_on
from b3_reference.months import add_months, day_of
from b3_reference.rules import Rules
from b3_reference.terms import Record
from b3_reference.tolerances import nearest_cent
from b3_reference.working import cite, step, tell, told

if TYPE_CHECKING:
    from b3_reference.contracts.families import FutureTerms


class FinalPriceRule(Record, named="set-outside"):
    def of(self, terms: "FutureTerms", month: Month, index: Prices, rules: Rules) -> Decimal:
        raise InvalidInput("contract", f"this rule does not apply to {terms.subject}")


@implements("oc055.I.3 oc055.II.3")
class FaceValue(FinalPriceRule, named="face-value"):
    face_value: Decimal

    def of(self, terms: "FutureTerms", month: Month, index: Prices, rules: Rules) -> Decimal:
        return self.face_value


@implements("oc056.I.1.price oc056.I.3")
class CmePrice(FinalPriceRule, named="cme-price"):
    bag_kg: Decimal
    bushel_kg: Decimal
    price_decimals: int

    def of(self, terms: "FutureTerms", month: Month, index: Prices, rules: Rules) -> Decimal:
        cite(rules, "oc056.I.3")
        day = terms.scheduled_expiry(month, rules)
        # oc056.I.4.a: a price that CME publishes on the holiday is the one used.
        day = day if day in index else terms.moved_expiry(day, rules)
        return self.dollars_a_bag(value_on(index, "index", day), rules)

    def dollars_a_bag(self, cents_a_bushel: Decimal, rules: Rules) -> Decimal:
        """The text does not round it; B3's published prices have 4 decimals."""
        price = quotient(pct(cents_a_bushel) * self.bag_kg, self.bushel_kg)
        formula = (
            "Dollars a bag: {cents} / 100 x {bag} / {bushel} = {price}, which rounds to {value}"
        )
        rounded = rules.round(price, self.price_decimals)
        return told(
            rules,
            formula,
            rounded,
            cents=cents_a_bushel,
            bag=self.bag_kg,
            bushel=self.bushel_kg,
            price=price,
        )


@implements("oc056.IV.3")
class WindowMean(FinalPriceRule, named="window-mean"):
    """No holiday moves the window (oc056.IV.4.a)."""

    window_first_day: int
    window_last_day: int

    def of(self, terms: "FutureTerms", month: Month, index: Prices, rules: Rules) -> Decimal:
        month = add_months(month, -1)
        first, last = day_of(month, self.window_first_day), day_of(month, self.window_last_day)
        days = sorted(day for day in index if first <= day <= last)
        if not days:
            raise missing("index", first)
        return nearest_cent(rules, _mean(days, index, rules), "price")


@implements("oc056.VII.3")
class LastDaysMean(FinalPriceRule, named="last-days-mean"):
    """B3's published prices show how it is rounded."""

    mean_days: int
    mean_calendar: CalendarName

    def of(self, terms: "FutureTerms", month: Month, index: Prices, rules: Rules) -> Decimal:
        days = self.days(terms, month, self.mean_calendar, rules)
        return told(
            rules, "Rounded to 2 decimals: {value}", rules.round(_mean(days, index, rules), 2)
        )

    def days(self, terms: "FutureTerms", month: Month, name: str, rules: Rules) -> list[Date]:
        calendar = rules.calendar(name)
        last = calendar.preceding(terms.moved_expiry(terms.scheduled_expiry(month, rules), rules))
        return [calendar.shift(last, back) for back in range(1 - self.mean_days, 1)]


@implements("oc056.X.3 oc056.XIII.3")
class LastDaysMeanByReading(LastDaysMean, named="last-days-mean-by-reading"):
    def of(self, terms: "FutureTerms", month: Month, index: Prices, rules: Rules) -> Decimal:
        own, option = self.mean_calendar, rules.reading("index-window")
        name = own if option == "by-annex" else option.removesuffix("-days")
        return nearest_cent(
            rules, _mean(self.days(terms, month, name, rules), index, rules), "price"
        )


def _mean(days: list[Date], index: Prices, rules: Rules) -> Real:
    values = [value_on(index, "index", day) for day in step(rules, "days averaged", days)]
    tell(rules, "The index on {days}: {values}", days=days, values=values)
    mean = step(rules, "mean", quotient(sum(values), len(values)))
    return told(
        rules, "Their mean: {total} / {count} = {value}", mean, total=sum(values), count=len(values)
    )
