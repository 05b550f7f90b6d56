"""Securities lending (054/2024).

`registered` is annex I, `registered-etf` annex II, `electronic-d0` annex III and `electronic-d1`
annex IV. For a loan that came from a renewal, `trade_date` is the day of that renewal and
`renewed` is true.
"""

from typing import Literal

from b3_adapters.protocol.values import (
    Accepted,
    Date,
    Loan,
    Method,
    Number,
    Params,
    Result,
    Series,
)


class Terms(Params, kw_only=True):
    """The fixed terms of a kind of loan: how its two legs settle, and who posts margin."""

    contract: Loan


class TermsResult(Result, kw_only=True):
    opening_settlement: Literal["gross", "net"]
    closing_settlement: Literal["gross", "net"]
    borrower_posts_margin: bool
    lender_posts_margin: bool


class Validate(Params, kw_only=True):
    """Whether a loan of this asset at this rate may be made.

    Refusals: `asset-not-eligible`; `too-many-decimals` (more than five, in the percentage).
    """

    contract: Loan
    asset: Literal["share", "unit", "bdr", "fund-quota", "fixed-income-etf", "government-bond"]
    rate_pct: Number


class ReferencePrice(Params, kw_only=True):
    """The price of a loan made or renewed on `trade_date`.

    It is the average price of the session before, or else the latest one before that.
    Refusal: `missing-market-data`.
    """

    contract: Loan
    trade_date: Date
    average_prices: Series


class ReferencePriceResult(Result, kw_only=True):
    price: Number
    price_date: Date


class Dates(Params, kw_only=True):
    """The dates of a loan.

    A registered loan needs `agreed_maturity` and may have an `agreed_grace_date` (by default, the
    earliest); an electronic one takes neither. The term limits apply to the maturity as agreed.

    The maturity is fixed on the ordinary calendar, and then each extraordinary holiday after the
    trade date may postpone it. Holiday dates with no Dia Útil between them are one holiday, whose
    length is the number of Dias Úteis that it took away. Both deadlines are counted back from the
    final maturity, over the days that remain Dias Úteis. A renewed loan settles on the day of its
    creation.

    Refusals: `not-a-business-day` (the trade date), `term-too-short`, `term-too-long`,
    `grace-date-out-of-range`.
    """

    contract: Loan
    trade_date: Date
    agreed_maturity: Date | None = None
    agreed_grace_date: Date | None = None
    renewed: bool = False


class DatesResult(Result, kw_only=True):
    trade_settlement: Date
    grace_date: Date
    maturity: Date
    early_settlement_deadline: Date
    amendment_deadline: Date


class EarlySettlement(Dates, kw_only=True):
    """A request to settle `requested_quantity` of the open `quantity` before maturity.

    A lender needs `lender_may_recall` on a registered loan. The lender's deadlines are in a
    manual, so that request is only held to lie from the grace date to the day before maturity,
    and has no `settlement_date`.

    Refusals: `not-a-business-day`, `recall-not-agreed`, `before-window`, `after-deadline`,
    `quantity-exceeds-open`.
    """

    quantity: int
    requested_by: Literal["borrower", "lender"]
    request_date: Date
    requested_quantity: int
    lender_may_recall: bool = False


class EarlySettlementResult(Result, kw_only=True):
    remaining_quantity: int
    settlement_date: Date | None = None


class Remuneration(Params, kw_only=True):
    """What the borrower pays the lender, before tax, and the Dias Úteis that it covers.

    `end_date` is the day of the settlement or renewal, after any postponement. Annexes III and
    IV give no count at maturity; the suite does not ask for one.
    """

    contract: Loan
    trade_date: Date
    end_date: Date
    ending: Literal["maturity", "early", "renewal"]
    renewed: bool = False
    price: Number
    quantity: int
    rate_pct: Number


class RemunerationResult(Result, kw_only=True):
    days: int
    amount: Number


class Cancellation(Params, kw_only=True):
    """A request to cancel a loan.

    Refusals: `not-cancellable` (electronic loans), `after-deadline`, `consent-missing`.
    """

    contract: Loan
    trade_date: Date
    request_date: Date
    counterparty_agrees: bool
    b3_authorises: bool


class Amendment(Dates, kw_only=True):
    """A request to change one `term` of a loan.

    Refusals: `not-a-business-day`, `term-not-changeable`, `before-window`, `after-deadline`.
    """

    request_date: Date
    term: Literal["grace-date", "lender-recall", "custody-account", "rate", "quantity", "maturity"]


class Renewal(Dates, kw_only=True):
    """The new loan that a renewal on `renewal_date` creates.

    What is open is `quantity` less `settled_quantity`. A `new_` field left out keeps the open
    quantity, the rate or the earliest grace date. A registered loan renews by hand, and needs
    a `new_maturity` later than its final maturity; the term limits run from the renewal. An
    electronic loan takes no new maturity, grace date or right of recall, and an automatic renewal
    no `new_` field. The result has `lender_may_recall` if the renewal sets it. The renewal deadline
    is in a manual, so the day is an input, held to lie from the grace date to the maturity.

    Refusals: `not-a-business-day`, `no-automatic-renewal`, `term-not-changeable`,
    `before-window`, `after-deadline`, `nothing-to-renew`, `quantity-exceeds-open`,
    `maturity-not-later`, `term-too-long`, `grace-date-out-of-range`, `too-many-decimals`.
    """

    quantity: int
    settled_quantity: int = 0
    rate_pct: Number
    renewal: Literal["manual", "automatic"]
    renewal_date: Date
    new_quantity: int | None = None
    new_rate_pct: Number | None = None
    new_maturity: Date | None = None
    new_grace_date: Date | None = None
    new_lender_may_recall: bool | None = None


class RenewalResult(Result, kw_only=True):
    quantity: int
    rate_pct: Number
    grace_date: Date
    maturity: Date
    lender_may_recall: bool | None = None


class Coverage(Params, kw_only=True):
    """The borrower covers `covered_quantity` (0 or more) of a loan.

    `coverage_required` says whether the contract makes cover compulsory, given whether the margin
    was enough when the loan was made. Refusal: `quantity-exceeds-open`.
    """

    contract: Loan
    quantity: int
    covered_quantity: int
    margin_sufficient: bool


class CoverageResult(Result, kw_only=True):
    coverage_required: bool
    uncovered_quantity: int


METHODS = {
    "lending.terms": Method(Terms, TermsResult),
    "lending.validate": Method(Validate, Accepted),
    "lending.reference_price": Method(ReferencePrice, ReferencePriceResult),
    "lending.dates": Method(Dates, DatesResult),
    "lending.early_settlement": Method(EarlySettlement, EarlySettlementResult),
    "lending.remuneration": Method(Remuneration, RemunerationResult),
    "lending.cancellation": Method(Cancellation, Accepted),
    "lending.amendment": Method(Amendment, Accepted),
    "lending.renewal": Method(Renewal, RenewalResult),
    "lending.coverage": Method(Coverage, CoverageResult),
}
