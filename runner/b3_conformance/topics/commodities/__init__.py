"""All that the runner knows of commodities."""
