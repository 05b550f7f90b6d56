"""Result fields that a generated case must not bind, because fair readings differ on them.

The generators keep away from the other open points. docs/readings.md lists them all.
"""

import datetime
from typing import Any

from b3_conformance.suite.cases import Expectation
from b3_reference import Rules

_DEADLINES = ("early_settlement_deadline", "amendment_deadline")


def loosened(
    method: str, params: dict[str, Any], expected: Expectation, rules: Rules
) -> Expectation:
    """The expectation without what is open. It may be left with nothing to expect."""
    if expected.refusal:
        return expected
    dropped = _open_fields(method, params, expected.result, rules)
    result = {name: value for name, value in expected.result.items() if name not in dropped}
    tolerance = {name: value for name, value in expected.tolerance.items() if name in result}
    if "new_table_from" in params:
        tolerance["fee"] = "0.01"  # 100/2022 does not say whether each period is rounded.
    return Expectation(result, tolerance)


def _open_fields(
    method: str, params: dict[str, Any], result: dict[str, Any], rules: Rules
) -> set[str]:
    holidays = params.get("extraordinary_holidays", [])
    contract = params.get("contract")

    def no_session(day: str) -> bool:
        return not rules.trading.is_open(datetime.date.fromisoformat(day))

    if method == "lending.dates":
        return {
            d for d in _DEADLINES if any(result[d] < day < result["maturity"] for day in holidays)
        }
    if method == "contract.terms" and contract == "CPM":
        return {"months"}
    if method == "contract.dates":
        if no_session(result["expiry"]):
            return set(result) - {"expiry"}
        in_doubt = (
            no_session(result["last_trading_day"])
            or result.get("fixing") in holidays
            or params.get("decision_date", "") > params.get("meeting_end", "")
            or (contract == "ICF" and holidays and params["month"].endswith("-12"))
        )
        return {"last_trading_day"} if in_doubt else set()
    if method == "futures.final_price" and holidays and params["month"].endswith("-12"):
        return set(result) if contract in ("BGI", "ETH") else set()
    if method == "futures.daily_settlement" and contract in ("BGI", "ETH"):
        # On December's expiry, clauses 2 and 3 name different days.
        return {"payment_date"} if result["payment_date"][5:] >= "12-29" else set()
    if method in ("coffee.window", "coffee.certificate") and holidays:
        # Under one reading such a date has rolled on to 26 December.
        moved = ("notice_end", "due_date")
        return {name for name in moved if result.get(name, "")[5:] >= "12-24"}
    return set()
