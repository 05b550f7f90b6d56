"""Rule changes: amendments, what they affect, and what changed between two runs."""
