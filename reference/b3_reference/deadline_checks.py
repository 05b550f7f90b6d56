"""Refusals for what is asked too early or too late."""

from b3_reference.errors import Refusal
from b3_reference.inputs import Date


def require_within(what: str, day: Date, first: Date, last: Date) -> None:
    if day < first:
        raise Refusal("before-window", f"{what} opens on {first}, after {day}")
    require_by(what, day, last)


def require_by(what: str, day: Date, last: Date) -> None:
    if day > last:
        raise Refusal("after-deadline", f"{what} ended on {last}, before {day}")


def require_by_time(what: str, time: str, cut_off: str) -> None:
    if time > cut_off:
        raise Refusal("after-deadline", f"{what} ended at {cut_off}, before {time}")
