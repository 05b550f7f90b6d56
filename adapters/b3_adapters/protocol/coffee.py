"""Delivery of coffee against the ICF future (056/2024, annex XVI). Times are Brasília's."""

from typing import Annotated, Literal

from msgspec import Meta

from b3_adapters.protocol.values import (
    Currency,
    Date,
    Investor,
    Method,
    Moment,
    Month,
    Number,
    Params,
    Result,
    Series,
    Time,
)


class Window(Params, kw_only=True):
    """The window for delivery notices, and the last day for samples to be sure of a certificate.

    All three are fixed on the ordinary calendar, the last in Dias Úteis before the scheduled end
    of the window. An extraordinary holiday moves only a `notice_end` that falls on it.
    """

    month: Month


class WindowResult(Result, kw_only=True):
    notice_start: Date
    notice_end: Date
    sample_deadline: Date


class Certificate(Params, kw_only=True):
    """Whether B3 commits to a date for the certificate of samples received on `date`, and which.

    The days are counted on the ordinary calendar, from the day after; a `due_date` that falls on
    an extraordinary holiday moves to the Dia Útil after it.
    """

    month: Month
    date: Date


class CertificateResult(Result, kw_only=True):
    guaranteed: bool
    due_date: Date | None = None


class Notice(Params, kw_only=True):
    """The dates that follow from a delivery notice registered on `date` at `time`.

    The 18:00 cut-off binds on the window's last day. Each date is counted on the
    days that remain open after any extraordinary holiday.

    Refusals: `not-a-business-day`, `before-window`, `after-deadline`.
    """

    month: Month
    date: Date
    time: Time


class NoticeResult(Result, kw_only=True):
    allocation_date: Date
    last_adjustment_date: Date
    billing_deadline: Moment
    inspection_deadline: Moment
    replacement_deadline: Moment
    buyer_payment_date: Date
    seller_payment_date: Date


class Allocation(Params, kw_only=True):
    """Which buyers receive the `lots` offered on `date`. Each map is by account.

    Buyers get the lots that they ask for (`chosen_lots`, up to their position), oldest position
    first. The rest goes to the oldest positions with room left, among those opened before `date`.
    `allocated_lots` lists every account, with 0 for one that gets nothing.

    Refusal: `quantity-exceeds-open`.
    """

    date: Date
    lots: int
    long_positions: dict[str, int]
    opening_dates: dict[str, Date]
    chosen_lots: dict[str, int] | None = None


class AllocationResult(Result, kw_only=True):
    allocated_lots: dict[str, int]


class ThirdParty(Params, kw_only=True):
    """Whether a party to a delivery must name someone to act for it, and whom.

    A party that need not may still name a `third-party`. `before_notice` says whether it has to be
    done before the delivery notice is registered.
    """

    party: Literal["buyer", "seller"]
    investor: Investor


class ThirdPartyResult(Result, kw_only=True):
    nominee_required: bool
    nominee: Literal["third-party", "resident-substitute", "legal-representative"]
    before_notice: bool


class Lot(Params, kw_only=True):
    """Whether a lot may be delivered.

    `grade` is the type with its points, such as `4-25`; lower is better. `cup` is listed from best
    to worst. `colour` is that of the lot when it was formed and certified.
    `screens_pct` gives the share of the lot on each screen, by its number, and adds up
    to 100. `other_shape_pct` is the share of peaberry (moca) in a flat lot, or of flat beans in a
    peaberry lot. `bag_capacities_kg` lists each kind of big bag in the lot, and the other `bag_`
    fields describe the first. The two limits on size leave exactly 6,000 kg.
    """

    grade: Annotated[str, Meta(title="grade", pattern=r"^[2-8](-[0-9]{1,2})?$")]
    cup: Literal["strictly-soft", "soft", "softish", "hard", "rioy", "rio"]
    colour: Literal["green", "greenish", "yellowish", "whitish"]
    formation: Literal["flat-17-18", "flat-15-16", "peaberry"]
    screens_pct: dict[str, Number]
    other_shape_pct: Number
    bored_pct: Number
    head_bean_pct: Number
    faults: (
        list[
            Literal[
                "fire-salvage",
                "foreign-matter",
                "bad-aspect",
                "rain-damaged",
                "muddy",
                "damp",
                "badly-dried",
                "infested",
                "foreign-taste",
                "mixed-crops",
                "badly-stored",
                "worn-bags",
            ]
        ]
        | None
    ) = None
    weight_kg: Number
    warehouses: int
    bag_capacities_kg: list[int]
    bag_tare_kg: Number
    bag_width_m: Number
    bag_length_m: Number
    bag_height_m: Number
    bag_fabric_gsm: int | None = None


class LotResult(Result, kw_only=True):
    deliverable: bool


class DeliveryValue(Params, kw_only=True):
    """The value of one delivered lot, before taxes.

    It uses the settlement price of the session before `allocation_date`. `screen_differential`
    (signed) and `freight` are in dollars a bag, and 0 if left out. `reweighed_kg`, if the buyer had
    the lot weighed, takes the place of `weight_kg`. Refusal: `missing-market-data`.
    """

    allocation_date: Date
    settlement_prices: Series
    certificate_date: Date
    origin: Literal["coast", "plateau"]
    screen_differential: Number | None = None
    freight: Number | None = None
    weight_kg: Number
    reweighed_kg: Number | None = None


class DeliveryValueResult(Result, kw_only=True):
    ageing_discount_pct: Number
    amount: Number
    currency: Currency


class Invoice(Params, kw_only=True):
    """What the seller bills for a delivery, and what is left to it of the `settlement_value`.

    `invoice_amount` is that value with any ICMS added. `net_value` is that value less the social
    security contribution, which is taken from a `rural_producer` only, and then needs
    `social_security_pct`. The rates come from tax law.
    """

    settlement_value: Number
    icms_pct: Number | None = None
    rural_producer: bool = False
    social_security_pct: Number | None = None


class InvoiceResult(Result, kw_only=True):
    invoice_amount: Number
    net_value: Number


class Inspection(Params, kw_only=True):
    """The charge for inspecting `lots`, and who bears it in the end.

    `price` is the nearest future's settlement price on the day of the request, and `expenses` the
    inspector's travel and lodging; both are in dollars.
    """

    lots: int
    price: Number
    expenses: Number
    lots_conform: bool


class Fine(Params, kw_only=True):
    """The least fine, not compounded, on a `party` that is `days_late` with its billing papers."""

    party: Literal["buyer", "seller"]
    settlement_value: Number
    days_late: int


class ChargeResult(Result, kw_only=True):
    amount: Number
    payer: Literal["buyer", "seller"]


METHODS = {
    "coffee.window": Method(Window, WindowResult),
    "coffee.certificate": Method(Certificate, CertificateResult),
    "coffee.notice": Method(Notice, NoticeResult),
    "coffee.allocation": Method(Allocation, AllocationResult),
    "coffee.third_party": Method(ThirdParty, ThirdPartyResult),
    "coffee.lot": Method(Lot, LotResult),
    "coffee.delivery_value": Method(DeliveryValue, DeliveryValueResult),
    "coffee.invoice": Method(Invoice, InvoiceResult, optional=True),
    "coffee.inspection": Method(Inspection, ChargeResult),
    "coffee.fine": Method(Fine, ChargeResult),
}
