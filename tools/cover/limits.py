"""The limits on which a case stands: where one step of one input would turn the answer."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case, Expectation
from b3_conformance.model.domains import domain_of
from b3_conformance.suite.fairness import passes_under
from b3_conformance.topics.random_choices import Date, Params
from b3_reference import Rules, Working
from b3_reference.rules import STANDARD
from tools.cover.answered import Answered

TWO_PERIODS = "two periods"
_COMPOUNDING = Rules(readings={"transition-daily-fee": "compound"})
_TURNING = ("exercised", "deliverable", "guaranteed", "ageing_discount_pct", "tick")
_NEVER_TURN = (
    *("calendar.", "fees.", "fx.", "rates.", "futures.", "margin.", "contract.dates"),
    *("lending.remuneration", "lending.reference_price", "options.premium"),
)


def of_inputs(case: Case, answer: Expectation) -> Iterator[tuple[str, str]]:
    if case.method.startswith(_NEVER_TURN):
        return
    here = None if answer.refusal else [answer.result.get(name) for name in _TURNING]
    for name in case.params:
        for side, value in _beside(case, name):
            reply = outcome(Reference(), case.method, case.params | {name: value})
            if "result" in reply:
                turns = [reply["result"].get(each) for each in _TURNING] != here
            else:
                reason = reply["error"].get("data", {}).get("reason")
                turns = here is not None and reason not in (None, "missing-market-data")
            yield from [(name, f"{name} just {side} a turn")] * turns


def _beside(case: Case, name: str) -> Iterator[tuple[str, Any]]:
    field, value = param_fields(case.method)[name], case.params[name]
    for side, way in (("before", 1), ("after", -1)):
        if field.container or name in ("as_of", "trade_date"):
            return
        if field.kind == "date" and 2001 < int(value[:4]) < 2079:
            yield side, str(STANDARD.business.shift(Date.fromisoformat(value), way))
        elif field.kind == "integer" and name != "quantity":
            yield side, value + way
        elif field.kind == "decimal" and case.method != "orders.validate":
            domain = domain_of(*case.target, name)
            unit = Decimal(way).scaleb(-(domain.decimals if domain else 0))
            yield side, f"{Decimal(value) + unit:f}"


def of_time(case: Case) -> Iterator[tuple[str, str]]:
    """The part of the day, on a day on which the time tells."""
    for name, value in case.params.items():
        if param_fields(case.method)[name].kind == "time" and _time_tells(case, name):
            hour, late = int(value[:2]), value[3:] > "45"
            if hour in (0, 12, 23):
                yield name, f"in the hour from {hour}:00"
            elif hour < 10:
                yield name, "late in an hour of one digit" if late else "in an hour of one digit"
            else:
                yield name, "before noon" if hour < 12 else "after noon"


def _time_tells(case: Case, name: str) -> bool:
    def at(time: str) -> Params:
        return outcome(Reference(), case.method, case.params | {name: time})

    return at("00:00") != at("23:59")


def of_fee_tables(working: Working) -> Iterator[tuple[str, str]]:
    """Each row of a table that the fee used, with where its rate stands between floor and cap."""
    for line in (line for line in working.account if "cap" in line.values):
        values: Any = line.values
        share, unit = values["share"], Decimal(1).scaleb(-values["places"])
        row, floor, cap = values["subject"], values["floor"], values["cap"]
        yield (
            row,
            "at its floor" if share <= floor else "at its cap" if share >= cap else "in between",
        )
        for text, limit, way in (
            ("just above its floor", floor, 1),
            ("just under its cap", cap, -1),
        ):
            if 0 < way * (share - limit) <= 2 * unit:
                # A bond's limits may be any that the request gives.
                points = f"{limit.scaleb(4).normalize():f}"
                yield row, text if row.startswith("bond") else f"{text}, {points} bp"


def of_steps(case: Case) -> Iterator[str]:
    steps = case.params.get("days", 0)
    yield from [f"days at {steps}"] * (abs(steps) == 1)


def is_split(working: Working) -> bool:
    return any(each.label.startswith("fee of the ") for each in working.steps)


def of_periods(seen: Answered) -> Iterator[str]:
    """Whether a change of table splits the term hangs on its days, and not on its rates."""
    if is_split(seen.working) and not passes_under(seen.case, _COMPOUNDING):
        rates = {each for each in seen.working.steps if each.label.endswith(": i")}
        alike = len(rates) == len({each.label for each in rates})
        yield "two periods at one rate" if alike else "two periods at two rates"
    start, change = (seen.given.get(name) for name in ("trade_date", "new_table_from"))
    if start and change and start < change <= STANDARD.business.shift(start, 1):
        yield from ["a table from the first day, after a closed one"] * ((change - start).days > 1)
