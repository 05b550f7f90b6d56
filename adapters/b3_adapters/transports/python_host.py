"""Runs a Python adapter in a process of its own: `python -m ... module:object`.

There it can hang, crash, print or change global state without harm to the suite.
"""

import asyncio
import datetime
import inspect
import pkgutil
import sys
from typing import Any, cast

from b3_adapters.protocol import framing
from b3_adapters.transports.clock import Clock
from b3_adapters.transports.dispatch import Handler, respond
from b3_adapters.transports.stdio_server import answer_lines, claim_stdout


def load(target: str) -> Handler:
    """The object, or an instance of it if it is a class."""
    found = pkgutil.resolve_name(target)
    handler = found() if inspect.isclass(found) else found
    if not callable(handler):
        raise TypeError("an adapter is a callable that takes a method and its parameters")
    # One loop for all requests, since an adapter may keep connections that belong to it.
    loop = asyncio.Runner()

    def awaited(method: str, params: dict[str, Any]) -> dict[str, Any]:
        answer = handler(method, params)
        return cast(dict[str, Any], loop.run(answer) if inspect.iscoroutine(answer) else answer)

    return awaited


def main(target: str) -> None:
    replies = claim_stdout()
    try:
        handler = load(target)
    except Exception as error:
        sys.exit(f"cannot load {target}: {type(error).__name__}: {error}")
    clock = Clock()

    def answer(line: bytes) -> bytes | None:
        today = framing.decode(line).get("today") if b'"today"' in line else None
        clock.set(today and datetime.date.fromisoformat(today))
        return respond(handler, line)

    answer_lines(answer, replies)


if __name__ == "__main__":
    main(sys.argv[1])
