"""All that the runner knows of securities lending."""
