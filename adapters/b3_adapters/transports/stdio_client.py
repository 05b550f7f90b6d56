"""Asks an adapter over its standard input and output, many requests at a time.

When it crashes or hangs with several requests unanswered, nothing shows which was the cause. So it
is restarted, and those are asked again one by one.
"""

import itertools
import os
import re
import time
from collections import deque
from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from b3_adapters.protocol import framing
from b3_adapters.protocol.validation import shown
from b3_adapters.transports.child import Child, ChildFailure
from b3_adapters.transports.connection import (
    START_SECONDS,
    AdapterError,
    Connection,
    Reply,
    Request,
    envelope,
)

WINDOW = 256
"""The most requests that are unanswered at once."""
_LOG_TO_STDERR = "Send logs to stderr: stdout is for replies alone, each on one line"
_PLACES_TRIED = 8


class Stdio(Connection):
    def __init__(
        self,
        command: Sequence[str],
        timeout: float,
        environment: Mapping[str, str] | None = None,
        sets_clock: bool = False,
    ) -> None:
        super().__init__()
        self._command, self._timeout, self._environment = command, timeout, environment
        self._sets_clock = sets_clock
        self._child: Child | None = None
        self._ids = itertools.count(1)
        self._stray = ""
        self._dead: Reply | None = None

    def start(self) -> None:
        with suppress(OSError, ValueError):  # Entering tries again, and names the cause.
            self._child = Child(self._command, self._environment)

    def close(self) -> None:
        if self._child:
            child, self._child = self._child, None
            child.stop(grace_seconds=1)

    def _describe(self) -> Reply:
        try:
            self._child = self._child or Child(self._command, self._environment)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", error)
            program = self._command[0]
            if os.path.isfile(program):  # noqa: PTH113
                cause = (
                    f"it is a file, but no command; name what runs it, as in exec:node {program}"
                )
            raise AdapterError(f"cannot start {program}: {cause}") from None
        request_id, seconds = next(self._ids), max(self._timeout, START_SECONDS)
        self._child.send(framing.encode(envelope(request_id, Request("describe", {}))) + b"\n")
        deadline = time.monotonic() + seconds
        try:
            while (message := self._next_message(self._child, deadline))["id"] != request_id:
                self._note_stray(message)
        except (ChildFailure, TimeoutError) as failure:
            return self._stop_after(self._child, failure, seconds)
        return Reply.of(message)

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        waiting = deque(range(len(requests)))
        while waiting:
            suspects, failure = yield from self._pipeline(requests, waiting)
            if len(suspects) == 1:
                self._failures[requests[suspects[0]].method] += 1
                yield suspects[0], failure
            elif suspects:
                yield from self._one_by_one(requests, suspects, failure)

    def _one_by_one(
        self, requests: Sequence[Request], suspects: list[int], failure: Reply
    ) -> Iterator[tuple[int, Reply]]:
        recurred = False
        for position in suspects:
            (reply,) = self.ask_all([requests[position]])
            recurred |= reply.fault is not None
            yield position, reply
        if not recurred:
            # It still happened, and must fail the gate.
            cause = f"{failure.fault}, with this the oldest of {len(suspects)} requests unanswered"
            yield suspects[0], Reply(fault=f"{cause}; it did not recur", stderr=failure.stderr)

    def _pipeline(
        self, requests: Sequence[Request], waiting: deque[int]
    ) -> Generator[tuple[int, Reply], None, tuple[list[int], Reply]]:
        """Runs until all is answered or the child fails; then returns what was in flight."""
        in_flight: dict[int, int] = {}
        answered: dict[int, int] = {}
        deadline = 0.0
        while waiting or in_flight or (self._child and self._child.has_line()):
            if len(in_flight) <= WINDOW // 2 and waiting:
                idle = not in_flight
                yield from self._send(requests, waiting, in_flight)
                deadline = time.monotonic() + self._timeout if idle else deadline
            child = self._child
            if child is None or not (in_flight or child.has_line()):
                continue
            try:
                message = self._next_message(child, deadline if in_flight else 0)
            except (ChildFailure, TimeoutError) as failure:
                if not in_flight:
                    continue
                return list(in_flight.values()), self._stop_after(child, failure, self._timeout)
            if message["id"] in in_flight:
                position = answered[message["id"]] = in_flight.pop(message["id"])
                self._failures[requests[position].method] = 0
                yield position, Reply.of(message)
                deadline = time.monotonic() + self._timeout
            elif message["id"] in answered:
                yield answered.pop(message["id"]), Reply(fault="the adapter answered twice")
            else:
                self._note_stray(message)
        return [], Reply()

    def _send(
        self, requests: Sequence[Request], waiting: deque[int], in_flight: dict[int, int]
    ) -> Iterator[tuple[int, Reply]]:
        lines = []
        while waiting and len(in_flight) < WINDOW:
            request = requests[waiting[0]]
            if unasked := self._given_up(request.method) or self._restart():
                yield waiting.popleft(), unasked
                continue
            # A method that has just failed goes alone, so that another failure needs no retry.
            suspect = self._failures[request.method] > 0
            if suspect and in_flight:
                break
            request_id = next(self._ids)
            in_flight[request_id] = waiting.popleft()
            message = envelope(request_id, request)
            if self._sets_clock and request.today:
                message["today"] = request.today
            lines.append(framing.encode(message) + b"\n")
            if suspect:
                break
        if lines and self._child:
            self._child.send(b"".join(lines))

    def _restart(self) -> Reply | None:
        """Starts the adapter if it is not running. Returns a reply for every case if it cannot."""
        if self._child is None and self._dead is None:
            try:
                greeting = self._describe()
            except AdapterError as error:
                greeting = Reply(fault=str(error))
            if greeting.fault:
                self._dead = Reply(skipped=f"no restart: {greeting.fault}", stderr=greeting.stderr)
        return self._dead

    def _next_message(self, child: Child, deadline: float) -> dict[str, Any]:
        """The next line that has a request's id. Other output is noted and passed over."""
        while True:
            line = child.line(deadline)
            if not line.strip():
                continue
            try:
                message = framing.decode(line)
            except framing.OverLimit as error:
                raise ChildFailure(f"broke a limit: {error}") from None
            except framing.Unreadable as error:
                self._note_stray(line[:200].decode(errors="replace") + f" ({error})" * (0 in line))
                if _is_reply(message := _after_a_log(line)):
                    return dict(message)
                continue
            if _is_reply(message):
                return dict(message)
            self._note_stray(message)

    def _note_stray(self, output: object) -> None:
        self._stray = shown(output)
        if not any(_LOG_TO_STDERR in warning for warning in self.warnings):
            cause = "the adapter wrote to stdout something that answers no request"
            self._warn(f"{cause}, first {self._stray}. {_LOG_TO_STDERR}")

    def _stop_after(self, child: Child, failure: Exception, seconds: float) -> Reply:
        what = f"gave no answer in {seconds:g} s" if isinstance(failure, TimeoutError) else failure
        hint = f"; its last stray output was {self._stray}. {_LOG_TO_STDERR}" if self._stray else ""
        if isinstance(failure, TimeoutError) and child.unfinished_line():
            hint += "; its last output did not end with a newline"
        self._child, self._stray = None, ""
        return Reply(fault=f"the adapter {what}{hint}", stderr=child.stop())


def _is_reply(message: Any) -> bool:
    """A log may be JSON too, with the request or its id in it."""
    if not isinstance(message, dict) or type(message.get("id")) is not int:
        return False
    return bool(message.keys() & {"result", "error"}) or (
        "jsonrpc" in message and "method" not in message
    )


def _after_a_log(line: bytes) -> Any:
    """A log that did not end its line leaves the reply at the end of it."""
    for start in itertools.islice(re.finditer(rb'\{\s*"(?:jsonrpc|id)"', line), _PLACES_TRIED):
        with suppress(framing.Unreadable, framing.OverLimit):
            return framing.decode(line[start.start() :])
    return None
