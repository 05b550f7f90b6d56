"""What a run leaves out, and what its answers would earn although it failed."""

from collections.abc import Collection, Iterable, Mapping

from b3_conformance.gate.profiles import members, profiles_of
from b3_conformance.gate.selection import Item
from b3_conformance.model.cases import Case
from b3_conformance.model.levels import LEFT_OUT, TRAITS, Level, Traits
from b3_conformance.model.registers import AREAS
from b3_conformance.model.results import LeftOut


def left_out(asked: Collection[str], level: Level, without: Traits) -> LeftOut:
    """`asked` has the ids of the cases in scope."""
    found = LeftOut(traits=[trait for trait in TRAITS if trait in without])
    for area in AREAS:
        cases = (i for i in members(level)[area] if isinstance(i, Case) and not i.traits & without)
        within = {case.id in asked for case in cases}
        if False in within:
            (found.parts_of if True in within else found.areas).append(area)
    return found


def would_earn(
    asked: Collection[str], lapses: Mapping[Level, Iterable[Item]]
) -> dict[Level, list[str]]:
    """The widest profiles of each level whose cases were all asked, and in which none lapsed."""
    earned: dict[Level, list[str]] = {}
    covered: set[str] = set()
    for level in (each for each in LEFT_OUT if each in lapses):
        lost = {profile for item in lapses[level] for profile in profiles_of(item)}
        cases = {
            profile: {item.id for item in items if isinstance(item, Case)}
            for profile, items in members(level).items()
            if profile not in lost
        }
        for profile in sorted(cases, key=lambda name: (name not in AREAS, -len(cases[name]))):
            if not cases[profile] <= covered and all(each in asked for each in cases[profile]):
                earned.setdefault(level, []).append(profile)
                covered |= cases[profile]
    return earned
