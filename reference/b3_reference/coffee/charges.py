"""What a delivery is worth and is billed at, and what an inspection or a delay costs."""

from decimal import Decimal
from typing import Annotated, Literal, NamedTuple, TypeAlias

from b3_reference.clauses import implements
from b3_reference.coffee.parties import Party
from b3_reference.contracts.families import CoffeeTerms
from b3_reference.errors import InvalidInput
from b3_reference.exact import ZERO, Real, pct, quotient
from b3_reference.inputs import (
    Count,
    Date,
    Limit,
    NotNegative,
    Positive,
    Prices,
    Quantity,
    require_order,
    rule,
    value_on,
)
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import latest_terms, terms_on
from b3_reference.tolerances import cash
from b3_reference.working import cite, step, tell, told

TaxPct: TypeAlias = Annotated[Decimal, Limit(lambda p: 0 <= p < 100, "0 or more, and under 100")]


class DeliveryValue(NamedTuple):
    ageing_discount_pct: Decimal
    amount: Decimal
    currency: str


class Invoice(NamedTuple):
    invoice_amount: Decimal
    net_value: Decimal


class Charge(NamedTuple):
    amount: Decimal
    payer: str


@implements("oc056.XVI.3 oc056.XVI.5.e")
@rule("coffee.delivery_value")
def delivery_value(
    *,
    allocation_date: Date,
    settlement_prices: Prices,
    certificate_date: Date,
    origin: Literal["coast", "plateau"],
    screen_differential: Decimal = ZERO,
    freight: NotNegative = ZERO,
    weight_kg: Positive,
    reweighed_kg: Positive | None = None,
    rules: Rules = STANDARD,
) -> DeliveryValue:
    """The formula is cut off; its last factor is read as P / 60."""
    require_order("certificate_date", certificate_date, "allocation_date", allocation_date)
    terms = terms_on(CoffeeTerms, "ICF", allocation_date, rules)
    age = (allocation_date - certificate_date).days + (rules.reading("certificate-age") == "day-1")
    step(rules, "certificate's day", age)
    overdue = age - (terms.coast_ageing_day if origin == "coast" else terms.plateau_ageing_day)
    discount = max(0, 1 + overdue // terms.ageing_step_days) * terms.ageing_step_pct
    session = step(rules, "session before", rules.trading.shift(allocation_date, -1))
    price = value_on(settlement_prices, "settlement_prices", session)
    a_bag = step(rules, "price a bag", price * (1 - pct(discount)) + screen_differential - freight)
    value = quotient(a_bag * (reweighed_kg or weight_kg), terms.bag_kg)
    tell(
        rules,
        "The certificate is on its day {age}, so the discount is {discount}%",
        age=age,
        discount=discount,
    )
    formula = (
        "A bag, at the price of {day}: {price} x (1 - {discount}) "
        "+ {differential} - {freight} = {result}"
    )
    tell(
        rules,
        formula,
        day=session,
        price=price,
        discount=pct(discount),
        differential=screen_differential,
        freight=freight,
        result=a_bag,
    )
    tell(
        rules,
        "The lot: {bag} x {weight} / {each} = {result}",
        bag=a_bag,
        weight=reweighed_kg or weight_kg,
        each=terms.bag_kg,
        result=value,
    )
    return DeliveryValue(discount, cash(rules, value), terms.currency)


@implements("oc056.XVI.5.f")
@rule("coffee.invoice")
def invoice(
    *,
    settlement_value: Positive,
    icms_pct: TaxPct = ZERO,
    rural_producer: bool = False,
    social_security_pct: TaxPct | None = None,
    rules: Rules = STANDARD,
) -> Invoice:
    """The rates are tax law's, so they are inputs."""
    cite(rules, "oc056.XVI.5.f")
    billed: Real | Decimal = settlement_value * (1 + pct(icms_pct))
    formula = "With the ICMS on top: {size} x (1 + {rate}) = {result}"
    if icms_pct and rules.reading("icms-base") == "inside":
        formula = "With the ICMS inside: {size} / (1 - {rate}) = {result}"
        billed = quotient(settlement_value, 1 - pct(icms_pct))
    withheld = social_security_pct if rural_producer else ZERO
    if withheld is None:
        raise InvalidInput("social_security_pct", "required for a rural producer")
    tell(rules, formula, size=settlement_value, rate=pct(icms_pct), result=billed)
    invoiced, net = (
        cash(rules, billed, field="invoice_amount"),
        settlement_value * (1 - pct(withheld)),
    )
    tell(
        rules,
        "Net of what is withheld: {size} x (1 - {rate}) = {result}",
        size=settlement_value,
        rate=pct(withheld),
        result=net,
    )
    return Invoice(invoiced, cash(rules, net, field="net_value"))


@implements("oc056.XVI.7")
@rule("coffee.inspection")
def inspection(
    *,
    lots: Quantity,
    price: Positive,
    expenses: NotNegative,
    lots_conform: bool,
    rules: Rules = STANDARD,
) -> Charge:
    """The seller repays the buyer if the lots do not conform."""
    terms = latest_terms(CoffeeTerms, "ICF", rules)
    share = terms.first_lot_pct
    if lots >= 2:
        share += terms.second_lot_pct
    if lots >= 3:
        times = lots - 2 if rules.reading("inspection-further-lots") == "each" else 1
        share += terms.further_lot_pct * times
    charge = expenses + pct(share) * price * terms.point_value
    formula = "Expenses, and a share of a lot: {expenses} + {share} x {price} x {bags} = {value}"
    amount = cash(
        rules,
        told(
            rules,
            formula,
            charge,
            expenses=expenses,
            share=pct(share),
            price=price,
            bags=terms.point_value,
        ),
    )
    return Charge(amount, "buyer" if lots_conform else "seller")


@implements("oc056.XVI.5.h")
@rule("coffee.fine")
def fine(
    *, party: Party, settlement_value: Positive, days_late: Count, rules: Rules = STANDARD
) -> Charge:
    """B3 may charge more."""
    daily = pct(latest_terms(CoffeeTerms, "ICF", rules).daily_fine_pct)
    formula = "The fine: {size} x {daily} x {days} days = {value}"
    due = told(
        rules,
        formula,
        settlement_value * daily * days_late,
        size=settlement_value,
        daily=daily,
        days=days_late,
    )
    return Charge(cash(rules, due), party)
