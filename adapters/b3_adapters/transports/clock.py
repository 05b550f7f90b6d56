"""Sets the clock that a Python adapter sees."""

import datetime
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import time_machine


class Clock:
    """Only the time of day is moved: the date classes and the monotonic clock stay as they are."""

    def __init__(self) -> None:
        self._travel: time_machine.travel | None = None

    def set(self, today: datetime.date | None) -> None:
        """Puts the clock at local noon on `today`, or right again if that is None."""
        if self._travel:
            self._travel.stop()
            self._travel = None
        if today:
            # It imports pytest, which would double the time that any command takes to start.
            import time_machine  # noqa: PLC0415

            noon = datetime.datetime.combine(today, datetime.time(12))
            self._travel = time_machine.travel(noon.timestamp())
            self._travel.start()
