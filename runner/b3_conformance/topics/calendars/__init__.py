"""All that the runner knows of Dias Úteis and trading days."""
