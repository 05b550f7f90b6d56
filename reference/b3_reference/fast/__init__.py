"""Every fast path, and the only place where floats touch money.

Each gives exactly the answer of the plain path, or None where it cannot be sure: near a rounding
boundary, or on input that the plain path should judge. Property tests hold them to the plain path.
"""

from b3_reference import shortcuts
from b3_reference.fast import common_questions, powers


def install() -> None:
    shortcuts.halves = powers.floor_of
    shortcuts.count, shortcuts.unit_price = common_questions.count, common_questions.unit_price
