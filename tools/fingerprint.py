"""Writes the fingerprint of this version, which makes it a release. It replaces none."""

import gzip
import sys

import msgspec

from b3_conformance.certification.releases import Profile, Release, mark, path_of
from b3_conformance.gate import result_entries
from b3_conformance.gate.planning import fresh_of_a_profile
from b3_conformance.gate.profiles import members
from b3_conformance.gate.selection import Item
from b3_conformance.model.cases import Case
from b3_conformance.model.judging import Verdict
from b3_conformance.model.levels import LEFT_OUT, Level
from b3_conformance.model.registers import family_of
from b3_conformance.model.settings import Settings
from b3_conformance.suite.digest import suite_digest
from b3_conformance.suite.features import LATER_CHANGES, cases_of_edition, read_cases
from b3_conformance.topics.all_invariants import INVARIANTS
from b3_conformance.topics.invariant import Finding
from b3_reference import __version__
from b3_reference.readings import READINGS


def this_release() -> Release:
    entries = [result_entries.unasked(case, "not-run") for case in cases_of_edition("current")]
    entries += (
        result_entries.of_invariant(each, Finding(Verdict("not-run"), [])) for each in INVARIANTS
    )
    return Release(
        __version__,
        suite_digest(),
        {name: list(options) for name, options in READINGS.items()},
        {entry.id: (mark(entry), family_of(entry.clause)) for entry in entries},
        {name: _profile(items, "full") for name, items in members("full", "current").items()},
        Settings().examples,
        {name: _profile(items, "core") for name, items in members("core", "current").items()},
        [case.id for case in read_cases(LATER_CHANGES)],
    )


def _profile(items: list[Item], level: Level) -> Profile:
    wanted, _ = fresh_of_a_profile([i for i in items if isinstance(i, Case)], LEFT_OUT[level])
    return Profile([item.id for item in items], sorted(wanted), sum(wanted.values()))


if __name__ == "__main__":
    if path_of(__version__).exists():
        sys.exit(f"{__version__} is released; give the suite a new version first")
    path_of(__version__).write_bytes(gzip.compress(msgspec.json.encode(this_release()), mtime=0))
