"""What the two mutation runs share."""

import re
import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from b3_conformance.model.cases import Case
from b3_conformance.model.held_readings import Held
from b3_conformance.suite.features import all_cases
from b3_conformance.suite.generated_cases import fresh_cases, shares
from b3_reference import Rules
from b3_reference.readings import READINGS
from tools import ROOT
from tools.generated import markdown_table

REPORT = ROOT / "reports" / "strength.md"
WITNESS_REQUESTS = 30_000
EACH_OPTION = [{name: options[n] for name, options in READINGS.items()} for n in (0, 1, -1)]
UNEXPLAINED = "Not explained."


class Survivor(NamedTuple):
    text: str
    reason: str
    gap: bool
    """Whether it can change an answer."""


def witnesses() -> list[Case]:
    """Generated cases, under each option in turn. One that a survivor fails shows a real gap."""
    found: list[Case] = []
    for seed, readings in enumerate(EACH_OPTION):
        found += fresh_cases(
            all_cases(), shares(all_cases(), WITNESS_REQUESTS // 3), seed, Held(Rules(), readings)
        )
    return found


def explained(kind: str, survivors: Iterable[str]) -> Iterator[Survivor]:
    """Each survivor with its reason from survivors.toml."""
    reasons = tomllib.loads(Path(__file__).with_name("survivors.toml").read_text("utf-8"))[kind]
    for text in survivors:
        entry = next((e for e in reasons if re.search(e["matches"], text)), None)
        if entry is None:
            yield Survivor(text, UNEXPLAINED, gap=True)
        else:
            yield Survivor(text, entry["reason"], entry.get("gap", False))


def survivor_table(survivors: Iterable[Survivor]) -> str:
    places: dict[tuple[bool, str], Counter[str]] = defaultdict(Counter)
    for text, reason, gap in survivors:
        places[gap, reason][text.partition(":")[0].strip()] += 1
    rows = (
        (
            "yes" if gap else "no",
            reason,
            found.total(),
            ", ".join(f"`{place}` {count}" for place, count in found.items()),
        )
        for (gap, reason), found in sorted(places.items(), key=lambda e: (-e[0][0], -e[1].total()))
    )
    return markdown_table(("Can change an answer", "Why it survives", "Count", "Where"), rows)


def replace_section(heading: str, body: str) -> None:
    before, found, after = REPORT.read_text("utf-8").partition(f"## {heading}\n")
    assert found, f"{REPORT} has no section {heading}"
    rest = after[after.index("\n## ") :] if "\n## " in after else ""
    REPORT.write_text(f"{before}{found}\n{body}{rest}", "utf-8")
