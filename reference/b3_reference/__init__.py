"""The rules of the five circulars, as pure functions on exact decimals.

They are in `calendars`, `lending`, `fees`, `contracts`, `rates`, `commodities` and `coffee`. Each
takes keyword arguments named as in the protocol, and an optional `Rules`.
"""

from b3_reference import fast
from b3_reference.errors import InvalidInput, Refusal
from b3_reference.rules import Rules
from b3_reference.version import __version__
from b3_reference.working import Working

__all__ = ["InvalidInput", "Refusal", "Rules", "Working", "__version__"]

fast.install()
