"""A questionnaire, for a system that cannot be called: its questions out, and its answers in."""
