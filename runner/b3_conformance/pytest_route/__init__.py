"""The suite as pytest tests, with pytest-bdd reading the features."""
