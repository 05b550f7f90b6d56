"""Mistakes in securities lending (054/2024)."""

import math

from b3_adapters import Refused
from mistakes.ways import (
    REFERENCE,
    Mistake,
    answering,
    asking,
    figures,
    growth,
    ignoring,
    is_open,
    notional,
    on,
    overlooking,
    plus,
    request,
    rounded,
    shifted,
)

REGISTERED = {"contract": "registered", "trade_date": "2024-05-02", "agreed_maturity": "2024-06-14"}
ELECTRONIC = {"contract": "electronic-d0", "trade_date": "2024-05-02", "agreed_maturity": None}

dates = request("lending.dates", **REGISTERED)
early = request(
    "lending.early_settlement",
    **ELECTRONIC,
    quantity=1000,
    requested_quantity=400,
    requested_by="borrower",
    request_date="2024-05-10",
)
pay = request(
    "lending.remuneration",
    contract="electronic-d1",
    trade_date="2024-05-02",
    end_date="2024-05-29",
    ending="renewal",
    price="25.00",
    quantity=1000,
    rate_pct="1.5",
)
renewal = request(
    "lending.renewal",
    **ELECTRONIC,
    quantity=1000,
    rate_pct="1.5",
    renewal="automatic",
    renewal_date="2024-05-29",
)


def _in_floats(p, r):
    factor = (1 + float(p["rate_pct"]) / 100) ** (r["days"] / 252) - 1
    cents = math.trunc(float(p["price"]) * p["quantity"] * factor * 100)
    return {"amount": f"{cents / 100:.2f}"}


def _rounded_pay(p, r):
    return {"amount": rounded(notional(p) * (growth(p["rate_pct"], r["days"]) - 1))}


def _rolled_to_business_day(p, _):
    due = p.get("agreed_maturity") or plus(p["trade_date"], 33)
    if p.get("extraordinary_holidays") or is_open(p, due):
        return {}
    return {"maturity": shifted(p, due, 1)}


def _within_730_days(method, p):
    if p.get("agreed_maturity", "") > plus(p["trade_date"], 730):
        raise Refused("term-too-long")
    return REFERENCE(method, p)


def _either_consent(p):
    either = p["counterparty_agrees"] or p["b3_authorises"]
    return {"counterparty_agrees": either, "b3_authorises": either}


def _from_old_maturity(p, _):
    old = {name: p.get(name) for name in ("contract", "trade_date", "extraordinary_holidays")}
    start = REFERENCE("lending.dates", old)["maturity"]
    return {"maturity": REFERENCE("lending.dates", old | {"trade_date": start})["maturity"]}


MISTAKES = {
    "remuneration-in-floats": Mistake(
        "The remuneration is computed in binary floats, then truncated.",
        on("lending.remuneration", answering(_in_floats)),
        pay(contract="registered", end_date="2025-05-05"),
    ),
    "remuneration-rounded": Mistake(
        "The remuneration is rounded instead of truncated.",
        on("lending.remuneration", answering(_rounded_pay)),
        pay(quantity=7000),
    ),
    "renewed-loan-keeps-lag": Mistake(
        "A renewed D+1 loan starts to accrue a day late, like a new one.",
        on("lending.remuneration lending.dates", ignoring("renewed")),
        pay(renewed=True),
    ),
    "remuneration-accrues-on-holiday": Mistake(
        "An extraordinary holiday earns remuneration.",
        on("lending.remuneration", ignoring("extraordinary_holidays")),
        pay(extraordinary_holidays=["2024-05-15"]),
    ),
    "electronic-early-notice-two-days": Mistake(
        "Electronic loans take annex I's deadline for early settlement.",
        figures("electronic-d0 electronic-d1", early_settlement_notice_days=2),
        dates(**ELECTRONIC),
    ),
    "etf-amendment-two-days": Mistake(
        "ETF loans take annex I's deadline for amendments.",
        figures("registered-etf", amendment_notice_days=2),
        dates(contract="registered-etf"),
    ),
    "postponement-without-limit": Mistake(
        "A long holiday postpones a D+1 loan past the fourth day.",
        figures("electronic-d1", holiday_limit_days=99),
        dates(
            **ELECTRONIC | {"contract": "electronic-d1", "trade_date": "2024-05-10"},
            extraordinary_holidays=["2024-06-06", "2024-06-07"],
        ),
    ),
    "postponement-only-inside-holiday": Mistake(
        "A maturity just after a holiday is not postponed.",
        figures("registered electronic-d0 electronic-d1", holiday_window_days=0),
        dates(extraordinary_holidays=["2024-06-12"]),
    ),
    "maturity-rolls-to-business-day": Mistake(
        "A weekend maturity rolls to a Dia Útil that has no session.",
        on("lending.dates", answering(_rolled_to_business_day)),
        dates(agreed_maturity="2029-12-22", trade_date="2029-11-05"),
    ),
    "two-years-as-730-days": Mistake(
        "The longest term is 730 days, even across 29 February.",
        on("lending.dates", _within_730_days),
        dates(trade_date="2026-05-04", agreed_maturity="2028-05-04"),
    ),
    "electronic-recall-needs-agreement": Mistake(
        "The lender of an electronic loan may recall only if that was agreed.",
        figures("electronic-d0 electronic-d1", recall_needs_agreement=True),
        early(requested_by="lender"),
    ),
    "over-return-accepted": Mistake(
        "Returning more than is open just closes the loan.",
        on(
            "lending.early_settlement",
            asking(lambda p: {"requested_quantity": min(p["requested_quantity"], p["quantity"])}),
        ),
        early(requested_quantity=1001),
    ),
    "cancellation-on-one-consent": Mistake(
        "Either the counterparty or B3 is enough to cancel.",
        on("lending.cancellation", asking(_either_consent)),
        (
            "lending.cancellation",
            {
                "contract": "registered",
                "trade_date": "2024-05-02",
                "request_date": "2024-05-02",
                "counterparty_agrees": True,
                "b3_authorises": False,
            },
        ),
    ),
    "renewal-forgets-returns": Mistake(
        "A renewal covers shares that were already returned.",
        on("lending.renewal", ignoring("settled_quantity")),
        renewal(settled_quantity=400),
    ),
    "renewal-from-old-maturity": Mistake(
        "A renewal's 33 days run from the old maturity.",
        on(
            "lending.renewal", answering(_from_old_maturity), contract="electronic-d0 electronic-d1"
        ),
        renewal(),
    ),
    "rate-decimals-unchecked": Mistake(
        "A rate with more than five decimals is accepted.",
        on("lending.validate", overlooking("too-many-decimals")),
        ("lending.validate", {"contract": "registered", "asset": "share", "rate_pct": "1.234567"}),
    ),
    "reference-price-same-day": Mistake(
        "The reference price is the trade date's own, once it is known.",
        figures("registered registered-etf electronic-d0 electronic-d1", price_lag_days=0),
        (
            "lending.reference_price",
            {
                "contract": "registered",
                "trade_date": "2024-05-03",
                "average_prices": {"2024-05-02": "25.00", "2024-05-03": "25.40"},
            },
        ),
    ),
}
