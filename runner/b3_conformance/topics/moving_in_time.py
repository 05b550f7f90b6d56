"""The same request on other days."""

from collections.abc import Callable
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_conformance.topics.random_choices import Date, Dice, Params
from b3_conformance.topics.request_dates import MAY_BE_CLOSED, dates_among
from b3_reference import Refusal
from b3_reference.months import add_months, day_of, month_of, months_between


def moved_to(
    dice: Dice, method: str, params: Params, day: Date, anchor: Date | None = None
) -> Params:
    """With one of its dates on that day, and the others as far off, in Dias Úteis or in days."""
    fields, business = param_fields(method), dice.business
    given = list(dates_among(fields, params).values())
    anchor = anchor or (dice.choice(given) if given else day_of(params["month"]))
    open_days = business.count(anchor, day) - business.count(day, anchor)
    by_open_days = business.is_open(anchor) and not dice.one_in(3)

    def date(text: str) -> str:
        old = Date.fromisoformat(text)
        return str(business.shift(old, open_days) if by_open_days else old + (day - anchor))

    def month(text: str) -> str:
        return add_months(text, months_between(month_of(anchor), month_of(day)))

    def moved(name: str, value: Any) -> Any:
        field = fields[name]
        if field.container == "series":
            return {date(key): each for key, each in value.items()}
        move: Callable[[str], str] | None = {"date": date, "month": month}.get(field.kind)
        if move and field.container == "map":
            return {key: move(each) for key, each in value.items()}
        return value if not move else list(map(move, value)) if field.container else move(value)

    return {name: moved(name, value) for name, value in params.items() if name != "as_of"}


def is_on_sessions(dice: Dice, method: str, params: Params) -> bool:
    """A system may refuse what is dated on a closed day, so no case is."""
    days = dates_among(param_fields(method), params)
    try:
        return all(dice.trading.is_open(days[name]) for name in days if name not in MAY_BE_CLOSED)
    except Refusal:  # Moved outside the calendar.
        return False
