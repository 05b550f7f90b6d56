"""The two ways in which a rule declines to answer."""

import datetime


class InvalidInput(ValueError):
    """An argument makes no sense, whatever the rules say."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field


class Refusal(Exception):
    """The rules forbid what is asked, or cannot answer it. `reason` is one of the protocol's."""

    def __init__(self, reason: str, message: str, **details: str) -> None:
        super().__init__(message)
        self.reason = reason
        self.details = details


def missing(series: str, day: datetime.date | str) -> Refusal:
    return Refusal(
        "missing-market-data", f"{series} has no value for {day}", series=series, date=str(day)
    )
