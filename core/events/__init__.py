"""Storms in a series of rain, and how rare they were."""
