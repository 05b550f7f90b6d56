"""Mistakes in the delivery of coffee (056/2024, annex XVI)."""

from decimal import Decimal

from mistakes.ways import (
    REFERENCE,
    Mistake,
    answering,
    asking,
    figures,
    ignoring,
    on,
    request,
    shifted,
    truncated,
)

VALUE = "coffee.delivery_value"

notice = request("coffee.notice", month="2024-07", date="2024-07-10", time="12:00")
value = request(
    VALUE,
    allocation_date="2024-07-11",
    settlement_prices={"2024-07-10": "290.00", "2024-07-11": "293.50"},
    certificate_date="2024-03-28",
    origin="coast",
    weight_kg="6000.00",
)
lot = request(
    "coffee.lot",
    grade="4-25",
    cup="hard",
    colour="green",
    formation="flat-15-16",
    screens_pct={"16": "50", "15": "50"},
    other_shape_pct="0",
    bored_pct="2",
    head_bean_pct="0",
    weight_kg="6000",
    warehouses=1,
    bag_capacities_kg=[1200],
    bag_tare_kg="3.50",
    bag_width_m="1.08",
    bag_length_m="1.08",
    bag_height_m="1.40",
)


def _aged_differential(p, r):
    lost = Decimal(p.get("screen_differential", 0)) * Decimal(r["ageing_discount_pct"]) / 100
    bags = Decimal(p.get("reweighed_kg", p["weight_kg"])) / 60
    return {"amount": truncated(Decimal(r["amount"]) - lost * bags)}


def _price_of_allocation_day(p):
    prices, day = p["settlement_prices"], p["allocation_date"]
    if day not in prices:
        return {}
    return {"settlement_prices": prices | {shifted(p, day, -1, "trading"): prices[day]}}


def _extended_window(p, r):
    closed = set(p.get("extraordinary_holidays", ()))
    lost = sum(r["notice_start"] <= day < r["notice_end"] for day in closed)
    ordinary_end = REFERENCE("coffee.window", {"month": p["month"]})["notice_end"]
    return {"notice_end": shifted(p, ordinary_end, lost)} if lost else {}


def _compound_fine(p, _):
    share = Decimal("1.01") ** p["days_late"] - 1
    return {"amount": truncated(Decimal(p["settlement_value"]) * share)}


MISTAKES = {
    "notice-window-extended": Mistake(
        "Any holiday in the notice window extends it.",
        on("coffee.window", answering(_extended_window)),
        ("coffee.window", {"month": "2024-07", "extraordinary_holidays": ["2024-07-10"]}),
    ),
    "seller-paid-with-buyer": Mistake(
        "The seller is paid on the day that the buyer pays.",
        figures("ICF", seller_payment_days=3),
        notice(),
    ),
    "coffee-ex-pit-to-last-day": Mistake(
        "ICF trades ex-pit to its last day, like the other futures.",
        figures("ICF", ex_pit_until="last-trading-day"),
        (
            "orders.validate",
            {
                "contract": "ICF",
                "month": "2024-07",
                "date": "2024-07-01",
                "price": "290.00",
                "ex_pit": True,
            },
        ),
    ),
    "ageing-in-31-day-steps": Mistake(
        "Each ageing discount starts 31 days after the one before.",
        figures("ICF", ageing_step_days=31),
        value(certificate_date="2024-02-11"),
    ),
    "ageing-on-differential": Mistake(
        "The ageing discount also reduces the screen differential.",
        on(VALUE, answering(_aged_differential)),
        value(screen_differential="8.00"),
    ),
    "delivery-at-allocation-price": Mistake(
        "A delivery takes the allocation day's price, once it is known.",
        on(VALUE, asking(_price_of_allocation_day)),
        value(),
    ),
    "reweighing-ignored": Mistake(
        "A lot is billed at its certified weight after the buyer has weighed it.",
        on(VALUE, ignoring("reweighed_kg")),
        value(reweighed_kg="5985.50"),
    ),
    "fine-compounded": Mistake(
        "The daily fine compounds.",
        on("coffee.fine", answering(_compound_fine)),
        ("coffee.fine", {"party": "buyer", "settlement_value": "29000.00", "days_late": 3}),
    ),
    "allocation-ignores-choices": Mistake(
        "Lots go to the oldest positions even when others ask for them.",
        on("coffee.allocation", ignoring("chosen_lots")),
        (
            "coffee.allocation",
            {
                "date": "2024-07-11",
                "lots": 2,
                "long_positions": {"A": 5, "B": 5},
                "opening_dates": {"A": "2024-05-02", "B": "2024-06-03"},
                "chosen_lots": {"B": 1},
            },
        ),
    ),
    "grade-points-ignored": Mistake(
        "Any type 4 is deliverable, whatever its points.",
        figures("ICF", worst_grade="4-99"),
        lot(grade="4-30"),
    ),
    "screen-13-unlimited": Mistake(
        "The whole leak of a 15/16 lot may lie on screen 13.",
        figures("flat-15-16", most_smallest_pct=30),
        lot(screens_pct={"16": "50", "15": "35", "13": "15"}),
    ),
    "mixed-bags-accepted": Mistake(
        "Only a lot's first kind of bag is looked at.",
        on("coffee.lot", asking(lambda p: {"bag_capacities_kg": p["bag_capacities_kg"][:1]})),
        lot(bag_capacities_kg=[1200, 1500]),
    ),
}
