"""A b3-conformance adapter. Replace the calendar below with calls to your own system.

Add a function to METHODS for each method that your system has (`b3-conformance list methods`).
Return decimals as strings. Raise `Refused("term-too-long")` where the rules forbid a request, and
`Unsupported` for a contract that you do not have.
"""

from datetime import date, timedelta
from typing import Any

from dateutil.easter import easter

from b3_adapters import Unsupported

Json = dict[str, Any]
NATIONAL = {"01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25"}


def is_business_day(day: date, request: Json) -> bool:
    november_known = request.get("as_of", "9999") >= "2023-12-26"
    return not (
        day.weekday() > 4
        or f"{day:%m-%d}" in NATIONAL
        or (day - easter(day.year)).days in (-48, -47, -2, 60)
        or (f"{day:%m-%d}" == "11-20" and day.year >= 2024 and november_known)
        or str(day) in request.get("extraordinary_holidays", ())
    )


def is_trading_day(day: date, request: Json) -> bool:
    year_end = date(day.year, 12, 31)
    closed = {
        "12-24": True,
        f"{year_end - timedelta(max(0, year_end.weekday() - 4)):%m-%d}": True,
        "01-25": day.year <= 2021,
        "07-09": day.year <= 2021 and day.year != 2020,
        "11-20": 2006 <= day.year <= 2019,
        "06-12": day.year == 2014,
    }
    return is_business_day(day, request) and not closed.get(f"{day:%m-%d}")


def calendar_day(request: Json) -> Json:
    day = date.fromisoformat(request["date"])
    return {
        "business_day": is_business_day(day, request),
        "trading_day": is_trading_day(day, request),
    }


def calendar_count(request: Json) -> Json:
    start, end = date.fromisoformat(request["start"]), date.fromisoformat(request["end"])
    days = (start + timedelta(n) for n in range((end - start).days))
    return {"business_days": sum(is_business_day(day, request) for day in days)}


def calendar_shift(request: Json) -> Json:
    is_open = is_trading_day if request["calendar"] == "trading" else is_business_day
    day, left = date.fromisoformat(request["date"]), abs(request["days"])
    while left:
        day += timedelta(1 if request["days"] > 0 else -1)
        left -= is_open(day, request)
    return {"date": str(day)}


METHODS = {
    "calendar.day": calendar_day,
    "calendar.count": calendar_count,
    "calendar.shift": calendar_shift,
}


def answer(method: str, request: Json) -> Json:
    if method == "describe":
        return {"protocol": 1, "name": "my-system", "version": "0.1", "methods": list(METHODS)}
    if method not in METHODS:
        raise Unsupported(method)
    return METHODS[method](request)
