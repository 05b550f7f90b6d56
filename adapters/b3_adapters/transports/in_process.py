"""Asks a Python adapter in this process. It has no time limit, so it is for trusted code."""

from collections.abc import Iterator, Sequence

from b3_adapters.protocol import framing
from b3_adapters.transports.clock import Clock
from b3_adapters.transports.connection import Connection, Reply, Request
from b3_adapters.transports.dispatch import Handler, outcome


class InProcess(Connection):
    def __init__(self, handler: Handler) -> None:
        super().__init__()
        self._handler = handler

    def _describe(self) -> Reply:
        return self._reply(Request("describe", {}))

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        dated = [position for position, request in enumerate(requests) if request.today]
        clock, replies = Clock(), []
        try:
            for position in dated:
                clock.set(requests[position].today)
                replies.append((position, self._reply(requests[position])))
        finally:
            clock.set(None)
        yield from replies
        for position, request in enumerate(requests):
            if not request.today:
                yield position, self._reply(request)

    def _reply(self, request: Request) -> Reply:
        # Through JSON both ways, so that the adapter can neither alter nor retain the suite's data.
        params = framing.decode(framing.encode(request.params))
        return Reply.of(
            framing.decode(framing.encode(outcome(self._handler, request.method, params)))
        )
