"""`audit`: a table of a system's own results, recomputed."""
