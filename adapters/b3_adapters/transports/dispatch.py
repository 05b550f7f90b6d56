"""The serving side of JSON-RPC: from a message to its reply, whatever carries them."""

import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeAlias

from b3_adapters.protocol import errors, framing

Handler: TypeAlias = Callable[[str, dict[str, Any]], dict[str, Any]]
"""An adapter in Python: takes a method and its parameters, and returns the result or raises."""


def outcome(handler: Handler, method: str, params: dict[str, Any]) -> dict[str, Any]:
    """The `result` or `error` member of the reply."""
    try:
        return {"result": handler(method, params)}
    except errors.ProtocolError as error:
        return {"error": error.as_json()}
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}:{frame.lineno}"
        return _error(errors.INTERNAL_ERROR, f"{type(error).__name__}: {error} (at {where})")


def respond(handler: Handler, message: bytes) -> bytes | None:
    """The reply to a request or a batch, or None if it held only notifications."""
    try:
        request = framing.decode(message)
    except framing.Unreadable as error:
        return _reply(None, _error(errors.PARSE_ERROR, str(error)))
    if not isinstance(request, list) or not request:
        return _respond_to_one(handler, request)
    replies = [reply for each in request if (reply := _respond_to_one(handler, each))]
    return b"[" + b",".join(replies) + b"]" if replies else None


def _respond_to_one(handler: Handler, request: Any) -> bytes | None:
    if not isinstance(request, dict):
        return _reply(None, _error(errors.INVALID_REQUEST, "a request is a JSON object"))
    request_id, params = request.get("id"), request.get("params", {})
    if isinstance(request_id, bool | list | dict):
        return _reply(None, _error(errors.INVALID_REQUEST, "id: expected a number or a string"))
    if request.get("jsonrpc") != "2.0":
        return _reply(request_id, _error(errors.INVALID_REQUEST, 'jsonrpc: expected "2.0"'))
    if not isinstance(request.get("method"), str):
        return _reply(request_id, _error(errors.INVALID_REQUEST, "method: expected a string"))
    if "id" not in request:
        return None
    if not isinstance(params, dict) and params not in (None, []):
        return _reply(request_id, _error(errors.INVALID_PARAMS, "params: expected named values"))
    return _reply(request_id, outcome(handler, request["method"], params or {}))


def _error(code: int, message: str) -> dict[str, Any]:
    return {"error": {"code": code, "message": message}}


def _reply(request_id: object, body: dict[str, Any]) -> bytes:
    try:
        return framing.encode({"jsonrpc": "2.0", "id": request_id, **body})
    except (TypeError, ValueError, RecursionError) as error:
        return _reply(
            request_id, _error(errors.INTERNAL_ERROR, f"the result is not JSON: {error!a}")
        )
