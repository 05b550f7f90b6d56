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
from itertools import count, islice
from pathlib import Path
from subprocess import DEVNULL, PIPE
from tempfile import TemporaryDirectory
from typing import TypeVar

T = TypeVar("T")
_JOB, _IN_A_PART = "job", 500


@contextmanager
def ahead(work: Callable[[], Iterable[T]]) -> Iterator[Iterable[T]]:
    """The items of `work`, which must pickle. If the other process fails, they are made here."""
    with ExitStack() as stack:
        try:
            folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
            (folder / _JOB).write_bytes(pickle.dumps(work))
            command = [sys.executable, "-P", "-m", __name__, __file__, str(folder)]
            child = subprocess.Popen(command, stdin=DEVNULL, stdout=PIPE, stderr=DEVNULL)
        except OSError:
            items = work()
        else:
            stack.enter_context(child)
            stack.callback(child.kill)
            items = _as_they_come(child, folder, work)
        yield items


def _as_they_come(
    child: subprocess.Popen[bytes], folder: Path, work: Callable[[], Iterable[T]]
) -> Iterator[T]:
    """Each part is a file, announced by a line, since a full pipe would stall the work."""
    done = 0
    for number, _ in enumerate(child.stdout or ()):
        part = pickle.loads((folder / str(number)).read_bytes())
        done += len(part)
        yield from part
    if child.wait():
        yield from islice(work(), done, None)


def _work_in_parts(folder: Path) -> None:
    items = iter(pickle.loads((folder / _JOB).read_bytes())())
    for number in count():
        if not (part := list(islice(items, _IN_A_PART))):
            return
        (folder / str(number)).write_bytes(pickle.dumps(part))
        print(flush=True)


if __name__ == "__main__":
    if sys.argv[1] != __file__:
        sys.exit(1)  # Another copy of the package, which may work otherwise.
    gc.set_threshold(50_000)
    _work_in_parts(Path(sys.argv[2]))
