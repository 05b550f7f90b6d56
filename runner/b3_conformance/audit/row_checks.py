"""Recomputes each row of a table, and compares it with the results that the table holds."""

import decimal
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from b3_adapters.protocol.errors import Refused
from b3_adapters.protocol.fields import result_fields
from b3_conformance.amendments.editions import LaterChanges
from b3_conformance.model.cases import Expectation
from b3_conformance.model.step_values import write_value
from b3_conformance.tables.recomputing import BadRow, Recomputer
from b3_conformance.tables.request_table import MONEY, Record, Table
from b3_reference import Rules
from b3_reference.exact import EXACT
from b3_reference.parameters import published

_SIGNS = {"BRL": "R$", "USD": "US$"}
_QUOTES = ("price", "premium", "strike")
_ALWAYS_IN_REAIS = ("lending.", "fees.")


class Finding(NamedTuple):
    verdict: Literal["agrees", "differs", "filled", "bad", "left out"]
    expected: dict[str, Any]
    message: str = ""
    to_diagnose: tuple[dict[str, Any], Expectation, dict[str, Any]] | None = None
    """The inputs, what was expected of them, and the table's results."""


@dataclass
class Tally:
    """Only counts and totals, so that its memory does not grow with the rows."""

    counts: Counter[str] = field(default_factory=Counter)
    in_the_table: Counter[tuple[str, str]] = field(default_factory=Counter)
    """The total of each money field in each currency."""
    by_the_reference: Counter[tuple[str, str]] = field(default_factory=Counter)
    left_out: Counter[str] = field(default_factory=Counter)
    altered: Counter[str] = field(default_factory=Counter)
    """The rows that each known later change would alter."""
    totals_or_notes: list[int] = field(default_factory=list)

    def add(self, other: "Tally") -> None:
        with decimal.localcontext(EXACT):
            for name in ("counts", "in_the_table", "by_the_reference", "left_out", "altered"):
                getattr(self, name).update(getattr(other, name))
        self.totals_or_notes += other.totals_or_notes


class Audit:
    def __init__(self, table: Table, rules: Rules) -> None:
        self._table, self._method = table, table.method
        self.recompute = Recomputer(table, rules)
        self._fields = result_fields(table.method)
        self._money = [name for name in table.layout.results or self._fields if name in MONEY]
        self._later = LaterChanges(rules) if LaterChanges.may_alter(table.method) else None

    def examine(self, records: Sequence[Record]) -> tuple[list[Finding | None], Tally]:
        """A row that is no data has no finding."""
        findings = list(map(self._finding, records))
        tally = Tally(Counter(each[0] for each in findings if each))
        answered = defaultdict(list)
        for record, finding in zip(records, findings, strict=True):
            if finding and finding.expected:
                answered[finding.expected.get("currency", "BRL")].append((record, finding))
            elif record.left_out:
                tally.left_out[record.left_out] += 1
            elif record.is_total_or_note:
                tally.totals_or_notes.append(record.line)
        with decimal.localcontext(EXACT):
            for currency, rows in answered.items():
                for name in self._money:
                    right = [finding.expected.get(name) or 0 for _, finding in rows]
                    got = [record.results.get(name) or 0 for record, _ in rows]
                    total: Any = sum(map(Decimal, right))
                    tally.by_the_reference[name, currency] = total
                    total = total if got == right else sum(map(Decimal, got))
                    tally.in_the_table[name, currency] = total
        if self._later:
            asked = (record.params for record in records if record.params)
            changes = (c for params in asked for c in self._later.altering(self._method, params))
            tally.altered.update(change.name for change in changes)
        return findings, tally

    def _finding(self, record: Record) -> Finding | None:
        _, _, params, results, currencies, fault, _, left_out = record
        if params is None:
            return (
                Finding("bad", {}, fault)
                if fault
                else Finding("left out", {})
                if left_out
                else None
            )
        try:
            expected, tolerance = self.recompute(params)
        except BadRow as error:
            return Finding("bad", {}, str(error))
        except Refused as refusal:
            if "accepted" not in self._fields:
                verdict: Literal["differs", "bad"] = "differs" if results else "bad"
                return Finding(verdict, {}, f"refused as {refusal.data['reason']}: {refusal}")
            expected, tolerance = {"accepted": False}, {}
        if currencies:
            in_reais = currencies.get("amount") == "BRL" and expected.get("amount_brl")
            if in_reais:
                tolerance = self.recompute.tolerances(params)
                tolerance = {**tolerance, "amount": tolerance.get("amount_brl", "0")}
                expected = expected | {"amount": in_reais, "currency": "BRL"}
            if clash := next(self._other_currencies(record, params, expected), None):
                return clash
        if not results:
            return Finding("filled", expected)
        if results.items() <= expected.items():
            return Finding("agrees", expected)
        wrong = [n for n, got in results.items() if not self._same(n, expected.get(n), got, "0")]
        if wrong:
            allowed = self.recompute.tolerances(params) if tolerance is None else tolerance
            wrong = [
                name
                for name in wrong
                if name not in allowed
                or not self._same(name, expected.get(name), results[name], allowed[name])
            ]
        if not wrong:
            return Finding("agrees", expected)
        message = "; ".join(self._difference(n, expected.get(n), results[n]) for n in wrong)
        asked = Expectation({n: expected[n] for n in results if n in expected}, allowed)
        to_diagnose = None if "accepted" in expected else (params, asked, results)
        return Finding("differs", expected, message, to_diagnose)

    def _other_currencies(
        self, record: Record, params: dict[str, Any], expected: dict[str, Any]
    ) -> Iterator[Finding]:
        history = published().histories.get(f"{params.get('contract')}.currency")
        quoted = (
            "BRL" if self._method.startswith(_ALWAYS_IN_REAIS) else history and history[-1].value
        )
        for name, stated in record.currencies.items():
            if (got := record.results.get(name)) and (name in MONEY or name == "amount_brl"):
                due = (
                    "BRL" if name == "amount_brl" else expected.get("currency") or quoted or stated
                )
                if due != stated:
                    found, right = f"{_SIGNS[stated]} {got}", f"{_SIGNS[due]} {expected.get(name)}"
                    yield Finding("differs", expected, f"{name} is {found}, expected {right}")
            elif name in params and name.endswith(_QUOTES) and quoted and quoted != stated:
                column = self._table.column_of(name)
                cause = f"it is in {_SIGNS[stated]}, and the quote is in {_SIGNS[quoted]}"
                yield Finding("bad", {}, f"column {column}: {cause}")

    def _same(self, name: str, right: Any, got: Any, tolerance: str) -> bool:
        if right == got or self._fields[name].kind != "decimal":
            return bool(right == got)
        # A blank is how tables write a fee that is not charged.
        apart = EXACT.subtract(Decimal(right or 0), Decimal(got or 0))
        return apart.copy_abs() <= Decimal(tolerance)

    def _difference(self, name: str, right: Any, got: Any) -> str:
        wanted, found = (
            "nothing" if value is None else write_value(value) for value in (right, got)
        )
        text = f"{name} is {found}, expected {wanted}"
        if self._fields[name].kind != "decimal" or None in (right, got):
            return text
        return f"{text}, difference {EXACT.subtract(Decimal(got), Decimal(right)):+f}"
