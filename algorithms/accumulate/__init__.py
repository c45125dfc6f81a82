"""Tools that turn scans into depths."""
