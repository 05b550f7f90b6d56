"""Asks an adapter by HTTP POST on one kept-alive connection, in batches where it takes them.

`http.client` follows no redirect and reads no proxy setting, so requests and their headers go to
the given address and nowhere else.
"""

import http.client
import itertools
import socket
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from b3_adapters.protocol import framing
from b3_adapters.protocol.validation import shown
from b3_adapters.transports.connection import (
    START_SECONDS,
    AdapterError,
    Connection,
    Reply,
    Request,
    envelope,
)

BATCH = 32
_HIDDEN = "[hidden]"


class _Failed(Exception):
    """The exchange brought no JSON."""

    def __init__(self, cause: str, answered: bool = False) -> None:
        super().__init__(cause)
        self.answered = answered


class Http(Connection):
    def __init__(self, url: str, timeout: float, headers: Mapping[str, str]) -> None:
        super().__init__()
        try:
            parts = urlsplit(url)
            secure = parts.scheme == "https"
            kind = http.client.HTTPSConnection if secure else http.client.HTTPConnection
            if not parts.hostname or parts.username:
                raise ValueError("it needs a host, and credentials go in a header")
            self._http = kind(parts.hostname, parts.port or kind.default_port)
        except (ValueError, http.client.InvalidURL) as error:
            raise AdapterError(f"the adapter's URL is not usable: {error}") from None
        self._target = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
        self._timeout = timeout
        self._headers = {
            "Content-Type": "application/json",
            "Accept": "application/json",
            **headers,
        }
        # The last word too, since a server may echo a token without its "Bearer".
        self._secrets = [s for v in headers.values() for s in (v, *v.split()[-1:]) if len(s) >= 4]
        self._ids = itertools.count(1)
        self._takes_batches: bool | None = None

    def close(self) -> None:
        self._http.close()

    def _describe(self) -> Reply:
        return self._single(Request("describe", {}), max(self._timeout, START_SECONDS))

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        for first in range(0, len(requests), BATCH):
            positions = range(first, min(first + BATCH, len(requests)))
            healthy = {p: requests[p] for p in positions if not self._failures[requests[p].method]}
            replies = self._batch(healthy) if len(healthy) > 1 and self._batching() else {}
            for position in positions:
                request = requests[position]
                reply = replies.get(position) or self._given_up(request.method)
                yield position, reply or self._single(request, self._timeout)

    def _batching(self) -> bool:
        if self._takes_batches is None:
            self._takes_batches = (
                len(self._batch(dict.fromkeys((0, 1), Request("describe", {})))) == 2
            )
        return self._takes_batches

    def _batch(self, requests: Mapping[int, Request]) -> dict[int, Reply]:
        """The replies that came. What is missing is then asked singly, to find the cause."""
        positions = {next(self._ids): position for position in requests}
        try:
            body = self._post(
                [envelope(i, requests[p]) for i, p in positions.items()], self._timeout
            )
        except _Failed as failure:
            if self._takes_batches:
                self._warn(f"a batch failed and was asked again singly: {failure}")
            return {}
        replies: dict[int, Reply] = {}
        for message in body if isinstance(body, list) else []:
            request_id = message.get("id") if isinstance(message, dict) else None
            if type(request_id) is int and request_id in positions:
                twice = positions[request_id] in replies
                reply = Reply(fault="the adapter answered twice") if twice else Reply.of(message)
                replies[positions[request_id]] = reply
        return replies

    def _single(self, request: Request, seconds: float) -> Reply:
        request_id = next(self._ids)
        try:
            message = self._post(envelope(request_id, request), seconds)
        except _Failed as failure:
            self._failures[request.method] += not failure.answered
            return Reply(fault=str(failure))
        self._failures[request.method] = 0
        if not isinstance(message, dict) or message.get("id") != request_id:
            return Reply(fault=f"the reply does not have the request's id: {shown(message)}")
        return Reply.of(message)

    def _post(self, message: object, seconds: float) -> Any:
        status, body = self._exchange(framing.encode(message), seconds)
        if 300 <= status < 400:
            raise _Failed(f"HTTP {status}: redirects are not followed, so give the final URL")
        try:
            decoded = self._without_secrets(framing.decode(body))
        except framing.Unreadable as error:
            text = self._without_secrets(body[:4096].decode(errors="replace"))
            raise _Failed(f"HTTP {status}, {error}: {shown(text)}", answered=status < 300) from None
        # Some servers send a JSON-RPC error with an HTTP error status.
        if status >= 400 and not (
            isinstance(decoded, dict) and "id" in decoded and "error" in decoded
        ):
            raise _Failed(f"HTTP {status}: {shown(decoded)}")
        return decoded

    def _exchange(self, body: bytes, seconds: float) -> tuple[int, bytes]:
        reused = self._http.sock is not None
        expired = threading.Event()
        try:
            if not reused:
                self._http.timeout = seconds
                self._http.connect()
            # A socket's own time-out restarts with every byte; this bounds the whole exchange.
            self._http.sock.settimeout(None)
            watchdog = threading.Timer(seconds, _cut, [self._http.sock, expired])
            watchdog.start()
            try:
                self._http.request("POST", self._target, body, self._headers)
                with self._http.getresponse() as response:
                    content = response.read(framing.MAX_MESSAGE_BYTES + 1)
                    if expired.is_set() or not response.isclosed():
                        self._http.close()
            finally:
                watchdog.cancel()
            if expired.is_set():
                raise TimeoutError
            return response.status, content
        except (OSError, ValueError, http.client.HTTPException) as error:
            self._http.close()
            if expired.is_set() or isinstance(error, TimeoutError):
                raise _Failed(f"the adapter gave no answer in {seconds:g} s") from None
            if reused and isinstance(error, ConnectionError):
                return self._exchange(body, seconds)  # The server may close an idle connection.
            raise _Failed(self._without_secrets(f"the connection failed: {error}")) from None

    def _without_secrets(self, value: Any) -> Any:
        if not self._secrets:
            return value
        if isinstance(value, dict):
            return {self._without_secrets(k): self._without_secrets(v) for k, v in value.items()}
        if isinstance(value, list):
            return list(map(self._without_secrets, value))
        if isinstance(value, str):
            for secret in self._secrets:
                value = value.replace(secret, _HIDDEN)
        return value


def _cut(connection: socket.socket, expired: threading.Event) -> None:
    expired.set()
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
