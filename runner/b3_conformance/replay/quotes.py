"""B3's figures of a session, whichever file they come from."""

import datetime
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

FUTURES = ("DI1", "DAP", "T10", "SJC", "SOY", "CCM", "BGI", "ETH", "ICF")


class Quote(NamedTuple):
    date: datetime.date
    ticker: str
    contract: str
    month: str
    price: Decimal | None = None
    rate_pct: Decimal | None = None
    previous_price: Decimal | None = None
    """For DI1 and DAP, already corrected by B3."""
    value: Decimal | None = None
    """The day's adjustment of one contract bought in price or PU, in reais."""
    unrounded: bool = False
    """Whether the value has all its decimals, and so shows the rate or the index behind it."""


class Trades(NamedTuple):
    """All of an option's trades in a session."""

    date: datetime.date
    ticker: str
    contract: str
    month: str
    premium: Decimal
    at_one_price: bool
    """If not, the premium is an average, which B3 has rounded."""
    contracts: int
    volume: Decimal
    """In reais."""


@dataclass
class Report:
    quotes: dict[tuple[datetime.date, str], Quote] = field(default_factory=dict)
    """A later copy of a quote, as in B3's reissued files, replaces an earlier one."""
    trades: dict[tuple[datetime.date, str], Trades] = field(default_factory=dict)
    left_out: Counter[str] = field(default_factory=Counter)

    def add(self, quote: Quote) -> None:
        """A figure that this copy lacks is kept from the earlier one."""
        if quote.price is None:
            self.left_out["futures with no settlement price"] += 1
            return
        known = self.quotes.get((quote.date, quote.ticker), quote)
        merged = (old if new is None else new for old, new in zip(known, quote, strict=True))
        self.quotes[quote.date, quote.ticker] = Quote._make(merged)
