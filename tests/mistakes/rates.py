"""Mistakes in the rates contracts (055/2024)."""

from decimal import Decimal

from mistakes.ways import (
    REFERENCE,
    Mistake,
    answering,
    asking,
    counted,
    figures,
    growth,
    ignoring,
    is_open,
    on,
    plus,
    request,
    rounded,
    shifted,
    truncated,
)

SETTLEMENT = "futures.daily_settlement"
DI = {"2024-05-07": "10.65", "2024-05-08": "10.65", "2024-05-09": "10.40", "2024-05-10": "10.40"}

carried = request(
    SETTLEMENT,
    contract="DI1",
    month="2025-01",
    date="2024-05-09",
    side="buy",
    quantity=10,
    settlement_price="93850.00",
    previous_price="93800.00",
    di_rates_pct=DI,
)
order = request("orders.validate", contract="DI1", date="2024-05-09")
idi = request(
    "options.idi_exercise",
    contract="IDI-call",
    month="2024-07",
    strike="43000.00",
    quantity=10,
    index_date="2024-07-01",
    index_value="43100.00",
)
option = request(
    "options.di1_exercise",
    contract="D11-call",
    month="2024-07",
    date="2024-07-01",
    strike_pct="10.5",
    quantity=10,
    instruction="exercise",
)
copom = request(
    "options.copom_exercise",
    meeting_end="2024-05-08",
    change_pct="-0.25",
    quantity=10,
    target_before_pct="10.75",
    target_after_pct="10.50",
)


def _truncated_price(p, _):
    known = {"as_of": p["trade_date"]} | p
    asked = {name: value for name, value in known.items() if name not in ("trade_date", "rate_pct")}
    days = counted(known, p["trade_date"], REFERENCE("contract.dates", asked)["expiry"])
    return {"unit_price": truncated(100_000 / growth(p["rate_pct"], days))}


def _next_days_rates(p):
    rates = p.get("di_rates_pct", {})
    return {"di_rates_pct": {day: rates.get(shifted(p, day, 1), rates[day]) for day in rates}}


def _rates_only_if(counts):
    """A rate of zero has a factor of one, so its day drops out."""

    def change(p):
        rates = p.get("di_rates_pct", {})
        return {"di_rates_pct": {day: rates[day] if counts(p, day) else "0" for day in rates}}

    return asking(change)


def _is_session_or_holiday(p, day):
    return is_open(p, day, "trading") or day in p.get("extraordinary_holidays", ())


def _gaps_filled(p):
    rates = dict(p.get("di_rates_pct", {}))
    day = min(rates, default=p["date"])
    while (following := plus(day, 1)) < p["date"]:
        if is_open(p, following):
            rates.setdefault(following, rates[max(known for known in rates if known <= day)])
        day = following
    return {"di_rates_pct": rates}


def _yesterdays_ptax(p):
    if not isinstance(p.get("ptax"), dict):
        return {}
    rate = p["ptax"].get(shifted(p, p["date"], -1))
    return {"ptax": p["ptax"] | {p["date"]: rate}} if rate else {}


def _index_to_new_expiry(p):
    holidays = p.get("extraordinary_holidays", ())
    start = shifted({}, plus(f"{p['month']}-01", -1), 1, "trading")
    if start not in holidays:
        return {}
    asked = {name: p[name] for name in ("index_date", "index_value", "extraordinary_holidays")}
    asked |= {"date": shifted(p, start, 1, "trading"), "di_rates_pct": p.get("di_rates_pct", {})}
    return {"index_date": start} | REFERENCE("rates.idi", asked)


def _fixing_in_floats(p, r):
    if not r["exercised"] or "cancelled_on" in p or "target_after_high_pct" in p:
        return {}
    if float(p["target_after_pct"]) - float(p["target_before_pct"]) == float(p["change_pct"]):
        return {}
    return {"exercised": False, "amount": "0.00", "payment_date": None}


def _top_of_range(p):
    return {"target_after_pct": p["target_after_high_pct"]} if "target_after_high_pct" in p else {}


def _at_the_money(p, r):
    if Decimal(r["index_value"]) != Decimal(p["strike"]) or p.get("instruction") == "block":
        return {}
    return {"exercised": True}


def _old_index_on_15th(p, _):
    old = p["ipca_index"].get(f"{plus(p['date'], -20)[:8]}15")
    if not (old and p["date"].endswith("-15")):
        return {}
    return {"pro_rata": rounded(Decimal(old) * growth(p["projection_pct"], 252))}


MISTAKES = {
    "unit-price-truncated": Mistake(
        "The PU is truncated instead of rounded.",
        on("rates.unit_price", answering(_truncated_price)),
        (
            "rates.unit_price",
            {
                "contract": "DI1",
                "month": "2025-01",
                "trade_date": "2024-05-09",
                "rate_pct": "10.255",
            },
        ),
    ),
    "dap-side-in-price": Mistake(
        "DAP's buyer of the rate is taken for the buyer of the PU.",
        on(
            SETTLEMENT,
            asking(lambda p: {"side": "sell" if p["side"] == "buy" else "buy"}),
            contract="DAP",
        ),
        carried(
            contract="DAP",
            previous_price=None,
            trade_rate_pct="6.10",
            ipca_pro_rata={"2024-05-09": "6890.12"},
        ),
    ),
    "correction-at-todays-rate": Mistake(
        "The previous PU is corrected by the day's own DI rate, once it is known.",
        on(SETTLEMENT, asking(_next_days_rates), contract="DI1 DAP"),
        carried(),
    ),
    "correction-skips-closed-days": Mistake(
        "The DI rate of a Dia Útil with no session is left out of the correction.",
        on(SETTLEMENT, _rates_only_if(_is_session_or_holiday), contract="DI1 DAP"),
        carried(
            date="2024-12-26",
            month="2025-07",
            di_rates_pct={"2024-12-23": "12.15", "2024-12-24": "12.15"},
        ),
    ),
    "holiday-rate-ignored": Mistake(
        "A DI rate published on an extraordinary holiday does not accrue.",
        on(
            f"{SETTLEMENT} rates.idi options.idi_exercise",
            _rates_only_if(lambda p, day: day not in p.get("extraordinary_holidays", ())),
        ),
        carried(extraordinary_holidays=["2024-05-08"]),
    ),
    "missing-rate-carried-forward": Mistake(
        "A missing DI rate is replaced by the last one known.",
        on(f"{SETTLEMENT} rates.idi", asking(_gaps_filled)),
        carried(di_rates_pct={"2024-05-07": "10.65"}),
    ),
    "di1-short-tick-ends-early": Mistake(
        "DI1's finest tick stops short of the third month.",
        figures("DI1", short_term_months=2),
        order(month="2024-08", price="10.402"),
    ),
    "di1-long-tick-starts-early": Mistake(
        "DI1's coarsest tick starts at 60 months instead of 61.",
        figures("DI1", medium_term_months=59),
        order(month="2029-05", price="11.405"),
    ),
    "t10-previous-ptax": Mistake(
        "T10's adjustment takes the PTAX of the day before, where there is one.",
        on(SETTLEMENT, asking(_yesterdays_ptax), contract="T10"),
        carried(
            contract="T10",
            month="2024-06",
            settlement_price="109.250",
            previous_price="108.750",
            ptax={"2024-05-08": "5.0887", "2024-05-09": "5.1577"},
        ),
    ),
    "t10-cut-off-ignored": Mistake(
        "T10 trades all through its last day.",
        on("orders.validate", ignoring("new_york_time")),
        order(
            contract="T10", month="2024-08", date="2024-07-30", price="110.5", new_york_time="10:46"
        ),
    ),
    "idi-accrues-to-new-expiry": Mistake(
        "The IDI goes on accruing to a postponed expiry.",
        on("options.idi_exercise", asking(_index_to_new_expiry)),
        idi(extraordinary_holidays=["2024-07-01"], di_rates_pct={"2024-07-01": "10.40"}),
    ),
    "idi-put-block-ignored": Mistake(
        "An IDI put is exercised although its holder blocked it.",
        on("options.idi_exercise", ignoring("instruction"), contract="IDI-put"),
        idi(contract="IDI-put", strike="43200.00", instruction="block"),
    ),
    "idi-exercised-at-the-money": Mistake(
        "An IDI option worth nothing is exercised.",
        on("options.idi_exercise", answering(_at_the_money)),
        idi(strike="43100.00"),
    ),
    "di1-option-automatic": Mistake(
        "An option on DI1 is exercised unless it is blocked.",
        on(
            "options.di1_exercise",
            asking(lambda p: {"instruction": p.get("instruction", "exercise")}),
        ),
        option(instruction=None),
    ),
    "di1-option-no-holiday-factor": Mistake(
        "The exercise PU is not adjusted for a holiday's DI rate.",
        on("options.di1_exercise", ignoring("di_rates_pct")),
        option(
            date="2024-07-02",
            extraordinary_holidays=["2024-07-01"],
            di_rates_pct={"2024-07-01": "13.65"},
        ),
    ),
    "d13-put-nine-months": Mistake(
        "The type 3 put is on the future nine months out, after 3 and 6.",
        figures("D13-put", underlying_after_months=9),
        option(contract="D13-put"),
    ),
    "copom-top-of-range": Mistake(
        "A range for the Selic fixes at its upper end.",
        on("options.copom_exercise", asking(_top_of_range)),
        copom(target_after_high_pct="10.75"),
    ),
    "copom-compared-in-floats": Mistake(
        "The change in the Selic is compared with the strike in binary floats.",
        on("options.copom_exercise", answering(_fixing_in_floats)),
        copom(change_pct="-0.10", target_after_pct="10.65"),
    ),
    "copom-early-decision-ignored": Mistake(
        "A decision announced early leaves the Copom option's dates alone.",
        on(
            "contract.dates orders.validate options.copom_exercise",
            asking(
                lambda p: (
                    {"decision_date": None}
                    if p.get("decision_date", "") < p.get("meeting_end", "")
                    else {}
                )
            ),
        ),
        copom(decision_date="2024-05-07"),
    ),
    "dap-expires-back-on-holiday": Mistake(
        "A holiday moves DAP's expiry to the day before, as it does corn's.",
        figures("DAP", holiday_move="previous-business-day"),
        (
            "contract.dates",
            {"contract": "DAP", "month": "2024-08", "extraordinary_holidays": ["2024-08-15"]},
        ),
    ),
    "pro-rata-turns-on-16th": Mistake(
        "On the 15th itself the pro rata still runs on the old IPCA.",
        on("rates.ipca_pro_rata", answering(_old_index_on_15th)),
        (
            "rates.ipca_pro_rata",
            {
                "date": "2024-05-15",
                "ipca_index": {"2024-04-15": "6869.14", "2024-05-15": "6895.24"},
                "projection_pct": "0.45",
            },
        ),
    ),
}
