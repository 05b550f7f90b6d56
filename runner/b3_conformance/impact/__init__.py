"""`diff`: what a rule change does to dates, cases and money, and whether a system is ready."""
