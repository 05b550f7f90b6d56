"""Where the plain path takes a quicker answer, if there is one. `fast/` fills these in."""

import datetime
from collections.abc import Callable
from decimal import Decimal
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from b3_reference.exact import Real
    from b3_reference.rules import Rules


def _none(*_: object) -> None:
    return None


halves: "Callable[[Real, int], int | None]" = _none
count: "Callable[[datetime.date, datetime.date, Rules], int | None]" = _none
unit_price: "Callable[[str, str, datetime.date, Decimal, Rules], Decimal | None]" = _none
