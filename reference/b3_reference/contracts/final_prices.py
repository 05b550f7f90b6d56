"""The price at which a future's open positions close: clause 3 of its annex."""

from decimal import Decimal

from b3_reference.contracts.expiry import moved_expiry
from b3_reference.contracts.schedule import scheduled_expiry
from b3_reference.contracts.specification import listed
from b3_reference.errors import missing
from b3_reference.exact import CENT, Real, pct, quotient, round_nearest
from b3_reference.inputs import Date, Month, Prices, rule, value_on
from b3_reference.months import add_months, day_of
from b3_reference.rules import STANDARD, Rules, Terms


@rule
def final_price(
    *, contract: str, month: Month, index: Prices | None = None, rules: Rules = STANDARD
) -> Decimal:
    terms = listed(rules, contract, month)
    if "face_value" in terms:
        return Decimal(terms["face_value"])
    if "window_first_day" in terms:
        return _window_mean(terms, add_months(month, -1), index or {})
    if "bushel_kg" in terms:
        terms.cite("3")
        day = scheduled_expiry(terms, month)
        # oc056.I.4.a: a price that CME publishes on the holiday is the one used.
        day = day if day in (index or {}) else moved_expiry(terms, day)
        return dollars_a_bag(terms, value_on(index, "index", day))
    return _last_days_mean(terms, month, index)


def dollars_a_bag(terms: Terms, cents_a_bushel: Decimal) -> Decimal:
    """oc056.I.1.price. The text does not round it; B3's published prices have 4 decimals."""
    price = quotient(pct(cents_a_bushel) * terms["bag_kg"], terms["bushel_kg"])
    return terms.rules.round(price, terms["price_decimals"])


def _window_mean(terms: Terms, month: Month, index: Prices) -> Decimal:
    """oc056.IV.3. No holiday moves the window (oc056.IV.4.a)."""
    first, last = day_of(month, terms["window_first_day"]), day_of(month, terms["window_last_day"])
    days = sorted(day for day in index if first <= day <= last)
    if not days:
        raise missing("index", first)
    return _in_cents(terms.rules, _mean(terms.rules, days, index))


def _last_days_mean(terms: Terms, month: Month, index: Prices | None) -> Decimal:
    """oc056.VII.3, oc056.X.3, oc056.XIII.3, and clause 4.a of each."""
    rules, name = terms.rules, terms["mean_calendar"]
    if terms.subject != "CCM" and (option := rules.reading("index-window")) != "by-annex":
        name = option.removesuffix("-days")
    calendar = rules.calendar(name)
    last = calendar.preceding(moved_expiry(terms, scheduled_expiry(terms, month)))
    days = [calendar.shift(last, back) for back in range(1 - terms["mean_days"], 1)]
    mean = _mean(rules, days, index)
    # Only CCM has enough published prices to show how B3 rounds.
    return rules.round(mean, 2) if terms.subject == "CCM" else _in_cents(rules, mean)


def _in_cents(rules: Rules, mean: Real) -> Decimal:
    rules.allow("price", CENT, unless_cents=mean)
    return round_nearest(mean, 2)


def _mean(rules: Rules, days: list[Date], index: Prices | None) -> Real:
    values = [value_on(index, "index", day) for day in rules.step("days averaged", days)]
    return rules.step("mean", quotient(sum(values), len(values)))
