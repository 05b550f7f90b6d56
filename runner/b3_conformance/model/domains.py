"""What the suite may send for each input, as `features/domains.toml` states it."""

import datetime
import tomllib
from collections.abc import Container, Iterator, Mapping
from decimal import Decimal
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

import msgspec
from msgspec import Struct

from b3_adapters.protocol.fields import param_fields
from b3_conformance.model.registers import FEATURES


class Domain(Struct, forbid_unknown_fields=True, rename="kebab", frozen=True):
    methods: str
    inputs: str
    contracts: str = "*"
    least: Decimal = Decimal(0)
    most: Decimal = Decimal(0)
    decimals: int = 0
    usual: tuple[Decimal, Decimal] | None = None
    special: tuple[Decimal, ...] = ()
    after: str = ""
    first: datetime.date | None = None
    last: datetime.date | None = None
    closed_days: bool = False
    """Whether a series may have rows, which count for nothing, on the closed days within it."""
    words: str = ""

    @property
    def landmarks(self) -> tuple[Decimal, ...]:
        return self.least, self.most, *self.special


class _Register(Struct, forbid_unknown_fields=True, rename="kebab"):
    largest_value: int
    domains: list[Domain]
    siblings: dict[str, list[str]]


@cache
def register() -> _Register:
    text = (FEATURES / "domains.toml").read_text(encoding="utf-8")
    return msgspec.convert(tomllib.loads(text, parse_float=str), _Register)


def _fits(name: str, patterns: str) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns.split())


@cache
def _of_target(method: str, contract: str) -> list[Domain]:
    entries = register().domains
    return [d for d in entries if _fits(method, d.methods) and _fits(contract, d.contracts)]


@cache
def domain_of(method: str, contract: str, name: str) -> Domain | None:
    return next((each for each in _of_target(method, contract) if _fits(name, each.inputs)), None)


@cache
def period_of(method: str, contract: str) -> tuple[datetime.date, datetime.date] | None:
    """The range of the date or month on which the method's other dates hang."""
    domains = (domain_of(method, contract, name) for name in param_fields(method))
    return next(((d.first, d.last) for d in domains if d and d.first and d.last), None)


def outside_domains(
    method: str, params: Mapping[str, Any], among: Container[str] | None = None
) -> Iterator[str]:
    """The inputs of a request that have no domain, or whose numbers are beyond it."""
    fields = param_fields(method)
    for name, value in params.items():
        if among is not None and name not in among:
            continue
        domain = domain_of(method, params.get("contract", ""), name)
        if not domain and not fields[name].choices and fields[name].kind != "boolean":
            yield name
        elif domain and domain.usual and not domain.after:
            numbers = map(Decimal, value.values() if fields[name].container else [value])
            if not all(domain.least <= number <= domain.most for number in numbers):
                yield name
    notional = Decimal(params.get("price", 0)) * params.get("quantity", 0)
    if "end_date" in params and notional > register().largest_value:
        yield "quantity"


@cache
def siblings_of(method: str, contract: str) -> str:
    """The patterns of the contracts that share this one's rule, or else the contract itself."""
    shared = (groups for methods, groups in register().siblings.items() if _fits(method, methods))
    return next((each for groups in shared for each in groups if _fits(contract, each)), contract)
