"""Works out a list in another process, while this one does something else.

A fork is unsafe once an adapter's threads run, and multiprocessing's other ways to start would run
the caller's main module again.
"""

import gc
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from tempfile import TemporaryFile
from typing import IO, TypeVar

T = TypeVar("T")


@contextmanager
def ahead(work: Callable[[], Iterable[T]]) -> Iterator[Iterable[T]]:
    """The items of `work`, which must pickle. If the other process fails, they are made here."""
    with ExitStack() as stack:
        try:
            job, made = (stack.enter_context(TemporaryFile()) for _ in range(2))
            pickle.dump(work, job)
            job.seek(0)
            command = [sys.executable, "-P", "-m", __name__, __file__]
            child = subprocess.Popen(command, stdin=job, stdout=made, stderr=subprocess.DEVNULL)
        except OSError:
            items = work()
        else:
            stack.enter_context(child)
            stack.callback(child.kill)
            items = _awaited(child, made, work)
        yield items


def _awaited(
    child: subprocess.Popen[bytes], made: IO[bytes], work: Callable[[], Iterable[T]]
) -> Iterator[T]:
    failed = child.wait()
    made.seek(0)
    yield from work() if failed else pickle.load(made)


if __name__ == "__main__":
    if sys.argv[1] != __file__:
        sys.exit(1)  # Another copy of the package, which may work otherwise.
    gc.set_threshold(50_000)
    pickle.dump(list(pickle.load(sys.stdin.buffer)()), sys.stdout.buffer)
