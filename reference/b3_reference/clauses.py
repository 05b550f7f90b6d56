"""The link from a clause to the code that gives it effect. A test holds every clause to it."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any, TypeVar

T = TypeVar("T", bound=Callable[..., Any])

IMPLEMENTED_BY: dict[str, list[str]] = defaultdict(list)
"""By clause id, the dotted name of each function or convention, from inside this package."""


def implements(*clauses: str) -> Callable[[T], T]:
    """Each argument is one id, or several parted by spaces."""

    def register(code: T) -> T:
        name = f"{code.__module__.removeprefix('b3_reference.')}.{code.__qualname__}"
        for clause in " ".join(clauses).split():
            IMPLEMENTED_BY[clause].append(name)
        return code

    return register
