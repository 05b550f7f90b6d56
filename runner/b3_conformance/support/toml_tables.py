"""Turns a table of a user's TOML file into a typed value, with errors that name the key."""

from typing import Any, TypeVar

import msgspec

from b3_adapters.protocol.validation import suggestion
from b3_conformance.support.errors import CannotRun

S = TypeVar("S", bound=msgspec.Struct)


def shaped(table: Any, kind: type[S], where: str) -> S:
    known = [field.encode_name for field in msgspec.structs.fields(kind)]
    for key in table if isinstance(table, dict) else ():
        if key not in known:
            hint = suggestion(key.lower(), known) or f"; the keys are {', '.join(known)}"
            raise CannotRun(f"{where}: unknown key {key}{hint}")
    try:
        return msgspec.convert(table, kind)
    except msgspec.ValidationError as error:
        cause, _, key = str(error).partition(" - at `$.")
        dated = " (write a date as 2026-12-31)" if "date" in cause else ""
        named = f"{key.rstrip('`')}: " if key else ""
        raise CannotRun(f"{where}: {named}{cause}{dated}") from None
