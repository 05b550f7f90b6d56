"""All that the runner knows of what every listed contract has."""
