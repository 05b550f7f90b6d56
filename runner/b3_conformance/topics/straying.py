"""Moves a request off its generator's beaten track, by steps that know nothing of its method.

A generator has its author's taste: a holiday where one is expected to matter, an optional input in
the branch for which it was meant. These steps put together what nobody thought to.
"""

from bisect import bisect
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal

from dateutil.relativedelta import relativedelta

from b3_adapters.protocol.errors import ProtocolError
from b3_adapters.protocol.fields import param_fields, result_fields
from b3_adapters.reference import Reference
from b3_conformance.model.domains import domain_of, outside_domains
from b3_conformance.topics.moving_in_time import moved_to
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params, as_json, odd_days
from b3_conformance.topics.request_dates import MAY_BE_CLOSED, dates_among, is_within
from b3_conformance.topics.untidiness import HOLIDAYS
from b3_reference import Refusal
from b3_reference.months import add_months, day_of

_Another = Callable[[], Params]


def strayed(dice: Dice, params: Params, another: _Another) -> Params:
    """Of a request in JSON, which stays as it is unless the rules answer it before and after."""
    method, answer = dice.subject[0], Reference(dice.rules)
    steps: list[Callable[..., Params]] = [_holiday, _holiday, _date, _date, _month, _month]
    steps += [_close_number, _close_number, _reshaped, _reshaped, _borrowed, _any_choice]
    steps += [_spelt_out, _spelt_out, _beside_an_odd_day, _holiday_by_an_odd_day]
    steps += [_holiday_in_between, _holiday_closed_anyway, _a_zero, _on_an_odd_day]
    rounds = [steps] * (1 + dice.one_in(3))
    if dice.with_holidays and dice.one_in(3):  # Each holiday follows where the last sent a date.
        rounds = [[_beside_an_odd_day], *[[_one_more_holiday]] * dice.choice((1, 1, 2, 3, 4))]
    with suppress(ProtocolError, Refusal):
        result = answer(method, params)
        for steps in rounds:
            days = [*dates_among(param_fields(method), params).values()]
            days += dates_among(result_fields(method), result).values()
            tried = (params | dice.choice(steps)(dice, params, days, another) for _ in range(6))
            changed = (moved for moved in map(as_json, tried) if moved != params)
            moved = next((each for each in changed if _is_realistic(dice, params, each)), None)
            if moved is not None:
                result, params = answer(method, moved), moved
    return params


def _named(dice: Dice, params: Params, kind: str, container: str = "") -> list[str]:
    fields = param_fields(dice.subject[0])
    fitting = (n for n in params if (fields[n].kind, fields[n].container) == (kind, container))
    return [name for name in fitting if name != "as_of" and name not in dice.forced]


def _holiday(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """On or beside any date of the request or of its answer."""
    if not days or params.get(HOLIDAYS):
        return {}
    return {HOLIDAYS: dice.holidays(dice.choice(days), 2, 2, 1, longest=2)}


def _one_more_holiday(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """On or a little before a date, most often the latest."""
    if not days or len(holidays := params.get(HOLIDAYS, [])) > 4:
        return {}
    day = dice.business.following(dice.choice((max(days), dice.choice(days))))
    day = dice.business.shift(day, -dice.choice((0, 0, 1, 2)))
    return {HOLIDAYS: sorted({*holidays, str(day)})}


def _span(params: Params, days: list[Date]) -> list[Date]:
    """From the first to the last of its dates and months."""
    days = [*days, *(day_of(value) for name, value in params.items() if name.endswith("month"))]
    return [min(days), max(days)] if days and not params.get(HOLIDAYS) else []


def _holiday_in_between(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    if not (dice.with_holidays and (span := _span(params, days))):
        return {}
    return {HOLIDAYS: dice.holiday(span[0] + DAY * dice.roll((span[1] - span[0]).days), longest=1)}


def _holiday_closed_anyway(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """Not one with a DI rate, which would say that a rate was published on it."""
    if not (dice.with_holidays and (span := _span(params, days))):
        return {}
    among = (day for day in odd_days(dice.between(span[0].year, span[1].year)) if day.weekday() < 5)
    closed = [day for day in among if span[0] < day < span[1] and not dice.trading.is_open(day)]
    closed = [day for day in closed if str(day) not in params.get("di_rates_pct", ())]
    return {HOLIDAYS: [dice.choice(closed)]} if closed else {}


def _holiday_by_an_odd_day(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """On an odd day among the question's, or on both sides of it if it is closed already."""
    if not days or params.get(HOLIDAYS) or not dice.with_holidays:
        return {}
    first, last = min(days) - DAY * 4, max(days) + DAY * 4
    year = dice.between(first.year, last.year)
    if not (among := [day for day in odd_days(year) if first <= day <= last]):
        return {}
    no_session = [d for d in among if dice.business.is_open(d) and not dice.trading.is_open(d)]
    day = dice.choice(no_session if no_session and dice.one_in(2) else among)
    around = [dice.business.shift(day, step) for step in (-1, 1)]
    return {HOLIDAYS: [day] if dice.business.is_open(day) else around}


def _beside_an_odd_day(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """The whole question, moved so that any date of it or of its answer lies by an odd day."""
    if not days or params.keys() & {"month", "as_of", "meeting_end"}:
        return {}
    anchor = dice.choice(days)
    day = dice.choice(odd_days(anchor.year)) + DAY * dice.choice((-2, -1, -1, 0, 1, 2))
    return moved_to(dice, dice.subject[0], params, dice.trading.following(day), anchor)


def _on_an_odd_day(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    names = [name for name in _named(dice, params, "date") if name in MAY_BE_CLOSED]
    among = (
        [d for d in odd_days(dice.choice(days).year) if min(days) < d < max(days)] if names else []
    )
    return {dice.choice(names): dice.choice(among)} if among else {}


def _date(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """Beside another date of the request or of its answer, or beside an anniversary of one."""
    if not (names := [name for name in _named(dice, params, "date") if name != "meeting_end"]):
        return {}
    name, anchor = dice.choice(names), dice.choice(days)
    years = dice.choice((0, 0, 1, 2)) if name in MAY_BE_CLOSED else 0
    day = anchor + relativedelta(years=years) + DAY * dice.choice((0, 0, -1, 1, -2, 2, -3, 3))
    return {name: day if name in MAY_BE_CLOSED else dice.trading.following(day)}


def _month(dice: Dice, params: Params, *_: object) -> Params:
    """The same month of the next year, where any month that trades will do."""
    free = params.keys() & {"month", "meeting_end"} == {"month"} and dice.domain("month").words
    return {"month": add_months(params["month"], 12)} if free else {}


def _close_number(dice: Dice, params: Params, *_: object) -> Params:
    """Equal to another number of its domain, or all but."""
    names = _named(dice, params, "decimal")
    pairs = [(a, b) for a in names for b in names if a != b and dice.domain(a) == dice.domain(b)]
    if not pairs:
        return {}
    name, other = dice.choice(pairs)
    value = Decimal(params[other])
    places = dice.choice((_places(params[name]), min(dice.domain(name).decimals, 4)))
    unit = Decimal(1).scaleb(-(places if "strike" not in name else min(places, 2)))
    return {name: value + unit * dice.choice((0, 1, -1, 3, -3))}


def _reshaped(dice: Dice, params: Params, days: list[Date], _: _Another) -> Params:
    """A series that moves on some days only, comes back to where it was, or leaps."""
    if not (names := _named(dice, params, "decimal", "series")):
        return {}
    name = dice.choice(names)
    keys = sorted(params[name])
    values, shape = [params[name][key] for key in keys], dice.roll(2)
    if shape == 0:
        run, start = dice.between(2, 3), dice.roll(2)
        values = [values[max(n - (n + start) % run, 0)] for n in range(len(values))]
    else:
        # Beside one of the question's own days, where a check on the data would look.
        near = bisect(keys, str(dice.choice(days))) if days else dice.roll(len(keys))
        start = min(max(near - dice.between(1, 4), 0), len(keys) - 1)
        level, places = Decimal(values[start]), _places(values[start])
        factor = Decimal(dice.choice(("0.97", "1.03") if shape == 1 else ("0.45", "0.8", "2.2")))
        other = f"{dice.within(name, round(level * factor, max(places, 2))):f}"
        other = f"{dice.choice(dice.domain(name).landmarks):f}" if dice.one_in(4) else other
        length = dice.between(1, 3) if shape == 1 else len(keys)
        values = [other if start <= n < start + length else values[0] for n in range(len(keys))]
    held = dict(zip(keys, values, strict=True))
    return {name: {key: held[key] for key in params[name]}}


def _a_zero(dice: Dice, params: Params, *_: object) -> Params:
    """On one day of a series, where it could be taken for a gap."""
    names = [n for n in _named(dice, params, "decimal", "series") if not dice.domain(n).least]
    return {name: params[name] | {dice.choice(list(params[name])): "0.00"} for name in names}


def _places(number: str) -> int:
    return len(number.partition(".")[2])


def _borrowed(dice: Dice, params: Params, _: list[Date], another: _Another) -> Params:
    """A choice or a flag, as another request has it."""
    fields, other = param_fields(dice.subject[0]), another()
    names = [
        name
        for name in other
        if fields[name].kind in ("text", "boolean", "time") and not fields[name].container
        if name != "decision_time" or "decision_date" in params
        if other[name] != params.get(name)
    ]
    return {name: other[name] for name in [dice.choice(names)]} if names else {}


def _any_choice(dice: Dice, params: Params, *_: object) -> Params:
    """An optional choice or flag, used here or not. A time belongs to one contract alone."""
    fields = [
        field
        for field in param_fields(dice.subject[0]).values()
        if not (field.required or field.container or field.name == "contract")
        if field.choices or field.kind == "boolean"
    ]
    if not fields:
        return {}
    field = dice.choice(fields)
    return {field.name: dice.choice(field.choices or (False, True))}


def _spelt_out(dice: Dice, params: Params, *_: object) -> Params:
    """What could go unsaid: a flag that is off, zeros after a number, an entry of nothing."""
    fields = param_fields(dice.subject[0])
    ways: list[Params] = [
        {name: False} for name, f in fields.items() if f.kind == "boolean" and name not in params
    ]
    if numbers := [name for name in _named(dice, params, "decimal") if "." in params[name]]:
        name = dice.choice(numbers)
        ways.append({name: params[name] + "0" * dice.between(1, 4)})
    for name in _named(dice, params, "decimal", "map") + _named(dice, params, "integer", "map"):
        entries = params[name]
        if fields[name].kind == "decimal":
            ways.append({name: entries | {str(min(map(int, entries)) - dice.between(1, 2)): "0"}})
        elif not fields[name].required:
            others = (v for n, v in params.items() if fields[n].container == "map")
            ways += ({name: {key: 0} | entries} for key in list(next(others))[:2])
    return dice.choice(ways) if ways else {}


def _is_realistic(dice: Dice, before: Params, after: Params) -> bool:
    """Within its domains, with its dates in the same order, and none newly on a closed day."""
    method = dice.subject[0]
    then, now = (dates_among(param_fields(method), each) for each in (before, after))
    holidays = [*map(Date.fromisoformat, after.get(HOLIDAYS, ()))]
    new = (day for day in holidays if str(day) not in before.get(HOLIDAYS, ()))
    if any(dice.is_last_of_its_year(day) for day in new):
        return False
    sessions = dice.trading.without(holidays)
    for name, day in now.items():
        changed = day != then[name] or (holidays and after[HOLIDAYS] != before.get(HOLIDAYS))
        if changed and name not in MAY_BE_CLOSED and not sessions.is_open(day):
            return False
        domain = domain_of(*dice.subject, name)
        if now != then and domain and not is_within(domain, day, now, dice.period):
            return False
    in_order = all((then[a] < then[b]) == (now[a] < now[b]) for a in now for b in now)
    return in_order and not any(outside_domains(method, after))
