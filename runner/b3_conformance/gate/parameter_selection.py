"""Chooses parameters by name, subject, circular, annex, clause or a method that reads them."""

import fnmatch
from collections.abc import Sequence

from b3_adapters.protocol.validation import suggestion
from b3_conformance.amendments.parameter_values import amendable, parts_of
from b3_conformance.gate.selection import clause_labels
from b3_conformance.gate.selection_syntax import Reader
from b3_conformance.gate.telling_cases import readers
from b3_conformance.support.errors import CannotRun


def select_parameters(expressions: Sequence[str]) -> set[str]:
    if not expressions:
        return set(amendable())
    labelled = {(key, ""): _labels(key) for key in amendable()}
    known = set[str]().union(*labelled.values())

    def matching(word: str) -> set[tuple[str, str]]:
        if not (words := set(fnmatch.filter(known, word))):
            raise CannotRun(f'"{word[:200]}" selects no parameter{suggestion(word, sorted(known))}')
        return {key for key, its in labelled.items() if its & words}

    alternatives = (Reader(each, set(labelled), matching).alternatives() for each in expressions)
    return {key for each in alternatives for _, found in each for key, _ in found}


def _labels(key: str) -> set[str]:
    methods = {method for method, _ in readers().get(key, ())}
    words = {key, *parts_of(key), *methods, *(method.partition(".")[0] for method in methods)}
    return {*map(str.lower, words)}.union(*(clause_labels(d.clause) for d in amendable()[key]))
