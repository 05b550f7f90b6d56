"""The questions about Dias Úteis and trading days: requests, open points and words."""

import datetime
from collections.abc import Collection

from dateutil.easter import easter

from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import DAY, Date, Dice, Params
from b3_conformance.topics.realism import reaches_local_holidays

ODD_EASTERS = (2008, 2038, 2049, 2076)
"""The earliest, the latest, and the two that the short formula gets wrong."""


def _known_on(dice: Dice, day: Date) -> Date | None:
    """Now and then, that day or one beside the last change of the calendar."""
    beside = dice.business.shift(Date(2023, 12, 21), dice.between(0, 5))
    return dice.maybe(beside, 6) or dice.maybe(day, 8)


def calendar_day(dice: Dice, _: str) -> Params:
    day = dice.day()
    return {"date": day, "extraordinary_holidays": dice.holidays(day, 3, 3, 4)}


def calendar_count(dice: Dice, _: str) -> Params:
    start = dice.day()
    end = dice.later("end", start)
    if "end" not in dice.forced and dice.one_in(5):
        far = easter(dice.choice(ODD_EASTERS)) + DAY * dice.choice((-45, 1, 62))
        end = far if 0 < (far - start).days <= dice.domain("end").most else end
    as_of, holidays = _known_on(dice, start), dice.holidays(dice.choice((start, end)), 3, 3, 4)
    if as_of and dice.with_holidays and dice.one_in(3):  # Declared before the calendar had it.
        holidays = [Date(max(start.year, 2024), 11, 20)]
    return {"start": start, "end": end, "as_of": as_of, "extraordinary_holidays": holidays}


def calendar_shift(dice: Dice, contract: str) -> Params:
    params, days = calendar_day(dice, contract), dice.whole("days")
    too_far_back = reaches_local_holidays(params | {"days": days, "calendar": "trading"})
    calendar = dice.choice(("business", "business" if too_far_back else "trading"))
    as_of = _known_on(dice, params["date"]) if calendar == "business" else None
    if as_of and dice.one_in(2):  # Across the day on which the two calendars differ.
        november = Date(max(params["date"].year, 2024), 11, 20)
        start = dice.business.shift(november, -(days // dice.between(2, 9)) or (days < 0) * 2 - 1)
        params["date"] = start if dice.period[0] <= start <= dice.period[1] else params["date"]
    return {**params, "days": days, "calendar": calendar, "as_of": as_of}


def _open_in_calendar(asked: Asked) -> Collection[str]:
    as_of = asked.given.get("as_of", datetime.date.min)
    return WHOLE if datetime.date(2023, 12, 22) < as_of < datetime.date(2023, 12, 26) else ()


def _open_in_shift(asked: Asked) -> Collection[str]:
    """Libraries differ on whether a shift of 0 rolls a closed day, and no clause asks for one."""
    days = asked.rules.trading if asked.given["calendar"] == "trading" else asked.rules.business
    closed = not days.without(asked.holidays).is_open(asked.given["date"])
    return WHOLE if closed and not asked.given["days"] else _open_in_calendar(asked)


QUESTIONS = {
    "calendar.day": Question("the date is looked up in the calendars", calendar_day),
    "calendar.count": Question(
        "the business days are counted", calendar_count, _open_in_calendar, emphasis=4
    ),
    "calendar.shift": Question("the date is shifted", calendar_shift, _open_in_shift, emphasis=4),
}
GIVEN = {
    "as_of": "today is {}",
    "days": "the shift is {} days",
    "end": "the period ends before {}",
    "start": "the period starts on {}",
}
THEN = {
    "business_day": "it {is|is not} a business day",
    "business_days": "the count is {}",
    "date": "the resulting date is {}",
    "trading_day": "it {is|is not} a trading day",
}
FIELDS_PT = {
    "as_of": "calendário conhecido em",
    "business_day": "Dia Útil",
    "business_days": "Dias Úteis; du",
    "calendar": "calendário",
    "date": "data; data de referência; data do pregão; data do movimento; data do ajuste; dia",
    "days": "dias; dias úteis; du; prazo; business days",
    "end": "fim; data final; data fim; end date",
    "extraordinary_holidays": "Feriados Extraordinários; feriados",
    "start": "início; data inicial; data início; start date",
    "trading_day": "Dia de Sessão de Negociação; pregão",
}
VALUES_PT = {
    "business": "Dias Úteis; útil",
    "trading": "sessões de negociação; pregão",
}
