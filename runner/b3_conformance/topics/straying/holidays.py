"""Steps that declare extraordinary holidays: anywhere, of any length, and up to the most."""

from collections.abc import Callable, Iterable

from b3_conformance.topics.random_choices import DAY, Date, Params, as_json, odd_days
from b3_conformance.topics.realism import LONGEST_HOLIDAY, needs_a_session
from b3_conformance.topics.straying.dates import moved_whole, year_for
from b3_conformance.topics.straying.spot import Spot, Step
from b3_conformance.topics.untidiness import HOLIDAYS, MOST_HOLIDAYS


def _declared(spot: Spot, days: Iterable[Date]) -> Params:
    """What was dated on one of them is done in the next session."""
    holidays = sorted({*spot.holidays, *days})
    sessions = spot.dice.trading.without(holidays)
    closed = (n for n, day in spot.given.items() if day in holidays and n != "meeting_end")
    moved = {
        n: sessions.following(spot.given[n]) for n in closed if needs_a_session(spot.method, n)
    }
    return moved | _with_their_rates(spot, holidays) | {HOLIDAYS: holidays}


def _with_their_rates(spot: Spot, holidays: list[Date]) -> Params:
    """Half of the time, the DI rate comes out all through the closure."""
    if "di_rates_pct" not in spot.fields or "end_date" in spot.fields or spot.dice.one_in(2):
        return {}
    days = [day for day in holidays if 2001 < day.year < 2079 and spot.dice.business.is_open(day)]
    added = as_json({"rows": spot.dice.series("di_rates_pct", days)})["rows"] if days else {}
    rows = added | spot.params.get("di_rates_pct", {})
    used = spot.method.startswith("options.") or "di_rates_pct" in spot.params
    return {"di_rates_pct": dict(sorted(rows.items()))} if rows and used else {}


def _any_day(spot: Spot) -> Date:
    return spot.dice.business.following(spot.dice.choice(spot.days))


def _run(spot: Spot, first: Date, length: int, stride: int = 1) -> list[Date]:
    return [spot.dice.business.shift(first, n * stride) for n in range(length)]


def _beside_a_day(spot: Spot) -> Params:
    dice = spot.dice
    first = dice.business.shift(_any_day(spot), dice.choice((0, 0, 0, -1, -1, 1, 1, -2, 2, -3, -4)))
    return _declared(spot, _run(spot, first, dice.choice((1, 1, 1, 2, 3))))


def _through_a_day(spot: Spot) -> Params:
    """It starts before the day, and ends on it or after it."""
    dice, before = spot.dice, spot.dice.between(1, 2)
    first = dice.business.shift(_any_day(spot), -before)
    return _declared(spot, _run(spot, first, before + dice.between(1, 2)))


def _a_long_closure(spot: Spot) -> Params:
    """Up to a day or on from it, and perhaps with another after one open day."""
    dice, way = spot.dice, spot.dice.choice((1, -1))
    first = dice.business.shift(_any_day(spot), way * dice.choice((0, 1, 1, 2)))
    days = _run(spot, first, dice.choice((LONGEST_HOLIDAY, dice.between(4, LONGEST_HOLIDAY))), way)
    if dice.one_in(4):
        days += _run(spot, dice.business.shift(days[-1], 2 * way), len(days), way)
    return _declared(spot, days)


def _every_other_day(spot: Spot) -> Params:
    dice = spot.dice
    first = dice.business.shift(_any_day(spot), dice.between(-4, 1))
    return _declared(spot, _run(spot, first, dice.between(2, 4), 2))


def _in_pursuit(spot: Spot) -> Params:
    """Each falls on or just before a day to which the one before has sent a date."""
    dice, days, changes = spot.dice, spot.days, Params()
    for _ in range(dice.between(2, 4)):
        day = dice.business.following(dice.choice((max(days), dice.choice(days))))
        changes |= _declared(spot, [dice.business.shift(day, -dice.choice((0, 0, 1)))])
        earlier, spot = spot.days, spot.at(changes)
        if not (days := [day for day in spot.days if day not in earlier]):
            break
    return changes


def _in_between(spot: Spot) -> Params:
    day = spot.days[0] + DAY * spot.dice.roll((spot.days[-1] - spot.days[0]).days)
    return _declared(spot, [spot.dice.business.following(day)])


def _by_an_odd_day(spot: Spot) -> Params:
    """On an odd day among the question's, or on either side of it."""
    dice, first, last = spot.dice, spot.days[0] - DAY * 5, spot.days[-1] + DAY * 5
    among = [day for day in odd_days(dice.between(first.year, last.year)) if first <= day <= last]
    return _around(spot, _one_of(spot, among)) if among else {}


def _taken_to_an_odd_day(spot: Spot) -> Params:
    """The question goes to where one of its days is just past an odd day with holidays by it."""
    if not spot.given:
        return {}
    dice, plain = spot.dice, spot.at({HOLIDAYS: None}) if spot.holidays else spot
    anchor = dice.choice(plain.days)
    odd = _one_of(spot, odd_days(year_for(plain, anchor)))
    day = dice.trading.shift(odd, dice.choice((-1, 1, 1, 2, 3, 4)))
    if not (moved := moved_whole(plain, anchor, day)):
        return {}
    return moved | _around(plain.at(moved), odd)


def _bridging(spot: Spot) -> Params:
    """From one of its days to an odd one, so that what the closure moves lands there."""
    day = _any_day(spot)
    near = [odd for odd in odd_days(day.year) if 0 < abs((odd - day).days) < 12]
    if not near:
        return {}
    odd = _one_of(spot, near)
    first, end = (day, odd) if day < odd else (odd + DAY, day + DAY)
    return _declared(spot, spot.dice.business.days(first, end))


def _one_of(spot: Spot, odd: list[Date]) -> Date:
    dice = spot.dice
    no_session = [d for d in odd if dice.business.is_open(d) and not dice.trading.is_open(d)]
    return dice.choice(no_session if no_session and dice.one_in(2) else odd)


def _around(spot: Spot, day: Date) -> Params:
    before, after = (spot.dice.business.shift(day, way) for way in (-1, 1))
    ways = ([day], [day], [before], [after], [after], [before, after], [before, after])
    return _declared(spot, spot.dice.choice(ways))


def _a_crowd(spot: Spot) -> Params:
    """As many as a list may have, all before those that matter or all after them."""
    dice, way = spot.dice, spot.dice.choice((1, -1, -1))
    near = spot.holidays or [dice.business.shift(_any_day(spot), dice.between(-1, 1))]
    first = dice.business.shift(max(near) if way > 0 else min(near), way * dice.between(12, 40))
    others = _run(spot, first, MOST_HOLIDAYS - len(near), way * dice.choice((2, 5, 21)))
    return {HOLIDAYS: sorted([*near, *(d for d in others if not dice.is_last_of_its_year(d))])}


def _a_day_off(spot: Spot) -> Params:
    way = spot.dice.choice((1, -1))
    moved = [spot.dice.business.shift(day, way) for day in spot.holidays if 2001 < day.year < 2079]
    return _declared(spot.at({HOLIDAYS: None}), moved) if moved else {}


def _where_allowed(step: Callable[[Spot], Params]) -> Step:
    return lambda spot: step(spot) if spot.dice.with_holidays and spot.days else {}


STEPS = [
    _where_allowed(step)
    for step in (
        *(_beside_a_day, _beside_a_day, _beside_a_day, _a_long_closure, _every_other_day),
        *(_in_pursuit, _in_pursuit, _in_between, _by_an_odd_day, _by_an_odd_day, _a_crowd),
        *(_a_day_off, _through_a_day, _through_a_day, _taken_to_an_odd_day, _taken_to_an_odd_day),
        *(_bridging, _bridging),
    )
]
