"""The methods of protocol version 1."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from b3_adapters.protocol import calendar, coffee, commodities, contracts, fees, lending, rates
from b3_adapters.protocol.values import Accepted, Params, Payment, Result

PROTOCOL_VERSION = 1


class Method(NamedTuple):
    params: type[Params]
    result: type[Result]


METHODS = {
    "calendar.day": Method(calendar.Day, calendar.DayResult),
    "calendar.count": Method(calendar.Count, calendar.CountResult),
    "calendar.shift": Method(calendar.Shift, calendar.ShiftResult),
    "lending.terms": Method(lending.Terms, lending.TermsResult),
    "lending.validate": Method(lending.Validate, Accepted),
    "lending.reference_price": Method(lending.ReferencePrice, lending.ReferencePriceResult),
    "lending.dates": Method(lending.Dates, lending.DatesResult),
    "lending.early_settlement": Method(lending.EarlySettlement, lending.EarlySettlementResult),
    "lending.remuneration": Method(lending.Remuneration, lending.RemunerationResult),
    "lending.cancellation": Method(lending.Cancellation, Accepted),
    "lending.amendment": Method(lending.Amendment, Accepted),
    "lending.renewal": Method(lending.Renewal, lending.RenewalResult),
    "lending.coverage": Method(lending.Coverage, lending.CoverageResult),
    "fees.lending": Method(fees.Lending, fees.LendingResult),
    "fees.government_bond": Method(fees.GovernmentBond, fees.GovernmentBondResult),
    "contract.terms": Method(contracts.Terms, contracts.TermsResult),
    "contract.dates": Method(contracts.Dates, contracts.DatesResult),
    "orders.validate": Method(contracts.ValidateOrder, Accepted),
    "futures.daily_settlement": Method(contracts.DailySettlement, contracts.DailySettlementResult),
    "futures.final_price": Method(contracts.FinalPrice, contracts.PriceResult),
    "options.premium": Method(contracts.Premium, Payment),
    "rates.unit_price": Method(rates.UnitPrice, rates.UnitPriceResult),
    "rates.ipca_pro_rata": Method(rates.IpcaProRata, rates.IpcaProRataResult),
    "rates.idi": Method(rates.Idi, rates.IdiResult),
    "options.idi_exercise": Method(rates.IdiExercise, rates.IdiExerciseResult),
    "options.di1_exercise": Method(rates.Di1Exercise, rates.Di1ExerciseResult),
    "options.copom_exercise": Method(rates.CopomExercise, rates.CopomExerciseResult),
    "options.copom_cancellation": Method(rates.CopomCancellation, rates.CopomCancellationResult),
    "futures.cme_price": Method(commodities.CmePrice, contracts.PriceResult),
    "futures.settlement_value": Method(commodities.SettlementValue, Payment),
    "options.exercise": Method(commodities.Exercise, commodities.ExerciseResult),
    "options.listing": Method(commodities.Listing, commodities.ListingResult),
    "margin.due": Method(commodities.Margin, commodities.MarginResult),
    "fx.convert": Method(commodities.Convert, commodities.ConvertResult),
    "fx.pass_through": Method(commodities.PassThrough, commodities.AmountResult),
    "coffee.window": Method(coffee.Window, coffee.WindowResult),
    "coffee.certificate": Method(coffee.Certificate, coffee.CertificateResult),
    "coffee.notice": Method(coffee.Notice, coffee.NoticeResult),
    "coffee.allocation": Method(coffee.Allocation, coffee.AllocationResult),
    "coffee.third_party": Method(coffee.ThirdParty, coffee.ThirdPartyResult),
    "coffee.lot": Method(coffee.Lot, coffee.LotResult),
    "coffee.delivery_value": Method(coffee.DeliveryValue, coffee.DeliveryValueResult),
    "coffee.invoice": Method(coffee.Invoice, coffee.InvoiceResult),
    "coffee.inspection": Method(coffee.Inspection, coffee.ChargeResult),
    "coffee.fine": Method(coffee.Fine, coffee.ChargeResult),
}


OPTIONAL = frozenset({"coffee.invoice", "amount_brl"})
"""Methods and result fields that an adapter of this protocol may lack, and still conform."""


def description(name: str, version: str, methods: Iterable[str]) -> dict[str, Any]:
    """The result of `describe`."""
    return {"protocol": PROTOCOL_VERSION, "name": name, "version": version, "methods": [*methods]}
