"""Spreadsheets in and out: tables as this market saves them, read into requests."""
