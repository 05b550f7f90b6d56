"""Sets the clock that a Python adapter sees."""

import datetime
from typing import Any


class Clock:
    """Stays frozen between requests, because freezing costs far more than moving."""

    def __init__(self) -> None:
        self._freezer: Any = None
        self._frozen: Any = None

    def set(self, today: datetime.date | None) -> None:
        """Freezes the clock at noon on `today`, or lets it run if that is None."""
        if today is None:
            if self._freezer:
                self._freezer.stop()
                self._freezer = None
            return
        noon = datetime.datetime.combine(today, datetime.time(12))
        if self._freezer:
            self._frozen.move_to(noon)
            return
        import freezegun  # Slow to import, and few requests need it.

        # The suite's own checks must go on seeing the real date class.
        self._freezer = freezegun.freeze_time(
            noon, ignore=["b3_adapters.protocol", "b3_conformance"]
        )
        self._frozen = self._freezer.start()
