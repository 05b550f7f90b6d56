"""Makes a case of a request: the reference's answer, under the clause of its nearest model."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import partial

from b3_adapters.protocol.errors import ProtocolError, Refused
from b3_adapters.reference import Reference
from b3_conformance.model.cases import ANY_REASON, Case, Expectation
from b3_conformance.model.levels import NO_TRAITS, Traits
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import COVER
from b3_conformance.suite.open_points import bound_part
from b3_conformance.topics.random_choices import Params
from b3_conformance.topics.realism import is_a_good_start
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Rules, Working
from b3_reference.readings import READINGS

_Shape = frozenset[str]


class Models:
    """The written cases, which say what may be generated and to which clause it belongs."""

    def __init__(self, written: Iterable[Case]) -> None:
        self._shapes: dict[tuple[str, str], dict[tuple[_Shape, str], Case]] = defaultdict(dict)
        self._nearest: dict[object, Case] = {}
        self._sizes: Counter[tuple[str, str]] = Counter()
        self._written: dict[tuple[str, str], list[Case]] = defaultdict(list)
        for case in written:
            self._written[case.target].append(case)
            self._sizes[case.method, case.clause] += not case.file.endswith(COVER)
            shape = _shape([*case.params, *case.assumes], case.expected)
            self._shapes[case.target].setdefault((shape, case.clause), case)

    @property
    def targets(self) -> list[tuple[str, str]]:
        """Each method with each of its contracts, or with "" if it takes none."""
        return sorted(self._shapes)

    def clause(self, method: str, contract: str) -> str:
        """One of those that the method and contract belong to; all are of one family."""
        return next(iter(self._shapes[method, contract].values())).clause

    def starts(self, method: str, contract: str, without: Traits = NO_TRAITS) -> list[Params]:
        """The written requests from which others may stray."""
        found: dict[str, Params] = {}
        for case in self._written[method, contract]:
            if case.source != "published" and not case.traits & without:
                found[repr(case.params)] = case.params
        return [params for params in found.values() if is_a_good_start(method, params)]

    def case(
        self,
        case_id: str,
        method: str,
        params: Params,
        rules: Rules,
        consulted: tuple[Expectation, Working] | None = None,
    ) -> Case | None:
        """None if the text leaves the whole answer open."""
        expected, working = consulted or consult(method, params, rules)
        expected = bound_part(method, params, expected, rules)
        if not expected.result and not expected.refusal:
            return None
        # Holidays have a clause of their own in every annex, and only those that tell go there.
        named = {
            name
            for name in params
            if name != HOLIDAYS or _holidays_tell(method, params, expected, rules)
        }
        target, shape = (
            (method, params.get("contract", "")),
            _shape([*named, *working.readings], expected),
        )
        key = (target, shape, *working.clauses)
        if key not in self._nearest:
            shapes = self._shapes[target]
            distance = partial(self._distance, method, shape, working.clauses)
            self._nearest[key] = shapes[min(shapes, key=distance)]
        return Case(
            id=case_id,
            clause=self._nearest[key].clause,
            title=f"A generated request for {method}",
            method=method,
            params=params,
            expected=Expectation(refusal=ANY_REASON) if expected.refusal else expected,
            source="generated",
            assumes=working.readings,
        )

    def well_formed_case(self, method: str, params: Params, rules: Rules) -> Case | None:
        """For a request that was made under other rules. None if these take it for malformed."""
        with suppress(ProtocolError):
            return self.case("", method, params, rules)
        return None

    def _distance(
        self, method: str, shape: _Shape, cited: list[str], other: tuple[_Shape, str]
    ) -> int:
        """A method's main clause, the one with most cases, wins unless another fits far better."""
        apart, clause = shape ^ other[0], other[1]
        weight = self._sizes[method, clause].bit_length() + 3 * (clause in cited)
        weight += 2 * len(shape & other[0] & READINGS.keys())
        return len(apart) + 100 * (HOLIDAYS in apart) - weight


def _holidays_tell(method: str, params: Params, expected: Expectation, rules: Rules) -> bool:
    try:
        plain = Reference(rules)(method, params | {HOLIDAYS: None})
    except Refused as refusal:
        return bool(refusal.data["reason"] != expected.refusal)
    return bool(expected.refusal) or any(plain.get(n) != v for n, v in expected.result.items())


def _shape(inputs: Iterable[str], expected: Expectation) -> _Shape:
    return frozenset([*inputs, *expected.result, expected.refusal or ""])
