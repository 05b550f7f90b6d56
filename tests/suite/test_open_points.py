"""Open points that only a rare request meets. Each has a neighbour that binds."""

import pytest

from b3_conformance.suite.features import all_cases
from b3_conformance.suite.models import Models
from b3_reference import Rules

HOLIDAYS = "extraordinary_holidays"
SJC = {"contract": "SJC", "month": "2025-07", HOLIDAYS: ["2025-06-27"]}
CCM = {"contract": "CCM", "month": "2025-01"}
CCM["index"] = dict.fromkeys(["2024-12-31", *(f"2025-01-{day:02}" for day in (2, 3, 6, 15))], "70")
CLOSED = [f"2025-01-{day:02}" for day in (7, 8, 9, 10, 13, 14)]
CONVERSION = {"contract": "ICF", "investor": "resident", "kind": "daily-settlement"}
CONVERSION |= {"date": "2025-06-11", "reference_rates": {"2025-06-10": "5.5", "2025-06-12": "5.6"}}
DAP = {"contract": "DAP", "month": "2026-08", "date": "2025-12-26", "side": "buy", "quantity": 1}
DAP |= {"settlement_price": "95000", "previous_price": "94900"}
DAP["di_rates_pct"] = {"2025-12-23": "14.9", "2025-12-24": "14.9"}


@pytest.mark.parametrize(
    ("method", "params", "open_with", "bound_with"),
    [
        (
            "futures.final_price",
            SJC,
            {"index": {"2025-06-30": "1024.25"}},
            {"index": {"2025-06-27": "1024.25"}},
        ),
        (
            "futures.final_price",
            CCM,
            {HOLIDAYS: ["2025-01-02", "2025-01-06", *CLOSED]},
            {HOLIDAYS: CLOSED},
        ),
        (
            "options.listing",
            {"contract": "ICF-call", "month": "2025-09"},
            {"future_listing_date": "2023-11-17"},
            {"future_listing_date": "2024-04-16"},
        ),
        ("fx.convert", CONVERSION, {"amount": "0"}, {"amount": "10"}),
        (
            "futures.daily_settlement",
            DAP,
            {"ipca_pro_rata": {"2025-12-23": "7400", "2025-12-26": "7402"}},
            {"ipca_pro_rata": {"2025-12-24": "7401", "2025-12-26": "7402"}},
        ),
    ],
)
def test_no_case_is_made_of_it(method, params, open_with, bound_with):
    models = Models(case for case in all_cases() if case.method == method)
    assert not models.case("", method, params | open_with, Rules())
    assert models.case("", method, params | bound_with, Rules())
