"""A record that a vendor can hand over and a customer can check."""
