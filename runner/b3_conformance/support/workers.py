"""Spreads a stream of work over the cores, and keeps its order."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import cycle
from multiprocessing.connection import Connection
from typing import TypeVar

from b3_conformance.support.errors import CannotRun

T = TypeVar("T")
_MOST_WORKERS = 3
"""Each holds its own copy of the rules, and all together must stay under 200 MB."""


def useful_workers() -> int:
    """One, unless this process can be forked safely."""
    if "fork" not in multiprocessing.get_all_start_methods() or threading.active_count() > 1:
        return 1
    return min(cores(), _MOST_WORKERS)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def in_turn(share: Callable[[int, int], Iterator[T]], workers: int) -> Iterator[Iterator[T]]:
    """`share(k, n)` yields every n-th item, from the k-th."""
    if workers == 1:
        yield share(0, 1)
        return
    context, ends, children = multiprocessing.get_context("fork"), list[Connection](), []
    try:
        for number in range(workers):
            ours, theirs = context.Pipe(duplex=False)
            ends.append(ours)
            children.append(
                context.Process(target=_work, args=(share, number, workers, theirs, ends))
            )
            children[-1].start()
            theirs.close()
        yield _gathered(ends)
    finally:
        for child in children:
            child.kill()
            child.join()
        for end in ends:
            end.close()


def _work(
    share: Callable[[int, int], Iterator[object]],
    number: int,
    workers: int,
    pipe: Connection,
    others: list[Connection],
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # Collections would walk, and so copy, all that was inherited.
    gc.set_threshold(50_000)
    for end in others:
        end.close()  # Or a worker would outlive a parent that was killed.
    with suppress(BrokenPipeError):
        try:
            for item in share(number, workers):
                pipe.send(item)
            pipe.send(StopIteration())
        except Exception as error:
            pipe.send(error)


def _gathered(ends: list[Connection]) -> Iterator[T]:
    for end in cycle(ends):
        try:
            item = end.recv()
        except EOFError:
            raise CannotRun("a worker process was killed, perhaps for lack of memory") from None
        if isinstance(item, StopIteration):
            return
        if isinstance(item, Exception):
            raise item
        yield item
