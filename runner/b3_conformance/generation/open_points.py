"""What no case may bind, because the text is silent on it or fair readings differ.

Generated cases lose these parts, and a test holds the written ones to the same limits.
docs/readings.md lists the points for a reader.
"""

import datetime
from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

from b3_adapters.protocol.methods import OPTIONAL
from b3_adapters.protocol.validation import typed_params
from b3_conformance.suite.cases import Expectation
from b3_reference import Rules, coffee, contracts
from b3_reference.days.abroad import new_york_banks
from b3_reference.exact import EXACT, fits
from b3_reference.months import month_of

WHOLE = ("*",)
"""The request is open, whether the reference answers it or refuses it."""
_UNBOUND_REFUSALS = (
    "left-to-b3",
    "no-automatic-renewal",
    "no-rule-in-force",
    "not-a-business-day",
    "not-cancellable",
    "not-launched",
)
_FEES_IN_FORCE = datetime.date(2022, 7, 7)
_DAP_TICK_LAST_SEEN = datetime.date(2024, 4, 26)


class Asked(NamedTuple):
    given: dict[str, Any]
    answer: Expectation
    rules: Rules

    @property
    def contract(self) -> str:
        return str(self.given.get("contract", ""))

    @property
    def holidays(self) -> list[datetime.date]:
        return list(self.given.get("extraordinary_holidays", ()))

    def day(self, name: str) -> datetime.date:
        return datetime.date.fromisoformat(self.answer.result[name])

    def no_session(self, day: datetime.date) -> bool:
        return not self.rules.trading.is_open(day)


def open_fields(
    method: str, params: dict[str, Any], answer: Expectation, rules: Rules
) -> Collection[str]:
    """Of the reference's answer."""
    if answer.refusal in _UNBOUND_REFUSALS:
        return WHOLE
    find = _OPEN.get(method)
    return find(Asked(typed_params(method, params), answer, rules)) if find else ()


def bound_part(
    method: str, params: dict[str, Any], answer: Expectation, rules: Rules
) -> Expectation:
    """The answer without what is open. It may be left with nothing to expect."""
    dropped = open_fields(method, params, answer, rules)
    if dropped is WHOLE:
        return Expectation()
    if answer.refusal:
        return answer
    # An adapter may lack an optional field, so a case asks for nothing else beside one.
    names = answer.result.keys() & OPTIONAL or answer.result.keys()
    result = {n: value for n, value in answer.result.items() if n in names and n not in dropped}
    tolerance = {name: value for name, value in answer.tolerance.items() if name in result}
    if "new_table_from" in params:
        tolerance["fee"] = "0.01"  # 100/2022 does not say whether each period is rounded.
    return Expectation(result, tolerance)


def _calendar(asked: Asked) -> Collection[str]:
    as_of = asked.given.get("as_of", datetime.date.min)
    return WHOLE if datetime.date(2023, 12, 22) < as_of < datetime.date(2023, 12, 26) else ()


def _loan_terms(asked: Asked) -> Collection[str]:
    return ["lender_posts_margin"] if asked.contract.startswith("registered") else ()


def _loan_dates(asked: Asked) -> Collection[str]:
    if asked.answer.refusal:
        return ()
    deadlines = ("early_settlement_deadline", "amendment_deadline")
    doubtful = [
        name
        for name in deadlines
        if any(asked.day(name) < day < asked.day("maturity") for day in asked.holidays)
    ]
    open_grace = asked.rules.business.without(asked.holidays).is_open(asked.day("grace_date"))
    return doubtful if open_grace else [*doubtful, "grace_date"]


def _early_settlement(asked: Asked) -> Collection[str]:
    by_lender = asked.given["requested_by"] == "lender" and asked.contract.startswith("electronic")
    return WHOLE if by_lender and asked.answer.refusal == "after-deadline" else ()


def _renewal(asked: Asked) -> Collection[str]:
    given = asked.given
    if given["renewal"] == "automatic" and any(name.startswith("new_") for name in given):
        return WHOLE
    # The text limits a renewal to the size of the original loan, not to what is left of it.
    still_open = given["quantity"] - given.get("settled_quantity", 0)
    renewed = given.get("new_quantity", int(given["renewal"] == "manual"))
    if still_open < renewed <= given["quantity"]:
        return WHOLE
    return ["grace_date"] if "agreed_grace_date" in given and "new_grace_date" not in given else ()


def _coverage(asked: Asked) -> Collection[str]:
    return ["coverage_required"] if asked.contract.startswith("electronic") else ()


def _fees(asked: Asked) -> Collection[str]:
    days = asked.given["trade_date"], asked.given["end_date"]
    in_force = days[0] >= _FEES_IN_FORCE and all(map(asked.rules.business.is_open, days))
    return () if in_force else WHOLE


def _dap_tick_in_doubt(asked: Asked) -> bool:
    return asked.contract == "DAP" and asked.given["date"] > _DAP_TICK_LAST_SEEN


def _terms(asked: Asked) -> Collection[str]:
    return ["months"] if asked.contract == "CPM" else ["tick"] if _dap_tick_in_doubt(asked) else ()


def _order(asked: Asked) -> Collection[str]:
    return WHOLE if _dap_tick_in_doubt(asked) and asked.answer.refusal == "off-tick" else ()


def _contract_dates(asked: Asked) -> Collection[str]:
    given, result = asked.given, asked.answer.result
    if asked.answer.refusal:
        return ()
    if asked.contract == "CPM" and month_of(asked.day("expiry")) != month_of(given["meeting_end"]):
        return WHOLE  # The annex does not say which of the two months names the series.
    doubtful = ["final_payment"] * asked.no_session(asked.day("expiry"))
    in_doubt = (
        asked.no_session(asked.day("last_trading_day"))
        or (doubtful and asked.contract[:3] not in ("SJC", "SOY"))
        or ("fixing" in result and asked.day("fixing") in asked.holidays)
        or ("decision_date" in given and given["decision_date"] > given["meeting_end"])
        or (asked.contract == "ICF" and _trading_ends_apart_on_a_holiday(asked))
    )
    return [*doubtful, "last_trading_day"] if in_doubt else doubtful


def _trading_ends_apart_on_a_holiday(asked: Asked) -> bool:
    """By the text, ICF's trading can end after its expiry, which no holiday clause foresees."""
    usual = contracts.dates(contract="ICF", month=asked.given["month"], rules=asked.rules)
    return usual.expiry != usual.last_trading_day and usual.last_trading_day in asked.holidays


def _calculation(asked: Asked) -> Collection[str]:
    """Nothing makes a calculator police the day on which it is asked."""
    return WHOLE if asked.answer.refusal == "not-a-trading-day" else ()


def _unit_price(asked: Asked) -> Collection[str]:
    return WHOLE if asked.answer.refusal == "contract-expired" else ()


def _daily_settlement(asked: Asked) -> Collection[str]:
    given, rules = asked.given, asked.rules
    if asked.answer.refusal:
        interrupted = asked.contract == "T10" and given["date"] in asked.holidays  # oc055.VIII.4.a
        return () if interrupted else _calculation(asked)
    doubtful = []
    # On an expiry, clauses 2 and 3 can name different days.
    if asked.contract in ("BGI", "ETH") and given["month"] == month_of(given["date"]):
        last_session = month_of(rules.trading.shift(given["date"], 1)) != given["month"]
        doubtful += ["payment_date"] * (
            last_session and asked.no_session(asked.day("payment_date"))
        )
    if asked.contract == "T10" and rules.reading("t10-last-day") == "no-adjustment":
        doubtful += ["payment_date"] * (asked.day("payment_date") == given["date"])
    if "amount_brl" in asked.answer.result and rules.reading("dollar-conversion") != "b3":
        move = given["settlement_price"] - (given.get("previous_price") or given["trade_price"])
        each = EXACT.multiply(move, rules.terms(asked.contract, given["date"])["point_value"])
        # Whether each contract or the total is cut, and which way a half goes.
        tie = rules.reading("dollar-conversion") == "rounded-first" and fits(each * 2, 2)
        even_tie = tie and not int(each * 100) % 2
        doubtful += ["amount_brl"] * (not fits(each, 2) and (given["quantity"] > 1 or even_tie))
    return doubtful


def _final_price(asked: Asked) -> Collection[str]:
    year_end = asked.holidays and asked.given["month"].endswith("-12")
    return WHOLE if year_end and asked.contract in ("BGI", "ETH") else ()


def _margin(asked: Asked) -> Collection[str]:
    return WHOLE if "-" in asked.contract and asked.given["side"] == "buy" else ()


def _conversion(asked: Asked) -> Collection[str]:
    kind, converts = asked.given["kind"], "rate_date" in asked.answer.result
    if (
        converts
        and kind == "final-settlement"
        and not new_york_banks().is_open(asked.given["date"])
    ):
        return WHOLE
    return ["rate_date"] if kind == "costs" else ()


def _delivery_window(asked: Asked) -> Collection[str]:
    if asked.answer.refusal or not asked.holidays:
        return ()
    # Under one reading such a date has rolled on to 26 December.
    late = [n for n in ("notice_end", "due_date") if asked.answer.result.get(n, "")[5:] >= "12-24"]
    ordinary = coffee.window(month=asked.given["month"], rules=asked.rules)
    counted_over = any(ordinary.sample_deadline <= d < ordinary.notice_end for d in asked.holidays)
    return [*late, "sample_deadline", "guaranteed"] if counted_over else late


def _notice(asked: Asked) -> Collection[str]:
    last_day = coffee.window(month=asked.given["month"], rules=asked.rules).notice_end
    return WHOLE if (asked.given["date"], asked.given["time"]) == (last_day, "18:00") else ()


def _allocation(asked: Asked) -> Collection[str]:
    opened_that_day = max(asked.given["opening_dates"].values()) >= asked.given["date"]
    return WHOLE if asked.answer.refusal or opened_that_day else ()


def _third_party(asked: Asked) -> Collection[str]:
    return ["before_notice"] if asked.given["party"] == "buyer" else ()


def _invoice(asked: Asked) -> Collection[str]:
    if not asked.given.get("rural_producer"):
        return ()
    return WHOLE if asked.given.get("icms_pct") else ["invoice_amount"]


_OPEN: Mapping[str, Callable[[Asked], Collection[str]]] = {
    "calendar.count": _calendar,
    "lending.terms": _loan_terms,
    "lending.dates": _loan_dates,
    "lending.early_settlement": _early_settlement,
    "lending.renewal": _renewal,
    "lending.coverage": _coverage,
    "fees.lending": _fees,
    "contract.terms": _terms,
    "contract.dates": _contract_dates,
    "orders.validate": _order,
    "futures.daily_settlement": _daily_settlement,
    "futures.final_price": _final_price,
    "options.premium": _calculation,
    "rates.unit_price": _unit_price,
    "options.exercise": _calculation,
    "margin.due": _margin,
    "fx.convert": _conversion,
    "coffee.window": _delivery_window,
    "coffee.certificate": _delivery_window,
    "coffee.notice": _notice,
    "coffee.allocation": _allocation,
    "coffee.third_party": _third_party,
    "coffee.invoice": _invoice,
}
