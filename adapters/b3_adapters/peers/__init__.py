"""Adapters for open-source libraries. Each uses its library as documented, and offline."""
