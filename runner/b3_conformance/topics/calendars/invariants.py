"""Invariants of the calendars."""

import datetime
from collections.abc import Sequence

from b3_adapters.transports.connection import Request
from b3_conformance.topics.calendars import questions
from b3_conformance.topics.invariant import Answer, Invariant, request, require
from b3_conformance.topics.random_choices import Dice, Params
from b3_conformance.topics.shared_invariants import timeless, untidy
from b3_reference import Rules


def _three_counts(dice: Dice, _: str) -> list[Request]:
    whole: Params = questions.calendar_count(dice, "") | {
        "as_of": None,
        "extraordinary_holidays": None,
    }
    middle = whole["start"] + datetime.timedelta(dice.roll((whole["end"] - whole["start"]).days))
    return [
        request("calendar.count", "", whole, **part)
        for part in ({}, {"end": middle}, {"start": middle})
    ]


def _counts_add_up(answers: Sequence[Answer], _: Rules) -> bool:
    whole, first, second = (answer["business_days"] for answer in answers)
    require(first + second == whole, f"{first} + {second} is not {whole}")
    return bool(first and second)


def _shift_and_count(dice: Dice, _: str) -> list[Request]:
    start, days = dice.business_day(), dice.between(1, 40)
    end = dice.business.shift(start, days)
    return [
        request("calendar.shift", "", {"date": start, "days": days, "calendar": "business"}),
        request("calendar.shift", "", {"date": end, "days": -days, "calendar": "business"}),
        request("calendar.count", "", {"start": start, "end": end}),
    ]


def _shifts_undo_each_other(answers: Sequence[Answer], _: Rules) -> bool:
    forth, back, count = answers
    require(forth["date"] == back.given["date"], f"the shift ends on {forth['date']}")
    require(back["date"] == forth.given["date"], f"the shift back ends on {back['date']}")
    require(count["business_days"] == forth.given["days"], "the count is not the shift")
    return True


def _with_and_without_holiday(dice: Dice, _: str) -> list[Request]:
    start = dice.day()
    period = {"start": start, "end": start + datetime.timedelta(dice.roll(12))}
    holiday = start + datetime.timedelta(dice.roll(14) - 1)
    return [
        request("calendar.count", "", period, extraordinary_holidays=[holiday]),
        request("calendar.count", "", period),
    ]


def _holiday_takes_one_day(answers: Sequence[Answer], rules: Rules) -> bool:
    revised, ordinary = answers
    (holiday,) = revised.given["extraordinary_holidays"]
    lost = revised.given["start"] <= holiday < revised.given["end"] and rules.business.is_open(
        holiday
    )
    taken = ordinary["business_days"] - revised["business_days"]
    require(taken == lost, f"the holiday took {taken} days from the count, not {int(lost)}")
    return bool(lost)


INVARIANTS = [
    Invariant(
        "inv-cal-additive",
        "calendar.business-day",
        "The counts of two adjoining periods add up to the count of the whole",
        ("calendar.count",),
        (),
        _three_counts,
        _counts_add_up,
    ),
    Invariant(
        "inv-cal-shift",
        "calendar.business-day",
        "A shift of n Dias Úteis spans a count of n, and a shift back undoes it",
        ("calendar.shift", "calendar.count"),
        (),
        _shift_and_count,
        _shifts_undo_each_other,
    ),
    Invariant(
        "inv-cal-holiday",
        "calendar.extraordinary-holiday",
        "An extraordinary holiday takes one day from a count if it was in it, and none otherwise",
        ("calendar.count",),
        (),
        _with_and_without_holiday,
        _holiday_takes_one_day,
    ).about_holidays(),
    timeless("cal", "calendar.as-of", ("calendar.count",), ()),
    untidy("calendar", "extraordinary-holiday", "calendar.count"),
    untidy("calendar", "extraordinary-holiday", "calendar.shift"),
]
