"""Steps in time: of the whole question, or of one of its dates."""

from dateutil.relativedelta import relativedelta

from b3_conformance.topics.moving_in_time import moved_to
from b3_conformance.topics.random_choices import DAY, Date, Params, odd_days
from b3_conformance.topics.realism import may_have_a_row, needs_a_session
from b3_conformance.topics.straying.spot import Spot
from b3_reference.months import add_months, day_of, month_of


def _listed(spot: Spot) -> str:
    """The contract whose months the question follows, if they are fixed."""
    contract = spot.dice.subject[1] or "ICF" * spot.method.startswith("coffee.")
    return contract if "month" in spot.params and contract != "CPM" else ""


def _odd_day(spot: Spot, year: int) -> Date:
    dice = spot.dice
    month_end = Date(year, dice.between(1, 12), 1) - DAY
    return month_end if dice.one_in(5) else dice.choice(odd_days(year))


def moved_whole(spot: Spot, anchor: Date, day: Date) -> Params:
    """With its holidays and its series."""
    if "ipca_index" in spot.params or "as_of" in spot.params:
        return {}
    moved = moved_to(spot.dice, spot.method, spot.params, day, anchor)
    for name in spot.named("decimal", container="series"):
        rows = moved[name].items()
        moved[name] = {
            d: v for d, v in rows if may_have_a_row(spot.dice, name, Date.fromisoformat(d))
        }
    if "meeting_end" in moved and "month" in moved:
        moved["month"] = moved["meeting_end"][:7]
    elif contract := _listed(spot):
        moved["month"] = spot.dice.listed_month(contract, day_of(moved["month"]))
    return moved


def year_for(spot: Spot, anchor: Date) -> int:
    """An anchor that lies far ahead reaches years in which no question starts."""
    year = (spot.dice.day() + (anchor - min(spot.given.values()))).year
    return min(max(year, 2002), 2078)


def _all_to_an_odd_day(spot: Spot) -> Params:
    """So that any one of its days lies on or beside one."""
    if not spot.given or not spot.days:
        return {}
    dice, anchor = spot.dice, spot.dice.choice(spot.days)
    near = _odd_day(spot, year_for(spot, anchor))
    near += DAY * dice.choice((-3, -2, -1, -1, 0, 0, 1, 2, 3))
    snap = dice.choice((dice.trading.following, dice.trading.preceding, dice.business.following))
    return moved_whole(spot, anchor, snap(near) if dice.business.is_open(anchor) else near)


def _all_to_another_month(spot: Spot) -> Params:
    """As far from the new expiry as it was from the old."""
    if not (contract := _listed(spot)) or spot.answer.refusal == "month-not-listed":
        return {}
    dice, old = spot.dice, spot.params["month"]
    day = dice.day()
    month = dice.listed_month(contract, Date(day.year, 12, 1) if dice.one_in(5) else day)
    moved = moved_whole(spot, dice.dates(contract, old).expiry, dice.dates(contract, month).expiry)
    return moved and moved | {"month": month}


def _one_date(spot: Spot) -> str:
    names = [name for name in spot.named("date") if name != "meeting_end"]
    return spot.dice.choice(names) if names and spot.days else ""


def _set(spot: Spot, name: str, day: Date) -> Params:
    sessions = spot.dice.trading.without(spot.holidays)
    return {name: sessions.following(day) if needs_a_session(spot.method, name) else day}


def _beside_another_day(spot: Spot) -> Params:
    """Of the question or its holidays; or beside the same day of a later month or year."""
    if not (name := _one_date(spot)):
        return {}
    dice, near = spot.dice, [d for d in spot.holidays if spot.days[0] <= d <= spot.days[-1]]
    anchor = dice.choice([*spot.days, *near[:1], *near[-1:]])
    months = dice.choice((0, 0, 0, 0, 0, 0, 1, dice.between(1, 11), 12, 24))
    days = dice.choice((0, 0, 0, -1, 1, -2, 2, -3, 3))
    return _set(spot, name, anchor + relativedelta(months=months, days=days))


def _to_an_odd_day(spot: Spot) -> Params:
    if not (name := _one_date(spot)):
        return {}
    dice, day = spot.dice, spot.given[name]
    if (start := dice.domain(name).after) in spot.given and dice.one_in(2):
        day = dice.later(name, spot.given[start])
    near = min((_odd_day(spot, min(day.year, 2078)) for _ in range(8)), key=lambda d: abs(d - day))
    return _set(spot, name, near + DAY * dice.choice((0, 0, 0, -1, 1, 2)))


def _far_off(spot: Spot) -> Params:
    """Near an end of its domain, where a term takes in the most years."""
    if not (name := _one_date(spot)) or not (domain := spot.dice.domain(name)).after:
        return {}
    start = spot.given.get(domain.after) or day_of(spot.params["month"])
    most = int(spot.dice.choice([end for end in (domain.least, domain.most) if end]))
    return _set(spot, name, start + DAY * (most - most * spot.dice.roll(10) // 100))


def _another_month(spot: Spot) -> Params:
    """Where any month that trades will do: a year on, or any."""
    day = spot.given.get("date") or spot.given.get("trade_date")
    contract, dice = _listed(spot), spot.dice
    if not day or not contract or dice.domain("month").first or "month" in dice.forced:
        return {}
    own = dice.listed_month(contract, day)
    later = add_months(dice.choice((own, spot.params["month"])), 12)
    return {"month": dice.choice((later, dice.live_month(contract, day), max(own, month_of(day))))}


STEPS = (
    *(_all_to_an_odd_day, _all_to_an_odd_day, _all_to_another_month, _all_to_another_month),
    *(_beside_another_day, _beside_another_day, _to_an_odd_day, _another_month, _far_off),
)
