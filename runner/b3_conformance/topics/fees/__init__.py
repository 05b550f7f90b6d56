"""All that the runner knows of fees."""
