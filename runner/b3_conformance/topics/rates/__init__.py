"""All that the runner knows of rates contracts."""
