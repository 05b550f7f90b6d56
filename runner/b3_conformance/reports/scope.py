"""What a report says of a run's level and scope, so that a narrow one cannot pass for wide."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from b3_conformance.model.results import Results
from b3_conformance.reports.language import Language

_PROFILES_NAMED, _LONGEST_ON_A_BADGE = 12, 44


def _narrowing(results: Results, say: Language) -> list[str]:
    return [*map(say.profile, filter(None, [*results.selection, results.only, results.shard]))]


def statement(results: Results, say: Language) -> str:
    narrowing = ", ".join(_narrowing(results, say))
    scope = say("partial", scope=narrowing) if narrowing else say("whole")
    return f"{say(f'edition-{results.edition}')} {say('at-level', level=results.level)} {scope}"


def omissions(results: Results, say: Language) -> str:
    left = results.left_out
    parts = [say(f"trait-{trait}") for trait in left.traits]
    parts += (say("rest-of", area=say.profile(area)) for area in left.parts_of)
    parts += map(say.profile, left.areas)
    return say("left-out", parts="; ".join(parts)) if parts else ""


def on_a_badge(results: Results, say: Language) -> str:
    names = _narrowing(results, say)
    shown = ", ".join(names)
    if len(shown) > _LONGEST_ON_A_BADGE:
        shown = (
            say("some-parts", count=len(names)) if names[1:] else f"{shown[:_LONGEST_ON_A_BADGE]}…"
        )
    scope = say("only", scope=shown) if names else say("all-circulars")
    edition = [say("badge-current")] * (results.edition == "current")
    return ", ".join([scope, say(f"badge-{results.level}"), *edition])


def would_earn(results: Results, say: Language) -> Iterator[str]:
    for level, profiles in results.would_earn.items():
        names = [*map(say.profile, profiles[:_PROFILES_NAMED])]
        names += [say("more-profiles", count=len(profiles) - len(names))] * (
            len(profiles) > len(names)
        )
        yield say("would-earn", level=level, profiles=", ".join(names))


def lacking_fields(results: Results, say: Language) -> Iterator[str]:
    """A sentence for each method whose answers lacked a field that was expected."""
    lacking: dict[str, Counter[str]] = defaultdict(Counter)
    for case in results.all_cases:
        if case.expected and case.got and (result := case.got.result) is not None:
            for name in (each for each in case.expected.result if result.get(each) is None):
                lacking[case.method][name] += 1
    for method, counts in lacking.items():
        fields = (f"{name} ({say('case-count', count=count)})" for name, count in counts.items())
        yield say("lacks", method=method, fields=", ".join(fields))


def notes(results: Results, say: Language) -> list[str]:
    """Those that stand just under the verdict."""
    from_a_file = [say("from-a-file")] * results.from_a_file
    return [*filter(None, [omissions(results, say)]), *from_a_file, *would_earn(results, say)]
