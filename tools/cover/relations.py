"""How a case's values stand to one another, which no look at one input alone can show."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations, groupby, pairwise, product

from dateutil.relativedelta import relativedelta

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import domain_of
from b3_conformance.model.reference_answers import consult
from b3_conformance.topics.contracts.questions import IN_RATE
from b3_conformance.topics.random_choices import DAY, Date, Dice
from b3_conformance.topics.realism import are_kin
from b3_conformance.topics.request_dates import dates_among
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference.days.abroad import new_york_banks
from b3_reference.rules import STANDARD
from tools.cover.answered import Answered
from tools.cover.telling_inputs import fails

AS_OF = "as_of given"


def crossing(case: Case, answer: Expectation) -> Iterator[str]:
    """The relations that are also to meet each choice of the method."""
    given = dates_among(param_fields(case.method), case.params)
    for (first, a), (second, b) in combinations(given.items(), 2):
        yield f"{first} {'on' if a == b else 'before' if a < b else 'after'} {second}"
    yield from [AS_OF] * ("as_of" in case.params and case.method.startswith("calendar."))
    if HOLIDAYS in case.params:
        usual = consult(case.method, case.params | {HOLIDAYS: None}, STANDARD)[0].result
        moved = (name for name, value in answer.result.items() if usual.get(name, value) != value)
        yield from (f"a holiday that changes {name}" for name in moved)


def of_months(case: Case) -> Iterator[str]:
    day, month = case.params.get("date") or case.params.get("trade_date"), case.params.get("month")
    if not day or not month:
        return
    years = int(month[:4]) - int(day[:4])
    if month[5:] == day[5:7]:
        yield "the same month of a later year" if years > 0 else "in the contract's own month"
    yield from ["a month ten years ahead"] * (years in (10, 11))
    if case.method == "futures.daily_settlement" and "previous_price" not in case.params:
        series = {name: case.params.get(name) for name in ("contract", "month", HOLIDAYS)}
        expiry = consult("contract.dates", series, STANDARD)[0].result.get("expiry")
        yield from ["a trade on the expiry of its month"] * (
            expiry == day and case.target[1] != "ICF"
        )


def holidays_beside(seen: Answered) -> Iterator[str]:
    given = seen.given
    brief = len(given) > 1 and (max(given.values()) - min(given.values())).days < 5
    for (name, day), (step, where) in product(seen.days.items(), ((-1, "before"), (1, "after"))):
        if seen.holidays and STANDARD.business.shift(day, step) in seen.holidays:
            yield f"a holiday just {where} {name}"
            yield from [f"dates close together, and a holiday {where} {name}"] * (
                brief and name in given
            )


def single(seen: Answered) -> Iterator[str]:
    for (first, a), (second, b) in product(seen.given.items(), repeat=2):
        if b.year > a.year and a + relativedelta(years=b.year - a.year) == b:
            kind = "an open" if STANDARD.business.is_open(b) else "a closed"
            yield f"{second} {b.year - a.year} years after {first}, on {kind} day"
    yield from _anniversary_of_the_expiry(seen.case)
    yield from _new_york(list(seen.days.values())) if seen.abroad else ()
    yield from of_numbers(seen.case)


def _anniversary_of_the_expiry(case: Case) -> Iterator[str]:
    """On the expiry itself, a rate future is marked at its face value."""
    if case.method == "futures.daily_settlement" and case.target[1] in IN_RATE:
        day, expiry = (
            case.params["date"],
            Dice.seeded(0).dates(case.target[1], case.params["month"]).expiry,
        )
        yield from ["on an anniversary of the expiry"] * (
            day[5:] == f"{expiry:%m-%d}" and day < str(expiry)
        )


def worked_on(seen: Answered) -> Iterator[str]:
    """The inputs that come back changed: a limit may be held against either value."""
    fields, result = param_fields(seen.case.method), seen.answer.result
    for name, value in seen.case.params.items():
        if name in result and fields[name].kind == "decimal":
            yield from [f"{name} changed on the way"] * (Decimal(value) != Decimal(result[name]))


def past_anniversaries(case: Case) -> Iterator[str]:
    """A limit in years stays where it is, though its day be closed."""
    given = dates_among(param_fields(case.method), case.params)
    for (first, a), (second, b) in product(given.items(), repeat=2):
        limit = a + relativedelta(years=b.year - a.year)
        if a < limit < b <= STANDARD.business.following(limit):
            yield f"{second} just past a closed anniversary of {first}"
        month_ends = (STANDARD.business.shift(day, 1).month != day.month for day in (a, b))
        if a < limit < b and b.month == a.month and all(month_ends):
            yield f"{second} past an anniversary of {first}, both at a month's end"


def as_it_was(case: Case) -> Iterator[str]:
    """A system may check only what has changed."""
    for name in (name for name in case.params if name.startswith("new_")):
        olds = (name.removeprefix("new_"), name.replace("new_", "agreed_"))
        yield from [f"{name} as it was"] * (case.params[name] in map(case.params.get, olds))


def whole_months_apart(case: Case) -> Iterator[str]:
    """A test of the day alone, or of day and month, takes such dates for the same."""
    given = dates_among(param_fields(case.method), case.params)
    if len(given) == 2:
        (first, a), (second, b) = given.items()
        unit = "years" if a.month == b.month else "months"
        yield from [f"{second} whole {unit} from {first}"] * (a != b and a.day == b.day)


def the_wrong_way_round(seen: Answered) -> Iterator[str]:
    """Two measures that would pass, each in the place of the other."""
    case = seen.case
    for one, other in combinations((name for name in case.params if name.endswith("_m")), 2):
        if fails(case, case.params | {one: case.params[other], other: case.params[one]}):
            yield f"{one} and {other} the wrong way round"


def _new_york(days: list[Date]) -> Iterator[str]:
    for day, step in product(days, (0, 1, 2)):
        near = day + DAY * step
        if (near.month, near.day) in ((6, 19), (7, 4), (11, 11)) and near.weekday() > 4:
            yield f"just before a New York holiday on a {near:%A}"
        elif step and near.weekday() < 5 and 2001 < near.year < 2080:
            yield from ["just before a New York holiday"] * (not new_york_banks().is_open(near))


def of_numbers(case: Case) -> Iterator[str]:
    fields, params = param_fields(case.method), case.params
    yield from (f"{n} beyond 32 bits" for n, v in params.items() if type(v) is int and v >= 2**31)
    numbers = [n for n in params if fields[n].kind == "decimal" and not fields[n].container]
    for _, alike in groupby(sorted(numbers), lambda name: name.partition("_")[0]):
        ordered = sorted((Decimal(params[name]), name) for name in alike)
        if len(ordered) == 3 and ordered[0][0] < ordered[1][0] < ordered[2][0]:
            yield f"{ordered[1][1]} between its two neighbours"
    for first, second in combinations(numbers, 2):
        domain = domain_of(*case.target, first)
        if domain and domain.usual and are_kin(*case.target, first, second):
            a, b = Decimal(params[first]), Decimal(params[second])
            unit = Decimal(1).scaleb(-domain.decimals)
            yield from [f"{first} a last decimal from {second}"] * (abs(a - b) == unit)
            if (a < b) != (params[first] < params[second]) and a != b:
                swapped = params | {first: params[second], second: params[first]}
                yield from [f"{first} and {second} in another order as text"] * fails(case, swapped)
            if a == b and params[first] != params[second]:
                yield f"{first} equal to {second}, in other decimals"
            if abs(a - b) * 2000 <= abs(a):
                yield f"{first} {'equal to' if a == b else 'all but'} {second}"


def of_series(case: Case) -> Iterator[str]:
    fields = param_fields(case.method)
    for name, values in case.params.items():
        if fields[name].container == "series":
            days = sorted(values)
            same = [values[a] == values[b] for a, b in pairwise(days)]
            yield from [f"{name} that moves on some days only"] * (0.3 < _share(same) < 0.7)
            levels = [Decimal(values[day]) for day in days]
            leaps = any(a > 2 * b > 0 or b > 2 * a > 0 for a, b in pairwise(levels))
            yield from [f"{name} with a leap"] * leaps
            returns = same.count(False) == 2 and levels[0] == levels[-1]
            yield from [f"{name} that moves and comes back"] * returns
            last, asked = Date.fromisoformat(days[-1]), dates_among(fields, case.params).values()
            earlier = asked and last.year < min(asked).year and (min(asked) - last).days < 45
            yield from [f"{name} ending in the year before"] * bool(earlier)
            stale = asked and last.year < min(asked).year - 1 and (min(asked) - last).days < 400
            yield from [f"{name} ending two years before"] * bool(stale)
            yield from [f"{name} of over a year"] * (260 < len(days) < 1000)
            holidays = days[1:-1] and set(days) & set(case.params.get(HOLIDAYS, ()))
            yield from [f"{name} with a row on the holiday"] * bool(holidays)
        elif fields[name].container == "map":
            yield from [f"{name} with many entries"] * (len(values) > 5)


def _share(flags: list[bool]) -> float:
    return sum(flags) / len(flags) if flags else 0
