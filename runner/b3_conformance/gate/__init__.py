"""The gate: which cases to run, under which readings, and what their verdicts add up to."""
