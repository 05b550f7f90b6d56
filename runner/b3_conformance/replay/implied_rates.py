"""The exchange rate or the IPCA pro rata that a bulletin's unrounded values give away."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Mapping
from decimal import Decimal

from b3_conformance.replay.quotes import Report
from b3_reference.contracts.families import ListedTerms
from b3_reference.exact import EXACT, fits, quotient, truncate
from b3_reference.rules import STANDARD
from b3_reference.terms import terms_on

_PLACES = {"DAP": 2, "T10": 4, "SJC": 4, "SOY": 4, "ICF": 4}


def implied(report: Report) -> Mapping[tuple[datetime.date, str], Decimal]:
    """By day and contract: the figure, exact to its usual decimals, that most series agree on."""
    votes: dict[tuple[datetime.date, str], Counter[Decimal]] = defaultdict(Counter)
    for day, _, contract, _, price, _, previous, value, unrounded in report.quotes.values():
        if unrounded and contract in _PLACES and value and price and previous and price != previous:
            point = terms_on(ListedTerms, contract, day, STANDARD).point_value
            move = EXACT.multiply(EXACT.subtract(price, previous), point)
            figure = quotient(value.copy_abs(), move.copy_abs())
            if fits(figure, _PLACES[contract]):
                votes[day, contract][truncate(figure, _PLACES[contract])] += 1
    return {key: each.most_common(1)[0][0] for key, each in votes.items()}
