"""Believable vendor mistakes, each a faulty adapter that the suite ought to fail.

They were written from the circulars, the protocol and the reference, without sight of the
scenarios. None is an option of a reading, and each witness differs by more than its tolerance.
"""

from mistakes import calendars, coffee, commodities, fees, lending, rates
from mistakes.ways import Mistake

__all__ = ["CATALOGUE", "Mistake"]

CATALOGUE: dict[str, Mistake] = {
    name: mistake
    for area in (calendars, lending, fees, rates, commodities, coffee)
    for name, mistake in area.MISTAKES.items()
}
