"""The plain data that the rest passes around: cases, verdicts, results, records and settings."""
