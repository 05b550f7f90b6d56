"""`replay`: B3's price report, put to an adapter."""
