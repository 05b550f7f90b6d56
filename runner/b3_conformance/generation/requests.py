"""The generator of each method."""

from collections.abc import Callable, Mapping

from b3_conformance.generation import goods, listed, loans
from b3_conformance.generation.dice import Dice, Params, as_json

GENERATORS: Mapping[str, Callable[[Dice, str], Params]] = {
    "calendar.day": loans.calendar_day,
    "calendar.count": loans.calendar_count,
    "calendar.shift": loans.calendar_shift,
    "lending.terms": loans.terms,
    "lending.validate": loans.validate,
    "lending.reference_price": loans.reference_price,
    "lending.dates": loans.dates,
    "lending.early_settlement": loans.early_settlement,
    "lending.remuneration": loans.remuneration,
    "lending.cancellation": loans.cancellation,
    "lending.amendment": loans.amendment,
    "lending.renewal": loans.renewal,
    "lending.coverage": loans.coverage,
    "fees.lending": loans.lending_fees,
    "fees.government_bond": loans.bond_fee,
    "contract.terms": listed.terms,
    "contract.dates": listed.dates,
    "orders.validate": listed.order,
    "futures.daily_settlement": listed.daily_settlement_with_rates,
    "futures.final_price": listed.final_price,
    "options.premium": listed.premium,
    "rates.unit_price": listed.unit_price,
    "rates.ipca_pro_rata": listed.ipca_pro_rata,
    "rates.idi": listed.idi,
    "options.idi_exercise": listed.idi_exercise,
    "options.di1_exercise": listed.di1_exercise,
    "options.copom_exercise": listed.copom_exercise,
    "options.copom_cancellation": listed.copom_cancellation,
    "futures.cme_price": goods.cme_price,
    "futures.settlement_value": goods.settlement_value,
    "options.exercise": goods.exercise,
    "options.listing": goods.listing,
    "margin.due": goods.margin,
    "fx.convert": goods.convert,
    "fx.pass_through": goods.pass_through,
    "coffee.window": goods.window,
    "coffee.certificate": goods.certificate,
    "coffee.notice": goods.notice,
    "coffee.allocation": goods.allocation,
    "coffee.third_party": goods.third_party,
    "coffee.lot": goods.lot,
    "coffee.delivery_value": goods.delivery_value,
    "coffee.invoice": goods.invoice,
    "coffee.inspection": goods.inspection,
    "coffee.fine": goods.fine,
}


def generate(dice: Dice, method: str, contract: str) -> Params:
    """Parameters for a method, as JSON. `contract` is empty for a method that takes none."""
    return as_json({"contract": contract, **GENERATORS[method](dice, contract)})
