"""The least step of an order's price."""

from decimal import Decimal
from typing import TYPE_CHECKING

from b3_reference.clauses import implements
from b3_reference.inputs import Date, Month
from b3_reference.months import month_of, months_between
from b3_reference.rules import Rules
from b3_reference.terms import Record
from b3_reference.working import step

if TYPE_CHECKING:
    from b3_reference.contracts.families import ListedTerms


class TickRule(Record):
    def of(
        self, terms: "ListedTerms", month: Month | None, day: Date, rules: Rules
    ) -> Decimal | None:
        raise NotImplementedError


class OneTick(TickRule, named="one-tick"):
    tick: Decimal

    def of(self, terms: "ListedTerms", month: Month | None, day: Date, rules: Rules) -> Decimal:
        return self.tick


@implements("oc055.I.1.terms")
class ByTerm(TickRule, named="by-term"):
    tick_short: Decimal
    short_term_months: int
    tick_medium: Decimal
    medium_term_months: int
    tick_long: Decimal

    def of(
        self, terms: "ListedTerms", month: Month | None, day: Date, rules: Rules
    ) -> Decimal | None:
        if month is None:
            return None
        months = months_between(month_of(day), month)
        short, medium = self.short_term_months, self.medium_term_months
        if months in (short, short + 1, medium, medium + 1):
            # The annex does not say how the months to the expiry are counted.
            counting = rules.reading("di1-tick-term")
            days_over = terms.scheduled_expiry(month, rules).day - day.day
            months -= counting == "whole-months" and days_over < 0
            months += counting == "months-begun" and days_over > 0
        if step(rules, "term in months", months) <= short:
            return self.tick_short
        return self.tick_medium if months <= medium else self.tick_long
