"""All that the runner knows of the delivery of coffee."""
