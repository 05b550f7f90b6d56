"""The questions about Dias Úteis and trading days: requests, open points and words."""

import datetime
from collections.abc import Collection

from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import Date, Dice, Params

_OBSERVED_SESSIONS = (Date(2001, 3, 1), Date(2026, 9, 30))


def _calendar_context(dice: Dice, day: Date) -> Params:
    holidays = dice.maybe(dice.holiday(day, 3, 3), 4) or []
    # Whether a holiday on the year's last Dia Útil closes the session before it is open.
    return {"extraordinary_holidays": [d for d in holidays if (d.month, d.day) < (12, 28)]}


def calendar_day(dice: Dice, _: str) -> Params:
    day = dice.during(_OBSERVED_SESSIONS).day()
    return {"date": day, **_calendar_context(dice, day)}


def calendar_count(dice: Dice, _: str) -> Params:
    start = dice.during(_OBSERVED_SESSIONS).day()
    end = start + datetime.timedelta(dice.roll(dice.choice((10, 400, 9000))))
    as_of = dice.maybe(dice.business.shift(Date(2023, 12, 21), dice.between(1, 5)), 6)
    return {"start": start, "end": end, "as_of": as_of, **_calendar_context(dice, start)}


def calendar_shift(dice: Dice, contract: str) -> Params:
    days = dice.between(1, dice.choice((3, 30))) * dice.choice((1, -1))
    calendar = dice.choice(("business", "trading"))
    return {**calendar_day(dice, contract), "days": days, "calendar": calendar}


def _open_in_calendar(asked: Asked) -> Collection[str]:
    as_of = asked.given.get("as_of", datetime.date.min)
    return WHOLE if datetime.date(2023, 12, 22) < as_of < datetime.date(2023, 12, 26) else ()


QUESTIONS = {
    "calendar.day": Question("the date is looked up in the calendars", calendar_day),
    "calendar.count": Question("the business days are counted", calendar_count, _open_in_calendar),
    "calendar.shift": Question("the date is shifted", calendar_shift),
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
    "date": "data; data de referência; data do pregão; dia",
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
