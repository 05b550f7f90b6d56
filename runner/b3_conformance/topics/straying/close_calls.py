"""Steps to where the answer is about to change: a limit, a threshold or a rounding's boundary."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome
from b3_conformance.topics.random_choices import Date, Params, as_json
from b3_conformance.topics.realism import needs_a_session
from b3_conformance.topics.straying.numbers import as_given, free_numbers
from b3_conformance.topics.straying.spot import Spot

_IN_PROPORTION = {
    "fees.government_bond": ("quantity", ("fee",), Fraction(1, 2)),
    "fees.lending": ("quantity", ("trading_fee", "post_trading_fee"), Fraction(1, 2)),
    "futures.cme_price": ("cents_per_bushel", ("price",), Fraction(1, 2)),
    "futures.daily_settlement": ("previous_price", ("corrected_previous_price",), Fraction(1, 2)),
    "futures.final_price": ("index", ("price",), Fraction(1, 2)),
    "fx.pass_through": ("amount_usd", ("amount",), Fraction(0)),
    "lending.remuneration": ("quantity", ("amount",), Fraction(0)),
    "options.idi_exercise": ("index_value", ("index_value",), Fraction(0)),
    "rates.idi": ("index_value", ("index_value",), Fraction(0)),
}
"""An input, the results that are in proportion to it, and where in their last place they turn."""
_DISCOUNTED = ("rate_pct", "strike_pct", "trade_rate_pct")
_HUGE, _FINE = 10**14, 10**30
_FINE_REACHES = (64, 8192)
_LONGEST_SERIES, _RATES_SCANNED = 45, 1500


def to_an_edge(spot: Spot) -> Params:
    """Halves the way to another value of one input, to find where a part of the answer turns."""
    names = [*free_numbers(spot), *spot.named("date", "time")]
    if not names or _is_slow(spot):
        return {}
    name = spot.dice.choice(names)
    return _bisected(spot, name, *_scale(spot, name))


def to_a_fine_edge(spot: Spot) -> Params:
    """Where the last decimal of one number, or of a whole series, turns a rounding."""
    dice, series = spot.dice, spot.named("decimal", container="series")
    names = [n for n in (*free_numbers(spot), *series) if dice.domain(n).decimals > 3]
    if not names or _is_slow(spot) or spot.answer.refusal:
        return {}
    name = dice.choice(names)
    given, unit = spot.params[name], Decimal(1).scaleb(-dice.domain(name).decimals)

    def value(units: int) -> Any:
        if name in series:
            return {day: f"{Decimal(each) + units * unit:f}" for day, each in given.items()}
        return Decimal(given) + units * unit

    for reach in _FINE_REACHES:
        if _outcome(spot, {name: value(reach)}) != spot.answer.result:
            return _bisected(spot, name, 0, reach, value)
    return {}


def _is_slow(spot: Spot) -> bool:
    series = (spot.params[name] for name in spot.named("decimal", container="series"))
    return any(len(rows) > _LONGEST_SERIES for rows in series)


def _bisected(spot: Spot, name: str, here: int, there: int, value: Callable[[int], Any]) -> Params:
    dice = spot.dice

    def part(rank: int) -> Any:
        return _outcome(spot, {name: value(rank)}).get(key)

    near, far = _outcome(spot, {}), _outcome(spot, {name: value(there)})
    differing = [each for each in near | far if near.get(each) != far.get(each)]
    if not differing:
        return {}
    key = dice.choice(differing)
    inside, outside = dice.choice(((here, there), (there, here)))
    kept = (near if inside == here else far).get(key)
    if part(inside + (1 if outside > inside else -1)) != kept:
        return {}  # It turns at every step.
    while abs(outside - inside) > 1:
        middle = (inside + outside) // 2
        inside, outside = (middle, outside) if part(middle) == kept else (inside, middle)
    return {name: value(dice.choice((inside, outside)))}


def _outcome(spot: Spot, changes: Params) -> dict[str, Any]:
    """The result, or the code of the error."""
    found = outcome(Reference(spot.dice.rules), spot.method, spot.params | as_json(changes))
    return found["result"] if "result" in found else {"error": found["error"]["code"]}


def _scale(spot: Spot, name: str) -> tuple[int, int, Callable[[int], Any]]:
    """The input's value and another as whole numbers, and the way back from one."""
    dice, given = spot.dice, spot.params[name]
    if spot.fields[name].kind == "time":
        minutes = 60 * int(given[:2]) + int(given[3:])
        return minutes, dice.choice((0, 24 * 60 - 1)), lambda n: f"{n // 60:02}:{n % 60:02}"
    if spot.fields[name].kind == "date":
        day, reach = spot.given[name], dice.choice((-40, -8, 8, 40, 740))
        if not needs_a_session(spot.method, name):
            return day.toordinal(), day.toordinal() + reach, Date.fromordinal
        sessions = dice.trading.without(spot.holidays)
        return 0, min(reach, 120), lambda n: sessions.shift(day, n)
    places = dice.domain(name).decimals
    here, there = (int(each.scaleb(places)) for each in (Decimal(given), dice.value(name)))
    return here, there, lambda n: as_given(spot, name, Decimal(n).scaleb(-places))


def to_a_close_rounding(spot: Spot) -> Params:
    """So close that a digit lost anywhere on the way has a fair chance to show."""
    return _by_proportion(spot) or _by_discounting(spot)


def _by_proportion(spot: Spot) -> Params:
    name, results, boundary = _IN_PROPORTION.get(spot.method, ("", (), Fraction(0)))
    flat = name == "index" and spot.dice.subject[1] == "SJC"
    if name not in free_numbers(spot) and not (flat and spot.params.get(name)):
        return {}

    def given(value: Decimal) -> Params:
        return {
            name: dict.fromkeys(spot.params[name], value) if flat else as_given(spot, name, value)
        }

    dice, places = spot.dice, spot.dice.domain(name).decimals
    if not (huge := _outcome(spot, given(Decimal(_HUGE))).get(dice.choice(results))):
        return {}
    last_place = 10 ** len(huge.partition(".")[2])
    for_each_unit = int(abs(Fraction(huge)) * last_place / _HUGE / 10**places * _FINE)
    now = Decimal(max(spot.params[name].values()) if flat else spot.params[name])
    units = int(abs(now).scaleb(places))
    size = Fraction(spot.params.get("price", 0)) * units
    # Not so close that a double's last bit decides, nor the estimate's own error.
    hair = max(_FINE // 10 ** dice.between(3, 7), int(size * _FINE) // 10**12, units * 10**17)
    start = max(units * 3 // 4, 1)
    side, most = dice.choice((1, -2)), int(dice.domain(name).most.scaleb(places))
    while hair <= _FINE // 100:  # A ratio of small numbers never comes very close.
        low = (int(boundary * _FINE) + side * hair - for_each_unit * start) % _FINE
        more = first_multiple(for_each_unit, _FINE, low, low + hair)
        if more is not None and start + more <= most:
            return given(Decimal(start + more).scaleb(-places).copy_sign(now))
        hair *= 2
    return {}


def first_multiple(factor: int, modulus: int, low: int, high: int) -> int | None:
    """The least n for which n x factor leaves a remainder from `low` to `high`, as Euclid would."""
    factor %= modulus
    if not low or high >= modulus:
        return 0
    if not factor:
        return None
    if factor * (times := -(-low // factor)) <= high:
        return times
    laps = first_multiple(modulus, factor, -high % factor, -low % factor)
    return None if laps is None else -(-(low + modulus * laps) // factor)


def _by_discounting(spot: Spot) -> Params:
    """Of many rates near this one, that whose PU is nearest to a half cent. Floats only aim."""
    names = [name for name in free_numbers(spot) if name in _DISCOUNTED]
    if not names or "month" not in spot.params:
        return {}
    days = next((each.value for each in spot.working.steps if each.label == "n"), 0)
    if not isinstance(days, int) or not days:
        return {}
    places = spot.dice.domain(names[0]).decimals
    first, side = int(Decimal(spot.params[names[0]]).scaleb(places)), spot.dice.choice((1, -1))
    unit, years = 10.0 ** (-places - 2), days / 252
    rates = range(first, first + _RATES_SCANNED)
    best = min(rates, key=lambda n: side * (1e7 / (1 + n * unit) ** years - 0.5) % 1)
    return {names[0]: Decimal(best).scaleb(-places)}
