"""Amends every parameter in turn, and puts each near miss, and the right system, to `diff`."""

import datetime
import random
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from pathlib import Path
from typing import Any

import msgspec

from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import Handler
from b3_adapters.transports.in_process import InProcess
from b3_conformance.amendments.before_and_after import Change
from b3_conformance.amendments.editions import amended_rules
from b3_conformance.amendments.near_misses import NearMiss
from b3_conformance.amendments.parameter_values import amendable, words_of
from b3_conformance.gate.telling_cases import PATIENCE, search
from b3_conformance.impact.change_cases import ChangeCases
from b3_conformance.impact.readiness import Readiness, readiness
from b3_conformance.model.settings import Settings
from b3_conformance.support.errors import CannotRun
from b3_reference import Rules

KEYS = [key for key, history in amendable().items() if history[-1].value is not None]
_FIRST_DAY = datetime.date(2027, 1, 1)
_SECOND_LOOK = 3


def other_values(key: str) -> Iterator[Any]:
    old = amendable()[key][-1].value
    if isinstance(old, bool):
        yield not old
    elif isinstance(old, int):
        yield from (old + 1, old - 1)
    elif isinstance(old, Decimal):
        yield from (old * 2, old + 1) if "tick" in key else (old + (old / 10 or 1), old * 9 / 10)
    elif isinstance(old, datetime.date):
        yield datetime.date(2029, 1, 2)
    elif isinstance(old, tuple):
        yield (
            old[:-1]
            if len(old) > 1
            else (*old, *{"sell": ["buy"], "borrower": ["lender"]}.get(old[0], ["unit"]))
        )
    else:
        yield from (word for word in words_of(key) or ["17:30", "4-30"] if word != old)


def changes_of(key: str, seed: int) -> Iterator[Change]:
    """To each other value that needs no further parameter, from a random day."""
    effective = _FIRST_DAY + datetime.timedelta(random.Random(f"{key} {seed}").randrange(365))
    for value in other_values(key):
        plain = isinstance(value, Decimal | datetime.date)
        text = f"{value}" if plain else msgspec.json.encode(value).decode()
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "change.toml")
            path.write_text(
                f'source = "A trial"\neffective = {effective}\n[parameters]\n{key} = {text}'
            )
            try:
                change = Change.of(*amended_rules([str(path)], {}))
            except CannotRun:
                continue
        yield change


def system_with(miss: NearMiss, otherwise: Rules) -> Handler:
    def answer(method: str, params: dict[str, Any]) -> dict[str, Any]:
        return (wrong if miss.reaches(params) else right)(method, params)

    wrong, right = Reference(Rules(parameters=miss.parameters)), Reference(otherwise)
    return answer


def asked(cases: ChangeCases, system: Handler) -> Readiness:
    with InProcess(system) as connection:
        return readiness(cases, connection)


def trial(key: str, seed: int = 0) -> list[tuple[str, str]]:
    """What became of the right system and of each near miss."""
    found = [("needs further parameters", key)]
    # Some values are the old one under another name, so the first that shows is taken.
    for change in changes_of(key, seed):
        cases = ChangeCases(change, Settings())
        standing = asked(cases, Reference(change.after)).standing
        found = [(f"right system: {standing}", key)]
        if standing != "cannot tell":
            break
    if found[0][0].startswith("needs"):
        return found
    passing = []
    for miss in cases.generated.misses:
        verdict = asked(cases, system_with(miss, change.after))
        if verdict.standing == "not ready":
            found.append(("near miss: not ready", str(miss)))
        else:
            passing.append((miss, str(miss) in verdict.untold))
    # Whether the search gave up too soon is judged by a longer one, from another seed.
    effort = _SECOND_LOOK * PATIENCE
    again = search(change, cases.usual, cases.without, effort, [m for m, _ in passing], seed=1)
    for miss, said in passing:
        shown = "no longer search shows it" if miss in again.untold else "A LONGER SEARCH SHOWS IT"
        found.append(
            (f"near miss: passes, {'and is named' if said else 'unnamed'}; {shown}", str(miss))
        )
    return found


if __name__ == "__main__":
    seed, keys = int(sys.argv[1]) if sys.argv[1:] else 0, sys.argv[2:] or KEYS
    counts = Counter[str]()
    with ProcessPoolExecutor() as workers:
        for results in workers.map(trial, keys, [seed] * len(keys)):
            counts.update(outcome for outcome, _ in results)
            for outcome, what in results:
                if "SHOWS" in outcome or outcome.endswith("tell") or "system: not" in outcome:
                    print(f"{outcome}: {what}", flush=True)
    print(f"{len(keys)} parameters", *(f"{n:7,}  {o}" for o, n in sorted(counts.items())), sep="\n")
