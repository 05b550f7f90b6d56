"""Every fast path, and the only place where floats touch money.

Each gives exactly the answer of the plain path, or None where it cannot be sure: near a rounding
boundary, or on input that the plain path should judge. Property tests hold them to the plain path.
"""
