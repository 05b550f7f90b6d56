"""A user's changes to the rules: read from files, checked, and laid over the parameters."""
