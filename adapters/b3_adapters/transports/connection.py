"""What the suite needs of an adapter, however it is reached."""

import abc
import datetime
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Self

from msgspec import Struct

from b3_adapters.protocol.errors import AdapterError as AdapterError
from b3_adapters.protocol.methods import PROTOCOL_VERSION
from b3_adapters.protocol.validation import shown

FAILURES_IN_A_ROW = 3
"""After this many crashes or time-outs running, a method is asked no more."""
START_SECONDS = 10.0
"""The least time that an adapter gets to answer `describe`."""


class TlsFiles(NamedTuple):
    """PEM files for an https adapter."""

    authority: str | None = None
    certificate: str | None = None
    key: str | None = None
    password: str = ""


NO_TLS_FILES = TlsFiles()


class Request(NamedTuple):
    method: str
    params: dict[str, Any]
    today: datetime.date | None = None
    """The day to which a Python adapter's clock is set. It is not part of the protocol."""


class Reply(Struct, omit_defaults=True):
    """What came of a request: a `result`, an `error`, a `fault` of the adapter, or `skipped`."""

    result: dict[str, Any] | None = None
    error: dict[str, Any] | None = None
    fault: str | None = None
    skipped: str | None = None
    stderr: list[str] = []

    @classmethod
    def of(cls, message: dict[str, Any]) -> "Reply":
        result, error = message.get("result"), message.get("error")
        if isinstance(result, dict) and error is None:
            return cls(result=result)
        if isinstance(error, dict) and type(error.get("code")) is int and result is None:
            return cls(error=error)
        return cls(
            fault=f"the reply needs a result object or an error with a code: {shown(message)}"
        )


class Exchange(Struct, omit_defaults=True):
    """A request with its reply, as records keep them."""

    method: str
    params: dict[str, Any]
    reply: Reply
    today: datetime.date | None = None


class Description(NamedTuple):
    name: str
    version: str
    methods: frozenset[str]

    @classmethod
    def of(cls, reply: Reply) -> "Description":
        if reply.result is None:
            cause = reply.fault or f"it returned the error {shown(reply.error)}"
            raise AdapterError("\n  ".join([f"no answer to describe: {cause}", *reply.stderr]))
        protocol, methods = reply.result.get("protocol"), reply.result.get("methods")
        if protocol != PROTOCOL_VERSION:
            raise AdapterError(f"describe gave protocol {shown(protocol)}, not {PROTOCOL_VERSION}")
        if not isinstance(methods, list) or not all(isinstance(name, str) for name in methods):
            raise AdapterError(f"describe gave methods {shown(methods)}, not a list of names")
        name, version = (str(reply.result.get(key, "unknown"))[:200] for key in ("name", "version"))
        return cls(name, version, frozenset(methods))


class Connection(abc.ABC):
    """Use as a context manager. `description` is known once it is entered."""

    description: Description
    live = True
    """Whether it can answer a question that was not put to it beforehand."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        """Misbehaviour that cost no case."""
        self._failures: Counter[str] = Counter()

    def start(self) -> None:  # noqa: B027
        """Lets the adapter start up while the caller does other work. It must then be closed."""

    def __enter__(self) -> Self:
        try:
            self.description = Description.of(self._describe())
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @abc.abstractmethod
    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        """Each request's position and reply, in any order. A later reply replaces an earlier."""

    def ask_all(self, requests: Sequence[Request]) -> list[Reply]:
        replies = dict(self.ask(requests))
        return [replies[position] for position in range(len(requests))]

    def close(self) -> None:  # noqa: B027
        """Releases what the connection holds, if anything."""

    @abc.abstractmethod
    def _describe(self) -> Reply: ...

    def _warn(self, warning: str) -> None:
        if len(self.warnings) < 5 and warning not in self.warnings:
            self.warnings.append(warning)

    def _given_up(self, method: str) -> Reply | None:
        if self._failures[method] < FAILURES_IN_A_ROW:
            return None
        return Reply(skipped=f"{method} crashed or timed out {FAILURES_IN_A_ROW} times in a row")


def envelope(request_id: int, request: Request) -> dict[str, Any]:
    return {"jsonrpc": "2.0", "id": request_id, "method": request.method, "params": request.params}
