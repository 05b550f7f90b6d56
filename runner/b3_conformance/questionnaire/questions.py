"""All that `certify` would ask, as tables: one for each method, and one of market series."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import msgspec

from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_adapters.protocol.methods import METHODS
from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Request
from b3_adapters.transports.in_process import InProcess
from b3_conformance.gate.invariant_runs import run_invariant
from b3_conformance.gate.planning import Plan, make_plan
from b3_conformance.model.cases import CHANGE
from b3_conformance.model.levels import Edition, Level
from b3_conformance.model.settings import Settings
from b3_conformance.support import progress

ID, REFUSAL, SERIES = "id", "refusal", "series"
SEEDS = 10**10
"""A spreadsheet shows a longer number with an exponent."""
SERIES_COLUMNS = (SERIES, "date", "value")


class Scope(NamedTuple):
    """What settles the questions, given the suite."""

    profiles: Sequence[str]
    level: Level
    seed: int
    edition: Edition = "issued"
    amend: Sequence[str] = ()
    """With no profile, the questions are only those that test these amendments."""

    def plan(self, given: Settings | None = None) -> Plan:
        return make_plan(self.settings(given or Settings()), self.profiles)

    def settings(self, given: Settings) -> Settings:
        own = Settings(level=self.level, seed=self.seed, edition=self.edition)
        names = ("level", "seed", "examples", "edition")
        settings = msgspec.structs.replace(given, **{name: getattr(own, name) for name in names})
        settings.amend = given.amend or list(self.amend)
        if not self.profiles:
            settings.select, settings.fuzz = [f"{CHANGE}*"], 0
        return settings


@dataclass
class Sheet:
    method: str
    rows: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The inputs of each question by its id, with a series as its name."""

    @property
    def inputs(self) -> list[Field]:
        """Those that some question gives."""
        given = set().union(*self.rows.values())
        return [each for each in param_fields(self.method).values() if each.name in given]

    @property
    def results(self) -> dict[str, Field]:
        """By column. One that has the name of an input is told from it."""
        inputs = param_fields(self.method)
        fields = result_fields(self.method).items()
        return {f"result_{name}" if name in inputs else name: each for name, each in fields}

    @property
    def columns(self) -> list[str]:
        return [ID, *(each.name for each in self.inputs), *self.results, REFUSAL]


@dataclass
class Questions:
    scope: Scope
    sheets: dict[str, Sheet] = field(default_factory=dict)
    series: dict[str, dict[str, str]] = field(default_factory=dict)
    _ids: dict[bytes, str] = field(default_factory=dict)
    _series_names: dict[bytes, str] = field(default_factory=dict)

    def id_of(self, request: Request) -> str | None:
        return self._ids.get(msgspec.json.encode(request))

    def add(self, row_id: str, request: Request) -> None:
        """A question that several cases ask stands once, with the id of the first."""
        if self._ids.setdefault(msgspec.json.encode(request), row_id) != row_id:
            return
        fields = param_fields(request.method)
        self.sheets.setdefault(request.method, Sheet(request.method)).rows[row_id] = {
            name: self._series_name(value) if fields[name].container == "series" else value
            for name, value in request.params.items()
        }

    def _series_name(self, values: dict[str, str]) -> str:
        name = self._series_names.setdefault(
            msgspec.json.encode(values), f"s{len(self.series) + 1}"
        )
        self.series[name] = values
        return name

    def series_rows(self) -> Iterator[tuple[str, str, str]]:
        return ((name, *row) for name, values in self.series.items() for row in values.items())


def questions_of(scope: Scope, plan: Plan) -> Questions:
    """`plan` is that of the whole scope."""
    questions = Questions(scope)
    for case in (*plan.cases, *plan.probes):
        questions.add(case.id, case.request)
    # The reference shows whether an invariant needs more examples to meet its precondition.
    with (
        InProcess(Reference(plan.rules)) as reference,
        progress.phase("Invariants", len(plan.invariants)) as advance,
    ):
        for invariant in plan.invariants:
            examples = run_invariant(invariant, reference, plan.rules, plan.draw).examples
            for number, example in enumerate(examples, 1):
                for letter, each in zip("abcdefghijklmnopqrstuvwxyz", example, strict=False):
                    request = Request(each.method, each.params, each.today)
                    questions.add(f"{invariant.id}-{number}{letter}", request)
            advance(1)
    questions.sheets = {m: questions.sheets[m] for m in METHODS if m in questions.sheets}
    return questions
