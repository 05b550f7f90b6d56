"""The OpenRPC schema, generated from the typed messages. `openrpc.json` is a shipped copy."""

import inspect
from pathlib import Path
from typing import Any

import msgspec

from b3_adapters.protocol import errors
from b3_adapters.protocol.fields import Field, param_fields, result_fields
from b3_adapters.protocol.methods import METHODS, PROTOCOL_VERSION

SCHEMA_FILE = Path(__file__).with_name("openrpc.json")
_TEXT = {"type": "string"}
_ERRORS = {
    "Unsupported": {"code": errors.UNSUPPORTED, "message": "Unsupported method or contract"},
    "InvalidParams": {"code": errors.INVALID_PARAMS, "message": "Malformed parameters"},
    "Refused": {
        "code": errors.REFUSED,
        "message": "Refused by the rules; data.reason is one of these",
        "data": {"reason": list(errors.REFUSAL_REASONS)},
    },
}
_DESCRIPTION = {
    "type": "object",
    "properties": {
        "protocol": {"type": "integer", "const": PROTOCOL_VERSION},
        "name": _TEXT,
        "version": _TEXT,
        "methods": {"type": "array", "items": _TEXT},
    },
    "required": ["protocol", "name", "version", "methods"],
}


def document() -> dict[str, Any]:
    describe = {
        "name": "describe",
        "params": [],
        "result": {"name": "result", "schema": _DESCRIPTION},
    }
    return {
        "openrpc": "1.3.2",
        "info": {"title": "b3-conformance adapter protocol", "version": str(PROTOCOL_VERSION)},
        "methods": [describe, *map(_method, METHODS)],
        "components": {"errors": _ERRORS},
    }


def _method(name: str) -> dict[str, Any]:
    results = result_fields(name).values()
    result = {
        "type": "object",
        "properties": {field.name: _schema(field) for field in results},
        "required": [field.name for field in results if field.required],
    }
    return {
        "name": name,
        "description": inspect.getdoc(METHODS[name].params),
        "paramStructure": "by-name",
        "params": [
            {"name": field.name, "required": field.required, "schema": _schema(field)}
            for field in param_fields(name).values()
        ],
        "result": {"name": "result", "schema": result},
        "errors": [{"$ref": f"#/components/errors/{error}"} for error in _ERRORS],
    }


def _schema(field: Field) -> dict[str, Any]:
    schema = msgspec.json.schema(field.annotation)
    if field.choices:  # Code generators need the type of an enumeration.
        schema.get("items", schema)["type"] = "string"
    if field.container == "series":
        schema["propertyNames"] = {"type": "string", "format": "date"}
    if field.default is not None:
        schema["default"] = msgspec.to_builtins(field.default)
    return schema
