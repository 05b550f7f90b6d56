"""All that the runner knows of each area: a folder for each, and beside them what they share."""
