"""The reference's result for the rows of a table."""

from typing import Any

from b3_adapters.protocol.errors import ProtocolError, Refused
from b3_adapters.reference import Reference
from b3_conformance.model.reference_answers import consult
from b3_conformance.tables.request_table import Table
from b3_conformance.tables.series import with_series
from b3_reference import Rules
from b3_reference.fast.many_rows import quick_path


class BadRow(Exception):
    pass


class Recomputer:
    def __init__(self, table: Table, rules: Rules) -> None:
        self._table, self._reference = table, Reference(rules)
        series = {name: each.values for name, each in table.series.items()}
        self._quick = quick_path(table.method, rules, series)

    def __call__(self, params: dict[str, Any]) -> tuple[dict[str, Any], dict[str, str] | None]:
        """The result, and its tolerances if they come cheaply.

        Raises `Refused` for what the rules forbid, and `BadRow` for what cannot be done.
        """
        if found := self._quick(params):
            return found
        try:
            return self._reference(self._table.method, self.request(params)), None
        except Refused as refusal:
            if refusal.data["reason"] == "missing-market-data":
                raise BadRow(f"{refusal}; market series come from --series NAME=FILE") from None
            if refusal.data["reason"] == "date-out-of-range":
                raise BadRow(self._located(refusal)) from None
            raise
        except ProtocolError as error:
            raise BadRow(self._located(error)) from None

    def request(self, params: dict[str, Any]) -> dict[str, Any]:
        series = self._table.series
        return with_series(self._table.method, params, series) if series else params

    def tolerances(self, params: dict[str, Any]) -> dict[str, str]:
        return consult(self._table.method, self.request(params), self._reference.rules)[0].tolerance

    def _located(self, error: ProtocolError) -> str:
        field, colon, cause = str(error).partition(": ")
        return f"column {self._table.column_of(field)}: {cause}" if colon else field
