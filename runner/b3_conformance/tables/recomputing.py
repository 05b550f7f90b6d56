"""The reference's result for the rows of a table."""

from typing import Any

from b3_adapters.protocol.errors import ProtocolError, Refused
from b3_adapters.reference import Reference
from b3_conformance.tables.request_table import Table
from b3_reference import Rules
from b3_reference.fast.lending_fees import LendingFees

MONEY = ("amount", "fee", "trading_fee", "post_trading_fee")
_LOAN_FIELDS = {"mode", "trade_date", "end_date", "price", "quantity", "rate_pct"}


class BadRow(Exception):
    pass


class Recomputer:
    def __init__(self, table: Table, rules: Rules) -> None:
        self._table, self._reference = table, Reference(rules)
        self._quick = LendingFees(rules) if table.method == "fees.lending" else None

    def __call__(self, params: dict[str, Any]) -> dict[str, Any]:
        """Raises `Refused` for what the rules forbid, and `BadRow` for what cannot be done."""
        quick = self._quick and params.keys() == _LOAN_FIELDS and self._quick.cents(**params)
        if quick:
            trading = _in_reais(quick[0]) if len(quick) == 2 else "0.00"
            post_trading = _in_reais(quick[-1])
            return {"trading_fee": trading, "post_trading_fee": post_trading, "payer": "borrower"}
        try:
            return self._reference(self._table.method, params)
        except Refused as refusal:
            if refusal.data["reason"] == "missing-market-data":
                raise BadRow(f"{refusal}; market series come from --series NAME=FILE") from None
            if refusal.data["reason"] == "date-out-of-range":
                raise BadRow(self._located(refusal)) from None
            raise
        except ProtocolError as error:
            raise BadRow(self._located(error)) from None

    def _located(self, error: ProtocolError) -> str:
        field, colon, cause = str(error).partition(": ")
        return f"column {self._table.column_of(field)}: {cause}" if colon else field


def _in_reais(cents: int) -> str:
    digits = str(cents).zfill(3)
    return f"{digits[:-2]}.{digits[-2:]}"
