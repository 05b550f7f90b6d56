"""What the cover demands of a method, as marks, and which of them a case has."""

from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations, islice, product
from typing import NamedTuple, TypeAlias

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case
from b3_conformance.model.domains import siblings_of
from b3_conformance.topics.straying.spot import NO_DATA
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.readings import READINGS
from tools.cover import (
    calendar_marks,
    calendar_slips,
    closed_stretches,
    days,
    idle_inputs,
    landmarks,
    limits,
    look_alikes,
    map_slips,
    relations,
    series_slips,
    telling_inputs,
    variety,
)
from tools.cover.answered import ANSWER, NOTHING, SLIGHT, ZERO, Answered
from tools.cover.roundings import early_roundings, rounding_marks

_Texts: TypeAlias = tuple[set[str], set[str]]
"""Those that each group of contracts must reach, and those that any one of them may."""


_OWN_RULE_FOR_CLOSURES = "futures.final_price"
"""Each of its contracts prices an expiry after a closure in a way of its own."""


class Mark(NamedTuple):
    method: str
    contracts: str
    """Those that share the rule, or "" if one case will do for the whole method."""
    text: str
    place: calendar_slips.Place | None = None


def group_of(case: Case) -> tuple[str, str]:
    return case.method, siblings_of(*case.target)


def under_defaults(cases: Iterable[Case]) -> list[Case]:
    """The cover is counted on these. A row that it adds stands once for each option."""
    return [c for c in cases if all(READINGS[n][0] == option for n, option in c.assumes.items())]


def marks_of(case: Case) -> set[Mark]:
    return marks_and_traits(Answered.of(case))[0]


def marks_and_traits(seen: Answered) -> tuple[set[Mark], list[tuple[bool, Hashable]]]:
    """What the cover demands and this case has, and all that may count for its variety."""
    case, group = seen.case, group_of(seen.case)
    own, shared = set(rounding_marks(case)), set[str]()
    placed, traits = set[Mark](), list[Hashable]()
    if seen.is_mostly_expected:
        own |= set(landmarks.ends(case))
        own |= set(landmarks.telling_ends(case) if not seen.answer.refusal else ())
        own |= {
            f"{end}, with an answer" for end in landmarks.zeros(case) if not seen.answer.refusal
        }
        shared |= {ZERO} & {seen.state}
    if seen.is_mostly_expected and seen.state not in (SLIGHT, ZERO):
        of_state = {ANSWER: _of_an_answer, NOTHING: _of_nothing_to_settle}.get(
            seen.state, _of_a_refusal
        )
        more_own, shared = of_state(seen)
        own |= more_own
        closures, slips = set(calendar_marks.closures(seen)), set(telling_inputs.slips(case))
        shared |= {*_of_limits(seen), *closures, *slips}
        longest = closures & {days.LONGEST_CLOSURE}
        own |= longest if case.method == _OWN_RULE_FOR_CLOSURES else set()
        shared |= _pairs(longest, limits.of_steps(case))
        # A fee across a change of table is usually worked out by other code.
        shared |= _pairs(slips, [limits.TWO_PERIODS] * limits.is_split(seen.working))
        shared |= set(map_slips.slips(case))
        placed = {Mark(case.method, "", *each) for each in calendar_slips.slips(case)}
    if seen.is_mostly_expected:
        simple = (text for text in own | shared if " with " not in text)
        traits = [
            *sorted(simple),
            *sorted(placed),
            *variety.traits(seen),
            *_choices(case),
            seen.state,
        ]
    marks = {Mark(*group, text) for text in own} | {Mark(case.method, "", text) for text in shared}
    return marks | placed, [(seen.state == ANSWER, trait) for trait in traits]


def _pairs(ones: Iterable[str], others: Iterable[str]) -> set[str]:
    return {f"{a} with {b}" for a, b in product(ones, others) if a != b}


def _of_an_answer(seen: Answered) -> _Texts:
    case, answer = seen.case, seen.answer
    choices, sizes = list(_choices(case)), list(landmarks.sizes(case, answer))
    kinds = {*choices, *calendar_marks.kinds_of_day(seen), *calendar_marks.holidays(seen)}
    signs = list(landmarks.signs(case, answer))
    kinds |= {*seen.clauses, *signs}
    months = list(relations.of_months(case))
    crossing = [*relations.crossing(case, answer), *months]
    beside = list(relations.holidays_beside(seen))
    late = [each for each in idle_inputs.spelt_out(case) if "late" in each.split()]

    own = {*kinds, *sizes, *months, *landmarks.widest(case), *idle_inputs.untidiness(case)}
    own |= {*relations.of_series(case), *series_slips.of_values(seen)}
    own |= {f"{a} with {b}" for a, b in combinations(sorted(kinds), 2)}
    own |= _pairs(months, _flags(case))
    own |= set(calendar_marks.either_side(seen))
    own |= _pairs(early_roundings(seen.of_rates), seen.clauses)

    shared = {*crossing, *beside, *relations.single(seen), *idle_inputs.spelt_out(case)}
    shared |= {*calendar_marks.odd_days(seen), *closed_stretches.crossed(case, answer)}
    shared |= {*landmarks.periods(case), *landmarks.extremes_together(case)}
    shared |= {*series_slips.of_length(seen), *landmarks.special_together(seen)}
    shared |= set(landmarks.ladders(seen))
    shared |= {*look_alikes.in_brazil(seen), *look_alikes.in_new_york(seen)}
    shared |= _pairs(beside, {relations.AS_OF} & {*crossing})
    shared |= _pairs(sizes, [*choices, *sizes])
    shared |= _pairs(crossing, [*filter(_is_set, choices), *late])
    telling, beside_them = [*telling_inputs.options(case)], [*signs, *calendar_marks.holidays(seen)]
    shared |= _pairs((f"{name} that tells" for name in telling), beside_them[:2])
    # An input that a date puts aside must stay idle, though it is sent.
    idle = [each for each in choices if each.endswith(" given") and each.split()[0] not in telling]
    dates = (name for name in telling if name in seen.given and seen.pays_otherwise_without(name))
    shared |= _pairs((f"{name} that changes the amount" for name in dates), idle)
    over = list(calendar_marks.over_scheduled_days(seen))
    changes = [each for each in (*crossing, *relations.of_series(case)) if "holiday" in each]
    changes += (each for each in over if " with " in each)
    shared |= {*calendar_marks.changed_steps(seen), *_pairs(calendar_marks.repeats(seen), changes)}
    (own if case.method == _OWN_RULE_FOR_CLOSURES else shared).update(over)
    shared |= set(limits.of_periods(seen))
    return own, shared


def _of_a_refusal(seen: Answered) -> _Texts:
    case, state = seen.case, [seen.state]
    own = {
        *state,
        *_pairs(state, [*calendar_marks.holidays(seen), *landmarks.signs(case, seen.answer)]),
    }
    chosen = filter(_is_set, _choices(case)) if seen.answer.refusal == NO_DATA else _flags(case)
    # A check may be missing from one path only, and each optional input may open a path.
    given = [each for each in _choices(case) if each.endswith(" given")]
    own |= _pairs(state, _flags(case) if landmarks.has_usual_decimals(case) else ())
    if seen.answer.refusal == NO_DATA:  # A spare row must not stand in for the one that is missing.
        given += (each for each in idle_inputs.untidiness(case) if "weekend" in each)
    related = [*relations.past_anniversaries(case), *relations.whole_months_apart(case)]
    related += (*relations.as_it_was(case), *calendar_marks.closed_days(seen))
    return own, _pairs(state, [*chosen, *given, *related, *series_slips.gaps(seen)])


def _of_nothing_to_settle(seen: Answered) -> _Texts:
    case, state, holidays = seen.case, [seen.state], list(calendar_marks.holidays(seen))
    chosen = _pairs(state, filter(_is_set, _choices(case)))
    shared = {*chosen, *_pairs(chosen, holidays[:1]), *idle_inputs.spelt_out(case)}
    shared |= _pairs(state, [*relations.of_numbers(case), *relations.the_wrong_way_round(seen)])
    return _pairs(state, holidays), shared | _pairs(state, landmarks.signs(case, seen.answer))


def _of_limits(seen: Answered) -> Iterator[str]:
    case, widest = seen.case, list(landmarks.widest(seen.case))
    given = [each for each in _choices(case) if each.endswith(" given")]
    beside = [*_flags(case), *islice(calendar_marks.holidays(seen), 1)]
    beside += (each for each in given if "_date" in each)
    beside += relations.worked_on(seen)
    leaps = list(days.leap_years(list(seen.given.values())))
    for name, turn in limits.of_inputs(case, seen.answer):
        text, wide = f"{turn} with {seen.state}", (w for w in widest if w.split()[0] == name)
        yield from (text, *_pairs([text], [*beside, *wide]))
        yield from _pairs([turn], leaps if name in seen.given and not seen.answer.refusal else ())
    yield from (f"{name} {when}" for name, when in limits.of_time(case))
    for row, place in limits.of_fee_tables(seen.working):
        yield from (f"{row} {place}", *_pairs([place], given))


def _flags(case: Case) -> list[str]:
    return [each for each in _choices(case) if each.endswith(" true")]


def _choices(case: Case) -> Iterator[str]:
    for name, field in param_fields(case.method).items():
        value = case.params.get(name, field.default)
        if name in ("contract", "as_of", HOLIDAYS):
            continue
        if field.kind == "boolean" or (field.choices and not field.container):
            yield f"{name} {str(value).lower()}"
        elif not field.required and not _says_nothing(case, name):
            yield f"{name} given" if name in case.params else f"{name} left out"


def _says_nothing(case: Case, name: str) -> bool:
    """A quantity of zero, or a new value that repeats the old."""
    old, value = name.removeprefix("new_"), case.params.get(name)
    return value == 0 or (old != name and value is not None and value == case.params.get(old))


def _is_set(choice: str) -> bool:
    return not choice.endswith((" given", " left out", " false", " none"))
