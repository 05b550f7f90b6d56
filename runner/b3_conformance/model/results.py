"""What a run found. It is stored as `results.json`, from which every other report is made."""

import datetime
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal

import msgspec
from msgspec import Struct

from b3_adapters.specs import ANSWERS
from b3_adapters.transports.connection import Exchange, Reply
from b3_conformance.model.cases import Expectation
from b3_conformance.model.judging import Outcome
from b3_conformance.model.levels import Edition, Level
from b3_conformance.support import files
from b3_conformance.support.escaping import Shell

FORMAT = 1
OUTCOMES: tuple[Outcome, ...] = (
    "failed",
    "error",
    "not-run",
    "unsupported",
    "waived",
    "passed",
    "other-reading",
)
"""Gravest first."""


class CaseResult(Struct, kw_only=True, omit_defaults=True):
    id: str
    clause: str
    outcome: Outcome
    kind: Literal["scenario", "invariant", "generated"] = "scenario"
    title: str = ""
    method: str = ""
    params: dict[str, Any] | None = None
    expected: Expectation | None = None
    got: Reply | None = None
    message: str = ""
    diagnosis: str = ""
    also_fits: list[str] = []
    """Other known mistakes that give the same wrong answer."""
    working: list[str] = []
    explanation: list[str] = []
    """The working in sentences, for a case that did not pass."""
    source: str = ""
    catches: str = ""
    assumes: dict[str, str] = {}
    file: str = ""
    line: int = 0
    examples: int = 0
    """How many examples an invariant tried, or how many fuzzed requests this entry stands for."""
    counterexample: list[Exchange] = []
    scenario: str = ""
    """A fuzzed difference, shrunk and written in Gherkin."""
    waiver: str = ""
    optional: bool = False
    """Whether it may be unsupported in a run that conforms."""


class Followed(Struct):
    option: str
    how: Literal["pinned", "detected", "default"]


class Named(Struct):
    name: str = ""
    version: str = ""


class Suite(Struct):
    version: str = ""
    digest: str = ""


class ProfileVerdict(Struct):
    conforms: bool
    passed: int
    judged: int


class LeftOut(Struct):
    traits: list[str] = []
    areas: list[str] = []
    parts_of: list[str] = []
    """The areas of which only some cases were in scope."""


class Results(Struct, kw_only=True):
    format: int
    conforms: bool = False
    complete: bool = True
    implementation: Named = msgspec.field(default_factory=Named)
    adapter: str = ""
    suite: Suite = msgspec.field(default_factory=Suite)
    started: datetime.datetime | None = None
    seed: int = 0
    selection: list[str] = []
    edition: Edition = "issued"
    level: Level = "full"
    left_out: LeftOut = msgspec.field(default_factory=LeftOut)
    would_earn: dict[Level, list[str]] = {}
    """After a failed run, the profiles in which these answers have no fault."""
    only: str = ""
    shard: str = ""
    fuzz: int = 0
    allow_unsupported: bool = False
    amendments: list[str] = []
    rerun: list[str] = []
    """The command of this run, without its selection."""
    shell: Shell = "posix"
    """For which commands are quoted."""
    readings: dict[str, Followed] = {}
    """Of each, the option of the first family that was found to follow one."""
    families: dict[str, dict[str, Followed]] | msgspec.UnsetType = msgspec.UNSET
    """The readings that each family was probed for. Version 0.1.0 held all families alike."""
    problems: list[str] = []
    """What fails the gate besides its cases."""
    warnings: list[str] = []
    cases: list[CaseResult]
    own_cases: list[CaseResult] = []
    """Those of the firm's own feature files."""

    @property
    def all_cases(self) -> list[CaseResult]:
        return self.cases + self.own_cases

    @property
    def from_a_file(self) -> bool:
        return self.adapter.startswith(ANSWERS)

    @property
    def self_test(self) -> bool:
        return self.adapter == "reference"

    def followed_by(self, family: str) -> dict[str, Followed]:
        return self.readings if self.families is msgspec.UNSET else self.families.get(family, {})

    def blocks(self, case: CaseResult) -> bool:
        """Whether this case keeps the run from conforming."""
        if case.outcome == "unsupported":
            return not (self.allow_unsupported or case.optional)
        return case.outcome in ("failed", "error", "not-run")


def tally(cases: Iterable[CaseResult]) -> Counter[str]:
    return Counter(case.outcome for case in cases)


def gravest(cases: Iterable[CaseResult]) -> Outcome:
    return min((case.outcome for case in cases), key=OUTCOMES.index)


def read_results(path: Path) -> Results:
    path = path / "results.json" if path.is_dir() else path
    return files.read_stored(path, Results, "a results file", FORMAT)
