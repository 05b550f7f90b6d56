"""Recomputes each row of a table, and compares it with the results that the table holds."""

from collections import Counter, defaultdict
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from b3_adapters.protocol.errors import ProtocolError, Refused
from b3_adapters.protocol.fields import result_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_conformance.gate.diagnosis import diagnoses
from b3_conformance.oracle import consult
from b3_conformance.suite.cases import Expectation
from b3_conformance.suite.spelling import write_value
from b3_conformance.tables.table import Record, Table
from b3_reference import Rules
from b3_reference.exact import EXACT
from b3_reference.fast.lending_fees import LendingFees

MONEY = ("amount", "fee", "trading_fee", "post_trading_fee")
DIAGNOSED_ROWS = 2000
"""Diagnosis is slow, so only this many differing rows get one."""
_LOAN_FIELDS = {"mode", "trade_date", "end_date", "price", "quantity", "rate_pct"}


class Finding(NamedTuple):
    verdict: Literal["agrees", "differs", "filled", "bad"]
    expected: dict[str, Any]
    message: str = ""
    diagnosis: str = ""


class BadRow(Exception):
    pass


class Recomputer:
    """The reference's result for a table's rows."""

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


class Audit:
    """Holds only counts and totals, so its memory does not grow with the rows."""

    def __init__(self, table: Table, rules: Rules) -> None:
        self._method, self._rules = table.method, rules
        self._recompute = Recomputer(table, rules)
        self._fields = result_fields(table.method)
        self._money = [name for name in table.layout.results or self._fields if name in MONEY]
        self.counts: Counter[str] = Counter()
        self.diagnoses: Counter[str] = Counter()
        self.totals: dict[tuple[str, str], list[Decimal]] = defaultdict(lambda: [Decimal(0)] * 2)
        """For each money field and currency, the table's total and the reference's."""

    def examine(self, record: Record) -> Finding | None:
        """None for a row that is no data."""
        if record.params is None and not record.fault:
            return None
        finding = self._finding(record)
        self.counts[finding.verdict] += 1
        return finding

    def _finding(self, record: Record) -> Finding:
        if record.params is None:
            return Finding("bad", {}, record.fault)
        try:
            expected = self._recompute(record.params)
        except BadRow as error:
            return Finding("bad", {}, str(error))
        except Refused as refusal:
            if "accepted" not in self._fields:
                verdict: Literal["differs", "bad"] = "differs" if record.results else "bad"
                return Finding(verdict, {}, f"refused as {refusal.data['reason']}: {refusal}")
            expected = {"accepted": False}
        results, currency = record.results, expected.get("currency", "BRL")
        for name in self._money:
            sums, right, got = self.totals[name, currency], expected[name], results.get(name)
            value = Decimal(right)
            sums[0] = EXACT.add(sums[0], value if got == right else Decimal(got or 0))
            sums[1] = EXACT.add(sums[1], value)
        if not results:
            return Finding("filled", expected)
        if results.items() <= expected.items() or all(
            self._same(name, expected.get(name), got) for name, got in results.items()
        ):
            return Finding("agrees", expected)
        return self._within_tolerance_or_not(record.params, results, expected)

    def _same(self, name: str, right: Any, got: Any, tolerance: str = "0") -> bool:
        if right == got or self._fields[name].kind != "decimal":
            return bool(right == got)
        # A blank is how tables write a fee that is not charged.
        return EXACT.abs(EXACT.subtract(Decimal(right or 0), Decimal(got or 0))) <= Decimal(
            tolerance
        )

    def _within_tolerance_or_not(
        self, params: dict[str, Any], results: dict[str, Any], expected: dict[str, Any]
    ) -> Finding:
        exact_only = self._method == "fees.lending" or "accepted" in expected
        tolerance = {} if exact_only else consult(self._method, params, self._rules)[0].tolerance
        wrong = [
            name
            for name, got in results.items()
            if not self._same(name, expected.get(name), got, tolerance.get(name, "0"))
        ]
        if not wrong:
            return Finding("agrees", expected)
        diagnosis = ""
        if self.counts["differs"] < DIAGNOSED_ROWS and "accepted" not in expected:
            asked = Expectation({n: expected[n] for n in results if n in expected}, tolerance)
            diagnosis = next(
                diagnoses(self._method, params, asked, Reply(results), self._rules), ""
            )
            self.diagnoses[diagnosis] += 1
        message = "; ".join(self._difference(n, expected.get(n), results[n]) for n in wrong)
        return Finding("differs", expected, message, diagnosis)

    def _difference(self, name: str, right: Any, got: Any) -> str:
        wanted, found = (
            "nothing" if value is None else write_value(value) for value in (right, got)
        )
        text = f"{name} is {found}, expected {wanted}"
        if self._fields[name].kind != "decimal" or None in (right, got):
            return text
        return f"{text}, difference {EXACT.subtract(Decimal(got), Decimal(right)):+f}"
