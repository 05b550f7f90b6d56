"""Quick answers for the rows of a table. What a contract and a day settle is worked out once.

Requests and results are in the protocol's JSON. A request with any other input gets None.
"""

import datetime
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, TypeAlias

from b3_reference.errors import InvalidInput, Refusal
from b3_reference.fast.bond_fees import BondFees
from b3_reference.fast.daily_settlements import DailySettlements
from b3_reference.fast.lending_fees import LendingFees
from b3_reference.fast.one_power import Remunerations, UnitPrices
from b3_reference.fast.powers import Answer
from b3_reference.rules import Rules

Quick: TypeAlias = Callable[[dict[str, Any]], Answer | None]


def quick_path(method: str, rules: Rules, series: Mapping[str, Mapping[str, str]]) -> Quick:
    """`series` is the market data of every request."""
    market = {
        name: {datetime.date.fromisoformat(day): Decimal(value) for day, value in values.items()}
        for name, values in series.items()
    }
    makers: dict[str, Callable[[], Callable[..., Answer | None]]] = {
        "fees.lending": lambda: LendingFees(rules).answer,
        "fees.government_bond": lambda: BondFees(rules, market.get("di_rates_pct", {})).answer,
        "lending.remuneration": lambda: Remunerations(rules).answer,
        "rates.unit_price": lambda: UnitPrices(rules).answer,
        "futures.daily_settlement": lambda: DailySettlements(rules, market).answer,
    }
    if method not in makers or rules.as_of:
        return lambda _: None
    answer = makers[method]()
    code = answer.__code__
    known = frozenset(code.co_varnames[: code.co_argcount])

    def quick(params: dict[str, Any]) -> Answer | None:
        try:
            return answer(**params) if params.keys() <= known else None
        except (InvalidInput, Refusal):
            return None

    return quick
