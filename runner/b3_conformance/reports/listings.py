"""What `list` prints."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from tabulate import tabulate

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.specs import installed
from b3_conformance.gate.profiles import members
from b3_conformance.gate.selection import at_level, retirement_notes, select
from b3_conformance.model import registers
from b3_conformance.model.cases import Case
from b3_conformance.model.levels import Level
from b3_conformance.model.step_values import write_value
from b3_conformance.suite import steps
from b3_conformance.suite.features import all_cases
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.invariant import Invariant
from b3_reference.clauses import IMPLEMENTED_BY
from b3_reference.parameters import published


def listing(topic: str, expressions: Sequence[str], level: Level) -> str:
    if topic not in SELECTABLE:
        return _profiles(level) if topic == "profiles" else _FIXED[topic]()
    suite: list[Case | Invariant] = [*all_cases(), *INVARIANTS]
    items = at_level(select(expressions, suite), level)
    found = SELECTABLE[topic](items, not expressions and level == "full")
    return "\n".join([found, *retirement_notes(expressions)])


def _profiles(level: Level) -> str:
    found = members(level)
    names = sorted(
        found, key=lambda name: (name not in registers.AREAS, ":" in name, "." in name, name)
    )
    return _table("Profile Cases", [(name, len(found[name])) for name in names])


def _table(headers: str, rows: Iterable[Sequence[object]]) -> str:
    return tabulate(rows, headers.split(), disable_numparse=True)


def _clauses(items: Sequence[Case | Invariant], whole: bool) -> str:
    counts, reasons = Counter(item.clause for item in items), registers.clause_register().reasons
    rows = [
        (
            c.id,
            c.title,
            f"not testable. {reasons[c.not_testable].text}" if c.not_testable else counts[c.id],
            ", ".join(IMPLEMENTED_BY.get(c.id, ())),
        )
        for c in registers.clauses().values()
        if whole or counts[c.id]
    ]
    totals = f"{len(counts)} clauses tested, {len(rows) - len(counts)} not testable"
    return f"{_table('Clause Title Cases Code', rows)}\n\n{totals}"


def _cases(items: Sequence[Case | Invariant], _: bool) -> str:
    rows = [
        (item.id, item.clause, item.source if isinstance(item, Case) else "invariant", item.title)
        for item in items
    ]
    return f"{_table('Id Clause Source Title', rows)}\n\n{len(rows)} cases"


def _readings(items: Sequence[Case | Invariant], _: bool) -> str:
    assumed = {name for item in items if isinstance(item, Case) for name in item.assumes}
    return "\n\n".join(
        "\n".join([f"{name}: {r.question}", *(f"  {o}: {text}" for o, text in r.options.items())])
        for name, r in registers.readings().items()
        if name in assumed
    )


def _methods() -> str:
    def entry(method: str) -> str:
        params = (f.name if f.required else f"[{f.name}]" for f in param_fields(method).values())
        return f"{method}\n  takes: {' '.join(params)}\n  gives: {' '.join(result_fields(method))}"

    return "\n".join(map(entry, METHODS))


def _parameters() -> str:
    rows = [
        (
            key,
            write_value(list(d.value) if isinstance(d.value, tuple) else d.value),
            "" if d.start == datetime.date.min else d.start,
            d.clause,
        )
        for key, history in sorted(published().histories.items())
        for d in history
    ]
    return _table("Parameter Value From Clause", rows)


def _steps() -> str:
    keywords = ("given", "when", "then")
    rows = [
        (f"{k.title()} {text}", of) for k in keywords for of, text in steps.vocabulary(k).items()
    ]
    return _table("Step Subject", rows)


def _adapters() -> str:
    return _table("Name Object", [("reference", "built in"), *sorted(installed().items())])


SELECTABLE: dict[str, Callable[[Sequence[Case | Invariant], bool], str]] = {
    "clauses": _clauses,
    "cases": _cases,
    "readings": _readings,
}
_FIXED = {"methods": _methods, "parameters": _parameters, "steps": _steps, "adapters": _adapters}
