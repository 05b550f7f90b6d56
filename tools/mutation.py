"""What the two mutation runs share."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path

from b3_conformance.generation.fresh import fresh_cases
from b3_conformance.suite.cases import Case
from b3_conformance.suite.features import all_cases
from b3_reference import Rules
from b3_reference.readings import READINGS
from tools import ROOT

REPORT = ROOT / "reports" / "strength.md"
WITNESS_REQUESTS = 30_000


def witnesses() -> list[Case]:
    """Generated cases, under each option in turn. One that a survivor fails shows a real gap."""
    found: list[Case] = []
    for position in (0, 1, -1):
        rules = Rules(readings={name: options[position] for name, options in READINGS.items()})
        found += fresh_cases(all_cases(), WITNESS_REQUESTS // 3, position + 2, rules)
    return found


def explained(kind: str, survivors: Iterable[str]) -> Iterator[tuple[str, str, bool]]:
    """Each survivor with its reason from survivors.toml, and whether it can change an answer."""
    reasons = tomllib.loads(Path(__file__).with_name("survivors.toml").read_text("utf-8"))[kind]
    for survivor in survivors:
        entry = next((e for e in reasons if re.search(e["matches"], survivor)), None)
        if entry is None:
            yield survivor, "Not explained.", True
        else:
            yield survivor, entry["reason"], entry.get("gap", False)


def replace_section(heading: str, body: str) -> None:
    before, found, after = REPORT.read_text("utf-8").partition(f"## {heading}\n")
    assert found, f"{REPORT} has no section {heading}"
    rest = after[after.index("\n## ") :] if "\n## " in after else ""
    REPORT.write_text(f"{before}{found}\n{body}{rest}", "utf-8")
