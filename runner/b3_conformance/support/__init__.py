"""Files, errors, progress and safe text. Nothing here knows of B3."""
