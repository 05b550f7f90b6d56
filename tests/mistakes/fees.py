"""Mistakes in the fees on securities loans (081/2022) and government bonds (100/2022)."""

from decimal import Decimal

from b3_reference.parameters import published
from mistakes.ways import (
    REFERENCE,
    Mistake,
    answering,
    asking,
    counted,
    figures,
    growth,
    ignoring,
    notional,
    on,
    plus,
    request,
    rounded,
    shifted,
    truncated,
)

NEW_CAPS = "2022-11-14"
ACROSS = {"trade_date": "2022-11-01", "end_date": "2022-11-25"}
CDI = {plus("2024-05-02", n): "10.65" if n < 7 else "10.40" for n in range(28)}
TERM = {"trade_date": "2024-05-02", "end_date": "2024-05-29"}

loan = request("fees.lending", mode="normal", **TERM, price="25.00", quantity=400_000, rate_pct="8")
bond = request(
    "fees.government_bond",
    operation="lending",
    **TERM,
    price="4321.987654",
    quantity=100_000,
    rate_pct="0.12345",
    di_rates_pct=CDI,
)


def _days(p):
    return counted(p, plus(p["trade_date"], 1), plus(p["end_date"], 1))


def _fee(p, rate, days):
    return notional(p) * (growth(rate * 100, days) - 1)


def _loan_fees(formula=_fee, to_cents=rounded, rate_places=6, table_on=None):
    """Both fees under one table. A loan across the change needs `table_on` to choose it."""

    def change(p, r):
        if not table_on and p["trade_date"] < NEW_CAPS <= p["end_date"]:
            return {}
        table = -1 if p[table_on or "end_date"] >= NEW_CAPS else 0
        rate = Decimal(rounded(Decimal(p["rate_pct"]) / 100, 6))
        fees = {}
        for fee in ["post-trading"] if p["mode"] == "otc" else ["trading", "post-trading"]:
            alpha, floor, cap = (
                published().histories[f"{p['mode']}-{fee}.{column}"][table].value
                for column in ("alpha_pct", "floor_bp", "cap_bp")
            )
            held = min(max(rate * alpha / 100, floor / 10_000), cap / 10_000)
            amount = formula(p, Decimal(rounded(held, rate_places)), _days(p))
            fees[f"{fee.replace('-', '_')}_fee"] = to_cents(amount)
        return fees

    return on("fees.lending", answering(change))


def _bond_fee(to_cents=rounded, rate_places=8):
    def change(p, r):
        if "fee_rate" not in r:
            return {}
        rate = rounded(r["fee_rate"], rate_places)
        return {"fee_rate": rate, "fee": to_cents(_fee(p, Decimal(rate), _days(p)))}

    return on("fees.government_bond", answering(change))


def _one_cdi(p):
    rates = p.get("di_rates_pct", {})
    first = rates.get(p["trade_date"])
    return {"di_rates_pct": dict.fromkeys(rates, first)} if first else {}


def _repo_as_spread_loan(method, p):
    result = REFERENCE(method, p)
    if "cdi_share_pct" not in p or p["trade_date"] < "2022-10-10":
        return result
    spread = str(max(100 - Decimal(p["cdi_share_pct"]), 0))
    as_loan = REFERENCE(method, p | {"operation": "lending", "cdi_share_pct": spread})
    return as_loan | {"payer": result["payer"]}


def _table_a_day_late(p):
    return {"new_table_from": shifted(p, p["new_table_from"], 1)} if "new_table_from" in p else {}


MISTAKES = {
    "fee-cap-stale": Mistake(
        "Direct loans keep the post-trading cap from before November 2022.",
        figures("direct-post-trading", cap_bp=110),
        loan(mode="direct"),
    ),
    "fee-floor-from-normal-row": Mistake(
        "Direct loans take the trading floor of normal ones.",
        figures("direct-trading", floor_bp=Decimal("0.25")),
        loan(mode="direct", rate_pct="0.1"),
    ),
    "fee-floor-from-total-column": Mistake(
        "A compulsory loan's post-trading floor is read from the total column.",
        figures("compulsory-post-trading", floor_bp=20),
        loan(mode="compulsory", rate_pct="0.3"),
    ),
    "fee-truncated": Mistake(
        "The fees are truncated, like the remuneration.", _loan_fees(to_cents=truncated), loan()
    ),
    "fee-rate-unrounded": Mistake(
        "The fee rate is not rounded to six decimals.",
        _loan_fees(rate_places=20),
        loan(rate_pct="1.2345"),
    ),
    "fee-simple-interest": Mistake(
        "The fees accrue linearly.",
        _loan_fees(lambda p, rate, days: notional(p) * rate * days / 252),
        loan(),
    ),
    "fee-table-of-trade-date": Mistake(
        "A loan pays by the table of its trade date throughout.",
        _loan_fees(table_on="trade_date"),
        loan(**ACROSS),
    ),
    "fee-table-of-end-date": Mistake(
        "A loan pays by the table of its end date throughout.",
        _loan_fees(table_on="end_date"),
        loan(**ACROSS),
    ),
    "fee-accrues-on-holiday": Mistake(
        "An extraordinary holiday is charged for.",
        on("fees.lending", ignoring("extraordinary_holidays")),
        loan(extraordinary_holidays=["2024-05-15"]),
    ),
    "bond-fee-rate-six-decimals": Mistake(
        "The bond fee rate has the six decimals of a share loan.", _bond_fee(rate_places=6), bond()
    ),
    "bond-fee-truncated": Mistake(
        "The bond fee is truncated instead of rounded.", _bond_fee(truncated), bond()
    ),
    "repo-fee-on-seller": Mistake(
        "A repo's fee is charged to the seller.",
        figures("bond-repo", payer="seller"),
        bond(operation="repo", rate_pct="10.3"),
    ),
    "bond-cdi-frozen": Mistake(
        "The trade date's CDI is used for the whole term.",
        on("fees.government_bond", asking(_one_cdi)),
        bond(rate_pct=None, cdi_share_pct="1.5"),
    ),
    "repo-spread-compounded-alone": Mistake(
        "A floating repo compounds 100% less its share, not the gap between two products.",
        on("fees.government_bond", _repo_as_spread_loan, operation="repo"),
        bond(operation="repo", rate_pct=None, cdi_share_pct="98.5"),
    ),
    "bond-table-a-day-late": Mistake(
        "A new bond table starts on the day after its date.",
        on("fees.government_bond", asking(_table_a_day_late)),
        bond(new_table_from="2024-05-15", new_alpha_pct="30", new_floor_bp="1", new_cap_bp="8"),
    ),
}
