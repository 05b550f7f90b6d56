"""The conformance runner: reads features, asks an adapter, judges, and writes reports."""

__version__ = "0.1.0"
