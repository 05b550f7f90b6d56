"""A small fingerprint of each released suite, by which its records are checked ever after."""

import gzip
import hashlib
from collections.abc import Mapping
from pathlib import Path

import msgspec
from msgspec import Struct

from b3_conformance.model.cases import Case
from b3_conformance.model.results import CaseResult, Results, Suite

FOLDER = Path(__file__).with_name("releases")


class Profile(Struct):
    ids: list[str]
    """Its written cases and invariants."""
    methods: list[str]
    """Those of its fresh cases."""
    fresh: int


class Release(Struct):
    version: str
    digest: str
    readings: dict[str, list[str]]
    """The options of each, the default first."""
    cases: dict[str, tuple[str, str]]
    """By id, the `mark` and the family."""
    profiles: dict[str, Profile]
    examples: int
    core_profiles: dict[str, Profile] = {}
    current_only: list[str] = []
    """The cases that only the `current` edition has."""

    def profiles_of(self, results: Results) -> dict[str, Profile]:
        """At their level and in their edition."""
        absent = set(self.current_only if results.edition == "issued" else ())
        profiles = self.core_profiles if results.level == "core" else self.profiles
        return {
            name: Profile([i for i in each.ids if i not in absent], each.methods, each.fresh)
            for name, each in profiles.items()
        }


def mark(case: Case | CaseResult) -> str:
    asked = (case.clause, case.method, case.params, case.expected, case.assumes)
    return hashlib.sha256(msgspec.json.encode(asked, order="sorted")).hexdigest()[:16]


def path_of(version: str) -> Path:
    return FOLDER / f"{version}.json.gz"


def releases() -> Mapping[str, Release]:
    packed = (path.read_bytes() for path in sorted(FOLDER.glob("*.json.gz")))
    found = (msgspec.json.decode(gzip.decompress(each), type=Release) for each in packed)
    return {release.version: release for release in found}


def release_of(suite: Suite) -> Release | None:
    release = releases().get(suite.version)
    return release if release and release.digest == suite.digest else None
