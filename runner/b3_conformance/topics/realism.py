"""Whether a request that was made from another is still one that a system would get."""

from decimal import Decimal
from functools import cache

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.domains import domain_of, outside_domains
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params
from b3_conformance.topics.request_dates import MAY_BE_CLOSED, dates_among, is_within
from b3_conformance.topics.untidiness import HOLIDAYS, MOST_HOLIDAYS
from b3_reference.months import day_of, month_of, months_between

LONGEST_HOLIDAY = 7
_IN_FORCE = Date(2024, 4, 16)
_ON_ANY_BUSINESS_DAY = {
    "fees.lending": ("trade_date", "end_date"),
    "lending.remuneration": ("end_date",),
    "options.idi_exercise": ("index_date",),
    "rates.idi": ("index_date", "date"),
}
_LONG_SERIES = 150
_FREE_TO_CROSS = ("request_date", "renewal_date", "new_table_from", "new_grace_date")


def needs_a_session(method: str, name: str) -> bool:
    on_business_days = name in _ON_ANY_BUSINESS_DAY.get(method, ())
    return not (name in MAY_BE_CLOSED or method.startswith("calendar.") or on_business_days)


def may_have_a_row(dice: Dice, series: str, day: Date) -> bool:
    if series in ("average_prices", "settlement_prices"):
        return dice.trading.is_open(day)
    return dice.domain(series).closed_days or dice.business.is_open(day)


@cache
def are_kin(method: str, contract: str, one: str, other: str) -> bool:
    """Whether two numbers are of one kind, as a strike and a price, or a quantity and a part."""
    if one.startswith("target_") and other.startswith("target_"):
        return True
    a, b = (domain_of(method, contract, name) for name in (one, other))
    alike = a and b and a.usual and (a.least, a.most, a.usual) == (b.least, b.most, b.usual)
    return bool(alike) or (one.endswith("quantity") and other.endswith("quantity"))


def is_realistic(dice: Dice, before: Params, after: Params) -> bool:
    """What has not changed is not judged: a written case may stand outside these bounds."""
    method = dice.subject[0]
    changed = {name for name in before | after if before.get(name) != after.get(name)}
    days = dates_among(param_fields(method), after)
    new = {*after.get(HOLIDAYS, ())} - {*before.get(HOLIDAYS, ())}
    placed = {name: day for name, day in days.items() if name in changed or str(day) in new}
    moved = not changed.isdisjoint((*days, "month"))
    return (
        not any(param_fields(method)[name].required for name in changed - after.keys())
        and all(_may_fall_on(dice, after, name, day) for name, day in placed.items())
        and (not moved or (_dates_fit(dice, before, after) and _month_fits(dice, after)))
        and (not changed & {HOLIDAYS, "di_rates_pct"} or _holidays_fit(dice, before, after))
        and _parts_fit(after)
        and not reaches_local_holidays(after)
        and not any(outside_domains(method, after, changed))
    )


def _holidays_fit(dice: Dice, before: Params, after: Params) -> bool:
    given, business = after.get(HOLIDAYS, ()), dice.business
    days = sorted({*map(Date.fromisoformat, given)})
    if any(dice.is_last_of_its_year(d) for d in days if str(d) not in before.get(HOLIDAYS, ())):
        return False
    # A DI rate would say both that the day was to be open and that it was not.
    if any(str(d) in after.get("di_rates_pct", ()) and not business.is_open(d) for d in days):
        return False
    lost = list(filter(business.is_open, days))
    spans = zip(lost, lost[LONGEST_HOLIDAY:], strict=False)
    return len(given) <= MOST_HOLIDAYS and all(business.count(*s) > LONGEST_HOLIDAY for s in spans)


def _may_fall_on(dice: Dice, params: Params, name: str, day: Date) -> bool:
    """A system may refuse what is done on a closed day. A meeting may be due on a holiday."""
    method = dice.subject[0]
    if name in MAY_BE_CLOSED or method.startswith("calendar."):
        return True
    calendar = dice.trading if needs_a_session(method, name) else dice.business
    return calendar.is_open(day) and (
        name == "meeting_end" or str(day) not in params.get(HOLIDAYS, ())
    )


def _dates_fit(dice: Dice, before: Params, after: Params) -> bool:
    """Within their domains, and none newly before its circular."""
    method = dice.subject[0]
    then, now = (dates_among(param_fields(method), each) for each in (before, after))
    anchors = now | ({"month": day_of(after["month"])} if "month" in after else {})
    for name, day in now.items():
        domain = dice.domain(name)
        early = day < min(then.get(name, day), _IN_FORCE) and needs_a_session(method, name)
        if (early and not domain.first) or not is_within(domain, day, anchors, dice.period):
            return False
    return _in_the_same_order(then, now)


def _in_the_same_order(then: dict[str, Date], now: dict[str, Date]) -> bool:
    fixed = [name for name in now if name in then and name not in _FREE_TO_CROSS]
    return all((then[a] < then[b]) == (now[a] < now[b]) for a in fixed for b in fixed)


def reaches_local_holidays(params: Params) -> bool:
    """Whether a shift in sessions goes back to when B3 kept São Paulo's holidays."""
    if params.get("calendar") != "trading":
        return False
    return bool(
        Date.fromisoformat(str(params["date"])) + DAY * 2 * params["days"] < Date(2022, 1, 1)
    )


def _month_fits(dice: Dice, params: Params) -> bool:
    if "month" not in params:
        return True
    domain, month = dice.domain("month"), params["month"]
    if domain.first:
        return month_of(dice.period[0]) <= month and day_of(month) <= dice.period[1]
    ahead = months_between((params.get("date") or params["trade_date"])[:7], month)
    return -1 <= ahead <= (domain.most if domain.after else 36)


def _parts_fit(params: Params) -> bool:
    """The numbers whose domain hangs on another's."""
    parts = (value for name, value in params.items() if name.endswith("_quantity"))
    targets = [Decimal(value) for name, value in params.items() if name.startswith("target_")]
    close = not targets or (min(targets) > 0 and max(targets) - min(targets) <= 4)
    return close and all(0 <= part <= params["quantity"] + 1 for part in parts)


def is_a_good_start(method: str, params: Params) -> bool:
    """Not a written request that keeps dates of its own."""
    if "as_of" in params and not method.startswith("calendar."):
        return False
    contract, days = params.get("contract", ""), dates_among(param_fields(method), params)
    if "month" in params:
        days["month"] = day_of(params["month"])
    for name, day in days.items():
        domain = domain_of(method, contract, name)
        if domain and domain.first and domain.last and not domain.first <= day <= domain.last:
            return False
    return is_short(params)


def is_short(params: Params) -> bool:
    """A long series is slow to answer, so one request with it will do."""
    return all(len(value) < _LONG_SERIES for value in params.values() if isinstance(value, dict))
