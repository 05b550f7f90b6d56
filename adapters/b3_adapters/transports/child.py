"""An adapter's process, with pipes that never block the suite."""

import contextlib
import queue
import subprocess
import threading
import time
from collections import deque
from collections.abc import Mapping, Sequence
from typing import IO

from b3_adapters.protocol.framing import MAX_MESSAGE_BYTES
from b3_adapters.transports.process_tree import tree_killer

_CHUNK = 65536
_STDERR_BYTES, _STDERR_LINES = 8192, 12
_POLL_SECONDS = 0.2


class ChildFailure(Exception):
    """The process ended, fell silent or wrote a line over the limit."""


class Child:
    def __init__(self, command: Sequence[str], environment: Mapping[str, str] | None) -> None:
        pipe = subprocess.PIPE
        # Its own session, so that whatever it starts can be ended with it.
        self._process = subprocess.Popen(
            command,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            bufsize=0,
            env=environment,
            start_new_session=True,
        )
        self._kill_tree = tree_killer(self._process.pid)
        self._outbox: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._inbox: queue.Queue[bytes] = queue.Queue(maxsize=64)
        self._lines: deque[bytes] = deque()
        self._partial = b""
        self._stderr = b""
        self._stopped = False
        pumps = {
            self._write: self._process.stdin,
            self._read: self._process.stdout,
            self._keep_stderr: self._process.stderr,
        }
        self._threads = [
            threading.Thread(target=f, args=[p], daemon=True) for f, p in pumps.items()
        ]
        for thread in self._threads:
            thread.start()

    def send(self, data: bytes) -> None:
        self._outbox.put(data)

    def has_line(self) -> bool:
        return bool(self._lines)

    def line(self, deadline: float) -> bytes:
        """The next line of its output. Raises `TimeoutError` at the deadline."""
        while not self._lines:
            if (left := deadline - time.monotonic()) <= 0:
                raise TimeoutError
            try:
                chunk = self._inbox.get(timeout=min(left, _POLL_SECONDS))
            except queue.Empty:
                # Something that it started may hold the pipe open after it has gone.
                if self._process.poll() is None or not self._inbox.empty():
                    continue
                chunk = b""
            if not chunk:
                raise ChildFailure(self._ending())
            *lines, self._partial = (self._partial + chunk).split(b"\n")
            self._lines.extend(lines)
            if len(self._partial) > MAX_MESSAGE_BYTES:
                raise ChildFailure(f"wrote a line over the limit of {MAX_MESSAGE_BYTES} bytes")
        return self._lines.popleft()

    def unfinished_line(self) -> bytes:
        return self._partial

    def stop(self, grace_seconds: float = 0) -> list[str]:
        """Ends the process and all that it started. Returns its last lines of standard error."""
        self._stopped = True
        self._outbox.put(None)
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(grace_seconds)
        finally:
            self._kill_tree()
            self._process.kill()
        self._process.wait()
        for thread in self._threads:
            thread.join(_POLL_SECONDS * 2)
        lines = self._stderr.decode(errors="replace").splitlines()
        return [line[:300] for line in lines if line.strip()][-_STDERR_LINES:]

    def _ending(self) -> str:
        try:
            status = self._process.wait(1)
        except subprocess.TimeoutExpired:
            return "closed its output"
        return f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"

    def _write(self, pipe: IO[bytes]) -> None:
        with contextlib.suppress(OSError), pipe:
            while (data := self._outbox.get()) is not None:
                while data:
                    data = data[pipe.write(data) :]

    def _read(self, pipe: IO[bytes]) -> None:
        with pipe:
            while True:
                chunk = pipe.read(_CHUNK)
                while not self._stopped:
                    with contextlib.suppress(queue.Full):
                        self._inbox.put(chunk, timeout=_POLL_SECONDS)
                        break
                if not chunk:
                    return

    def _keep_stderr(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := pipe.read(_CHUNK):
                self._stderr = (self._stderr + chunk)[-_STDERR_BYTES:]
