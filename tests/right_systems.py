"""Systems that a fair reader of the circulars, or a follower of B3, could have built.

Each is the reference changed from outside, with the selection on which the change shows.
"""

import datetime
import random
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_UP, Decimal

from b3_adapters import Refused
from b3_adapters.reference import Reference
from b3_conformance.amendments.editions import amended_rules
from b3_reference import Rules, calendars
from b3_reference.readings import READINGS, leaning_to
from mistakes.ways import REFERENCE, is_open, plus, rounded

TEXT = Reference(Rules(readings=leaning_to("text")))
PAYMENTS = ("payment_date", "final_payment", "buyer_payment_date", "seller_payment_date")
AGRICULTURAL = ("SJC", "SOY", "CCM", "BGI", "ETH", "ICF")


def real_payment_days(method, params):
    """The text's dates, moved afterwards to when the clearing house works."""
    result = TEXT(method, params)
    farm = method.startswith("coffee.") or params.get("contract", "").startswith(AGRICULTURAL)
    margin = ["due_date"] * (method == "margin.due")
    for name in result.keys() & {*PAYMENTS, *margin, "settlement_date"}:
        while not is_open(params, result[name], "trading") or (
            farm
            and name in PAYMENTS
            and not calendars.new_york_banks().is_open(datetime.date.fromisoformat(result[name]))
        ):
            result[name] = plus(result[name], 1)
    return result


def under(**readings):
    return Reference(Rules(readings={n.replace("_", "-"): o for n, o in readings.items()}))


def options_by_circular(seed):
    """Separate systems for loans, fees, rates and commodities, each with options of its own."""

    def adapter(method, params):
        area = method.partition(".")[0]
        farm = area == "coffee" or params.get("contract", "").startswith(AGRICULTURAL)
        source = random.Random(f"{seed}{method if area == 'fees' else area == 'lending'}{farm}")
        chosen = {name: source.choice(options) for name, options in READINGS.items()}
        return Reference(Rules(readings=chosen))(method, params)

    return adapter


def answers_anyway(*reasons, but=()):
    """Does not police what no clause makes it police. Its answer there is of no use."""

    def adapter(method, params):
        try:
            return REFERENCE(method, params)
        except Refused as refusal:
            interrupted = params.get("contract") == "T10" and params.get("extraordinary_holidays")
            if refusal.data["reason"] not in reasons or method in but or interrupted:
                raise
        return {"accepted": True}

    return adapter


def changing(methods, change):
    def adapter(method, params):
        result = REFERENCE(method, params)
        return result | change(params, result) if method in methods.split() else result

    return adapter


def mean_brought_to_cents(rounding):
    def change(params, result):
        if params["contract"] not in ("BGI", "ETH", "SOY"):
            return {}
        scaled = {day: str(Decimal(value) * 10**6) for day, value in params["index"].items()}
        mean = Decimal(REFERENCE("futures.final_price", params | {"index": scaled})["price"])
        return {"price": rounded(mean.scaleb(-6), 2, rounding) if rounding else str(mean / 10**6)}

    return changing("futures.final_price", change)


def each_contract_in_cents(rounding):
    def change(params, result):
        many = REFERENCE("futures.daily_settlement", params | {"quantity": 10**6})
        each = Decimal(rounded(Decimal(many["amount"]) / 10**6, 2, rounding))
        return {"amount": str(each * params["quantity"])}

    return changing("futures.daily_settlement", change)


def knows_only_todays_calendar(method, params):
    return REFERENCE(method, params if method == "describe" else params | {"as_of": "2099-01-01"})


def reads_silence_otherwise(params, result):
    electronic = params["contract"].startswith("electronic")
    if "coverage_required" in result:
        return {"coverage_required": True} if electronic else {}
    return {} if electronic else {"lender_posts_margin": True}


LISTED = "055,056"
LATER_CHANGES = ["di1-tick-2024", "copom-point-2025"]
SYSTEMS = {
    "B3's payment days, laid over the text": ("054,056,DAP", real_payment_days),
    "the plain text": ("054,055,056", TEXT),
    "all that B3 does": (LISTED, Reference(Rules(readings=leaning_to("b3")))),
    "maturity and D+1 apart": ("054", under(maturity_without_trading="stays", d1_settlement="b3")),
    "D+1 and maturity apart": ("054", under(d1_settlement="text")),
    "the fourth Dia Útil": ("registered-etf", under(etf_postponement_limit="fourth")),
    "the register's date, no order on it": (
        "contract.dates,orders.validate",
        under(last_trading_day="b3", expiry_day_order="text"),
    ),
    "no T10 adjustment on the expiry": ("T10", under(t10_last_day="no-adjustment")),
    "T10 refused on the expiry": ("T10", under(t10_last_day="expired")),
    **{
        f"a system for each area, {n}": ("054,081,100,055,056", options_by_circular(n))
        for n in "ab"
    },
    "no policing of closed days": (
        "054,081,100,055,056",
        answers_anyway("not-a-business-day", "not-a-trading-day", but=["orders.validate"]),
    ),
    "allows what is not forbidden": (
        "054,100",
        answers_anyway("not-cancellable", "no-automatic-renewal", "not-launched"),
    ),
    "more margin and cover": (
        "054",
        changing("lending.terms lending.coverage", reads_silence_otherwise),
    ),
    "a mean truncated": ("futures.final_price", mean_brought_to_cents(ROUND_DOWN)),
    "a mean rounded up": ("futures.final_price", mean_brought_to_cents(ROUND_UP)),
    "a mean not rounded": ("futures.final_price", mean_brought_to_cents(None)),
    "each contract truncated": ("futures.daily_settlement", each_contract_in_cents(ROUND_DOWN)),
    "each contract rounded": ("futures.daily_settlement", each_contract_in_cents(ROUND_HALF_EVEN)),
    "today's calendar only": ("054,081,100,055,056", knows_only_todays_calendar),
    "B3's later changes": ("DI1,CPM", Reference(amended_rules(LATER_CHANGES, {})[0])),
}
