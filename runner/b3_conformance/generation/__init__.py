"""Makes well-formed requests at random, aimed at boundaries and kept off open points."""
