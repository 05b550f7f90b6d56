"""Every invariant, in the order of the circulars' scenarios."""

from b3_conformance.invariants import commodities, days, fees, lending, rates

INVARIANTS = (
    *days.INVARIANTS,
    *lending.INVARIANTS,
    *fees.INVARIANTS,
    *rates.INVARIANTS,
    *commodities.INVARIANTS,
)
