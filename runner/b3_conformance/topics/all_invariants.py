"""Every invariant: a property that holds for any input and under every reading."""

from b3_conformance.topics.calendars.invariants import INVARIANTS as CALENDARS
from b3_conformance.topics.coffee.invariants import INVARIANTS as COFFEE
from b3_conformance.topics.commodities.invariants import INVARIANTS as COMMODITIES
from b3_conformance.topics.contracts.invariants import INVARIANTS as CONTRACTS
from b3_conformance.topics.fees.invariants import INVARIANTS as FEES
from b3_conformance.topics.lending.invariants import INVARIANTS as LENDING
from b3_conformance.topics.rates.invariants import INVARIANTS as RATES

INVARIANTS = (*CALENDARS, *LENDING, *FEES, *RATES, *COMMODITIES, *COFFEE, *CONTRACTS)
