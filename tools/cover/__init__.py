"""The cover: what the written cases must reach, and the search for rows that reach it."""
