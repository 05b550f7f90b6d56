"""The grammar of `--select`: words joined by `and`, `or` or a comma, with `not` and parentheses."""

import re
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from b3_conformance.support.errors import CannotRun

T = TypeVar("T")
_TOKEN = re.compile(r"[(),]|[^\s(),]+")
_OR, _DEEPEST = (",", "or"), 32
_NOT_WORDS = (*_OR, "and", "not", "(", ")")


def words_in(expression: str) -> list[str]:
    tokens = _TOKEN.findall(expression.lower())
    return [token.removeprefix("@") for token in tokens if token not in _NOT_WORDS]


class Reader(Generic[T]):
    """`not` binds tightest and `or` loosest. `matching` gives what one word selects."""

    def __init__(self, text: str, everything: set[T], matching: Callable[[str], set[T]]) -> None:
        self._text, self._everything, self._matching = text, everything, matching
        self._tokens, self._next = _TOKEN.findall(text.lower()), 0

    def alternatives(self) -> Iterator[tuple[str, set[T]]]:
        """Each of the outermost, with what it selects."""
        while True:
            start, found = self._next, self._all_of(0)
            yield " ".join(self._tokens[start : self._next]), found
            if not self._takes(*_OR):
                break
        if self._next < len(self._tokens):
            raise self._unexpected()

    def _any_of(self, depth: int) -> set[T]:
        found = self._all_of(depth)
        while self._takes(*_OR):
            found = found | self._all_of(depth)
        return found

    def _all_of(self, depth: int) -> set[T]:
        found = self._one(depth)
        while self._takes("and"):
            found = found & self._one(depth)
        return found

    def _one(self, depth: int) -> set[T]:
        if depth > _DEEPEST:
            raise self._error(f"it is nested over the limit of {_DEEPEST} levels")
        if self._takes("not"):
            return self._everything - self._one(depth + 1)
        if self._takes("("):
            found = self._any_of(depth + 1)
            if not self._takes(")"):
                raise self._unexpected() if self._peek() else self._error("a ( is not closed")
            return found
        if (word := self._peek()) in ("", *_NOT_WORDS):
            raise self._error(f"a word is missing {f'before {word}' if word else 'at the end'}")
        self._next += 1
        return self._matching(word.removeprefix("@"))

    def _peek(self) -> str:
        return "".join(self._tokens[self._next : self._next + 1])

    def _takes(self, *tokens: str) -> bool:
        taken = self._peek() in tokens
        self._next += taken
        return taken

    def _unexpected(self) -> CannotRun:
        if self._peek() == ")":
            return self._error("a ) closes nothing")
        return self._error("join words with a comma, or with and")

    def _error(self, cause: str) -> CannotRun:
        return CannotRun(f'"{self._text.strip()[:200]}" selects no case; {cause}')
