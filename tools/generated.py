"""The files that are made from the code and the features. A test keeps them current."""

import inspect
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path

from b3_adapters.protocol import openrpc
from b3_adapters.protocol.errors import REFUSAL_REASONS
from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.protocol.values import Params
from b3_adapters.reference import Reference
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.impact import report
from b3_conformance.impact.assessment import assess
from b3_conformance.impact.book_effect import book_effect
from b3_conformance.impact.change_cases import ChangeCases
from b3_conformance.model import registers
from b3_conformance.model.domains import Domain, domain_of
from b3_conformance.model.settings import Settings
from b3_conformance.suite.features import all_cases
from b3_conformance.tables.request_table import Table, TableOptions
from b3_conformance.topics import catalogue
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_reference.clauses import IMPLEMENTED_BY
from tools import ROOT

_NOTICE = "<!-- Made by `make generated`; do not edit. -->\n"
_BELOW = "<!-- What follows is made by `make generated`; do not edit it. -->\n"


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def generated_files() -> Iterator[tuple[Path, str]]:
    yield openrpc.SCHEMA_FILE, json.dumps(openrpc.document(), indent=1, ensure_ascii=False) + "\n"
    areas = defaultdict(list)
    for method, messages in METHODS.items():
        areas[messages.params.__module__].append(method)
    for module, methods in areas.items():
        yield (
            ROOT / "docs" / "protocol" / f"{module.rpartition('.')[2]}.md",
            _area_page(module, methods),
        )
    reasons = markdown_table(
        ("`data.reason`", "Meaning"), ((f"`{r}`", m) for r, m in REFUSAL_REASONS.items())
    )
    yield ROOT / "docs" / "protocol" / "errors.md", f"{_NOTICE}# Reasons for refusal\n\n{reasons}"
    yield _ending_with(ROOT / "docs" / "readings.md", _readings())
    yield _ending_with(ROOT / "docs" / "glossary.md", _glossary())
    yield ROOT / "reports" / "coverage.md", _coverage()
    yield ROOT / "reports" / "cap-cut-2022.md", _NOTICE + _cap_cut()


def _ending_with(path: Path, content: str) -> tuple[Path, str]:
    return path, f"{path.read_text(encoding='utf-8').partition(_BELOW)[0]}{_BELOW}\n{content}"


def _area_page(module: str, methods: list[str]) -> str:
    title, _, lead = (inspect.getdoc(import_module(module)) or "").partition("\n")
    parts = [
        f"{_NOTICE}# {title.split('. ')[0].rstrip('.')}\n",
        f"{lead.strip()}\n" if lead else "",
    ]
    parts.append(
        "Values, errors and the parameters of every request are in the [overview](README.md).\n"
    )
    for method in methods:
        own = [f for f in param_fields(method).values() if f.name not in Params.__struct_fields__]
        rows = [("Takes", *_field(f), _domains(method, f)) for f in own] + [
            ("Gives", *_field(f), "") for f in result_fields(method).values()
        ]
        case = next(
            c for c in all_cases() if c.method == method and c.expected.result and not c.assumes
        )
        request = {"jsonrpc": "2.0", "id": 1, "method": method, "params": case.params}
        reply = {"jsonrpc": "2.0", "id": 1, "result": Reference()(method, case.params)}
        parts += [
            f"## `{method}`\n\n{inspect.getdoc(METHODS[method].params)}\n",
            "This method is [optional](README.md#optional-parts).\n" * METHODS[method].optional,
            markdown_table(("", "Field", "Kind", "[Domain](README.md#domains)"), rows),
            f"```json\n{json.dumps(request)}\n{json.dumps(reply)}\n```\n",
        ]
    return "\n".join(filter(None, parts))


def _field(field: Field) -> tuple[str, str]:
    kind = ", ".join(f"`{choice}`" for choice in field.choices) or field.kind
    kind = {"": kind, "series": "series"}.get(field.container, f"{field.container} of {kind}")
    default = (
        "" if field.default is None else f"; default `{json.dumps(field.default, default=str)}`"
    )
    return f"`{field.name}`" + ("" if field.required else f" (optional{default})"), kind


def _domains(method: str, field: Field) -> str:
    of_contract = param_fields(method).get("contract")
    users = defaultdict(list)
    for contract in of_contract.choices if of_contract else ("",):
        if domain := domain_of(method, contract, field.name):
            users[_domain(domain, field)].append(
                contract.removesuffix("-call").removesuffix("-put")
            )
    if len(users) == 1:
        return next(iter(users))
    return "<br>".join(f"{', '.join(dict.fromkeys(each))}: {text}" for text, each in users.items())


def _domain(domain: Domain, field: Field) -> str:
    if domain.first:
        width = 7 if field.kind == "month" else 10
        return f"{str(domain.first)[:width]} to {str(domain.last)[:width]}"
    if domain.words:
        return domain.words
    unit = "months" if field.kind == "month" else "days"
    parts = [
        f"{domain.least:,f} to {domain.most:,f}"
        + f" {unit} from `{domain.after}`" * bool(domain.after),
        f"{domain.decimals} decimals" * bool(domain.decimals),
        f"notably {', '.join(f'{each:f}' for each in domain.special)}" * bool(domain.special),
        "rows on closed days" * domain.closed_days,
    ]
    return "; ".join(filter(None, parts))


def _readings() -> str:
    parts = []
    for name, reading in registers.readings().items():
        clauses = sorted({case.clause for case in all_cases() if name in case.assumes})
        options = "".join(f"- `{option}`: {text}\n" for option, text in reading.options.items())
        evidence = f"Evidence: {reading.evidence}\n\n" if reading.evidence else ""
        parts.append(
            f"### `{name}`\n\n{reading.question}\n\n{options}\n"
            f"{evidence}Clauses: {', '.join(clauses)}.\n"
        )
    return "\n".join(parts)


def _glossary() -> str:
    def table(heading: str, entries: dict[str, str]) -> str:
        rows = (
            (f"`{name}`", ", ".join(catalogue.terms_of(terms))) for name, terms in entries.items()
        )
        return f"## {heading}s\n\n{markdown_table((heading, 'Also written as'), rows)}"

    return f"{table('Field', catalogue.FIELDS_PT)}\n{table('Value', catalogue.VALUES_PT)}"


def _coverage() -> str:
    register = registers.clause_register()
    cases = Counter(case.clause for case in all_cases())
    invariants = Counter(invariant.clause for invariant in INVARIANTS)
    counts = [
        (
            sum(bool(cases[clause.id]) for clause in annex.clauses),
            sum(bool(clause.not_testable) for clause in annex.clauses),
            sum(cases[clause.id] for clause in annex.clauses),
            sum(invariants[clause.id] for clause in annex.clauses),
        )
        for annex in register.annexes
    ]
    rows: list[tuple[object, ...]] = [
        (annex.id, annex.title, *found, _untestable(annex))
        for annex, found in zip(register.annexes, counts, strict=True)
    ]
    rows.append(("**Total**", "", *map(sum, zip(*counts, strict=True)), ""))
    headers = (
        "Annex",
        "Subject",
        "Clauses tested",
        "Not testable",
        "Cases",
        "Invariants",
        "Which, and why",
    )
    sources = ", ".join(f"{n} {s}" for s, n in Counter(c.source for c in all_cases()).most_common())
    reasons = markdown_table(
        ("Reason", "Meaning"), ((k, r.text) for k, r in register.reasons.items())
    )
    return (
        f"{_NOTICE}# Coverage\n\nEvery clause is tested, or is not testable for a stated reason.\n"
        "A case that depends on a reading stands once for each option.\n"
        f"Expected values by source: {sources}.\n\n"
        f"{markdown_table(headers, rows)}\n{reasons}\n{_code_of_clauses()}"
    )


def _code_of_clauses() -> str:
    rows = (
        (clause.id, clause.title, ", ".join(f"`{name}`" for name in IMPLEMENTED_BY[clause.id]))
        for clause in registers.clauses().values()
        if not clause.not_testable
    )
    table = markdown_table(("Clause", "Subject", "In `b3_reference`"), rows)
    return f"## The code of each clause\n\n{table}"


def _untestable(annex: registers.Annex) -> str:
    clauses = (clause for clause in annex.clauses if clause.not_testable)
    return ", ".join(f"{c.id.removeprefix(f'{annex.id}.')} ({c.not_testable})" for c in clauses)


def _cap_cut() -> str:
    change = Change.of(*amended_rules(["cap-cut-2022"], {}))
    impact = assess(ChangeCases(change, Settings()))
    impact.book = book_effect(Table(ROOT / "examples" / "loans.csv", TableOptions()), change)
    return report.as_markdown(impact)


if __name__ == "__main__":
    for target, text in generated_files():
        target.write_text(text, encoding="utf-8")
