"""Extraordinary holidays and a loan's maturity."""

from b3_reference.clauses import implements
from b3_reference.inputs import Date
from b3_reference.lending.families import EtfLoanTerms, LoanTerms
from b3_reference.no_session import landed
from b3_reference.rules import Rules
from b3_reference.working import step


@implements("oc054.I.10.a oc054.II.9.a oc054.III.8.a oc054.IV.9.a")
def postponed(loan: LoanTerms, trade_date: Date, maturity: Date, rules: Rules) -> Date:
    holidays = _holidays_after(rules, trade_date)
    for holiday in holidays:
        if maturity < holiday[0]:
            break
        others = [day for other in holidays for day in other if other is not holiday]
        if holiday is not holidays[-1] and rules.reading("successive-holidays") == "in-turn":
            others = [day for day in others if day < holiday[0]]
        maturity = _after_holiday(loan, maturity, holiday, others, rules)
    return maturity


def _after_holiday(
    loan: LoanTerms, maturity: Date, holiday: list[Date], others: list[Date], rules: Rules
) -> Date:
    original = rules.ordinary.business.without(others)
    revised = original.without(holiday)
    end = holiday[-1]
    if maturity > revised.shift(end, loan.holiday_window_days):
        return maturity
    inside = maturity <= end
    counted_on = (
        original if inside and rules.reading("postponement-calendar") == "original" else revised
    )
    moved = counted_on.shift(maturity, len(holiday))
    limit = revised.shift(end, loan.holiday_limit_days)
    if moved > limit and isinstance(loan, EtfLoanTerms):
        in_words = rules.reading("etf-postponement-limit") == "fourth"
        limit = revised.shift(end, loan.holiday_limit_in_words_days) if in_words else limit
    moved = min(moved, limit)
    moved = landed(rules, moved, trading=rules.ordinary.trading.without(others))
    return step(rules, f"maturity after the holiday that ends on {end}", moved)


def _holidays_after(rules: Rules, trade_date: Date) -> list[list[Date]]:
    """The Dias Úteis lost after the trade, grouped into holidays with no Dia Útil inside."""
    business = rules.ordinary.business
    holidays: list[list[Date]] = []
    for day in sorted(set(rules.extraordinary_holidays)):
        if day <= trade_date or not business.is_open(day):
            continue
        if holidays and business.count(holidays[-1][-1], day) == 1:
            holidays[-1].append(day)
        else:
            holidays.append([day])
    return holidays
