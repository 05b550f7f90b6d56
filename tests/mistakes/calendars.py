"""Mistakes in the Brazilian and New York calendars."""

import datetime

from holidays import country_holidays

from mistakes.ways import Mistake, answering, asking, holidays, is_open, on, plus, request, shifted

day = request("calendar.day")
NOVEMBER_20 = "Black Consciousness Day"


def _rolled_first(p):
    if not p["days"] or is_open(p, p["date"], p["calendar"]):
        return {}
    return {"date": shifted(p, p["date"], 1, p["calendar"])}


def _open_before_new_year(p, r):
    return {"trading_day": r["business_day"]} if p["date"][5:] in ("12-29", "12-30") else {}


def _federal_due_date(p, r):
    due = r.get("due_date")
    while due and due in country_holidays("US"):
        due = shifted(p, due, 1)
    return {"due_date": due}


def _fixing_in_brazil(p, r):
    if p.get("extraordinary_holidays"):
        return {}
    eve = shifted(p, r["expiry"], -1, "trading")
    return dict.fromkeys(("fixing", "fx_date", "last_trading_day"), eve)


MISTAKES = {
    "no-20-november": Mistake(
        "The holiday table predates the 20 November holiday.",
        holidays(NOVEMBER_20),
        day(date="2024-11-20"),
    ),
    "20-november-always-known": Mistake(
        "Old prices are recomputed on today's calendar.",
        holidays(NOVEMBER_20, known_from=datetime.date.min),
        ("calendar.count", {"start": "2023-12-22", "end": "2025-01-02", "as_of": "2023-12-22"}),
    ),
    "ash-wednesday-closed": Mistake(
        "Ash Wednesday's late opening is taken for a day with no session.",
        holidays("Ash Wednesday", after_easter=-46, exchange_only=True),
        day(date="2024-02-14"),
    ),
    "sao-paulo-holidays-kept": Mistake(
        "B3 still closes on São Paulo's holidays after 2021.",
        holidays("São Paulo's anniversary", "Revolution of 1932", last_year=2099),
        day(date="2024-07-09"),
    ),
    "9-july-2020-closed": Mistake(
        "The session held on 9 July 2020 is missing.",
        holidays("Revolution of 1932", except_years=()),
        day(date="2020-07-09"),
    ),
    "christmas-eve-not-business": Mistake(
        "24 December is a bank holiday as well as a day with no session.",
        holidays("Christmas Eve", exchange_only=False),
        day(date="2024-12-24"),
    ),
    "year-end-only-on-31st": Mistake(
        "The year-end closure does not move back from a weekend.",
        on("calendar.day", answering(_open_before_new_year)),
        day(date="2023-12-29"),
    ),
    "count-includes-end": Mistake(
        "Days are counted over (start, end] instead of [start, end).",
        on(
            "calendar.count",
            asking(lambda p: {name: plus(p[name], 1) for name in ("start", "end")}),
        ),
        ("calendar.count", {"start": "2024-05-02", "end": "2024-05-30"}),
    ),
    "shift-rolls-first": Mistake(
        "A closed day is rolled forward before it is shifted.",
        on("calendar.shift", asking(_rolled_first)),
        ("calendar.shift", {"date": "2024-05-30", "days": 1, "calendar": "business"}),
    ),
    "new-york-federal-calendar": Mistake(
        "New York's banks close on the Friday before a Saturday holiday.",
        on("margin.due", answering(_federal_due_date), investor="non-resident non-resident-2687"),
        (
            "margin.due",
            {
                "contract": "BGI-call",
                "trade_date": "2026-07-02",
                "side": "sell",
                "investor": "non-resident",
            },
        ),
    ),
    "t10-ignores-new-york": Mistake(
        "T10's fixing stays on a New York holiday.",
        on("contract.dates", answering(_fixing_in_brazil), contract="T10"),
        ("contract.dates", {"contract": "T10", "month": "2024-12"}),
    ),
}
