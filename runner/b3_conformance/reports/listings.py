"""What `list` prints."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from tabulate import tabulate

from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.protocol.methods import METHODS, paragraphs_about
from b3_adapters.specs import installed
from b3_conformance.amendments.amendment_files import Amendment
from b3_conformance.amendments.editions import amended_rules, timeline, when
from b3_conformance.amendments.parameter_values import (
    allowed,
    amendable,
    parts_of,
    unit_of,
)
from b3_conformance.gate.parameter_selection import select_parameters
from b3_conformance.gate.profiles import members
from b3_conformance.gate.selection import at_level, retirement_notes, select
from b3_conformance.model import registers
from b3_conformance.model.cases import Case
from b3_conformance.model.levels import Edition, Level
from b3_conformance.model.registers import meanings
from b3_conformance.model.step_values import write_value
from b3_conformance.reports.language import spoken
from b3_conformance.suite import steps
from b3_conformance.suite.features import cases_of_edition
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.catalogue import FIELDS_PT, terms_of
from b3_conformance.topics.invariant import Invariant
from b3_reference.clauses import IMPLEMENTED_BY


def listing(topic: str, expressions: Sequence[str], level: Level, edition: Edition) -> str:
    if topic == "parameters":
        return _parameters(expressions, edition)
    if topic not in _OF_CASES:
        return _profiles(level, edition) if topic == "profiles" else _FIXED[topic]()
    suite: list[Case | Invariant] = [*cases_of_edition(edition), *INVARIANTS]
    items = at_level(select(expressions, suite), level)
    found = _OF_CASES[topic](items, not expressions and level == "full")
    return "\n".join([found, *map(spoken().text, retirement_notes(expressions))])


def _profiles(level: Level, edition: Edition) -> str:
    found = members(level, edition)
    names = sorted(
        found, key=lambda name: (name not in registers.AREAS, ":" in name, "." in name, name)
    )
    return _table(["Profile", "Cases"], [(name, len(found[name])) for name in names])


def _table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return tabulate(rows, list(map(spoken().exactly, headers)), disable_numparse=True)


def _clauses(items: Sequence[Case | Invariant], whole: bool) -> str:
    counts, reasons = Counter(item.clause for item in items), registers.clause_register().reasons
    say = spoken()
    rows = [
        (
            c.id,
            say.citation(c.id),
            say.of(c, "title"),
            say("not-testable").lower() if c.not_testable else counts[c.id],
            ", ".join(IMPLEMENTED_BY.get(c.id, ())),
            say.of(reasons[c.not_testable], "text") if c.not_testable else say.rule(c.id),
        )
        for c in registers.clauses().values()
        if whole or counts[c.id]
    ]
    totals = f"{len(counts)} clauses tested, {len(rows) - len(counts)} not testable"
    table = _table(["Clause", "Cited as", "Title", "Cases", "Code", "Rule"], rows)
    return f"{table}\n\n{say.text(totals)}"


def _cases(items: Sequence[Case | Invariant], _: bool) -> str:
    say = spoken()
    rows = [
        (
            item.id,
            item.clause,
            say.exactly(item.source if isinstance(item, Case) else "invariant"),
            say.of_a_case(item.title),
        )
        for item in items
    ]
    return _table(["Id", "Clause", "Source", "Title"], rows) + say.text(f"\n\n{len(rows)} cases")


def _readings(items: Sequence[Case | Invariant], _: bool) -> str:
    assumed = {name for item in items if isinstance(item, Case) for name in item.assumes}
    of = spoken().of
    return "\n\n".join(
        "\n".join(
            [f"{name}: {of(r, 'question')}", *(f"  {o}: {t}" for o, t in of(r, "options").items())]
        )
        for name, r in registers.readings().items()
        if name in assumed
    )


def _methods() -> str:
    say = spoken()

    def named(name: str) -> str:
        return f"{name} ({terms_of(FIELDS_PT[name])[0]})" if say.portuguese else name

    def entry(method: str) -> str:
        fields = param_fields(method).values()
        params = (named(f.name) if f.required else f"[{named(f.name)}]" for f in fields)
        return (
            f"{method}\n  {say.text(paragraphs_about(method)[0])}\n"
            f"  {say('takes')}: {' '.join(params)}\n"
            f"  {say('gives')}: {' '.join(map(named, result_fields(method)))}"
        )

    return "\n".join(map(entry, METHODS))


def _parameters(expressions: Sequence[str], edition: Edition) -> str:
    histories = {**amendable(), **amended_rules([], {}, edition)[0].parameters.histories}
    rows = [
        (
            key,
            write_value(list(d.value) if isinstance(d.value, tuple) else d.value)
            if d.value is not None
            else "",
            unit_of(parts_of(key)[1]),
            "" if d.start == datetime.date.min else d.start,
            d.clause,
            meanings()[parts_of(key)[1]],
            allowed(key),
        )
        for key in sorted(select_parameters(expressions))
        for d in histories[key]
        # The parameters of other conventions would swamp the whole list.
        if expressions or d.value is not None
    ]
    table = _table(
        ["Parameter", "Value", "Unit", "From", "Clause", "Meaning", "Allowed"], spoken().cells(rows)
    )
    note = "With --select, one that has no value belongs to another convention."
    return f"{table}\n\n{spoken().text(note)}"


def _changes() -> str:
    def entry(edition: str, change: Amendment) -> str:
        values = [f"{key} = {write_value(dated.value)}" for key, dated in change.values.items()]
        lines = [
            f"{spoken().value(str(change.effective))}  {spoken().text(change.title)}",
            *([f"{change.name}, {when(change)}, in the edition {edition}"] if edition else []),
            *values,
            f"Source: {change.source}",
            f"How sure: {change.certainty}",
            f"Last checked: {change.checked}",
        ]
        return "\n    ".join([lines[0], *map(spoken().text, lines[1:])])

    return "\n\n".join(entry(*each) for each in timeline())


def _steps() -> str:
    code = spoken().code
    rows = [
        (f"{word} {text}", subject)
        for keyword, word in steps.KEYWORDS[code].items()
        for subject, text in (steps.vocabulary(keyword, code) if keyword != "and" else {}).items()
    ]
    return _table(["Step", "Subject"], rows)


def _adapters() -> str:
    return _table(
        ["Name", "Object"], [("reference", spoken().text("built in")), *sorted(installed().items())]
    )


_OF_CASES: dict[str, Callable[[Sequence[Case | Invariant], bool], str]] = {
    "clauses": _clauses,
    "cases": _cases,
    "readings": _readings,
}
_FIXED = {"methods": _methods, "changes": _changes, "steps": _steps, "adapters": _adapters}
SELECTABLE = (*_OF_CASES, "parameters")
