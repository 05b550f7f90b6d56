"""Asks an adapter by HTTP POST, in batches where it takes them."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from b3_adapters.protocol import framing
from b3_adapters.protocol.errors import INTERNAL_ERROR
from b3_adapters.protocol.validation import shown
from b3_adapters.transports.connection import (
    NO_TLS_FILES,
    START_SECONDS,
    Connection,
    Reply,
    Request,
    TlsFiles,
    envelope,
)
from b3_adapters.transports.http_line import Line, NoResponse
from b3_adapters.transports.secrets import Secrets

BATCH = 32


class _Failed(Exception):
    """The exchange brought no JSON-RPC. `status` is 0 if it brought no response either."""

    def __init__(self, cause: str, status: int = 0) -> None:
        super().__init__(cause)
        self.status = status


class Http(Connection):
    def __init__(
        self, url: str, timeout: float, headers: Mapping[str, str], tls: TlsFiles = NO_TLS_FILES
    ) -> None:
        super().__init__()
        self._line, self._timeout = Line(url, headers, tls), timeout
        query = urlsplit(url).query
        self._secrets = Secrets([*headers.values(), query, *(v for _, v in parse_qsl(query))])
        self._ids = itertools.count(1)
        self._takes_batches: bool | None = None

    def close(self) -> None:
        self._line.close()

    def _describe(self) -> Reply:
        return self._single(Request("describe", {}), max(self._timeout, START_SECONDS))

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        for first in range(0, len(requests), BATCH):
            group = dict(enumerate(requests[first : first + BATCH], first))
            healthy = {p: each for p, each in group.items() if not self._failures[each.method]}
            replies: dict[int, Reply] = {}
            crash = None
            try:
                replies = self._batch(healthy) if len(healthy) > 1 and self._batching() else {}
            except _Failed as failure:
                if 400 <= failure.status < 500:
                    self._warn(f"a batch was turned down and was asked again singly: {failure}")
                else:
                    crash = failure
            for position, request in group.items():
                reply = replies.get(position) or self._given_up(request.method)
                replies[position] = reply or self._single(request, self._timeout)
                yield position, replies[position]
            if crash and not any(_is_crash(replies[position]) for position in healthy):
                # It still happened, and must fail the gate.
                cause = f"{crash}, with this the first of a batch of {len(healthy)}"
                yield min(healthy), Reply(fault=f"{cause}; it did not recur")

    def _batching(self) -> bool:
        if self._takes_batches is None:
            try:
                replies = self._batch(dict.fromkeys((0, 1), Request("describe", {})))
            except _Failed:
                replies = {}
            self._takes_batches = len(replies) == 2
        return self._takes_batches

    def _batch(self, requests: Mapping[int, Request]) -> dict[int, Reply]:
        """The replies that came. What is missing is then asked singly, to find the cause."""
        positions = {next(self._ids): position for position in requests}
        batch = [envelope(i, requests[p]) for i, p in positions.items()]
        status, body = self._post(batch, self._timeout * len(batch))
        if isinstance(body, dict) and (status >= 500 or _is_crash(Reply.of(body))):
            raise _Failed(f"HTTP {status}: {shown(self._secrets.hidden(body))}")
        replies: dict[int, Reply] = {}
        for message in body if isinstance(body, list) else []:
            request_id = message.get("id") if isinstance(message, dict) else None
            if type(request_id) is int and request_id in positions:
                position = positions[request_id]
                reply = Reply.of(self._secrets.hidden_in_reply(message, requests[position]))
                twice = position in replies
                replies[position] = Reply(fault="the adapter answered twice") if twice else reply
        return replies

    def _single(self, request: Request, seconds: float) -> Reply:
        request_id = next(self._ids)
        try:
            _, message = self._post(envelope(request_id, request), seconds)
        except _Failed as failure:
            self._failures[request.method] += not 200 <= failure.status < 300
            return Reply(fault=str(failure))
        self._failures[request.method] = 0
        if not isinstance(message, dict) or message.get("id") != request_id:
            stray = shown(self._secrets.hidden(message))
            return Reply(fault=f"the reply does not have the request's id: {stray}")
        return Reply.of(self._secrets.hidden_in_reply(message, request))

    def _post(self, message: object, seconds: float) -> tuple[int, Any]:
        hidden = self._secrets.hidden
        try:
            status, body, _ = self._line.post(framing.encode(message), seconds)
        except NoResponse as failure:
            raise _Failed(hidden(str(failure))) from None
        if 300 <= status < 400:
            raise _Failed(f"HTTP {status}: redirects are not followed, so give the final URL")
        try:
            decoded = framing.decode(body)
        except framing.Unreadable as error:
            text = hidden(body[:4096].decode(errors="replace"))
            raise _Failed(f"HTTP {status}, {error}: {shown(text)}", status) from None
        # Some servers send a JSON-RPC error with an HTTP error status.
        messages = decoded if isinstance(decoded, list) else [decoded]
        if status >= 400 and not any(
            isinstance(each, dict) and "id" in each and each.get("error") for each in messages
        ):
            raise _Failed(f"HTTP {status}: {shown(hidden(decoded))}", status)
        return status, decoded


def _is_crash(reply: Reply) -> bool:
    return reply.fault is not None or (reply.error or {}).get("code") == INTERNAL_ERROR
