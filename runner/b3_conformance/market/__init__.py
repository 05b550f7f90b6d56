"""B3's daily price report, replayed against an adapter."""
