"""Properties that hold for any input and under every reading, checked against any adapter."""
