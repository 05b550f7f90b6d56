"""Tables as this market saves them, read into requests, and audited."""
