"""One question put to the reference: its answer, its working and its rules."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from b3_adapters.protocol.errors import ProtocolError, Refused
from b3_adapters.reference import Reference
from b3_conformance.amendments.editions import LaterChanges, warning
from b3_conformance.model.cases import Expectation
from b3_conformance.model.explanations import clauses_applied, explanation
from b3_conformance.model.step_values import write_value
from b3_conformance.reports.language import Language
from b3_conformance.support.errors import CannotRun
from b3_reference import Rules, Working


class Answer(NamedTuple):
    result: dict[str, Any]
    refusal: Refused | None
    working: Working
    notes: list[str]

    @property
    def _given(self) -> Expectation:
        return Expectation(
            self.result, refusal=self.refusal.data["reason"] if self.refusal else None
        )

    @property
    def explanation(self) -> list[str]:
        return explanation(self.working, self._given)

    @property
    def clauses(self) -> list[str]:
        return clauses_applied(self.working, self._given)

    def refused(self) -> str:
        return f"refused as {self.refusal.data['reason']}: {self.refusal}" if self.refusal else ""


def answer(method: str, params: Mapping[str, Any], rules: Rules) -> Answer:
    working, result, refusal = Working(), {}, None
    try:
        result = Reference(rules)(method, params, working)
    except Refused as refused:
        refusal = refused
    except ProtocolError as error:
        raise CannotRun(str(error)) from None
    notes = [warning(change) for change in LaterChanges(rules).altering(method, params)]
    return Answer(result, refusal, working, notes)


def as_json(found: Answer) -> dict[str, Any]:
    working = found.working
    return {
        **({"error": found.refusal.as_json()} if found.refusal else {"result": found.result}),
        "working": list(map(str, working.steps)),
        "explanation": found.explanation,
        "clauses": working.clauses,
        "rules": {clause: Language().rule(clause) for clause in working.clauses},
        "readings": working.readings,
        "tolerance": working.tolerances,
        **({"notes": found.notes} if found.notes else {}),
    }


def as_lines(found: Answer, say: Language) -> Iterator[str]:
    for name, value in found.result.items():
        yield f"{say.field(name) if say.portuguese else name} = {say.value(value)}"
    yield from map(say.text, filter(None, [found.refused(), *found.notes]))
    if steps := found.explanation:
        yield from ("", say("step"), *(f"  {say.sentence(line)}" for line in steps))
    for clause in found.clauses:
        yield from ("", say.clause(clause), f"  {say.rule(clause)}")
    working = found.working
    yield ""
    if working.clauses:
        yield say.exactly("Clauses") + f": {write_value(working.clauses)}"
    if working.readings:
        yield say.exactly("Readings") + f": {write_value(working.readings)}"
    if working.tolerances:
        allowed = {
            say.field(n) if say.portuguese else n: f"{v:f}" for n, v in working.tolerances.items()
        }
        yield say.exactly("Tolerance") + f": {say.value(allowed)}"
