"""From feature files to cases, the checks on them, and generated cases like them."""
