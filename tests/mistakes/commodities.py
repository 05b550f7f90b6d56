"""Mistakes in the commodity futures and their options (056/2024)."""

import math
from decimal import ROUND_FLOOR, Decimal

from mistakes.ways import Mistake, answering, asking, figures, on, plus, request, rounded, shifted

FX = {"2024-05-08": "5.0887", "2024-05-09": "5.1577"}

dates = request("contract.dates")
final = request("futures.final_price")
convert = request(
    "fx.convert",
    contract="SJC",
    investor="resident",
    kind="daily-settlement",
    date="2024-05-09",
    amount="4500.00",
    reference_rates=FX,
    ptax=dict.fromkeys(FX, "5.1200"),
)
exercise = request(
    "options.exercise",
    contract="BGI-put",
    month="2024-07",
    date="2024-07-31",
    strike="230.00",
    quantity=10,
)
difference = request("fx.pass_through", amount_usd="10000.00")


def _prices(first, days):
    return {plus(first, n): f"{60 + n * n}.00" for n in range(days)}


def _without_holidays(p):
    closed = p.get("extraordinary_holidays", ())
    return {"index": {day: value for day, value in p.get("index", {}).items() if day not in closed}}


def _floored(p, _):
    gap = Decimal(p["reference_rate"]) - Decimal(p["contracted_rate"])
    exact = Decimal(p["amount_usd"]) * gap / Decimal(p["contracted_rate"])
    return {"amount": rounded(exact, rounding=ROUND_FLOOR)}


def _in_floats(p, _):
    share = float(p["reference_rate"]) / float(p["contracted_rate"]) - 1
    return {"amount": f"{math.trunc(float(p['amount_usd']) * share * 100) / 100:.2f}"}


def _at_the_money(p):
    if Decimal(p.get("underlying_price", 0)) != Decimal(p["strike"]):
        return {}
    step = Decimal("0.001") if p["contract"].endswith("call") else Decimal("-0.001")
    return {"underlying_price": str(Decimal(p["strike"]) + step)}


def _only_in_the_money(p):
    if p.get("instruction") != "exercise" or "underlying_price" not in p:
        return {}
    gain = Decimal(p["underlying_price"]) - Decimal(p["strike"])
    worthless = gain <= 0 if p["contract"].endswith("call") else gain >= 0
    return {"instruction": "block"} if worthless else {}


def _rate_of_previous_session(p):
    return {"kind": "daily-settlement", "date": shifted(p, p["date"], -1, "trading")}


MISTAKES = {
    "bushel-of-60-pounds": Mistake(
        "A bushel weighs 60 lb exactly, not the contract's 27.216 kg.",
        figures("SJC", bushel_kg=Decimal("27.2155422")),
        ("futures.cme_price", {"contract": "SJC", "cents_per_bushel": "1208.25"}),
    ),
    "sjc-holiday-price-ignored": Mistake(
        "CME's price on an extraordinary holiday gives way to the next day's.",
        on("futures.final_price", asking(_without_holidays), contract="SJC"),
        final(
            contract="SJC",
            month="2024-07",
            index={"2024-06-27": "1152.25", "2024-06-28": "1150.50"},
            extraordinary_holidays=["2024-06-27"],
        ),
    ),
    "soy-mean-skips-holiday": Mistake(
        "SOY's mean drops a price published on an extraordinary holiday.",
        on("futures.final_price", asking(_without_holidays), contract="SOY"),
        final(
            contract="SOY",
            month="2024-07",
            index=_prices("2024-06-10", 5),
            extraordinary_holidays=["2024-06-14"],
        ),
    ),
    "soy-window-to-expiry": Mistake(
        "SOY's mean takes in the 16th.",
        figures("SOY", window_last_day=16),
        final(contract="SOY", month="2024-08", index=_prices("2024-07-15", 2)),
    ),
    "corn-mean-of-five": Mistake(
        "Corn's final price averages five days, like cattle's.",
        figures("CCM", mean_days=5),
        final(contract="CCM", month="2024-07", index=_prices("2024-07-08", 8)),
    ),
    "cattle-option-tick-of-future": Mistake(
        "Options on BGI take the future's tick.",
        figures("BGI-call BGI-put", tick=Decimal("0.05")),
        (
            "orders.validate",
            {"contract": "BGI-call", "month": "2024-07", "date": "2024-05-09", "price": "3.21"},
        ),
    ),
    "coffee-option-postponed": Mistake(
        "A holiday postpones the ICF options, as it does the future.",
        figures("ICF-call ICF-put", holiday_move="next-business-day"),
        dates(contract="ICF-call", month="2024-07", extraordinary_holidays=["2024-06-14"]),
    ),
    "sjc-paid-after-moved-expiry": Mistake(
        "After a holiday SJC is paid a session after its new expiry.",
        figures("SJC", payment_after_holiday="next-session"),
        dates(contract="SJC", month="2024-07", extraordinary_holidays=["2024-06-27"]),
    ),
    "sjc-friday-two-clear-days": Mistake(
        "SJC options need two whole days between their Friday and the month's last session.",
        figures("SJC-call SJC-put", expiry_back_days=3),
        dates(contract="SJC-call", month="2026-07"),
    ),
    "corn-every-month": Mistake(
        "Corn is listed in every month.",
        figures("CCM", months=list(range(1, 13))),
        dates(contract="CCM", month="2024-06"),
    ),
    "exercised-at-the-money": Mistake(
        "An option exactly at the money is exercised automatically.",
        on("options.exercise", asking(_at_the_money)),
        exercise(underlying_price="230.00"),
    ),
    "manual-exercise-needs-gain": Mistake(
        "A request to exercise out of the money is dropped.",
        on("options.exercise", asking(_only_in_the_money)),
        exercise(underlying_price="235.00", instruction="exercise"),
    ),
    "coffee-converted-at-ptax": Mistake(
        "ICF converts at PTAX instead of B3's reference rate.",
        figures("ICF", exchange_rate="ptax"),
        convert(contract="ICF"),
    ),
    "every-non-resident-in-dollars": Mistake(
        "Every non-resident settles in dollars.",
        on(
            "fx.convert",
            asking(lambda _: {"investor": "non-resident-2687"}),
            investor="non-resident",
        ),
        convert(investor="non-resident"),
    ),
    "pass-through-floored": Mistake(
        "A negative exchange difference is floored, not truncated.",
        on("fx.pass_through", answering(_floored)),
        difference(reference_rate="5.1500", contracted_rate="5.1577"),
    ),
    "pass-through-in-floats": Mistake(
        "The exchange difference is computed in binary floats, then truncated.",
        on("fx.pass_through", answering(_in_floats)),
        difference(reference_rate="5.0050", contracted_rate="5.0000"),
    ),
}
