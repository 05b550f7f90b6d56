"""Steps that give a series of market data another shape."""

from bisect import bisect
from collections.abc import Callable
from decimal import Decimal

from b3_conformance.topics.random_choices import Date, Params
from b3_conformance.topics.realism import may_have_a_row
from b3_conformance.topics.straying.spot import Spot, Step

_Rows = dict[str, str]
_OVER_A_TERM = ("fees.government_bond", "rates.idi", "options.idi_exercise")


def _a_row_that_counts(spot: Spot, days: list[str]) -> int:
    """On or a little before one of the question's days, or anywhere among them."""
    dice = spot.dice
    if not spot.days:
        return dice.roll(len(days) - 1)
    marks = (spot.days[0], spot.days[-1], dice.choice(spot.days))
    first, last, near = (bisect(days, str(day)) for day in marks)
    found = dice.choice((near - dice.between(1, 4), dice.between(first, last) - 1))
    return min(max(found, 0), len(days) - 1)


def _any_level(spot: Spot, name: str, rows: _Rows) -> _Rows:
    dice = spot.dice
    places = dice.choice((2, dice.domain(name).decimals))
    drawn = dice.series(name, map(Date.fromisoformat, rows), places)
    return {str(day): f"{value:f}" for day, value in drawn.items()}


def _in_steps(spot: Spot, _: str, rows: _Rows) -> _Rows:
    """It moves on some days only."""
    days, run, start = sorted(rows), spot.dice.between(2, 3), spot.dice.roll(2)
    return {day: rows[days[max(n - (n + start) % run, 0)]] for n, day in enumerate(days)}


def _another_value(spot: Spot, name: str, value: str) -> str:
    dice = spot.dice
    if dice.one_in(4):
        return f"{dice.choice(dice.domain(name).landmarks):f}"
    factor = Decimal(dice.choice(("0.97", "1.03", "0.45", "0.8", "1.5", "2.2")))
    places = max(len(value.partition(".")[2]), 2)
    return f"{dice.within(name, round(Decimal(value) * factor, places)):f}"


def _a_leap(spot: Spot, name: str, rows: _Rows) -> _Rows:
    """From a flat level to another, for a day, for a few, or for good."""
    days = sorted(rows)
    start, level = _a_row_that_counts(spot, days), rows[days[0]]
    end = start + spot.dice.choice((1, 1, 1, 2, 3, len(days), len(days)))
    other = _another_value(spot, name, level)
    return {day: other if start <= n < end else level for n, day in enumerate(days)}


def _a_zero(spot: Spot, name: str, rows: _Rows) -> _Rows:
    """Where it could be taken for a gap."""
    days = sorted(rows)
    return {} if spot.dice.domain(name).least else {days[_a_row_that_counts(spot, days)]: "0.00"}


def _reshaping(shape: Callable[[Spot, str, _Rows], _Rows]) -> Step:
    def step(spot: Spot) -> Params:
        if not (names := spot.named("decimal", container="series")):
            return {}
        name = spot.dice.choice(names)
        return {name: spot.params[name] | shape(spot, name, spot.params[name])}

    return step


def _published_or_not(spot: Spot) -> Params:
    """The DI rate of one extraordinary holiday comes or goes."""
    rows = spot.params.get("di_rates_pct")
    days = [str(day) for day in spot.holidays if rows and min(rows) <= str(day) <= max(rows)]
    if not rows or not days:
        return {}
    day = spot.dice.choice(days)
    others = {each: value for each, value in rows.items() if each != day}
    return {"di_rates_pct": others if day in rows else rows | {day: rows[min(rows)]}}


STEPS = (*map(_reshaping, (_any_level, _in_steps, _a_leap, _a_leap, _a_zero)), _published_or_not)


def with_a_gap(spot: Spot) -> Params:
    """One row goes, most often that of a day with no session; or all from there to one end."""
    dice, names = spot.dice, spot.named("decimal", container="series")
    if not names or spot.answer.refusal or not spot.days:
        return {}
    name = dice.choice(names)
    days = sorted(rows := spot.params[name])
    near = (day for day in map(Date.fromisoformat, days) if day <= spot.days[-1])
    idle = [str(d) for d in near if dice.business.is_open(d) and not dice.trading.is_open(d)]
    lost = idle[-1] if idle and dice.roll(1) else days[_a_row_that_counts(spot, days)]
    is_kept = dice.choice((lost.__ne__, lost.__ne__, lost.__gt__, lost.__lt__))
    kept = {day: value for day, value in rows.items() if is_kept(day)}
    return {name: kept} if kept else {}


def refilled(spot: Spot) -> Params:
    """Each series, stretched to the days to which other steps have taken the question."""
    dice, changes = spot.dice, Params()
    for name in spot.named("decimal", container="series") if spot.days else ():
        rows, open_days = spot.params[name], dice.business.without(spot.holidays)
        first, last = open_days.shift(spot.days[0], -2), spot.days[-1]
        if name == "ipca_index" or not rows:
            continue
        if spot.method not in _OVER_A_TERM:
            first = open_days.shift(last if not spot.given else min(spot.given.values()), -6)
            last = min(spot.given.values(), default=last)
        days = (d for d in dice.days_around(first, last, 0) if str(d) not in rows)
        needed = (d for d in days if name == "ipca_pro_rata" or d not in spot.holidays)
        level = rows[min(rows)]
        places = max(len(level.partition(".")[2]), 2)
        lacking = [day for day in needed if may_have_a_row(dice, name, day)]
        added = dice.series_at(name, lacking, Decimal(level), places)
        changes[name] = dict(sorted(({str(d): f"{v:f}" for d, v in added.items()} | rows).items()))
    return changes
