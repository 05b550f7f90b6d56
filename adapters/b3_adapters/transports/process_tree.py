"""Ends a process with all that it started, even if the process itself has gone."""

import contextlib
import os
import signal
import sys
from collections.abc import Callable

_SECONDS_TO_END = 5

if sys.platform == "win32":
    import win32api
    import win32con
    import win32event
    import win32job

    def tree_killer(pid: int) -> Callable[[], None]:
        """Through a job object, which whatever the process starts from now on joins."""
        job = win32job.CreateJobObject(None, "")
        with contextlib.suppress(win32api.error):  # It has ended already.
            access = win32con.PROCESS_SET_QUOTA | win32con.PROCESS_TERMINATE
            win32job.AssignProcessToJobObject(job, win32api.OpenProcess(access, False, pid))

        def kill() -> None:
            # Windows ends a process in its own time, and until then its files stay locked.
            handles = []
            for each in win32job.QueryInformationJobObject(
                job, win32job.JobObjectBasicProcessIdList
            ):
                with contextlib.suppress(win32api.error):
                    handles.append(win32api.OpenProcess(win32con.SYNCHRONIZE, False, each))
            win32job.TerminateJobObject(job, 1)
            for handle in handles:
                win32event.WaitForSingleObject(handle, 1000 * _SECONDS_TO_END)

        return kill

else:

    def tree_killer(pid: int) -> Callable[[], None]:
        """Of a process that leads a session of its own."""

        def kill() -> None:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(pid, signal.SIGKILL)

        return kill
