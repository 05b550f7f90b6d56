"""The rules of the five circulars."""
