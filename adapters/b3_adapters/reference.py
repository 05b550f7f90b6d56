"""The reference implementation as an adapter."""

import datetime
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from b3_adapters.protocol.errors import InvalidParams, Refused
from b3_adapters.protocol.fields import result_fields
from b3_adapters.protocol.methods import METHODS, description
from b3_adapters.protocol.validation import typed_params
from b3_reference import (
    InvalidInput,
    Refusal,
    Rules,
    Working,
    __version__,
    calendars,
    coffee,
    commodities,
    contracts,
    fees,
    lending,
    rates,
)
from b3_reference.inputs import RULES
from b3_reference.rules import STANDARD

TOPICS = (calendars, lending, fees, contracts, rates, commodities, coffee)
"""Importing them is what enters their rules in `RULES`."""


class Reference:
    """Answers protocol requests under the readings and parameters of `rules`."""

    def __init__(self, rules: Rules = STANDARD) -> None:
        self.rules = rules

    def __call__(
        self, method: str, params: Mapping[str, Any], working: Working | None = None
    ) -> dict[str, Any]:
        if method == "describe":
            return description("reference", __version__, METHODS)
        if method == "futures.daily_settlement" and isinstance(params.get("ptax"), str):
            params = {**params, "ptax": {str(params.get("date")): params["ptax"]}}
        arguments = typed_params(method, params)
        rules = self.rules
        holidays, as_of = arguments.pop("extraordinary_holidays", ()), arguments.pop("as_of", None)
        if holidays or as_of or working:
            holidays = frozenset(holidays).union(rules.extraordinary_holidays)
            rules = replace(rules, extraordinary_holidays=holidays, as_of=as_of, working=working)
        try:
            return _result(method, RULES[method](**arguments, rules=rules))
        except InvalidInput as error:
            raise InvalidParams(str(error), field=error.field) from None
        except Refusal as refusal:
            raise _refused(refusal, params) from None


def _result(method: str, answer: Any) -> dict[str, Any]:
    if hasattr(answer, "_asdict"):
        return {name: _json(value) for name, value in answer._asdict().items() if value is not None}
    # A rule with one result returns it bare, and one that only checks returns nothing.
    (name,) = result_fields(method)
    return {name: True if answer is None else _json(answer)}


def _json(value: Any) -> Any:
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, datetime.date):
        return value.isoformat()
    return list(value) if isinstance(value, tuple) else value


def _refused(refusal: Refusal, params: Mapping[str, Any]) -> Refused:
    """The calendars know the date that is out of range, but only the request knows its field."""
    message = str(refusal)
    if refusal.reason == "date-out-of-range":
        day = message[:10]
        blamed = [name for name, value in params.items() if day in str(value) or day[:7] == value]
        message = f"{blamed[0]}: {message}" if blamed else message
    return Refused(refusal.reason, message, **refusal.details)
