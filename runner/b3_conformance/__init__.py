"""The conformance runner: reads features, asks an adapter, judges, and writes reports."""
