"""Contract months, written `YYYY-MM`."""

import datetime


def day_of(month: str, day: int = 1) -> datetime.date:
    return datetime.date(int(month[:4]), number_of(month), day)


def number_of(month: str) -> int:
    return int(month[5:])


def month_of(day: datetime.date) -> str:
    return day.isoformat()[:7]


def add_months(month: str, months: int) -> str:
    year, index = divmod(_serial(month) + months, 12)
    return f"{year:04}-{index + 1:02}"


def months_between(first: str, last: str) -> int:
    return _serial(last) - _serial(first)


def last_day_of(month: str) -> datetime.date:
    return day_of(add_months(month, 1)) - datetime.timedelta(1)


def _serial(month: str) -> int:
    return int(month[:4]) * 12 + number_of(month) - 1
