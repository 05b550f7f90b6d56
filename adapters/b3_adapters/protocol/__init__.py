"""Protocol version 1: its methods, typed messages and errors."""
