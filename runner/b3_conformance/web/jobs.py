"""The files that the page was given, and the work that goes on behind a progress bar."""

import contextvars
import os
import secrets
import shutil
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import abort, current_app, render_template
from werkzeug.datastructures import FileStorage
from werkzeug.utils import secure_filename

from b3_conformance.support.errors import CannotRun

_KEPT_JOBS = 20


@dataclass
class Job:
    name: str
    folder: Path
    facts: dict[str, Any] = field(default_factory=dict)
    """What its pages show."""
    done: int = 0
    total: int = 0
    worker: threading.Thread | None = None
    failure: str = ""
    dropped: bool = False

    def keep(self, upload: FileStorage, kind: str) -> Path:
        """Under a name of our own making, in a folder of its own."""
        path = self.folder / kind / (secure_filename(upload.filename or "")[-100:] or "file")
        path.parent.mkdir(exist_ok=True)
        upload.save(path)
        return path

    def advance(self, amount: int) -> None:
        if self.dropped:
            raise CannotRun("interrupted")
        self.done += amount

    def start(self, work: Callable[[], None]) -> None:
        told = desk().told

        def run() -> None:
            try:
                work()
            except CannotRun as error:
                self.failure = told(error)
            except Exception as error:  # Or its page would wait for ever.
                self.failure = f"{type(error).__name__}: {error}"

        self.done, self.failure = 0, ""
        self.worker = threading.Thread(
            target=contextvars.copy_context().run, args=[run], daemon=True
        )
        self.worker.start()

    def waiting_page(self) -> str | None:
        """None once the work has ended well."""
        if self.worker is None:
            abort(404)
        self.worker.join(0.5)
        if self.worker.is_alive():
            return render_template("waiting.html", job=self)
        if self.failure:
            raise CannotRun(self.failure)
        return None


class Desk:
    def __init__(self, folder: Path) -> None:
        self._folder, self._jobs = folder, dict[str, Job]()

    def new(self) -> Job:
        for oldest in list(self._jobs.values())[:-_KEPT_JOBS]:
            self._drop(oldest)
        name = secrets.token_hex(12)
        (self._folder / name).mkdir()
        return self._jobs.setdefault(name, Job(name, self._folder / name))

    def job(self, name: str) -> Job:
        return self._jobs.get(name) or abort(404)

    def told(self, message: object) -> str:
        """With files named as their owner knows them."""
        text = str(message)
        for kind in self._folder.glob("*/*"):
            text = text.replace(f"{kind}{os.sep}", "")
        return text

    def close(self) -> None:
        for job in list(self._jobs.values()):
            self._drop(job)

    def _drop(self, job: Job) -> None:
        job.dropped = True
        self._jobs.pop(job.name, None)
        if job.worker:
            job.worker.join(2)
        shutil.rmtree(job.folder, ignore_errors=True)


def desk() -> Desk:
    found: Desk = current_app.config["DESK"]
    return found
