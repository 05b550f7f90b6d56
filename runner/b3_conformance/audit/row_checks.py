"""Recomputes each row of a table, and compares it with the results that the table holds."""

from collections import Counter, defaultdict
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from b3_adapters.protocol.errors import Refused
from b3_adapters.protocol.fields import result_fields
from b3_adapters.transports.connection import Reply
from b3_conformance.amendments.amendment_files import Amendment
from b3_conformance.amendments.editions import LaterChanges
from b3_conformance.gate.diagnosis import diagnoses
from b3_conformance.model.cases import Expectation
from b3_conformance.model.reference_answers import consult
from b3_conformance.model.step_values import write_value
from b3_conformance.tables.recomputing import MONEY, BadRow, Recomputer
from b3_conformance.tables.request_table import Record, Table
from b3_reference import Rules
from b3_reference.exact import EXACT

DIAGNOSED_ROWS = 2000
"""Diagnosis is slow, so only this many differing rows get one."""


class Finding(NamedTuple):
    verdict: Literal["agrees", "differs", "filled", "bad"]
    expected: dict[str, Any]
    message: str = ""
    diagnosis: str = ""


class Audit:
    """Holds only counts and totals, so its memory does not grow with the rows."""

    def __init__(self, table: Table, rules: Rules) -> None:
        self._method, self._rules = table.method, rules
        self._recompute = Recomputer(table, rules)
        self._fields = result_fields(table.method)
        self._money = [name for name in table.layout.results or self._fields if name in MONEY]
        self._later = LaterChanges(rules) if LaterChanges.may_alter(table.method) else None
        self.altered: dict[str, tuple[Amendment, int]] = {}
        """Each known later change, with how many rows it would alter."""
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
        if self._later and record.params:
            for change in self._later.altering(self._method, record.params):
                self.altered[change.name] = change, self.altered.get(change.name, (0, 0))[1] + 1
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
