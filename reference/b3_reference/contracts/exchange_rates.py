"""Which rate converts a commodity contract's amounts, and how its dollars become reais."""

from decimal import Decimal

from b3_reference.errors import Refusal
from b3_reference.exact import Real, fits, round_nearest, truncate
from b3_reference.inputs import Date, Prices, value_on
from b3_reference.rules import Terms


def rate_source(terms: Terms, kind: str) -> str:
    name = "costs_rate" if kind == "costs" else "exchange_rate"
    if name not in terms or (kind == "margin" and terms["currency"] == "USD"):
        raise Refusal("left-to-b3", f"the annex of {terms.subject} names no rate for {kind}")
    if terms[name] != "open":
        return str(terms[name])
    if terms.subject != "SOY":
        return terms.rules.reading("soy-option-exchange-rate")
    return "ptax" if terms.rules.reading("soy-exchange-rate") == "b3" else "reference"


def rate_on(day: Date, source: str, reference_rates: Prices | None, ptax: Prices | None) -> Decimal:
    if source == "ptax":
        return value_on(ptax, "ptax", day)
    return value_on(reference_rates, "reference_rates", day)


def adjustment_in_reais(
    terms: Terms,
    each: Real | Decimal,
    quantity: int,
    reference_rates: Prices | None,
    ptax: Prices | None,
) -> Decimal | None:
    """oc056.I.6.b, oc056.IV.6.b, oc056.XVI.9.b. None if the request gives no rate for it."""
    if reference_rates is None and terms.on not in (ptax or {}):
        return None
    rules, source = terms.rules, rate_source(terms, "daily-settlement")
    if reference_rates is None and source != "ptax":
        return None
    rate = rules.step("exchange rate", rate_on(terms.on, source, reference_rates, ptax))
    option = "b3" if fits(each, 2) else rules.reading("dollar-conversion")
    if option == "b3":
        return rules.cash(each * rate, quantity, "amount_brl")
    to_cents = truncate if option == "cut-first" else round_nearest
    return rules.cash(to_cents(each * quantity, 2) * rate, result_field="amount_brl")
