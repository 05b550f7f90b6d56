"""Makes a failing generated case as plain as it can be while it still fails."""

from collections.abc import Callable, Iterator
from typing import Any

from b3_adapters.protocol.fields import Field, param_fields
from b3_conformance.model.cases import Case
from b3_conformance.model.domains import outside_domains
from b3_conformance.suite.generated_cases import twin_of
from b3_conformance.suite.models import Models
from b3_conformance.topics.random_choices import Params
from b3_reference import Rules

MAX_ATTEMPTS = 200


def shrink(case: Case, models: Models, rules: Rules, fails: Callable[[Case], bool]) -> Case:
    attempts = 0
    while True:
        for params in _simpler(case.method, case.params):
            attempts += 1
            if attempts > MAX_ATTEMPTS:
                return case
            if any(outside_domains(case.method, params)):
                continue
            candidate = twin_of(case, params, models, rules)
            # Removing an input can turn an answer into a refusal, which is another question.
            if (
                candidate
                and candidate.expected.refusal == case.expected.refusal
                and fails(candidate)
            ):
                case = candidate
                break
        else:
            return case


def _simpler(method: str, params: Params) -> Iterator[Params]:
    for name, value in params.items():
        field = param_fields(method)[name]
        if not field.required:
            yield {other: kept for other, kept in params.items() if other != name}
        for simpler in _simpler_values(field, value):
            if simpler and simpler != value:
                yield {**params, name: simpler}


def _simpler_values(field: Field, value: Any) -> Iterator[Any]:
    if field.container == "list":
        yield from (sorted(set(value)), value[1:], value[:-1])
    elif field.container == "series":
        items, half = list(value.items()), len(value) // 2
        yield from map(dict, (items[:half], items[half:], items[1:], items[:-1]))
    elif field.kind == "integer" and not field.container:
        yield from (1, value // 10, value // 2)
    elif field.kind == "decimal" and not field.container and "." in value:
        yield from (value.partition(".")[0], value[:-1].removesuffix("."))
