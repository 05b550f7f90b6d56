"""The editions, the levels, and the traits of a case that the lower level leaves out."""

from collections.abc import Mapping
from typing import Any, Literal, TypeAlias

from b3_adapters.protocol.fields import result_fields

Level: TypeAlias = Literal["core", "full"]
Edition: TypeAlias = Literal["issued", "current"]
Traits: TypeAlias = frozenset[str]

REFUSALS, EXTRAORDINARY_HOLIDAYS, AS_OF = TRAITS = ("refusals", "extraordinary-holidays", "as-of")
NO_TRAITS: Traits = frozenset()
LEFT_OUT: dict[Level, Traits] = {"full": NO_TRAITS, "core": frozenset(TRAITS)}
_INPUTS = {"extraordinary_holidays": EXTRAORDINARY_HOLIDAYS, "as_of": AS_OF}


def traits_of(params: Mapping[str, Any], refused: bool = False) -> Traits:
    return frozenset([t for name, t in _INPUTS.items() if name in params] + [REFUSALS] * refused)


def may_lack(method: str, level: Level) -> bool:
    """A method that only accepts or refuses is not asked of a system that refuses nothing."""
    return level == "core" and "accepted" in result_fields(method)
