"""Typed, frozen records of a subject's parameters on one day.

A record's annotations say which parameters it takes, and each is checked as the record is built.
A field whose type is itself a record is a named convention, chosen in `data/`.
"""

import datetime
from bisect import bisect_right
from collections.abc import Mapping
from functools import cache
from typing import (
    TYPE_CHECKING,
    Any,
    NamedTuple,
    TypeVar,
    cast,
    dataclass_transform,
    get_type_hints,
)

from b3_reference.errors import InvalidInput
from b3_reference.inputs import check_for
from b3_reference.parameters import Dated, Parameters, conventions
from b3_reference.working import Working

if TYPE_CHECKING:
    from b3_reference.rules import Rules

_NAMED: dict[str, list[type["Record"]]] = {}
_ONLY_FOR: dict[type["Record"], list[str]] = {}


@dataclass_transform(frozen_default=True, kw_only_default=True)
class Record:
    def __init_subclass__(cls, named: str = "", only_for: str = "") -> None:
        """A convention that leans on the terms of some families is `only_for` those."""
        _NAMED.setdefault(named, []).append(cls)
        _ONLY_FOR[cls] = only_for.split()

    if not TYPE_CHECKING:  # Or mypy would let any name through.

        def __setattr__(self, name, value):
            raise AttributeError(f"{name} cannot be changed")

        def __getattr__(self, name):
            return _cited_field(self, name)


class Terms(Record):
    """Its `family`, in `data/conventions.toml`, says which kind of terms a subject has."""

    subject: str
    annex: str


T = TypeVar("T", bound=Terms)
R = TypeVar("R", bound=Record)


def terms_on(
    kind: type[T], subject: str, day: datetime.date, rules: "Rules", series: str = ""
) -> T:
    """Reading a parameter of the record notes it, with its clause, in the rules' working."""
    parameters = rules.parameters
    if parameters.series_values:
        parameters = parameters.of_series(series or rules.series)
    key = subject, bisect_right(parameters.change_dates, day)
    if key not in parameters.records and subject in parameters.subjects:
        parameters.records[key] = _load(parameters, subject, day)
    record, dated = parameters.records.get(key, (None, {}))
    if not isinstance(record, kind):
        raise InvalidInput("contract", f"this rule does not apply to {subject}")
    return _citing(record, dated, subject, rules.working) if rules.working else record


def latest_terms(kind: type[T], subject: str, rules: "Rules") -> T:
    """For a question with no date of its own: the terms on `as_of`, or else the latest."""
    return terms_on(kind, subject, rules.as_of or datetime.date.max, rules)


def _load(
    parameters: Parameters, subject: str, day: datetime.date
) -> tuple[Terms, Mapping[str, Dated]]:
    dated = {name: parameters.on(f"{subject}.{name}", day) for name in parameters.subjects[subject]}
    annex = ".".join(next(iter(dated.values())).clause.split(".")[:2])
    values = conventions()[subject] | {name: each.value for name, each in dated.items()}
    unused = set(values)
    record = _build(Terms, "family", values | {"subject": subject, "annex": annex}, unused)
    if unused and (unknown := unused - slots(subject).keys()):
        raise InvalidInput(f"{subject}.{min(unknown)}", "its terms have no such parameter")
    return record, dated


class Slot(NamedTuple):
    """A parameter that a subject has, or would have under another convention."""

    hint: Any
    chooser: str
    """The convention to which it belongs, or "family"."""
    options: tuple[str, ...]
    """If it names a convention, those that the subject may have."""


@cache
def slots(subject: str) -> Mapping[str, Slot]:
    family = conventions()[subject]["family"]
    found: dict[str, Slot] = {}

    def visit(kind: type[Record], chooser: str) -> None:
        for name, hint in _fields(cast(type, kind)).items():
            kinds = _kinds(hint, family) if _is_convention(hint) else {}
            found.setdefault(name, Slot(hint, chooser, tuple(kinds)))
            for each in kinds.values():
                visit(each, name)

    visit(_kinds(Terms, family)[family], "family")
    return found


def names_in_use(record: Record) -> set[str]:
    """Of the parameters that these terms take, under the conventions that they have."""
    inner = (names_in_use(each) for each in vars(record).values() if isinstance(each, Record))
    return set(vars(record)).union(*inner)


def _kinds(base: type[R], family: str) -> dict[str, type[R]]:
    return {
        name: kind
        for name, kinds in _NAMED.items()
        for kind in kinds
        if name and issubclass(kind, base) and family in (_ONLY_FOR[kind] or [family])
    }


def _is_convention(hint: Any) -> bool:
    return isinstance(hint, type) and issubclass(hint, Record)


def _build(base: type[R], chooser: str, values: Mapping[str, Any], unused: set[str]) -> R:
    subject, name = values["subject"], values.get(chooser)
    kind = next((each for each in _NAMED.get(name or "?", ()) if issubclass(each, base)), None)
    if kind is None:
        raise InvalidInput(f"{subject}.{chooser}", f"{name} is no {base.__name__}")
    record = object.__new__(kind)
    fields = _fields(cast(type, kind))
    unused -= {chooser, *fields}
    for field, hint in fields.items():
        if _is_convention(hint):
            vars(record)[field] = _build(hint, field, values, unused)
        elif wanted := check_for(hint)(values.get(field)):
            raise InvalidInput(f"{subject}.{field}", f"expected {wanted}")
        else:
            vars(record)[field] = values.get(field)
    return record


@cache
def _fields(kind: type) -> dict[str, Any]:
    return get_type_hints(kind, include_extras=True)


def _citing(record: R, dated: Mapping[str, Dated], subject: str, working: Working) -> R:
    """An empty record of the same class, so that every read of a field reaches `_cited_field`."""
    view = object.__new__(type(record))
    vars(view)["_of"] = record, dated, subject, working
    return view


def _cited_field(view: Record, name: str) -> Any:
    if "_of" not in vars(view):
        raise AttributeError(name)
    record, dated, subject, working = vars(view)["_of"]
    value = getattr(record, name)
    if name in dated:
        working.read(f"{subject}.{name}", dated[name].value, dated[name].clause)
    if isinstance(value, Record):
        value = _citing(value, dated, subject, working)
    vars(view)[name] = value
    return value
