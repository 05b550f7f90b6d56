"""The few ways in which a faulty adapter is made from the reference."""

import datetime
from collections.abc import Callable
from contextlib import suppress
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from typing import NamedTuple

from b3_adapters import Refused
from b3_adapters.reference import Reference
from b3_reference import Rules
from b3_reference.days.brazil import Holiday, HolidayList
from b3_reference.parameters import Parameters, as_parameter, published

REFERENCE = Reference()


class Mistake(NamedTuple):
    description: str
    adapter: Callable[[str, dict], dict]
    witness: tuple[str, dict]
    """A request that the adapter answers differently from the reference."""


def request(method, **usual):
    """Makes witnesses for a method: the usual parameters, with some changed."""
    return lambda **changes: (method, _given(usual | changes))


def figures(subjects, **values):
    """The reference, with the latest value of these subjects' parameters changed."""
    histories = published().histories
    changes = [
        (key, histories[key][-1]._replace(value=as_parameter(name, value)))
        for name, value in values.items()
        for key in (f"{subject}.{name}" for subject in subjects.split())
    ]
    return Reference(Rules(parameters=published().changed(changes)))


def holidays(*names, **changes):
    """The reference, with these holidays changed, added if new, or dropped if nothing changes."""
    known = {holiday.name: holiday for holiday in published().holidays.entries}
    for name in names:
        old = known.pop(name, Holiday(name))
        if changes:
            known[name] = old._replace(**changes)
    listed = HolidayList(tuple(known.values()))
    return Reference(Rules(parameters=Parameters(published().histories, listed)))


def on(methods, faulty, **where):
    """`faulty` answers well-formed requests to these methods, if they have the values named."""

    def adapter(method, params):
        if method not in methods.split() or any(
            params.get(name) not in values.split() for name, values in where.items()
        ):
            return REFERENCE(method, params)
        with suppress(Refused):
            REFERENCE(method, params)  # Raises if the request is malformed.
        return faulty(method, _given(params))

    return adapter


def asking(change):
    """Rewrites the request: `change(params)` gives new values, with None to drop one."""
    return lambda method, params: REFERENCE(method, _given(params | change(params)))


def ignoring(*names):
    return asking(lambda _: dict.fromkeys(names))


def answering(change):
    """Rewrites the result: `change(params, result)` gives new values."""

    def adapter(method, params):
        result = REFERENCE(method, params)
        return _given(result | change(params, result))

    return adapter


def overlooking(reason, answer=lambda _: {"accepted": True}):
    """Drops a refusal, and gives `answer(params)` instead."""

    def adapter(method, params):
        try:
            return REFERENCE(method, params)
        except Refused as refusal:
            if refusal.data["reason"] != reason:
                raise
        return answer(params)

    return adapter


def shifted(params, day, days, calendar="business"):
    """The `days`-th open day from `day`, on the request's calendar."""
    return _calendar("shift", params, date=day, days=days, calendar=calendar)["date"]


def counted(params, start, end):
    return _calendar("count", params, start=start, end=end)["business_days"]


def is_open(params, day, calendar="business"):
    return _calendar("day", params, date=day)[f"{calendar}_day"]


def plus(day, days):
    return str(datetime.date.fromisoformat(day) + datetime.timedelta(days))


def growth(rate_pct, days):
    return (1 + Decimal(rate_pct) / 100) ** (Decimal(days) / 252)


def notional(params):
    return Decimal(params["price"]) * params["quantity"]


def rounded(value, places=2, rounding=ROUND_HALF_UP):
    return f"{Decimal(value).quantize(Decimal(1).scaleb(-places), rounding):f}"


def truncated(value, places=2):
    return rounded(value, places, ROUND_DOWN)


def _calendar(question, params, **asked):
    known = {name: params.get(name) for name in ("extraordinary_holidays", "as_of")}
    return REFERENCE(f"calendar.{question}", _given(known | asked))


def _given(values):
    return {name: value for name, value in values.items() if value is not None}
