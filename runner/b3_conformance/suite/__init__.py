"""The suite as data: feature files, their vocabulary, and the two registers."""
