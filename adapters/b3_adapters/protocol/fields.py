"""What the typed messages say about each field, for code that handles any method alike."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

import msgspec

from b3_adapters.protocol.methods import METHODS
from b3_adapters.protocol.values import Date

_PLAIN_KINDS = {int: "integer", bool: "boolean", str: "text", Date: "date"}
_SHAPES = {
    "boolean": "true or false",
    "date": 'a real date, as "2024-05-31"',
    "decimal": 'a finite decimal in a string, as "1.25"',
    "grade": 'a coffee type, as "4-25"',
    "integer": "an integer",
    "moment": 'a date and time, as "2024-05-31T16:00"',
    "month": 'a month, as "2024-05"',
    "text": "a string",
    "time": 'a time, as "18:00"',
}


class Field(NamedTuple):
    name: str
    required: bool
    annotation: Any
    kind: str
    """The kind of the value, or of each value in a list or map."""
    container: Literal["", "list", "map", "series"]
    choices: tuple[str, ...]
    default: Any = None
    """What leaving the field out means, where that is a plain value."""

    @property
    def shape(self) -> str:
        """What a valid value looks like, for error messages."""
        value = f"one of {', '.join(self.choices)}" if self.choices else _SHAPES[self.kind]
        return {
            "": value,
            "list": f"a list, each item {value}",
            "map": f"an object, each value {value}",
            "series": f"an object from dates to values, each {value}",
        }[self.container]

    def typed(self, value: Any) -> Any:
        """A value that msgspec has validated, with its decimal strings as decimals."""
        if self.kind != "decimal" or value is None:
            return value
        if self.container:
            return {key: Decimal(item) for key, item in value.items()}
        return Decimal(value)


def _describe(info: msgspec.structs.FieldInfo) -> Field:
    name, annotation, required = info.name, info.type, info.required
    default = None if info.default is msgspec.NODEFAULT else info.default
    if get_origin(annotation) in (Union, UnionType):
        (annotation,) = (option for option in get_args(annotation) if option is not NoneType)
    container: Literal["", "list", "map", "series"] = ""
    item = annotation
    if get_origin(annotation) is list:
        container, item = "list", get_args(annotation)[0]
    elif get_origin(annotation) is dict:
        key, item = get_args(annotation)
        container = "series" if key is Date else "map"
    if get_origin(item) is Literal:
        return Field(name, required, annotation, "text", container, get_args(item), default)
    kind = get_args(item)[1].title if get_origin(item) is Annotated else _PLAIN_KINDS[item]
    return Field(name, required, annotation, kind, container, (), default)


@cache
def _fields_of(message: type[msgspec.Struct]) -> Mapping[str, Field]:
    fields = map(_describe, msgspec.structs.fields(message))
    return {field.name: field for field in sorted(fields, key=lambda field: not field.required)}


def param_fields(method: str) -> Mapping[str, Field]:
    """A method's parameters, the required ones first."""
    return _fields_of(METHODS[method].params)


def result_fields(method: str) -> Mapping[str, Field]:
    return _fields_of(METHODS[method].result)
