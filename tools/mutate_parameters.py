"""Changes every parameter of the rules in turn, and sees whether a written case notices."""

import datetime
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case
from b3_conformance.model.judging import judge
from b3_conformance.model.reference_answers import consult
from b3_conformance.suite.features import all_cases
from b3_reference import Rules
from b3_reference.days.brazil import Holiday, HolidayList
from b3_reference.parameters import Parameters, published
from b3_reference.readings import leaning_to
from tools.mutation import (
    EACH_OPTION,
    UNEXPLAINED,
    explained,
    replace_section,
    survivor_table,
    witnesses,
)

Mutant = tuple[tuple[str, ...], str, Parameters]
"""The parameters (one empty name for a holiday), what was done, and the rules that result."""
_FOLLOWED: tuple[dict[str, str], ...] = ({}, leaning_to("text"), EACH_OPTION[1])


def mutants() -> Iterator[Mutant]:
    base = published()
    # What a clause gives once for several contracts, as for D11 to D19, is one figure.
    sharing = defaultdict(list)
    for key, history in base.histories.items():
        sharing[key.rpartition(".")[2], history].append(key)
    for (_, history), (key, *others) in sharing.items():
        for position, dated in enumerate(history):
            changes = [dated._replace(value=value) for value in _neighbours(key, dated.value)]
            if dated.start != datetime.date.min:
                days = (Rules().business.shift(dated.start, n) for n in (1, -1))
                changes += [dated._replace(start=day) for day in days]
            for changed in changes:
                what = f"{dated.value} -> {changed.value}"
                if changed.start != dated.start:
                    what = f"from {dated.start} -> {changed.start}"
                mutated = (*history[:position], changed, *history[position + 1 :])
                histories = {**base.histories, **dict.fromkeys((key, *others), mutated)}
                yield (key, *others), f"{key}: {what}", Parameters(histories, base.holidays)
    entries = base.holidays.entries
    for holiday in entries:
        for what, replacements in _holiday_changes(holiday):
            kept = (*(entry for entry in entries if entry is not holiday), *replacements)
            yield ("",), f"{holiday.name}: {what}", Parameters(base.histories, HolidayList(kept))


def _neighbours(key: str, value: Any) -> list[Any]:
    """One step each way, each word that its twins have, or one item less or more."""
    name = key.rpartition(".")[2]
    histories = published().histories
    circular = histories[key][0].clause[:5]
    twins = (
        dated for k, history in histories.items() if k.endswith(f".{name}") for dated in history
    )
    siblings = [d.value for d in twins if d.clause[:5] == circular or isinstance(value, str)]
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int | Decimal):
        step = 1 if isinstance(value, int) else Decimal(1).scaleb(int(value.as_tuple().exponent))
        return [value + step, *([value - step] if value else [])]
    if isinstance(value, datetime.date):
        return [Rules().business.shift(value, n) for n in (1, -1)]
    if isinstance(value, tuple):
        absent = sorted({item for sibling in siblings for item in sibling} - set(value))
        return [
            *(tuple(i for i in value if i != item) for item in value),
            *((*value, a) for a in absent),
        ]
    if ":" in value:
        moment = datetime.datetime.strptime(value, "%H:%M")
        return [f"{moment + datetime.timedelta(minutes=n):%H:%M}" for n in (1, -1)]
    words = {
        "worst_grade": ["4-20", "4-30"],
        "closing_settlement": ["gross"],
        "costs_rate": ["reference"],
    }
    return sorted({*siblings, *words.get(name, ())} - {value, "open"})


def _holiday_changes(holiday: Holiday) -> Iterator[tuple[str, list[Holiday]]]:
    yield "removed", []
    yield "closes the other calendar", [holiday._replace(exchange_only=not holiday.exchange_only)]
    for field, default in (("first_year", 2001), ("last_year", 2099)):
        for year in (
            getattr(holiday, field) + n for n in (1, -1) if getattr(holiday, field) != default
        ):
            yield f"{field} {year}", [holiday._replace(**{field: year})]
    if holiday.except_years:
        yield "no exception", [holiday._replace(except_years=())]
    if holiday.known_from != datetime.date.min:
        for day in (Rules().business.shift(holiday.known_from, n) for n in (1, -1)):
            yield f"known from {day}", [holiday._replace(known_from=day)]


def by_parameter(cases: Sequence[Case]) -> dict[str, list[Case]]:
    users = defaultdict(list)
    for case in cases:
        for key in (
            "",
            *consult(case.method, case.params, Rules(readings=case.assumes))[1].parameters,
        ):
            users[key].append(case)
    return users


def caught(cases: Sequence[Case], parameters: Parameters) -> bool:
    """Under one option a wrong parameter can give the right day, so others are tried too."""

    def passes(case: Case, followed: dict[str, str]) -> bool:
        reference = Reference(Rules(readings=followed | case.assumes, parameters=parameters))
        reply = Reply.of(outcome(reference, case.method, case.params))
        return judge(case.method, case.expected, reply).outcome == "passed"

    return not all(passes(case, followed) for followed in _FOLLOWED for case in cases)


def _noticed(mutant: Mutant, users: dict[str, list[Case]]) -> bool:
    keys, _, parameters = mutant
    return any(caught(users[key], parameters) for key in keys)


def survivors() -> tuple[int, list[Mutant]]:
    users, every = by_parameter(all_cases()), list(mutants())
    return len(every), [mutant for mutant in every if not _noticed(mutant, users)]


def main() -> None:
    total, left = survivors()
    users = by_parameter(witnesses())
    witnessed = [mutant[1] for mutant in left if _noticed(mutant, users)]
    found = list(explained("parameters", [what for _, what, _ in left]))
    open_points = sum(survivor.gap for survivor in found)
    summary = (
        f"`python -m tools.mutate_parameters` makes {total} changes, one at a time. "
        f"The written cases catch {total - len(left)}.\n"
        f"Of the other {len(left)}, {len(left) - open_points} cannot change an answer, and "
        f"{open_points} change only one that the text leaves open.\n\n"
    )
    unexplained = [survivor.text for survivor in found if survivor.reason == UNEXPLAINED]
    if unexplained or witnessed:
        sys.exit("These need a case:\n" + "\n".join(sorted({*unexplained, *witnessed})))
    replace_section("Parameters", summary + survivor_table(found))
    print(summary)


if __name__ == "__main__":
    main()
