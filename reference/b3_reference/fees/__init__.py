"""B3's fees on securities lending (081/2022) and on government bonds (100/2022)."""

from b3_reference.fees.bonds import government_bond
from b3_reference.fees.securities import lending

__all__ = ["government_bond", "lending"]
