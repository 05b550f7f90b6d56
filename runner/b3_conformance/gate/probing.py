"""Finds which option of each reading an implementation follows."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from b3_adapters.protocol.errors import Unsupported
from b3_adapters.transports.connection import Connection, Reply
from b3_conformance.judging import judge
from b3_conformance.results import Followed
from b3_conformance.suite.cases import Case
from b3_reference.readings import READINGS


def ask_cases(connection: Connection, cases: Sequence[Case]) -> Iterator[tuple[Case, Reply]]:
    """Each case with its reply. A method that the adapter does not list is not asked."""
    asked = []
    for case in cases:
        if case.method in connection.description.methods:
            asked.append(case)
        else:
            yield case, unlisted(case.method)
    for position, reply in connection.ask([case.request for case in asked]):
        yield asked[position], reply


def unlisted(method: str) -> Reply:
    return Reply(error=Unsupported(f"describe does not list {method}").as_json())


def detect(answered: Sequence[tuple[Case, Reply]], pins: Mapping[str, str]) -> dict[str, Followed]:
    """The option whose probes pass most often, among those that the adapter supports.

    A tie goes to the earlier option, and no pass at all to the default.
    """
    followed: dict[str, Followed] = {}
    for name, options in READINGS.items():
        if name in pins:
            followed[name] = Followed(pins[name], "pinned")
            continue
        passes: dict[str, list[bool]] = {option: [] for option in options}
        for case, reply in answered:
            if case.probes == name and applies(case, followed):
                outcome = judge(case.method, case.expected, reply).outcome
                if outcome != "unsupported":
                    passes[case.assumes[name]].append(outcome == "passed")
        score = {option: Fraction(sum(seen), len(seen) or 1) for option, seen in passes.items()}
        best = max(options, key=score.__getitem__)
        followed[name] = Followed(best, "detected" if score[best] else "default")
    return followed


def applies(case: Case, followed: Mapping[str, Followed]) -> bool:
    """Whether the case assumes no option other than those followed."""
    return all(followed[n].option == option for n, option in case.assumes.items() if n in followed)
