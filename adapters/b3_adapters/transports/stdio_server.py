"""Serves a Python adapter on standard input and output."""

import os
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import BinaryIO

from b3_adapters.protocol.framing import MAX_MESSAGE_BYTES
from b3_adapters.transports.dispatch import Handler, respond


def serve_stdio(handler: Handler) -> None:
    """Answers one message a line until input ends."""
    answer_lines(partial(respond, handler), claim_stdout())


def claim_stdout() -> BinaryIO:
    """The real standard output. Whatever else is printed from now on goes to standard error."""
    sys.stdout.flush()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    return replies


def answer_lines(answer: Callable[[bytes], bytes | None], replies: BinaryIO) -> None:
    try:
        with replies:
            for line in _lines(sys.stdin.buffer):
                if line.strip() and (reply := answer(line)):
                    replies.write(reply + b"\n")
                    replies.flush()
    except BrokenPipeError:
        pass  # The client has gone.


def _lines(stream: BinaryIO) -> Iterator[bytes]:
    """Of a line over the limit, only enough to refuse it."""
    while line := stream.readline(MAX_MESSAGE_BYTES + 2):
        yield line.rstrip(b"\r\n")
        while line and not line.endswith(b"\n"):
            line = stream.readline(MAX_MESSAGE_BYTES)
