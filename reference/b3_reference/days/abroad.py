"""The two foreign calendars that contract dates depend on."""

import datetime
from functools import cache

from b3_reference.days.open_days import FIRST_YEAR, LAST_YEAR, Calendar

_CME_FIRST_YEAR = 2013
_GRAINS_TRADED = {datetime.date(2018, 12, 5), datetime.date(2025, 1, 9)}


@cache
def new_york_banks() -> Calendar:
    """The Federal Reserve's days: a Saturday holiday does not close the Friday."""
    return Calendar.of_weekdays("New York", _closures("XFED"))


@cache
def cme_grains() -> Calendar:
    """The NYSE's days, plus two days of mourning on which grains traded.

    The `holidays` package has a CME calendar, but it is not that of the grain markets.
    """
    return Calendar.of_weekdays("CME", _closures("XNYS") - _GRAINS_TRADED, _CME_FIRST_YEAR)


def _closures(market: str) -> set[datetime.date]:
    # Slow to import, and most questions never need it.
    import holidays  # noqa: PLC0415

    return set(holidays.financial_holidays(market, years=range(FIRST_YEAR, LAST_YEAR + 1)))
