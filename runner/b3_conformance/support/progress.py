"""Shows progress on standard error: a bar on a terminal, a line in a log."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from b3_conformance.support.translation import SPOKEN, catalogue


@contextmanager
def phase(label: str, total: int) -> Iterator[Callable[[int], None]]:
    """Gives a function to call with each amount of work done."""
    if total and SPOKEN.get() == "pt-BR":
        label = catalogue("messages").get(label, label)
    if not total or not sys.stderr.isatty():
        if total:
            print(f"{label}: {total}", file=sys.stderr, flush=True)
        yield lambda _: None
        return
    # Slow to import, and a log has no use for it.
    from rich import console, progress  # noqa: PLC0415

    with progress.Progress(
        console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(label, total=total)
        yield lambda done: bar.advance(task, done)
