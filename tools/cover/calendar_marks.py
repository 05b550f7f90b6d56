"""What a case reaches among the odd days and the extraordinary holidays."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise, product

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.reference_answers import consult
from b3_conformance.topics.random_choices import DAY, Date
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.rules import STANDARD
from tools.cover import days
from tools.cover.answered import Answered

_A_SHORT_LIST = 16


_MOSTLY_ABOUT_DAYS = (
    *("calendar.count", "calendar.shift", "fees.", "lending.dates", "lending.remuneration"),
    *("lending.reference_price", "lending.early_settlement", "futures.daily_settlement"),
)


_BUSINESS, _TRADING = STANDARD.business, STANDARD.trading


def closures(seen: Answered) -> Iterator[str]:
    runs, listed = seen.telling_runs, seen.holidays
    yield from (shape for run in runs for shape in days.shapes(run))
    for name, after in days.distances(runs[-1], seen.days) if len(runs) > 2 else ():
        if name not in seen.given and after > 0 and all(seen.moves(run, name) for run in runs):
            yield f"{name} moved by three closures" + " to the day after the last" * (after == 1)
    if len(set(listed)) > _A_SHORT_LIST and runs:
        ordered = sorted(set(listed))
        for text, lost in (
            ("the last of many holidays tells", ordered[_A_SHORT_LIST:]),
            ("the first of many holidays tells", ordered[:-_A_SHORT_LIST]),
        ):
            yield from [text] * seen.fails_without(lost)
    apart = (a for n, a in enumerate(listed) if a in listed[n + 2 :] and a != listed[n + 1])
    if any(day in run for day in apart for run in runs):
        yield "a holiday that tells, named again further on"


def repeats(seen: Answered) -> Iterator[str]:
    twice = seen.telling_runs and min(Counter(seen.holidays).values()) > 1
    yield from ["every holiday named twice"] * bool(twice)


def over_scheduled_days(seen: Answered) -> Iterator[str]:
    """How a closure lies over a day that the rule finds before it looks at holidays."""
    fields, params = param_fields(seen.case.method), seen.case.params
    series = [rows for name, rows in params.items() if fields[name].container == "series"]
    for run, (label, day) in product(seen.telling_runs, seen.on_the_way.items()):
        if len(run) > 1 and not label.startswith("second") and run[0] <= day <= run[-1]:
            if day == run[0]:
                text = f"a closure from the {label}"
            else:
                text = (
                    f"a closure up to the {label}"
                    if day == run[-1]
                    else f"a closure over the {label}"
                )
            yield text
            published = any(all(Decimal(rows.get(str(d), 0)) > 1 for d in run) for rows in series)
            yield from [f"{text} with a row for each day"] * published


def either_side(seen: Answered) -> Iterator[str]:
    """Two closures, though no session parts them."""
    for first, second in pairwise(days.runs(seen.holidays)):
        if _TRADING.shift(first[-1], 1) == second[0] and second in seen.telling_runs:
            # The last date is the one that a closure moves; the others follow from it.
            name = max(seen.days, key=seen.days.__getitem__, default=None)
            if name and name not in seen.given and seen.moves(second, name):
                text = "closures on either side of a day with no session"
                yield text if seen.moves(first, name) else f"{text}, of which the second tells"


def changed_steps(seen: Answered) -> Iterator[str]:
    """A holiday may change which parts of the rule apply, and not only what they count."""
    if seen.telling_runs:
        plain, working = consult(seen.case.method, seen.case.params | {HOLIDAYS: None}, STANDARD)
        then, now = (Counter(line.text for line in w.account) for w in (working, seen.working))
        yield from ["a holiday that spares a step"] * bool(plain.result and then - now)


def kinds_of_day(seen: Answered) -> Iterator[str]:
    given = seen.given
    yield from (f"{n} on a closed day" for n, day in given.items() if not _BUSINESS.is_open(day))
    yield from (f"{n} on an extraordinary holiday" for n in given if given[n] in seen.holidays)
    dates = (given or seen.days).values()
    if any(_is_holiday(day + DAY * step) for day in dates for step in (-3, -2, -1, 1, 2, 3)):
        yield "an ordinary holiday near"


def closed_days(seen: Answered) -> Iterator[str]:
    """Of an order that is refused for its day. The year's last Dia Útil has three dates."""
    if seen.answer.refusal == "not-a-trading-day":
        day = seen.given["date"]
        which = f", {day:%m-%d}" * (_BUSINESS.is_open(day) and day.month == 12)
        for name, place in days.odd_places({"date": day}, abroad=False):
            yield from [f"{name} {place}{which}"] * place.startswith("on ")


def _is_holiday(day: Date) -> bool:
    return 2000 < day.year < 2100 and day.weekday() < 5 and not _TRADING.is_open(day)


def holidays(seen: Answered) -> Iterator[str]:
    if seen.telling_runs or (seen.holidays and seen.fails_without(seen.holidays)):
        yield "a holiday that tells"
        yield from ["several holidays"] * (len(set(seen.holidays)) > 2)


def odd_days(seen: Answered) -> Iterator[str]:
    """Each date by each odd day, in a method that is mostly about days; any date, in another."""
    yield from days.spans(list(seen.days.values()))
    each_date = seen.case.method.startswith(_MOSTLY_ABOUT_DAYS)
    for name, place in days.odd_places(seen.days, seen.abroad):
        closes = place.startswith("on ") or not place.endswith(("Paulo", "February"))
        if (each_date and closes) or place.endswith("Carnival"):
            yield f"{name} {place}" if each_date else place
